import math
import re

from hypothesis import given, settings
from hypothesis import strategies as st

from soilbank_grader.cohort.cell_codec import CellCodec
from soilbank_grader.cohort.packed_row import PackedRow

DIGITS = st.text("0123456789", min_size=1, max_size=17)
CELL = st.one_of(
    st.text("0123456789.-", max_size=6),
    st.tuples(st.sampled_from(["", "-"]), DIGITS, st.just("") | DIGITS.map(".{}".format)).map("".join),
    st.text(st.characters(min_codepoint=1), max_size=10),
)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.lists(CELL, min_size=1, max_size=8), min_size=1, max_size=4))
def test_every_text_comes_back_and_plain_numbers_are_read_exactly(rows):
    rows.append(
        ["0", "-0", "0.0", "00", "1.", ".5", "-", "4.90", "1.2.3", "", "999999999999999", "-0.00000000000001"]
    )
    codec = CellCodec()
    encoded_texts = codec.encode(rows)
    cells = [cell for row in rows for cell in row]
    assert [codec.decode(one) for one in encoded_texts.tolist()] == cells
    assert len(set(encoded_texts.tolist())) == len(set(cells))
    for cell, number in zip(cells, codec.numbers(encoded_texts), strict=True):
        assert number == float(cell) if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", cell) else math.isnan(number)


def test_a_null_in_an_answer_does_not_shift_the_others():
    codec = CellCodec()
    assert list(map(codec.decode, codec.encode([["a\0b", "C"]]).tolist())) == ["a\ufffdb", "C"]


def test_a_joined_row_acts_as_a_list():
    row = PackedRow("a\0\0c\0d")
    assert (len(row), row[0], row[2], row[-1], row[1:3]) == (4, "a", "c", "d", ["", "c"])
    assert [list(row.without(*ends)) for ends in ((0, 0), (2, 0), (1, 1))] == [
        list(row),
        ["c", "d"],
        ["", "c"],
    ]
