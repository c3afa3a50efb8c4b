"""An instructor and a student, from their first codes to the released solutions."""

import os
import re
import sqlite3
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.hosted.live import DRILL, environment, instructor_code, serving

ZONE = "Asia/Kolkata"  # Chromium reports this as Asia/Calcutta.
ROSTER = "id,name\n" + "\n".join(f"CE-{number:02},Student {number:02}" for number in range(1, 13))


def press(page, name, role="button"):
    page.get_by_role(role, name=name).first.press("Enter")
    page.wait_for_load_state()


def go(page, name, role="button"):
    with page.expect_navigation():
        press(page, name, role)


def fill_times_around_now(teacher):
    now = datetime.now(ZoneInfo(ZONE))
    teacher.get_by_label("Opens").fill(f"{now - timedelta(days=1):%Y-%m-%d}T12:00")
    teacher.get_by_label("Closes").fill(f"{now + timedelta(days=1):%Y-%m-%d}T12:00")


def use_code(page, name, code):
    page.goto("/")
    yield page, "sign in"
    go(page, "Use a one-time code", "link")
    page.get_by_label("Sign-in name").focus()
    for text in (name, code, "loose wet sand", "loose wet silt"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    go(page, "Save and sign in")
    expect(page.get_by_role("alert")).to_have_text("The two passwords differ.")
    yield page, "code"
    for label in ("Choose a password", "The password again"):
        page.get_by_label(label).fill("loose wet sand")
    go(page, "Save and sign in")


def set_up_class(teacher):
    teacher.get_by_label("Name").fill("CE 301 Soil Mechanics")
    expect(teacher.get_by_label("Time zone")).to_have_value(ZONE)
    yield teacher, "classes"
    go(teacher, "Create class")
    yield teacher, "empty class"
    teacher.get_by_label("Or paste the list").fill(ROSTER)
    go(teacher, "Import roster")
    yield teacher, "roster"
    go(teacher, "Save these students")
    yield teacher, "codes"
    codes = teacher.locator(".slips").inner_text()
    teacher.reload()
    assert teacher.locator(".slips").inner_text() == codes
    with teacher.expect_download() as download:
        press(teacher, "Download as CSV", "link")
    go(teacher, "CE 301", "link")
    yield teacher, "class"
    return [
        line.split(",")[2:] for line in Path(download.value.path()).read_text("utf-8-sig").splitlines()[1:]
    ]


def build_exam(teacher):
    go(teacher, "New exam", "link")
    teacher.get_by_label("Title").fill("Mid-term test")
    teacher.get_by_label("Questions").fill("2")
    teacher.get_by_label("Drill").check()
    yield teacher, "new exam"
    go(teacher, "Create draft")
    teacher.get_by_label("Topic").select_option("phase-relations")
    teacher.get_by_role("searchbox").fill("void ratio saturation moist sample")
    go(teacher, "Search")
    go(teacher, "Add phase-relations/void-ratio")
    expect(teacher.get_by_text("3 questions.")).to_be_visible()
    yield teacher, "questions"
    go(teacher, "Preview", "link")
    yield teacher, "preview"
    go(teacher, "Sitting", "link")
    fill_times_around_now(teacher)
    teacher.get_by_label("Minutes allowed").fill("45")
    go(teacher, "Save times")
    yield teacher, "draft"
    go(teacher, "Publish")
    expect(teacher.locator("#waiting")).to_have_text("12")


def sit(student, teacher):
    yield student, "exams"
    go(student, "Mid-term test", "link")
    expect(student.locator("time").first).to_have_text(re.compile(r"12:00\sPM (GMT|WE)"))
    yield student, "before the start"
    go(student, "Start exam")
    for _ in range(3):
        field = student.locator(".exam-question:visible input").first
        field.check() if field.get_attribute("type") else field.fill("12")
        press(student, "Save & Next")
    press(student, "Keep working")
    expect(student.locator("#saved")).to_have_text("All saved")
    expect(teacher.get_by_text("3 of 3 answered")).to_be_visible()
    yield teacher, "progress"
    go(teacher, "Student 01", "link")
    teacher.get_by_label("Extra minutes").fill("30")
    go(teacher, "Save extra time")
    yield teacher, "one student"
    student.locator(".palette button").first.press("Enter")
    expect(student.locator("#clock")).to_have_text(re.compile(r"01:1\d:\d\d"))
    press(student, "Submit test")
    go(student, re.compile("^Submit$"))
    yield student, "submitted"
    go(student, "Practice", "link")
    yield student, "held back"


def lose_the_network(student, teacher, database):
    go(student, "Mid-term test", "link")
    go(student, "Start exam")
    student.context.set_offline(True)
    field = student.locator(".exam-question:visible input").first
    field.check() if field.get_attribute("type") else field.fill("12")
    expect(student.locator("#saved")).to_have_text("Not saved yet")
    with closing(sqlite3.connect(database, timeout=30)) as connection, connection:
        earlier = "{0} = strftime('%Y-%m-%d %H:%M:%f', {0}, '-1 hour')".format
        times = f"{earlier('started_at')}, {earlier('deadline')}"
        connection.execute(f"UPDATE web_attempt SET {times} WHERE submitted_at IS NULL")
    student.context.set_offline(False)
    expect(student.get_by_text("waiting for your instructor")).to_be_visible()
    yield student, "late answer sent"
    go(teacher, "Sitting", "link")
    expect(teacher.get_by_text("Late answers wait for your decision")).to_be_visible()
    go(teacher, "Student 02", "link")
    yield teacher, "late answers"
    go(teacher, "Accept these answers")
    expect(teacher.get_by_text("1 of 3 answered")).to_be_visible()


def mark(teacher, student):
    go(teacher, "Sitting", "link")
    go(teacher, "Close the exam now")
    go(teacher, "Results", "link")
    go(teacher, "Mark the class")
    expect(teacher.get_by_role("link", name="Marks as CSV")).to_be_visible()
    teacher.locator("summary", has_text="Regrade").press("Enter")
    go(teacher, "Q1.", "link")
    yield teacher, "regrade"
    teacher.get_by_label("What to do").select_option("marks_to_all")
    go(teacher, "See whose marks change")
    yield teacher, "regrade preview"
    teacher.get_by_label("Reason").fill("The wording misled")
    go(teacher, "Apply regrade")
    expect(teacher.get_by_role("link", name="Marks as CSV")).to_be_visible()
    yield teacher, "results"
    go(teacher, "Release marks and solutions")
    expect(teacher.locator("#heading")).to_contain_text("Solutions released")
    go(teacher, "Report and item analysis", "link")
    expect(teacher.locator("dl.tiles")).to_have_css("display", re.compile("grid|flex"))
    teacher.go_back()
    go(teacher, "Sitting", "link")
    go(teacher, "Student 01", "link")
    yield teacher, "marked sheet"
    go(student, "Exams", "link")
    go(student, "Mid-term test", "link")
    yield student, "marks"
    go(student, "Review your answers", "link")
    expect(student.get_by_text("marks to all (The wording misled)")).to_be_visible()
    yield student, "review"
    student.goto("/password")
    yield student, "password"
    go(student, "Sign out")
    expect(student.get_by_role("heading", name="Sign in")).to_be_visible()


def every_page(teacher, student, classmate, code, database):
    yield from use_code(teacher, "teacher", code)
    slips = yield from set_up_class(teacher)
    yield from build_exam(teacher)
    list(use_code(student, *slips[0]))
    yield from sit(student, teacher)
    list(use_code(classmate, *slips[1]))
    yield from lose_the_network(classmate, teacher, database)
    yield from mark(teacher, student)


@pytest.mark.parametrize(
    ("width", "height", "scheme"), [(1280, 800, "light"), (360, 800, "dark"), (844, 390, "light")]
)
def test_a_whole_exam_by_keyboard_with_every_page_accessible(browser, tmp_path, width, height, scheme):
    variables, faults, axe = environment(f"sqlite:///{tmp_path}/class.sqlite3", BANK=DRILL), [], Axe()
    code = instructor_code(variables)
    with serving(variables) as server:
        size = {"width": width, "height": height}
        options = {"base_url": server.url, "viewport": size, "color_scheme": scheme, "timezone_id": ZONE}
        with (
            browser.new_page(**options) as teacher,
            browser.new_page(**options) as student,
            browser.new_page(**options) as classmate,
        ):
            for page in (teacher, student, classmate):
                page.on("dialog", lambda dialog: dialog.accept())
                page.on("pageerror", lambda error: faults.append(error))
                page.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
            for page, name in every_page(teacher, student, classmate, code, tmp_path / "class.sqlite3"):
                if folder := os.environ.get("SOILBANK_SCREENSHOTS"):
                    page.screenshot(path=f"{folder}/{width} {name}.png", full_page=True, caret="initial")
                violations = axe.run(page).response["violations"]
                faults += [(name, found["id"], found["nodes"][0]["html"]) for found in violations]
                if page.evaluate("document.documentElement.scrollWidth") > width:
                    faults.append((name, "scrolls sideways"))
    assert faults == []
