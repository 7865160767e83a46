"""Forms made from a profile. They are rendered once, empty, and the page copies their controls."""

from collections.abc import Hashable

from crispy_forms.helper import FormHelper
from crispy_forms.utils import render_crispy_form
from django import forms
from django.utils.translation import gettext as _

from authorities.unimarc.coding import Coding, Position, PositionKind
from authorities.unimarc.profile import IndicatorDefinition, SubfieldDefinition, SubfieldKind
from authorities.unimarc.record import BLANK

from .widgets import Characters, CodeSearch, CodeSelect, FoldedCode, TextBox

_SEARCHED = (PositionKind.LANGUAGE, PositionKind.COUNTRY, PositionKind.SCRIPT)


class Control(forms.Field):
    def __init__(self, label: str, widget: forms.Widget, *, code: str = "", span: str = "") -> None:
        super().__init__(label=label, widget=widget, required=False)
        self.code, self.span = code, span


class StencilForm(forms.Form):
    control_template: str

    def __init__(self) -> None:
        super().__init__(auto_id=False)

    def as_stencil(self) -> str:
        helper = FormHelper(self)
        helper.form_tag, helper.disable_csrf, helper.include_media = False, True, False
        helper.field_template = self.control_template
        return str(render_crispy_form(self, helper))


class ControlsForm(StencilForm):
    """Every distinct control of a profile. Each method adds one if need be, and gives its name."""

    control_template = "editing/control.html"

    def __init__(self) -> None:
        super().__init__()
        self._names: dict[Hashable, str] = {}

    def indicator(self, indicator: IndicatorDefinition) -> str:
        widget: forms.Widget = Characters(1, maxlength=1, placeholder="#")
        if indicator.is_defined and not indicator.open:
            widget = CodeSelect(indicator.choices)
        return self._add(Control(_(indicator.label), widget))

    def subfield(self, subfield: SubfieldDefinition) -> str:
        widget: forms.Widget = TextBox(is_prose=subfield.kind is SubfieldKind.LONG_TEXT)
        if subfield.coding:
            widget = FoldedCode()
        elif subfield.choices and not subfield.open:
            widget = CodeSelect(subfield.choices)
        return self._add(Control(_(subfield.label), widget, code=subfield.code))

    def whole_value(self, coding: Coding | None) -> str:
        """For the label or a control field."""
        return self._add(Control("", FoldedCode() if coding else TextBox()))

    def unknown_subfield(self) -> str:
        return self._add(Control("", TextBox(), code="?"))

    def _add(self, control: Control) -> str:
        widget = control.widget
        look = (*widget.attrs.items(), *getattr(widget, "choices", ()))
        name = self._names.setdefault(
            (control.label, control.code, type(widget), look), f"c{len(self._names)}"
        )
        self.fields.setdefault(name, control)
        return name


class CodedForm(StencilForm):
    """A coded value, with a named control for each position that a cataloguer decides."""

    control_template = "editing/position.html"

    def __init__(self, coding: Coding) -> None:
        super().__init__()
        for position in asked_positions(coding):
            widget = _position_widget(position)
            self.fields[position.key] = Control(_(position.label), widget, span=position.span)


def asked_positions(coding: Coding) -> list[Position]:
    return [p for p in coding if p.kind not in (PositionKind.FIXED, PositionKind.COMPUTED)]


def _position_widget(position: Position) -> forms.Widget:
    if position.kind in _SEARCHED:
        return CodeSearch()
    if position.choices:
        blank = BLANK * position.length
        unset = {} if position.required or blank in position.choices else {blank: _("Not given")}
        return CodeSelect({**unset, **position.choices})
    hint = {"placeholder": _("YYYYMMDD")} if position.kind is PositionKind.DATE else {}
    return Characters(position.length, maxlength=position.length, **hint)
