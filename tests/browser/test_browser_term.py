"""A term's mishaps, as an instructor and a student on a phone meet them."""

import os
import re

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.test_browser_hosted import ZONE, fill_times_around_now, go, press, use_code
from tests.hosted.live import BLUEPRINT, DRILL, environment, instructor_code, serving

PASSWORD = "loose wet sand"
OFFICE_SHEET = "S.No,Register No,Name\n1,2104001,Student 01\n2,2104002,Student 02\n,,\nClass Advisor,,HOD"


def unfold(page, title):
    page.locator("details:not([open]) > summary", has_text=title).click()


def gather_the_class(teacher, phone):
    teacher.get_by_label("Name").fill("CE 301")
    go(teacher, "Create class")
    teacher.get_by_label("Or paste the list").fill(OFFICE_SHEET)
    go(teacher, "Import roster")
    yield teacher, "check the list"
    with teacher.expect_navigation():
        teacher.get_by_role("button", name="Save these students").dblclick()
    expect(teacher.locator(".slips li")).to_have_count(2)
    go(teacher, "CE 301", "link")
    unfold(teacher, "Class link")
    go(teacher, "Turn the link on")
    phone.goto(teacher.locator("#link").inner_text())
    yield phone, "join"
    typed = {"Your roll": "2104003", "Your name": "Student 03", "Choose a": PASSWORD, "again": PASSWORD}
    for label, text in typed.items():
        phone.get_by_label(label).fill(text)
    go(phone, "Ask to join")
    phone.reload()
    yield phone, "asked"
    teacher.reload()
    yield teacher, "class with a request"
    go(teacher, "Approve Student 03")
    go(phone, "sign in", "link")
    phone.get_by_label("Sign-in name").fill("2104003")
    phone.get_by_label("Password").fill(PASSWORD)
    go(phone, "Sign in")
    go(teacher, "Settings and teachers", "link")
    teacher.get_by_label("sign-in name").fill("colleague")
    go(teacher, "Add co-teacher")
    yield teacher, "settings"
    go(teacher, "CE 301", "link")


def set_the_exam(teacher):
    go(teacher, "New exam", "link")
    unfold(teacher, "From a blueprint")
    teacher.get_by_label("Or paste one").fill(BLUEPRINT)
    go(teacher, "Create from blueprint")
    go(teacher, "Sitting", "link")
    fill_times_around_now(teacher)
    go(teacher, "Publish")
    expect(teacher.locator("#heading")).to_contain_text("Open")
    go(teacher, "Questions", "link")
    teacher.get_by_role("link", name="Replace").nth(1).click()
    unfold(teacher, "Rename, copy")
    yield teacher, "replace"
    go(teacher, "Pick one like it for me")
    go(teacher, "Sitting", "link")
    expect(teacher.locator("#waiting")).to_have_text("3")


def answer_and_hand_in(phone):
    field = phone.locator(".exam-question:visible input").first
    field.check() if field.get_attribute("type") else field.fill("12")
    press(phone, "Save & Next")
    expect(phone.locator("#saved")).to_have_text("All saved")
    press(phone, "Submit test")
    go(phone, re.compile("^Submit$"))


def hand_in_by_accident(teacher, phone):
    phone.reload()
    go(phone, "Mid-term test", "link")
    go(phone, "Start exam")
    answer_and_hand_in(phone)
    go(teacher, "Student 03", "link")
    yield teacher, "handed in"
    go(teacher, "Reopen the attempt")
    phone.reload()
    expect(phone.locator("#clock")).to_contain_text("29:")
    answer_and_hand_in(phone)


def use_paper(teacher):
    go(teacher, "Paper", "link")
    teacher.get_by_label("Student 01").check()
    yield teacher, "print"
    go(teacher, "Make papers")
    expect(teacher.get_by_role("link", name="Download the papers")).to_be_visible()
    rows = b"student,Q1,Q2,Q3\n2104001,?,B,A\n2104009,A,B,C\n"
    teacher.get_by_label("Responses").set_input_files(
        {"name": "r.csv", "mimeType": "text/csv", "buffer": rows}
    )
    go(teacher, "Read responses")
    yield teacher, "responses read"
    go(teacher, "Bring these into the results")


def release_and_make_up(teacher):
    go(teacher, "Results", "link")
    unfold(teacher, "Regrade")
    yield teacher, "results held up"
    go(teacher, "Count as absent")
    go(teacher, "Release marks only")
    expect(teacher.locator("#heading")).to_contain_text("Marks released")
    unfold(teacher, "Regrade")
    go(teacher, "Q3.", "link")
    yield teacher, "answers given"
    teacher.get_by_label("What to do").select_option("marks_to_all")
    go(teacher, "See whose marks change")
    yield teacher, "whose marks change"
    go(teacher, "Apply regrade")
    go(teacher, "Sitting", "link")
    go(teacher, "Student 02", "link")
    go(teacher, "Give the make-up")
    expect(teacher.get_by_text("The make-up is set.")).to_be_visible()
    yield teacher, "make-up"
    go(teacher, "Sitting", "link")
    go(teacher, "Student 01", "link")
    yield teacher, "paper sheet"


def the_term(teacher, phone):
    yield from gather_the_class(teacher, phone)
    yield from set_the_exam(teacher)
    yield from hand_in_by_accident(teacher, phone)
    yield from use_paper(teacher)
    yield from release_and_make_up(teacher)


def test_a_term_with_its_mishaps(browser, tmp_path):
    variables, faults, axe = environment(f"sqlite:///{tmp_path}/class.sqlite3", BANK=DRILL), [], Axe()
    code = instructor_code(variables)
    instructor_code(variables, "colleague")
    with serving(variables) as server:
        options = {"base_url": server.url, "timezone_id": ZONE}
        with (
            browser.new_page(viewport={"width": 1000, "height": 700}, **options) as teacher,
            browser.new_page(viewport={"width": 360, "height": 740}, **options) as phone,
        ):
            for page in (teacher, phone):
                page.on("dialog", lambda dialog: dialog.accept())
                page.on("pageerror", lambda error: faults.append(error))
            list(use_code(teacher, "teacher", code))
            for page, name in the_term(teacher, phone):
                if folder := os.environ.get("SOILBANK_SCREENSHOTS"):
                    page.screenshot(path=f"{folder}/term {name}.png", full_page=True, caret="initial")
                violations = axe.run(page).response["violations"]
                faults += [(name, found["id"], found["nodes"][0]["html"]) for found in violations]
                size = page.viewport_size
                page.set_viewport_size({"width": 360, "height": 740})
                if page.evaluate("document.documentElement.scrollWidth") > 360:
                    faults.append((name, "scrolls sideways"))
                page.set_viewport_size(size)
    assert faults == []
