"""Time the README's tests against the first release's, in one run.

    python benchmarks/suite_time.py RELEASE

RELEASE is a checkout of 20a71dd, with its tests installed in RELEASE/.venv. Each version runs as its README says:
that one in one process, and this one on every core. Exits 1 if the whole suite misses the target. Needs a Unix.
"""

import argparse
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from measure import median_costs_in_turn, verdict

MAX_RATIO = 0.5
FLAKY_IN_RELEASE = "test_saves_that_race_each_other"
"""It fails now and then in that release, which would end the benchmark, so it is left out there."""
REPOSITORY = Path(__file__).resolve().parent.parent


class Suite(NamedTuple):
    checkout: Path
    python: Path
    flags: tuple[str, ...]

    def command(self, *words: str) -> list[str]:
        pytest = [str(self.python), "-m", "pytest", "-q", *self.flags, *words]
        return ["sh", "-c", 'cd "$0" && exec "$@"', str(self.checkout), *pytest]

    def cases(self) -> list[str]:
        """Each case as file::function, so that a function is listed once for each set of parameters."""
        listing = subprocess.run(self.command("--collect-only"), stdout=subprocess.PIPE, text=True)
        cases = [line.partition("[")[0] for line in listing.stdout.splitlines() if "::" in line]
        if listing.returncode or not cases:
            raise SystemExit(f"{listing.stdout}The tests in {self.checkout} cannot be listed.")
        return cases


def function_of(case: str) -> str:
    return case.rpartition("::")[2]


def cases_in_both(cases: Sequence[str], others: Sequence[str]) -> list[str]:
    """The cases whose function the other version has too. The files have moved, so only names are compared."""
    functions = set(map(function_of, others))
    return [case for case in cases if function_of(case) in functions]


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("release", type=lambda text: Path(text).resolve(), metavar="RELEASE")
    parser.add_argument("--runs", type=int, default=3, help="how many runs to take the median of")
    arguments = parser.parse_args()
    older = Suite(
        arguments.release, arguments.release / ".venv" / "bin" / "python", ("-k", f"not {FLAKY_IN_RELEASE}")
    )
    newer = Suite(REPOSITORY, Path(sys.executable), ("-n", "auto"))
    if not older.python.exists():
        parser.error(f"there is no {older.python}. Run that release's test command first.")
    if arguments.runs < 1:
        parser.error("--runs must be 1 or more.")
    # The older version must not import this checkout.
    os.environ.pop("PYTHONPATH", None)

    old, new = older.cases(), newer.cases()
    old_shared, new_shared = cases_in_both(old, new), cases_in_both(new, old)
    commands = [
        older.command(),
        newer.command(),
        older.command(*dict.fromkeys(old_shared)),
        newer.command(*dict.fromkeys(new_shared)),
    ]
    costs = median_costs_in_turn(commands, arguments.runs)
    rows = (
        ("the whole suite", old, new, *costs[:2]),
        ("functions in both", old_shared, new_shared, *costs[2:]),
    )
    print(f"{os.cpu_count()} cores, median of {arguments.runs}")
    for title, old_cases, new_cases, before, now in rows:
        ratio = now.seconds / before.seconds
        print(f"{title}: {ratio:.2f} times the release ({verdict(ratio <= MAX_RATIO)})")
        print(f"    release: {len(old_cases):,} cases in {before}")
        print(f"    now: {len(new_cases):,} cases in {now}")
    return int(costs[1].seconds > MAX_RATIO * costs[0].seconds)


if __name__ == "__main__":
    sys.exit(main())
