import pytest
from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.models import AnonymousUser, Permission, User

from authorities.roles import APPROVE, EDIT, READ


@pytest.mark.parametrize("is_active", [True, False])
def test_the_answers_are_djangos_own(cataloguer, reviewer, is_active):
    cataloguer.user_permissions.add(Permission.objects.get(codename="view_group"))
    User.objects.update(is_active=is_active)
    pairs = Permission.objects.values_list("content_type__app_label", "codename")
    names = [".".join(pair) for pair in pairs]

    for user in (*User.objects.all(), AnonymousUser()):
        assert set(filter(user.has_perm, names)) == ModelBackend().get_all_permissions(user)
    assert User.objects.get(pk=cataloguer.pk).has_perm("auth.view_group") == is_active


def test_one_query_serves_a_request(cataloguer, django_assert_num_queries):
    user = User.objects.get(pk=cataloguer.pk)
    with django_assert_num_queries(1):
        assert [user.has_perm(name) for name in (READ, EDIT, APPROVE)] == [True, True, False]
