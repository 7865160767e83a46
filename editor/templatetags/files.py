"""What the export menu needs, on whichever page it stands."""

from django import template

from ..forms.files import format_choices

register = template.Library()

register.simple_tag(format_choices, name="export_formats")
