"""A released question keeps its ids and names, and a seed keeps its givens and numeric keys."""

import pytest

from soilbank_solver.evaluate import si_factor
from soilbank_solver.solve import solve
from soilbank_solver.variant import generate_variant
from tests.bundled import BANK, for_each_topic, in_topic
from tests.formats import observe
from tests.formats.compare import differences, for_each_release, released
from tests.formats.observe import RELEASES

RELEASED = {release.name: released(release, "bank") for release in RELEASES}
"""Each release holds only the files, asks and names that it added."""
CORRECTED: dict[str, str] = {}
"""Files whose numbers were changed to correct a fault, each with the reason. Their ids and names still hold."""


@pytest.mark.parametrize(
    "name",
    [
        in_topic(file.partition("/")[0], f"{folder}/{file}")
        for folder in RELEASED
        for file in RELEASED[folder]
    ],
)
def test_a_released_question_is_unchanged(name):
    folder, _, file_id = name.partition("/")
    old = RELEASED[folder][file_id]
    new = observe.bank_file(file_id, old["asks"])
    assert new["first_ask"] == old["first_ask"]
    for part, names in old["names"].items():
        assert set(names.split()) <= set(new["names"][part].split())
    for ask_id, types in old["asks"].items():
        assert types.keys() <= new["asks"][ask_id].keys()
    if file_id not in CORRECTED:
        assert differences(observe.pick(old, "given", "asks"), new) == []


@for_each_release
@for_each_topic
def test_solve_answers_from_the_givens_that_the_release_asked_for(release, topic):
    for ask_id, names in released(release, "solve_needs").items():
        if ask_id.startswith(f"{topic}/"):
            question, ask = BANK.load(ask_id)
            variant, unit = generate_variant(question, 1), question.steps[ask.name].unit
            supplied = {name: variant.printed[name] for name in names.split()}
            right = variant.values[ask.name]
            found = solve(question, ask.name, supplied).values[ask.name]
            assert found == (right if unit is None else pytest.approx(right / si_factor(unit))), ask_id


def test_every_released_id_is_still_listed():
    listed = {row["id"] for row in observe.run_json("list")}
    files = [file for added in RELEASED.values() for file in added.values()]
    assert {ask_id for file in files for ask_id in file["asks"]} - listed == set()
