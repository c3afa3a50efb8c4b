import shutil
import socket
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner
from django.core.management import call_command
from django.db import connection

from soilbank.cli.main import cli
from soilbank.exams.mock import Mock
from soilbank.exams.profile import load_exam
from soilbank.web import attempts, autosave
from soilbank.web.datafolder import DATABASE_NAME, open_history
from soilbank.web.models import Attempt, Card
from soilbank.web.terminal_history import record_terminal_mock
from soilbank.web.users import local_learner
from soilbank_grader.errors import InputError

RELEASED_HISTORY = Path(__file__).parent / "history-0.1.0.sqlite3"


@pytest.fixture(autouse=True)
def real_files(django_db_blocker):
    with django_db_blocker.unblock():
        yield


@pytest.fixture
def released(tmp_path):
    shutil.copy(RELEASED_HISTORY, tmp_path / DATABASE_NAME)
    return tmp_path


def test_a_history_from_the_first_release_still_opens(released, client):
    with open_history(released):
        mock = Attempt.objects.get(kind="mock", in_terminal=False, submitted_at__isnull=False)
        page = client.get(f"/attempts/{mock.uid}/").text
        assert '<b id="score">1.33 / 6</b>' in page
        assert "Likely mistake: Half block" in page
        assert "2 times" in client.get("/progress/").text
        unfinished = Attempt.objects.get(kind="mock", answers__response="42")
        assert "42 kN" in client.get(f"/attempts/{unfinished.uid}/").text
        practised = Attempt.objects.get(kind="practice")
        assert "This comes back" in client.get(f"/practice/{practised.uid}/").text
        assert client.get("/history/export").getvalue().count(b'"snapshot_version"') == 4


def test_a_history_from_a_newer_version_is_refused(released):
    with closing(sqlite3.connect(released / DATABASE_NAME)) as database, database:
        database.execute("INSERT INTO django_migrations VALUES (NULL, 'web', '9999_later', '2030-01-01')")
    with pytest.raises(InputError, match="Upgrade soilbank"), open_history(released):
        pass


def test_a_damaged_history_is_named_and_left_alone(tmp_path):
    (tmp_path / DATABASE_NAME).write_text("not a database, " * 100)
    with (
        pytest.raises(InputError, match=f"{DATABASE_NAME}: the history cannot be used"),
        open_history(tmp_path),
    ):
        pass
    assert (tmp_path / DATABASE_NAME).read_text() == "not a database, " * 100


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", "--check", "--dry-run")
    assert "No changes" in capsys.readouterr().out


def test_a_terminal_mock_joins_the_history(tmp_path, monkeypatch, client, items, responses):
    monkeypatch.setenv("SOILBANK_DATA", str(tmp_path / "new"))
    record_terminal_mock(Mock(load_exam("gate"), 1, tuple(items), 600), responses[:2], [30.5, 12], None)
    with open_history(tmp_path / "new"):
        attempt = Attempt.objects.get()
        assert list(attempt.answers.order_by("number").values_list("result", "milliseconds")) == [
            ("wrong", 30500), ("wrong", 12000), ("blank", 0), ("blank", 0),
        ]  # fmt: skip
        assert (attempt.score, Card.objects.count()) == ("-2/3", 2)
        assert "in the terminal" in client.get("/history/").text


def test_serve_explains_an_unusable_data_folder(tmp_path):
    (tmp_path / "file").touch()
    result = CliRunner().invoke(cli, ["serve", "--port", "0", "--data", str(tmp_path / "file" / "data")])
    assert (result.exit_code, "the data folder cannot be written" in result.output) == (2, True)


def test_serve_explains_a_busy_port(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        result = CliRunner().invoke(cli, ["serve", "--port", str(port), "--data", str(tmp_path)])
    assert (result.exit_code, f"port {port} is in use" in result.output) == (2, True)


def test_saves_that_race_each_other_and_two_submissions_lose_nothing_acknowledged(tmp_path, items):
    def act(stamp):
        try:
            if stamp in (40, 41):
                attempts.submit(attempt)
            elif autosave.save(
                attempt.user, attempt.uid, [autosave.Change(2, response=str(stamp), response_stamp=stamp)]
            )[1]:
                return stamp
            return 0
        finally:
            connection.close()

    with open_history(tmp_path):
        attempt = attempts.start(local_learner(), "mock", "GATE", load_exam("gate").scheme, items, 600)
        with ThreadPoolExecutor(8) as threads:
            acknowledged = list(threads.map(act, [*range(39, 0, -1), *range(40, 60)]))
        answer = attempt.answers.get(number=2)
        # Any save may wait for the lock until the test is handed in, but only seven can wait at once.
        assert sum(map(bool, acknowledged)) >= 39 - 7
        assert (answer.response, answer.result) == (str(max(acknowledged)), "wrong")
