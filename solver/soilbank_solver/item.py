r"""An item: one question with its numbers generated, ready for any output format.

In "rich text", `$...$` is LaTeX, `\$` is a dollar sign and a line break starts a paragraph. Nothing else
is markup. An item is shown in the order of its fields: stem, table, figure, numbered statements, prompt,
options or parts.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from itertools import zip_longest
from string import ascii_lowercase

from soilbank_grader.keys import Key, QuestionType
from soilbank_solver.method import Method
from soilbank_solver.option_order import Swaps


@dataclass(frozen=True)
class Figure:
    """A picture, and the same facts in sentences for a reader who cannot see it."""

    svg: str
    description: str


@dataclass(frozen=True)
class Table:
    """A table in the stem. Every heading and cell is rich text."""

    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class WorkedStep:
    """One line of a worked solution."""

    why: str
    """The explanation of the step, as rich text."""
    math: tuple[str, ...] = ()
    """LaTeX pieces to be joined by '=': symbol, formula, substitution, result. May be empty."""


@dataclass(frozen=True)
class Point:
    """One thing that a teacher looks for in a written answer."""

    text: str
    marks: Fraction


@dataclass(frozen=True)
class Part:
    """A step to enter, or a point to award."""

    name: str
    """The step's name. A point's is its letter."""
    letter: str
    """As in Q7a."""
    prompt: str
    """Rich text. For a point it is what earns the marks, so it is not for the student to see."""
    marks: Fraction
    unit: str = ""
    value: float | None = None
    """A step's unrounded right value, in `unit`."""


def part_letter(index: int) -> str:
    """a to z, then aa, ab and so on."""
    rounds, place = divmod(index, len(ascii_lowercase))
    return (ascii_lowercase[rounds - 1] if rounds else "") + ascii_lowercase[place]


@dataclass(frozen=True)
class Item:
    id: str
    seed: int
    topic: str
    title: str
    difficulty: str
    stem: str
    """The setting of the problem, as rich text. It may be empty."""
    table: Table | None
    figure: Figure | None
    statements: tuple[str, ...]
    """The statements to judge, as rich text. Whoever shows them numbers them from 1."""
    prompt: str
    """What is asked, as rich text. For NAT it ends by naming the unit and the rounding."""
    options: tuple[str, ...]
    """The options, as rich text. Whoever shows them letters them from A. A NAT item has none."""
    key: Key
    answer: str
    """The right value with its unit, or the wording of the right options, as rich text."""
    value: float | None
    """The unrounded numeric answer, in `key.unit`."""
    given: Mapping[str, float | str]
    """Each given that is neither hidden nor symbolic: a number in its own unit, or a label."""
    solution: tuple[WorkedStep, ...]
    solution_figure: Figure | None = None
    option_swaps: Swaps | None = field(default=None, compare=False, kw_only=True)
    """How the sets of a paper may reorder the options; None for any way."""
    method: Method | None = None
    """The steps and their formulas. A step-by-step item always has them, and a numeric one may."""
    points: tuple[Point, ...] = ()
    """The points of a written item, with the marks that their author gave them."""
    option_figures: tuple[Figure | None, ...] = ()
    """Empty, or the figure of each option. The text of such an option is its figure's description."""

    @property
    def shown_options(self) -> list[tuple[str, Figure | None]]:
        """Each option's text, and the figure to show in its place if it has one."""
        return list(zip_longest(self.options, self.option_figures))

    @property
    def figures(self) -> list[Figure]:
        """Every figure of the stem, the options and the solution."""
        return [figure for figure in (self.figure, *self.option_figures, self.solution_figure) if figure]

    @property
    def type(self) -> QuestionType:
        return self.key.type

    @property
    def marks(self) -> Fraction:
        return self.key.marks

    def with_marks(self, marks: Fraction) -> "Item":
        """The item worth other marks, as a scheme may make it. Its parts keep their shares."""
        return self if marks == self.marks else replace(self, key=replace(self.key, marks=marks))

    @property
    def parts(self) -> tuple[Part, ...]:
        """The steps of a step-by-step item; empty for other types. Their marks add up to `marks`."""
        return self.step_parts if self.type == "steps" else ()

    @property
    def step_parts(self) -> tuple[Part, ...]:
        """The steps that the item holds, whatever its type. "Find my slip" asks for these."""
        asked = self.method.asked if self.method else ()
        return tuple(
            Part(step.name, part_letter(at), step.prompt, step.share * self.marks, step.key.unit, step.value)
            for at, step in enumerate(asked)
        )

    @property
    def point_parts(self) -> tuple[Part, ...]:
        """The points of a written item, scaled if a paper has changed what the item is worth."""
        total = sum(point.marks for point in self.points)
        return tuple(
            Part(part_letter(at), part_letter(at), point.text, point.marks / total * self.marks)
            for at, point in enumerate(self.points)
        )
