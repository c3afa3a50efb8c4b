"""Settings for both the tests and the doctests. Fixtures are in tests/conftest.py."""

import compileall
import gc
import random
import secrets
import tempfile
from pathlib import Path

import pytest

_ROOT = Path(__file__).parent
_TESTS = _ROOT / "tests"
_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_DRAWS = random.Random()


def pytest_addoption(parser):
    parser.addoption("--draws", default="1", help="Another seed for what the product picks at random.")


def pytest_configure(config):
    """Keep the whole run, collection included, out of the cache and the history of whoever runs it."""
    folder = tempfile.TemporaryDirectory(prefix="soilbank-tests-", ignore_cleanup_errors=True)
    environment = pytest.MonkeyPatch()
    environment.setenv("SOILBANK_CACHE", str(Path(folder.name, "cache")))
    environment.setenv("SOILBANK_DATA", str(Path(folder.name, "history")))
    config.add_cleanup(folder.cleanup)
    config.add_cleanup(environment.undo)


@pytest.fixture(scope="session", autouse=True)
def repeatable_draws():
    """Where the product picks a seed or a question at random, a test gets the same one in every run."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(secrets, "choice", _DRAWS.choice)
        patch.setattr(secrets, "randbelow", _DRAWS.randrange)
        patch.setattr(secrets, "randbits", _DRAWS.getrandbits)
        patch.setattr("soilbank.exams.mock.urandom", _DRAWS.randbytes)
        yield


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    # Not the node id, to which a parallel run adds the test's group.
    _DRAWS.seed(f"{item.config.getoption('draws')} {item.path.name} {item.name}")


def pytest_sessionstart(session):
    # Most of the heap lives as long as the run, and by default a tenth of the time goes to rescanning it.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS, 20, 100)
    if not hasattr(session.config, "workerinput"):
        # Where PYTHONDONTWRITEBYTECODE is set, every worker and subprocess would compile the source again.
        for folder in ("soilbank", "solver", "grader"):
            compileall.compile_dir(_ROOT / folder, quiet=2)


def pytest_collection_finish():
    # The modules and the tests are now loaded for good, so no later collection of garbage need look at them.
    gc.freeze()


def pytest_sessionfinish():
    # Likewise the cached items, which pytest and Python would go through several times on the way out.
    gc.freeze()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A file's tests share a worker, and so its fixtures. Sweeps over the bank are grouped by topic instead."""
    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(item.path.stem))


def pytest_ignore_collect(collection_path):
    """Skip source modules with no example, since some can be imported only on a server or on Unix."""
    is_source = collection_path.suffix == ".py" and _TESTS not in collection_path.parents
    if is_source and b">>> " not in collection_path.read_bytes():
        return True
    return None
