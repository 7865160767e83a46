"""Setting up, signing in, and changing one's password or language."""

from django.contrib.auth import views as auth
from django.urls import path

from ..views import accounts, language

urlpatterns = [
    path("setup/<token>", accounts.set_up, name="set-up"),
    path("sign-in", accounts.SignIn.as_view(), name="sign-in"),
    path("sign-out", auth.LogoutView.as_view(), name="sign-out"),
    path("password", accounts.ChangePassword.as_view(), name="password"),
    path("language", language.switch, name="language"),
]
