import re
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from io import BytesIO

import pytest
from pdfminer.high_level import extract_pages
from pdfminer.layout import LTChar
from pypdf import PdfReader

from soilbank.exams.profile import load_exam
from soilbank.paper.model import Heading, Paper, PaperQuestion, PaperSet, RosterEntry, Section, SetLabel
from soilbank.paper.outline import key_text, options_across
from soilbank.paper.writers import PrintSetup
from soilbank.paper.writers.folder import write_folder
from soilbank.paper.writers.pdf.compiler import pdf_compiler
from soilbank.paper.writers.pdf.typst_source import SetDocuments
from soilbank_grader.errors import InputError
from soilbank_grader.keys import Range
from soilbank_solver.item import Figure, WorkedStep
from tests.bundled import BANK, bundled_item, for_each_topic
from tests.paper.pdf_pages import pages, pages_with_ink_in_the_margin

LONG_SUM = " + ".join([r"17.5\,\text{kN/m³} \times 7.7\,\text{m}"] * 12)


def paper_of(items):
    questions = tuple(
        PaperQuestion(i.id, i.type, i.marks, i.topic, i.title, 0, n) for n, i in enumerate(items)
    )
    issued = PaperSet("A", None, tuple(items), tuple(range(len(items))))
    return Paper(
        Heading("T"), load_exam("gate").scheme, 1, (Section(),), questions, (SetLabel("A"),), lambda _: issued
    )


@pytest.fixture(scope="module")
def folder(mixed, tmp_path_factory):
    folder = tmp_path_factory.mktemp("pdfs") / "out"
    write_folder(mixed, folder)
    return folder


def test_every_page_names_its_set_and_its_number(folder):
    files = list(folder.glob("*/*.pdf"))
    assert len(files) == 16
    for path in files:
        texts = pages(path)
        for number, text in enumerate(texts, 1):
            assert f"Set {path.stem[-1]}" in text
            assert f"Page {number} of {len(texts)}" in text


def test_the_heading_prints_as_typed(folder):
    first = pages(folder / "papers" / "paper-A.pdf")[0]
    for text in (
        '#read("x") $5 <b> & a/b',
        "Answer *all* questions.",
        "2027-02-06",
        "90 minutes",
        "loses 1/3",
    ):
        assert text in first


def test_the_paper_gives_nothing_away_and_the_key_and_solutions_do(folder, mixed):
    item = next(item for item in mixed.load_set(1).items if item.id == "consolidation/clay-settlement:s")
    paper, solutions = (
        " ".join(pages(folder / name)) for name in ("papers/paper-B.pdf", "solutions/solutions-B.pdf")
    )
    assert item.answer in solutions and item.answer not in paper
    assert str(item.key) in pages(folder / "keys" / "key-B.pdf")[0]
    assert paper.count("flooded sand") == 1


def test_in_the_merged_file_every_paper_and_answer_sheet_starts_a_leaf(folder):
    texts = pages(folder / "print-all.pdf")
    starts = [number for number, text in enumerate(texts) if "Page 1 of" in text]
    assert len(starts) == 8 and all(number % 2 == 0 for number in starts) and len(texts) % 2 == 0
    assert not any("Answer key" in text or "Solutions" in text for text in texts)


def test_a_long_paper_splits_no_question_and_keeps_its_key_to_one_page(sample_bank, tmp_path):
    kinds = ("mcq", "nat", "mcq")
    items = [
        sample_bank.generate(f"sample/{'tiny' if n % 9 else 'stress'}", n, kinds[n % 3]) for n in range(200)
    ]
    write_folder(paper_of(items), tmp_path / "out", setup=PrintSetup("letter"))
    assert PdfReader(tmp_path / "out" / "print-all.pdf").pages[0].mediabox[2:] == [612, 792]
    for text in pages(tmp_path / "out" / "papers" / "paper-A.pdf"):
        numbers = [int(number) for number in re.findall(r"Q(\d+)\.", text)]
        assert text.count("(D)") == sum(items[number - 1].type == "mcq" for number in numbers)
        assert text.count("What is") == len(numbers)
    (key,) = pages(tmp_path / "out" / "keys" / "key-A.pdf")
    assert "200" in key and "Q200" in pages(tmp_path / "out" / "answer-sheets" / "answer-sheet-A.pdf")[-1]


def test_a_question_taller_than_a_page_loses_nothing(sample_bank, tmp_path):
    item = replace(sample_bank.generate("sample/narrow", 1), stem="\n".join(f"Line {n}." for n in range(70)))
    write_folder(paper_of([item]), tmp_path / "out")
    first, second = pages(tmp_path / "out" / "papers" / "paper-A.pdf")
    assert "Line 0." in first and "Line 69." in second


def test_the_closing_line_never_takes_a_page_to_itself(sample_bank, tmp_path):
    item, counts = sample_bank.generate("sample/narrow", 1), set()
    with pdf_compiler() as compiler:
        for lines in range(28, 46):
            paper = paper_of([replace(item, stem="\n".join(["Line."] * lines))])
            source = SetDocuments(paper, paper.load_set(0), "a4", ()).questions()
            (tmp_path / "paper.pdf").write_bytes(compiler.pdf(source))
            texts = pages(tmp_path / "paper.pdf")
            last = next(text for text in texts if "END OF THE PAPER" in text)
            assert "Answer" in last
            counts.add(texts.index(last))
    assert counts == {0, 1}


def test_options_in_capitals_are_given_more_room(sample_bank):
    item = sample_bank.generate("sample/tiny", 1, "mcq")
    assert options_across(replace(item, options=("ml, cl, mh, ch",) * 4), 80) == 4
    assert options_across(replace(item, options=("ML, CL, MH, CH",) * 4), 80) == 2


@pytest.mark.parametrize(("name", "script"), [("क्षमा", "Devanagari"), ("தமிழ்", "Tamil")])
def test_a_name_that_no_font_can_print_is_refused_and_nothing_is_written(name, script, draw, tmp_path):
    paper = draw(sets=[RosterEntry("01", "Student 01"), RosterEntry("02", name)]).paper
    with pytest.raises(InputError, match=f"student '02': .*{script}.*--font"):
        write_folder(paper, tmp_path / "out")
    assert not list(tmp_path.iterdir())


def test_a_question_that_cannot_be_printed_is_named(sample_bank, tmp_path):
    good, bad = (
        sample_bank.generate("sample/tiny", 1),
        replace(sample_bank.generate("sample/narrow", 5), stem="த"),
    )
    with pytest.raises(InputError, match="sample/narrow:n, seed 5: no font"):
        write_folder(paper_of([good, bad]), tmp_path / "out")


@pytest.mark.parametrize(
    ("font", "said"), [("No Such Family", "nor an installed font"), (__file__, "not a TrueType")]
)
def test_a_bad_font_is_refused(font, said, mixed, tmp_path):
    with pytest.raises(InputError, match=said):
        write_folder(mixed, tmp_path / "out", setup=PrintSetup(fonts=(font,)))


def solutions_pdf(items):
    """The solutions hold each question as well as its working. A4 is the narrower page."""
    paper = paper_of(items)
    with pdf_compiler() as compiler:
        return compiler.pdf(SetDocuments(paper, paper.load_set(0), "a4", ()).solutions())


def test_ink_in_the_margin_is_seen(sample_bank):
    item = replace(sample_bank.generate("sample/narrow", 1), stem=rf"$\frac{{{LONG_SUM}}}{{2}}$")
    assert pages_with_ink_in_the_margin(solutions_pdf([item])) == [1]
    with pdf_compiler() as compiler:
        at_the_foot = compiler.pdf("#set page(margin: 0pt)\nHigh #pagebreak() #place(bottom)[Low]")
    assert pages_with_ink_in_the_margin(at_the_foot) == [2]


@for_each_topic
def test_every_question_in_the_bank_compiles_and_stays_on_the_page(topic):
    items, workings = [], set()
    for entry in BANK.find([topic]):
        for kind in entry.objective_types:
            item = bundled_item(entry.id, 1, kind)
            # An ask's types mostly share their working, and it need be set only once.
            items.append(replace(item, solution=()) if item.solution in workings else item)
            workings.add(item.solution)
    content = solutions_pdf(items)
    assert content.startswith(b"%PDF")
    assert pages_with_ink_in_the_margin(content) == []


@pytest.mark.parametrize(
    ("latex", "full_size"),
    [(LONG_SUM, True), (rf"2 \times \left({LONG_SUM}\right)", True), (rf"\frac{{{LONG_SUM}}}{{2}}", False)],
    ids=["sum", "bracket", "fraction"],
)
def test_long_working_wraps_and_only_a_fraction_shrinks(latex, full_size, sample_bank):
    item = replace(
        sample_bank.generate("sample/narrow", 1), solution=(WorkedStep("Add.", ("x", latex, "1")),)
    )
    content = solutions_pdf([item])
    assert pages_with_ink_in_the_margin(content) == []
    times = [one for one in characters(extract_pages(BytesIO(content))) if one.get_text() == "×"]
    assert len(times) >= 12 and (min(one.size for one in times) > 9) == full_size


def characters(layout):
    for part in layout:
        if isinstance(part, LTChar):
            yield part
        elif isinstance(part, Iterable):
            yield from characters(part)


def test_an_exact_key_is_one_number(sample_bank):
    item = sample_bank.generate("sample/narrow", 1, "nat")
    assert key_text(replace(item, key=replace(item.key, ranges=(Range(Decimal(7), Decimal(7)),)))) == "7"


def test_a_linked_part_does_not_repeat_the_working_before_it(draw, tmp_path):
    linked = "title: T\nsections: [{questions: ['sample/stress:sigma', 'sample/stress:effective']}]"
    paper = draw(linked, sets=1).paper
    write_folder(paper, tmp_path / "out")
    first, second = paper.load_set(0).items
    text = " ".join(pages(tmp_path / "out" / "solutions" / "solutions-A.pdf"))
    assert first.solution[0] == second.solution[0] and text.count(first.solution[0].why) == 1
    assert "Go on from the working of Q1." in text and second.solution[-1].why in text


@pytest.mark.parametrize("word", ["क्षमा", "தமிழ்", "🪨"])
@pytest.mark.parametrize("where", ["math", "figure", "solution_figure"])
def test_math_and_figures_refuse_what_no_font_can_print(word, where, sample_bank, tmp_path):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"><text y="20">{word}</text></svg>'
    change = {"stem": rf"$x = \text{{{word}}}$"} if where == "math" else {where: Figure(svg, "A label.")}
    with pytest.raises(InputError, match=r"sample/narrow:n, seed 5: .*no font"):
        write_folder(
            paper_of([replace(sample_bank.generate("sample/narrow", 5), **change)]), tmp_path / "out"
        )
