"""A stand-in for the formula engine, and the examples in the manual."""

import ast
import operator
import re
from functools import cache
from pathlib import Path

import pytest
import yaml

from soilbank.figures import draw_figure
from soilbank_grader.errors import InputError

ROOT = Path(__file__).parents[2]
OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
GIVENS = {
    "H_1": (3, "m"),
    "H_2": (5, "m"),
    "z_w": (2, "m"),
    "h": (1.5, "m"),
    "B": (2.5, "m"),
    "q": (20, "kPa"),
    "Q": (850, "kN"),
    "k": (0.002, "cm/s"),
    "gamma": (17.5, "kN/m³"),
    "gamma_sat": (19.5, "kN/m³"),
    "phi": (32, "°"),
    "beta": (35, "°"),
}


class TableValues:
    """Arithmetic over a table of values, which converts no units."""

    def __init__(self, hidden=(), **changes):
        self.numbers = {name: number for name, (number, _) in GIVENS.items()} | changes
        self.hidden = hidden

    def number(self, formula, unit):
        return float(self._evaluate(ast.parse(re.sub(r"\[.*?]", "", str(formula)), mode="eval").body))

    def _evaluate(self, node):
        if isinstance(node, ast.BinOp):
            return OPERATORS[type(node.op)](self._evaluate(node.left), self._evaluate(node.right))
        if isinstance(node, ast.UnaryOp):
            return -self._evaluate(node.operand)
        if isinstance(node, ast.Constant):
            return node.value
        if node.id not in self.numbers:
            raise InputError(f"'{node.id}' is not defined.")
        return self.numbers[node.id]

    def label(self, formula):
        if formula in GIVENS and formula not in self.hidden:
            return f"{self.numbers[formula]:g} {GIVENS[formula][1]}".replace(" °", "°")
        literal = re.fullmatch(r"(-?[\d.]+)(?:\[(.*)])?", str(formula))
        return literal and f"{literal[1]} {literal[2] or ''}".strip().replace(" deg", "°")

    def text(self, template):
        text = re.sub(r"\{\{(\w+)}}", lambda match: self.label(match[1]) or "?", template)
        return re.sub(r"[${}]", "", text.replace(r"\gamma", "γ").replace(r"\phi", "φ"))


@cache
def manual_examples():
    blocks = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/figures.md").read_text("utf-8"), re.DOTALL)
    return [yaml.safe_load(block)["figure"] for block in blocks]


@cache
def crowded_examples():
    return yaml.safe_load(Path(__file__).with_name("crowded.yaml").read_text("utf-8"))


def pytest_generate_tests(metafunc):
    if "example" in metafunc.fixturenames:
        specs = manual_examples() + crowded_examples()
        metafunc.parametrize("example", specs, ids=[spec["kind"] for spec in specs], scope="session")


@pytest.fixture(scope="session")
def manual():
    return {spec["kind"]: spec for spec in manual_examples()}


@pytest.fixture(scope="session")
def draw():
    return lambda spec, **changes: draw_figure(spec, TableValues(**changes))
