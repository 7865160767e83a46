import pytest

from tests.browser.editor.driving import Editor


@pytest.fixture
def open_editor(open_page, cataloguer):
    """Opens the editor at a path, as the cataloguer unless another user is given."""
    return lambda path, user=cataloguer, **options: Editor(open_page(user, **options), path)
