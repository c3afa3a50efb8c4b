import json
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner

from soilbank.cli.main import cli


@pytest.fixture
def examples():
    return Path(__file__).parent / "examples"


@pytest.fixture
def write_file(tmp_path):
    def write(text, name="question.yaml"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text), encoding="utf-8")
        return path

    return write


@pytest.fixture
def edited_example(examples, write_file):
    """An example question with some of its text replaced."""

    def edit(changes, name="clay-settlement.yaml"):
        text = (examples / name).read_text(encoding="utf-8")
        for old, new in changes.items():
            assert old in text
            text = text.replace(old, new)
        return write_file(text, name)

    return edit


@pytest.fixture
def run_soilbank():
    def run(*words, input=None):
        result = CliRunner().invoke(cli, [str(word) for word in words], input=input, catch_exceptions=False)
        if "--json" in words:
            result.rows = [json.loads(line) for line in result.stdout.splitlines()]
        return result

    return run
