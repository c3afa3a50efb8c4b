"""Marking one response against one key, whatever its type."""

from dataclasses import replace
from fractions import Fraction

from soilbank_grader.answer_types import READERS, nat
from soilbank_grader.errors import InputError
from soilbank_grader.keys import Key
from soilbank_grader.marks import Mark, Result
from soilbank_grader.response_parser import (
    normalize_option,
    normalize_text,
    refuse_date,
)
from soilbank_grader.schemes import Scheme

__all__ = ["Mark", "Result", "echo_response", "mark"]


def echo_response(response: str, key: Key) -> str:
    """Echo an answer during a test, or raise InputError asking for it again.

    Only what the question shows is used: its type, unit and options.
    """
    return READERS[key.type].echo(response, key) if normalize_text(response) else ""


def mark(response: str, key: Key, scheme: Scheme, *, diagnose: bool = True) -> Mark:
    """Score a response. An unreadable one scores zero and is never penalized.

    Without `diagnose`, no cause is sought for a wrong number, which is most of the work.
    """
    try:
        found = _judge(response, key)
    except InputError as error:
        found = Mark("unreadable", Fraction(0), normalize_text(response), diagnosis=error.cause)
    if key.marks_to_all:
        return Mark("right", scheme.marks(key), found.understood, number=found.number)
    if found.result == "right":
        return replace(found, score=scheme.marks(key))
    if found.result != "wrong":
        return found
    score = -scheme.penalty(key)
    if diagnose and found.number is not None:
        cause = nat.cause_of(found.number, key)
        return Mark(
            "wrong", score, found.understood, cause.name, cause.why, found.number, (), cause.catalogue
        )
    return replace(found, score=score)


def _judge(response: str, key: Key) -> Mark:
    if not normalize_text(response):
        return Mark("blank", Fraction(0))
    if key.texts:
        return _judge_text(response, key)
    return READERS[key.type].judge(response, key)


def _judge_text(response: str, key: Key) -> Mark:
    def parts(text: str) -> set[str]:
        return {normalize_option(part).casefold() for part in text.split(";")} - {""}

    if any(parts(response) == parts(text) for text in key.texts):
        return Mark("right", Fraction(0), normalize_text(response))
    refuse_date(response)
    return Mark("wrong", Fraction(0), normalize_text(response))
