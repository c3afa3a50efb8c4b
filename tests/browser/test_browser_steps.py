"""Marks for the method: the bundled end-term paper from end to end, and a learner's practice."""

import json
import os
import re
import sqlite3
from contextlib import closing

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from soilbank.questions.item_json import FORMAT_VERSION, item_from_data
from tests.browser.test_browser_hosted import ZONE, fill_times_around_now, go, press, use_code
from tests.browser.test_browser_term import unfold
from tests.hosted.live import environment, instructor_code, serving

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1100, "height": 800}
FIRST_PROBLEM, FIRST_THEORY = 11, 19


def faults_of(pages):
    axe = Axe()
    for page, name in pages:
        if folder := os.environ.get("SOILBANK_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/steps {name}.png", full_page=True, caret="initial")
        yield from (
            (name, one["id"], one["nodes"][0]["html"]) for one in axe.run(page).response["violations"]
        )
        size = page.viewport_size
        page.set_viewport_size(PHONE)
        if page.evaluate("document.documentElement.scrollWidth") > PHONE["width"]:
            yield name, "scrolls sideways"
        page.set_viewport_size(size)


def latest_item(database, number):
    with closing(sqlite3.connect(database, timeout=30)) as opened:
        (content,) = opened.execute("SELECT content FROM web_snapshot ORDER BY attempt_id DESC").fetchone()
    data = json.loads(content)["items"][number - 1] | {"figure": None, "solution_figure": None}
    return item_from_data(data, FORMAT_VERSION)


def set_the_exam(teacher, students):
    teacher.get_by_label("Name").fill("CE 301")
    go(teacher, "Create class")
    teacher.get_by_label("Or paste the list").fill("id,name\n01,Student 01\n02,Student 02")
    go(teacher, "Import roster")
    go(teacher, "Save these students")
    for page, slip in zip(students, teacher.locator(".slips li").all(), strict=True):
        name, code = slip.locator("code").all_inner_texts()[-2:]
        list(use_code(page, name, code))
    go(teacher, "CE 301", "link")
    go(teacher, "New exam", "link")
    unfold(teacher, "From a blueprint")
    teacher.get_by_label("A bundled blueprint").select_option("university-end-term")
    yield teacher, "new exam"
    go(teacher, "Create from blueprint")
    yield teacher, "questions"
    go(teacher, "Sitting", "link")
    fill_times_around_now(teacher)
    go(teacher, "Publish")
    expect(teacher.locator("#heading")).to_contain_text("Open")


def sit(page, database, device):
    page.goto("/exams/")
    go(page, "End-term", "link")
    go(page, "Start exam")
    page.locator(".palette button").nth(FIRST_PROBLEM - 1).click()
    entries = [f"{part.value:.6g}" for part in latest_item(database, FIRST_PROBLEM).parts[:-1]] + ["987654"]
    boxes = page.locator(".exam-question:visible input")
    page.route("**/save*", lambda route: route.abort())
    boxes.first.focus()
    for entry in entries:
        page.keyboard.type(entry)
        page.keyboard.press("Enter")
    page.locator(".palette button").nth(FIRST_THEORY - 1).click()
    page.locator("textarea:visible").fill("Dry density rises to a peak.\nThen it falls.")
    expect(page.locator("#saved")).to_have_text("Not saved yet")
    page.reload()
    expect(page.locator("textarea:visible")).to_have_value("Dry density rises to a peak.\nThen it falls.")
    page.unroute("**/save*")
    expect(page.locator("#saved")).to_have_text("All saved")
    yield page, f"written on a {device}"
    press(page, "Save & Next")
    page.locator("textarea:visible").fill("By Darcy's law.")
    page.locator(".palette button").nth(FIRST_PROBLEM - 1).click()
    assert [box.input_value() for box in boxes.all()] == entries
    expect(page.locator(".echo:visible").last).to_contain_text("Read as")
    yield page, f"steps on a {device}"
    press(page, "Submit test")
    go(page, re.compile("^Submit$"))


def mark_and_release(teacher):
    go(teacher, "Results", "link")
    expect(teacher.get_by_role("button", name="Release marks")).to_have_count(0)
    yield teacher, "results waiting"
    go(teacher, "Mark by hand", "link")
    yield teacher, "questions to mark"
    go(teacher, f"Q{FIRST_THEORY}.", "link")
    marks = teacher.locator("[name=marks]")
    expect(marks.first).to_be_focused()
    teacher.keyboard.type("9\n")
    expect(teacher.locator(".script .problem")).to_contain_text("more than")
    marks.first.fill("2.5")
    teacher.keyboard.press("Enter")
    expect(marks.last).to_be_focused()
    yield teacher, "marking"
    for point in teacher.locator(".points").last.get_by_role("checkbox").all():
        point.check()
    teacher.keyboard.press("Enter")
    expect(teacher.locator("#onward")).to_be_focused()
    go(teacher, f"Mark Q{FIRST_THEORY + 1}", "link")
    for field in marks.all():
        expect(field).to_be_focused()
        teacher.keyboard.type("3")
        teacher.keyboard.press("Tab")
        teacher.keyboard.type("Name the assumptions.\n")
    expect(teacher.locator("#waiting")).to_have_text("0")
    go(teacher, "Go to the results", "link")
    go(teacher, "Release marks and solutions")
    expect(teacher.locator("#heading")).to_contain_text("Solutions released")


def the_exam(teacher, desktop, phone, database):
    yield from set_the_exam(teacher, (phone, desktop))
    yield from sit(phone, database, "phone")
    yield from sit(desktop, database, "desktop")
    yield from mark_and_release(teacher)
    for page, results in ((desktop, ("Right", "Not counted")), (phone, ("Not counted", "Part marks"))):
        page.reload()
        expect(page.locator("#score")).to_contain_text("/ 70")
        for number, result in zip(
            (FIRST_PROBLEM, FIRST_THEORY, FIRST_THEORY + 1), ("Part marks", *results), strict=True
        ):
            expect(page.locator(f"#q{number} .badge")).to_have_text(result)
        expect(page.locator(".badge.wrong")).to_have_count(0)
    desktop.get_by_label("Part marks").check()
    yield desktop, "review on a desktop"
    phone.get_by_label("Part marks").check()
    yield phone, "review on a phone"


def test_the_end_term_paper(browser, tmp_path):
    database, errors = tmp_path / "class.sqlite3", []
    variables = environment(f"sqlite:///{database}")
    code = instructor_code(variables)
    with serving(variables) as server:
        options = {"base_url": server.url, "timezone_id": ZONE}
        with (
            browser.new_page(viewport=DESKTOP, **options) as teacher,
            browser.new_page(viewport=DESKTOP, **options) as desktop,
            browser.new_page(viewport=PHONE, **options) as phone,
        ):
            for page in (teacher, desktop, phone):
                page.on("dialog", lambda dialog: dialog.accept())
                page.on("pageerror", lambda error: errors.append(error))
            list(use_code(teacher, "teacher", code))
            assert [*faults_of(the_exam(teacher, desktop, phone, database)), *errors] == []


def practise(page, server):
    page.goto("/bank/phase-relations/void-ratio:S?type=nat")
    go(page, "Practise this")
    page.get_by_label("Your answer").fill("1")
    go(page, "Check")
    go(page, "Find my slip", "link")
    page.locator(".steps input").first.fill("1.234")
    go(page, "Find my slip")
    expect(page.locator("#found")).to_contain_text("step (a)")
    yield page, "slip"
    go(page, "Back to the answer", "link")
    press(page, "Try again")
    go(page, "Step by step")
    factors = {"e": 1.2, "S": 1 / 1.2}
    parts = latest_item(server.data / "history.sqlite3", 1).parts
    for box, part in zip(page.locator(".steps input").all(), parts, strict=True):
        box.fill(f"{part.value * factors.get(part.name, 1):.5g}")
    expect(page.locator(".echo").last).to_contain_text("Read as")
    yield page, "practice"
    go(page, "Check")
    expect(page.locator(".sb-carried")).to_contain_text("carried")
    yield page, "practice marked"


def test_a_learner_finds_a_slip_and_practises_in_steps(page, server):
    assert list(faults_of(practise(page, server))) == []
