"""Setting up, signing in and changing a password."""

from typing import Any

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.debug import sensitive_post_parameters

from authorities.workflow import door

from .. import setup
from ..forms.administration import FirstLibraryForm


@login_not_required
@sensitive_post_parameters()
def set_up(request: HttpRequest, token: str) -> HttpResponse:
    with door() as library:
        if not setup.is_valid(library, token):
            return render(request, "accounts/setup_closed.html", status=404)
        account = UserCreationForm[User](request.POST or None)
        settings = FirstLibraryForm(request.POST or None, instance=library)
        if not (account.is_valid() and settings.is_valid()):
            return render(
                request, "accounts/setup.html", {"account": account, "settings": settings}
            )
        user = account.save()
        setup.finish(settings.save(), user)
    login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    messages.success(request, _("Vedette is ready, and you are its administrator."))
    return redirect("home")


class SignIn(auth.LoginView):
    template_name = "accounts/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**kwargs, has_users=User.objects.exists())


class ChangePassword(SuccessMessageMixin[Any], auth.PasswordChangeView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("home")
    success_message = gettext_lazy("Your password has been changed.")
