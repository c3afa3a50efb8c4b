"""Reading and judging a typed number, and saying why a wrong one is wrong."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from soilbank_grader.errors import InputError
from soilbank_grader.keys import Key, KnownError
from soilbank_grader.marks import Mark
from soilbank_grader.number_format import number_text, unit_text
from soilbank_grader.remarks import without_remark
from soilbank_grader.response_parser import (
    TypedNumber,
    echo_number,
    in_unit,
    is_known_unit,
    normalize_text,
    read_number,
)
from soilbank_grader.slips import Slip, SlipKind, classify
from soilbank_grader.units import month_correction, parse_unit, typed_unit

_SLIP_POWERS = (1, -1, 2, -2, 3, -3, 4, -4, 6, -6)


def echo(response: str, key: Key) -> str:
    return echo_number(read_number(without_remark(response)), key.unit)


def judge(response: str, key: Key) -> Mark:
    response = without_remark(response)
    if is_known_unit(key.unit):
        return _judge_number(response, key)
    # Another subject's unit, such as meq/L, cannot be converted, but it may be typed.
    found = _judge_number(
        normalize_text(response).removesuffix(normalize_text(key.unit)), replace(key, unit="")
    )
    return replace(found, understood=f"{found.understood} {key.unit}")


def cause_of(value: Decimal, key: Key) -> KnownError:
    """The named mistake or the slip that gives a wrong number. Its texts are empty if none does."""
    return key.error_at(value) or _diagnose(value, key)


def _judge_number(response: str, key: Key) -> Mark:
    typed = read_number(response)
    if typed.unit and not key.unit:
        _refuse_unasked_unit(typed, key)
    understood = echo_number(typed, key.unit)
    value = in_unit(typed.value, typed.unit, key.unit)
    if key.accepts(value):
        return Mark("right", Fraction(0), understood, number=value)
    if typed.unit and key.unit:
        # Someone who came to months by way of days took each as 30 days.
        correction = month_correction(typed_unit(typed.unit, key.unit), parse_unit(key.unit))
        if key.accepts(by_days := value * correction.denominator / correction.numerator):
            return Mark("right", Fraction(0), understood, number=by_days)
    other = typed.decimal_comma_value
    if other is not None and key.accepts(in_unit(other, typed.unit, key.unit)):
        raise InputError(
            f"'{normalize_text(response)}' reads as {number_text(typed.value)}, "
            f"but it is right if the comma is a decimal point."
        )
    if typed.unit and key.accepts(in_unit(typed.value, typed.unit, key.unit, difference=True)):
        raise InputError(f"'{typed}' is wrong as a temperature, but right as a difference of temperature.")
    return Mark("wrong", Fraction(0), understood, number=value)


def _refuse_unasked_unit(typed: TypedNumber, key: Key) -> None:
    """A key with no unit may be a pure number, or leave its unit unsaid: 74 mm cannot be judged by '74'."""
    is_percentage = unit_text(typed.unit) == "%"
    if key.accepts(typed.value) and not (is_percentage and key.accepts(typed.value / 100)):
        raise InputError(f"'{typed}' has a unit and the key has none. The number alone would be right.")
    if not is_percentage:
        raise InputError(f"'{typed}' has a unit and the key has none.")


def _diagnose(value: Decimal, key: Key) -> KnownError:
    # Some multiple of any number falls in a range that is wide or holds zero, so that would prove nothing.
    narrow = tuple(one for one in key.ranges if one.high - one.low < abs(one.middle) / 4)
    if not value or not narrow:
        return KnownError("", "")
    if narrow != key.ranges:
        key = replace(key, ranges=narrow)
    unit = key.unit if is_known_unit(key.unit) else None
    if slip := classify(lambda slip: key.accepts(_undo(slip, value)), unit, _SLIP_POWERS):
        return _explain_slip(slip, key.unit)
    for accepted in narrow:
        margin = min(accepted.high - accepted.low, abs(accepted.middle) / 50)
        if accepted.low - margin <= value <= accepted.high + margin:
            return KnownError("", "This is just outside the range. Carry four figures until the last step.")
    return KnownError("", "")


def _undo(slip: Slip, value: Decimal) -> Decimal:
    # A Decimal compares with the key many times faster than a Fraction.
    return value * slip.factor.denominator / slip.factor.numerator


def _explain_slip(slip: Slip, asked_unit: str) -> KnownError:
    if slip.kind is SlipKind.UNIT:
        given, asked = _in_unit_phrase(slip.unit), _in_unit_phrase(asked_unit)
        return KnownError("unit-factor", f"This is the right value {given}, but it was asked for {asked}.")
    if slip.kind is SlipKind.POWER_OF_TEN:
        size = f"{10 ** abs(slip.power)} times too {'large' if slip.power > 0 else 'small'}"
        return KnownError("unit-factor", f"The digits are right, but it is {size}. Check each unit.")
    return KnownError("sign", "The size is right, but the sign is not.")


def _in_unit_phrase(unit: str) -> str:
    names = {"": "as a plain ratio", "%": "as a percentage", "°": "in degrees", "rad": "in radians"}
    return names.get(unit_text(unit), f"in {unit_text(unit)}")
