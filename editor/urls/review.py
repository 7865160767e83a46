"""Review, history and quality."""

from django.urls import URLPattern

urlpatterns: list[URLPattern] = []
