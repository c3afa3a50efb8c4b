import csv
import io
import json
import shutil
from datetime import timedelta
from pathlib import Path

import pytest
from django.contrib.auth.models import User
from django.db.models import F
from django.http import HttpResponse
from django.test import Client, override_settings
from django.test.client import ClientHandler
from django.utils import timezone
from nacl.pwhash import argon2id

from soilbank.files import tables
from soilbank.hosted import exam_session, exam_setup, jobs, rosters
from soilbank.hosted.environment import django_settings, read_hosting
from soilbank.hosted.models import Course, Exam, Seat
from soilbank.hosted.quick_saves import with_quick_saves
from soilbank.web.models import Attempt
from tests.hosted.live import BLUEPRINT, DRILL, environment, roster_rows


@pytest.fixture(scope="session")
def own_questions(tmp_path_factory):
    folder = shutil.copytree(DRILL, tmp_path_factory.mktemp("bank") / "drill")
    shutil.copy(folder / "weight.yaml", folder / "spare.yaml")
    return Path(folder)


@pytest.fixture(scope="module")
def hosted_settings(own_questions):
    """Once for a whole file, since each change makes Django compile its templates and routes again."""
    variables = environment("sqlite:////unused", hosts="localhost", BANK=own_questions)
    # Without WHITENOISE_AUTOREFRESH, each new client would list all the static files.
    for_tests = {"ALLOWED_HOSTS": ["testserver"], "WHITENOISE_AUTOREFRESH": True}
    with override_settings(**django_settings(read_hosting(variables)) | for_tests):
        yield


@pytest.fixture
def hosted(db, hosted_settings, monkeypatch):
    # A password is slow to check on purpose. test_hosted_hashers.py holds its real cost.
    monkeypatch.setattr("soilbank.hosted.hashers._MEMORY_BYTES", argon2id.MEMLIMIT_MIN)


class ServedHandler(ClientHandler):
    """The short way for saves stands before Django, as it does in the server."""

    def __init__(self, enforce_csrf_checks):
        super().__init__(enforce_csrf_checks)
        self.application = with_quick_saves(lambda environ, _: ClientHandler.__call__(self, environ))

    def __call__(self, environ):
        started = []
        reply = self.application(environ, lambda *head: started.extend(head))
        if started:
            reply = HttpResponse(reply, status=int(started[0][:3]), headers=started[1])
            reply.wsgi_request = None
        return reply


def served_client(enforce_csrf_checks=False):
    client = Client()
    client.handler = ServedHandler(enforce_csrf_checks)
    return client


@pytest.fixture
def browser_of(hosted):
    def sign_in(user):
        client = served_client()
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture
def course(hosted):
    instructor = User.objects.create(username="teacher", is_staff=True)
    course = Course.objects.create(instructor=instructor, name="CE 301", zone="Asia/Kolkata")
    rosters.enrol(course, [tables.RosterEntry(f"0{n}", f"Student 0{n}") for n in (1, 2, 3)], "roster")
    return course


@pytest.fixture
def teacher(course, browser_of):
    return browser_of(course.instructor)


@pytest.fixture
def import_roster(teacher, course):
    """Send a pasted list or a file, and save what was read."""

    def send(given, client=teacher, into=course, **fields):
        read = client.post(
            f"/classes/{into.pk}/roster", {"text" if isinstance(given, str) else "file": given}
        )
        rows = roster_rows(read.text)
        return client.post(f"/classes/{into.pk}/roster/save", {"rows": rows, **fields}) if rows else read

    return send


@pytest.fixture
def table(teacher, exam):
    def read(name):
        content = teacher.get(f"/classes/exams/{exam.pk}/files/{name}").content
        return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))

    return read


@pytest.fixture
def draft(course):
    return exam_setup.create(course, BLUEPRINT, "test.yaml")


@pytest.fixture
def exam(draft):
    """Thirty minutes and five marks, open for the next hour."""
    exam_session.set_times(
        draft, timezone.now() - timedelta(minutes=1), timezone.now() + timedelta(hours=1), 30
    )
    exam_setup.publish(draft)
    jobs.run_waiting()
    draft.refresh_from_db()
    return draft


class Sitter:
    def __init__(self, student, client, exam):
        self.student, self.user, self.client, self.exam = student, student.user, client, exam

    def start(self):
        reply = self.client.post(f"/exams/{self.exam.pk}/start")
        self.address = reply.get("Location")
        return reply

    @property
    def attempt(self):
        return Attempt.objects.get(seat__exam=self.exam, user=self.user)

    def question(self, name):
        return next((n, item) for n, item in enumerate(self.attempt.snapshot.thaw()[1], 1) if name in item.id)

    def save(self, name, response, stamp=1):
        change = {"number": self.question(name)[0], "response": response, "response_stamp": stamp}
        return self.client.post(f"{self.address}save", json.dumps({"changes": [change]}), "application/json")

    def submit(self):
        return self.client.post(f"{self.address}submit")

    def sit(self, share=1):
        """Gives this share of the block's weight, and the right stress."""
        self.start()
        self.save("weight", f"{self.question('weight')[1].value * share:.2f}")
        self.save("stress", self.question("stress")[1].key.choices[0])
        self.submit()


@pytest.fixture
def sitters(exam, browser_of):
    return [
        Sitter(student, browser_of(student.user), exam) for student in exam.course.students.order_by("pk")
    ]


@pytest.fixture
def act(teacher, draft):
    """Post to one of the exam's addresses, let its jobs run, and give the page that follows."""

    def post(address, **fields):
        reply = teacher.post(f"/classes/exams/{draft.pk}/{address}", fields)
        jobs.run_waiting()
        draft.refresh_from_db()
        return teacher.get(reply.url) if reply.status_code == 302 else reply

    return post


@pytest.fixture
def pass_time():
    def wait(**length):
        span = timedelta(**length)
        Exam.objects.update(opens_at=F("opens_at") - span, closes_at=F("closes_at") - span)
        Seat.objects.update(**{name: F(name) - span for name in ("opens_at", "closes_at", "reopened_until")})
        Attempt.objects.update(
            **{name: F(name) - span for name in ("started_at", "deadline", "submitted_at")}
        )

    return wait
