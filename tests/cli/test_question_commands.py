import shutil
import subprocess
import sys

import pytest

import soilbank
from soilbank.questions.bank import Bank
from soilbank.render.terminal import printable

SETTLEMENT = "consolidation/clay-settlement"
NUMBERS = ("H=4", "w_L=50%", "e_0=0.9", "sigma_0=100", "kPa", "d_sigma=0.08 MPa")


def test_show_prints_the_contracts_fields(run_soilbank):
    first, second = run_soilbank("show", SETTLEMENT, "--seed", 1, "--count", 2, "--json").rows
    assert list(first) == [
        "id", "seed", "type", "marks", "text", "given", "options", "key", "value", "unit", "solution",
    ]  # fmt: skip
    assert (first["id"], first["type"], first["marks"], first["unit"]) == (f"{SETTLEMENT}:s", "nat", 2, "mm")
    assert (first["key"], first["options"], second["seed"]) == (["390.24", "398.14"], [], 2)
    assert first["value"] == pytest.approx(394.1907)


def test_show_keeps_the_solution_back_unless_asked(run_soilbank):
    assert "394.2" not in run_soilbank("show", SETTLEMENT).output
    shown = " ".join(run_soilbank("show", SETTLEMENT, "--solution").output.split())
    assert "5.0 m × 0.18133/(1 + 1.30) = 0.3942 m = 0.3942 × 1000 mm = 394.2 mm" in shown


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("show", "consolidation/clay-setlement"), f"Did you mean '{SETTLEMENT}'"),
        (("show", "phase-relations/void-ratio:s"), "Did you mean 'S'"),
        (("show", SETTLEMENT, "--as", "msq"), "It can be: nat, mcq"),
        (("show", "absent.yaml"), "absent.yaml: cannot be read"),
        (("list", "--topic", "consolidaton"), "Did you mean 'consolidation'"),
        (("list", "--bank", "no-such-folder"), "no such folder"),
        (("mock", "--exam", "gat"), "Did you mean 'gate'"),
        (("shwo",), "Did you mean 'show'"),
        (("solve", SETTLEMENT, "H=4"), "also needs: w_L (%), e_0"),
        (("solve", SETTLEMENT, "h=4"), "Did you mean 'H'"),
        (("solve", SETTLEMENT, "H=4 kPa"), "does not convert"),
        (("solve", SETTLEMENT, "H=4", "H=5"), "given twice"),
        (("solve", SETTLEMENT, "H=4", "w_L=50", "e_0=1", "sigma_0=0", "d_sigma=1"), "divides by zero"),
    ],
)
def test_bad_usage_exits_2_with_a_cause(words, message, run_soilbank):
    result = run_soilbank(*words)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_solve_works_your_own_numbers(run_soilbank):
    values = run_soilbank("solve", SETTLEMENT, *NUMBERS, "--json").rows[0]["values"]
    assert values == pytest.approx({"C_c": 0.36, "d_e": 0.091898, "s": 193.47}, rel=1e-4)


def test_solve_warns_of_an_impossible_soil(run_soilbank):
    result = run_soilbank("solve", "phase-relations/void-ratio", "gamma=21", "w=30", "G=2.7", "--json")
    assert result.rows[0]["values"]["S"] > 100
    assert "These data contradict each other" in result.stderr
    assert "saturation lies between 0 and 100%" in result.rows[0]["warnings"][0]


def test_list_filters_and_searches(run_soilbank):
    rows = run_soilbank(
        "list", "--topic", "Phase relations", "--type", "nat", "--json", "moist", "SAMPLE"
    ).rows
    assert "phase-relations/void-ratio:S" in [row["id"] for row in rows]
    assert all(row["topic"] == "phase-relations" and "nat" in row["types"] for row in rows)
    assert {row["difficulty"] for row in run_soilbank("list", "--difficulty", "easy", "--json").rows} == {
        "easy"
    }
    assert run_soilbank("list", "zzzz").output == "No question matches.\n"


def test_a_users_bank_adds_to_the_bundled_one(run_soilbank, examples, tmp_path):
    shutil.copytree(examples, tmp_path / "mine")
    for words in (("--bank", tmp_path, "list"), ("list", "--bank", tmp_path / "mine")):
        ids = [row["id"] for row in run_soilbank(*words, "--json").rows]
        assert {"mine/void-ratio:e", "mine/compactive-effort", f"{SETTLEMENT}:s"} <= set(ids)
    assert run_soilbank("show", "mine/void-ratio:S", "--bank", tmp_path / "mine").exit_code == 0


def test_a_bank_sees_edits_and_reads_no_path_unless_allowed(edited_example, tmp_path):
    path, bank = edited_example({}), Bank([tmp_path])
    name = f"{tmp_path.name}/clay-settlement"
    assert "A new fill" in bank.generate(name, 1).stem
    edited_example({"A new fill": "An embankment"})
    assert "An embankment" in bank.generate(name, 1).stem
    with pytest.raises(soilbank.InputError, match="no question"):
        bank.generate(str(path), 1)


def test_banks_share_a_bundled_question_but_never_a_users_replacement(examples, write_file, tmp_path):
    bundled = Bank().load(SETTLEMENT)[0]
    text = (examples / "clay-settlement.yaml").read_text(encoding="utf-8")
    write_file(text.replace("A new fill", "My own fill"), "consolidation/clay-settlement.yaml")
    assert "My own fill" in Bank([tmp_path]).generate(SETTLEMENT, 1).stem
    assert Bank().load(SETTLEMENT)[0] is bundled


def test_text_from_a_file_cannot_drive_the_terminal():
    assert printable("a\x1b[2J\x9bb\n") == "a\ufffd[2J\ufffdb\n"


def test_the_api_works_beside_a_users_own_modules_and_show_loads_nothing_heavy(tmp_path):
    for name in ("solver", "bank"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('shadowed')")
    (tmp_path / "grader.py").write_text(
        "import sys, soilbank\n"
        f"item = soilbank.draw(soilbank.load_question('{SETTLEMENT}'), 1)\n"
        "print(soilbank.grade(item, '0.394 m').score, {'sympy', 'jsonschema', 'django'} & set(sys.modules))"
    )
    done = subprocess.run(
        [sys.executable, "grader.py"], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert done.stdout == "2 set()\n"
