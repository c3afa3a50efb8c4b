"""A small printed paper, and pages of it filled in."""

import csv
from functools import cache

import numpy as np
from click.testing import CliRunner
from PIL import Image

from benchmarks import scanning_sheets as simulated
from soilbank.cli.main import cli
from soilbank.paper.sheet.stored import read_printed_sheets

QUIZ = """
title: Quiz
scheme: gate
shuffle: false
sections:
  - {count: 3, type: mcq, topic: compaction}
  - {count: 1, type: msq, topic: compaction}
  - {count: NUMBERS, type: nat, topic: [phase-relations, permeability]}
"""
ROSTER = "student,name\n007,<b>One</b>\n21CE/02,Two\n21CE/03,Three\n"
ANSWERS = {"Q1": "A", "Q2": "D", "Q3": "", "Q4": "ACD", "Q5": "-2.5e-7", "Q6": "11.10"}
_printed_page = cache(simulated.printed_page)


def make_paper(folder, blueprint=QUIZ, numbers=2):
    """Each of the roster's students has a named sheet of set A or B, and each set has a spare."""
    (folder / "plan.yaml").write_text(blueprint.replace("NUMBERS", str(numbers)), encoding="utf-8")
    (folder / "roster.csv").write_text(ROSTER, encoding="utf-8")
    flags = ["--roster", folder / "roster.csv", "--variants", 2, "--seed", 1, "--out", folder / "paper"]
    result = CliRunner().invoke(cli, list(map(str, ["paper", folder / "plan.yaml", *flags])))
    assert result.exit_code == 0, result.output
    return folder / "paper"


class Page:
    """`whose` is a student's id, or a set's name for its spare sheet."""

    def __init__(self, paper, whose="007", number=1, style="pen", answers=ANSWERS):
        printed, self.random = read_printed_sheets(paper), np.random.default_rng(1)
        label = next(
            one
            for one in printed.labels.values()
            if (one.student.id if one.student else one.set_name) == whose
        )
        self.fields = {field.name: field for field in printed.load(label.code).fields_on(number)}
        self.pixels = _printed_page(paper / label.file, number).copy()
        self.hand = simulated.Hand(self.pixels, style, self.random)
        for name in sorted(answers.keys() & self.fields.keys()):
            self.hand.answer(self.fields[name], answers[name])

    def bubble(self, name, value):
        return next(one for one in self.fields[name].bubbles() if one.value == value)

    def mark(self, name, value, style="", darkness=0):
        self.hand.mark(self.bubble(name, value), self.fields[name].radius, style, darkness)
        return self

    def image(self):
        return Image.fromarray(self.pixels).resize((1240, 1754), Image.Resampling.BOX)

    def save(self, path):
        self.image().save(path, compress_level=0)
        return path


def rows_in(folder):
    with (folder / "responses.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["student"]: row for row in csv.DictReader(file)}


def write_rows(folder, rows):
    with (folder / "responses.csv").open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
