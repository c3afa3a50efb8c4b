"""Finding question files in a folder, and the ids that they go by. Only a subject.yaml is opened here."""

import os
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from soilbank.files.bundled import KINDS_FILE
from soilbank.files.text import decode_text, read_bytes
from soilbank.files.yaml_loader import MAX_BYTES, SUFFIXES
from soilbank_grader.errors import InputError

_NOT_TOPICS = ("exams", "keys")
_SUBJECT_FILES = tuple(f"subject{suffix}" for suffix in SUFFIXES)
_RESERVED_NAMES = frozenset({*_SUBJECT_FILES, KINDS_FILE.name})
_ASKS_SOMETHING = re.compile(r"^(ask|statements|pairs) *:", re.MULTILINE)


class Source(NamedTuple):
    """A question file, and the id that it goes by."""

    file: str
    """The path as text, because making thousands of Path objects would slow every listing."""
    file_id: str
    topic: str
    bank: str = ""
    """The folder of questions that it was found in. Empty for a file that was named by its path."""

    @property
    def path(self) -> Path:
        return Path(self.file)


def source_at(name: str) -> Source:
    """A file named by its path, which is then its id."""
    return Source(name, name, Path(name).resolve().parent.name)


def _id_prefix(folder: Path, subfolder: Path) -> tuple[str, ...]:
    """The topic and any folders below it. A file directly in `folder` takes that folder's name as its topic."""
    return subfolder.relative_to(folder).parts or (folder.resolve().name,)


def is_subject_file(path: Path) -> bool:
    """A question may be called subject.yaml too, and is told apart by asking something."""
    if path.name.lower() not in _SUBJECT_FILES or not os.path.isfile(path):
        return False
    try:
        return not _ASKS_SOMETHING.search(decode_text(read_bytes(path, MAX_BYTES), str(path)))
    except InputError:
        return True  # Whoever reads it as a subject reports the cause.


def subject_file_in(folder: Path) -> Path | None:
    return next(filter(is_subject_file, (folder / name for name in _SUBJECT_FILES)), None)


def _describes_subject(folder: str, name: str) -> bool:
    if name.lower() in _SUBJECT_FILES:
        return is_subject_file(Path(folder, name))
    return name == KINDS_FILE.name and Path(folder, name).resolve() == KINDS_FILE.resolve()


def sources_in(folder: Path) -> Iterator[Source]:
    # This is `Source._make` without its call into Python, which thousands of files would notice.
    as_source, bank = partial(tuple.__new__, Source), str(folder)
    for parent, subfolders, files in os.walk(folder):
        subfolders[:] = sorted(name for name in subfolders if name not in _NOT_TOPICS and name[0] != ".")
        parts = _id_prefix(folder, Path(parent))
        path_prefix, id_prefix = os.path.join(parent, ""), "/".join(parts)
        for name in sorted(files):
            lower = name.lower()
            if not lower.endswith(SUFFIXES) or name[0] == ".":
                continue
            if lower not in _RESERVED_NAMES or not _describes_subject(parent, name):
                yield as_source(
                    (path_prefix + name, f"{id_prefix}/{name.rpartition('.')[0]}", parts[0], bank)
                )


def source_with_id(folder: Path, file_id: str) -> Source | None:
    """The file at the path that a plain id spells out, found without listing the folder."""
    if not re.fullmatch(r"[\w-]+(/[\w-]+)+", file_id) or file_id.split("/")[0] in _NOT_TOPICS:
        return None
    topic, _, without_topic = file_id.partition("/")
    paths = (folder / f"{stem}{suffix}" for stem in (file_id, without_topic) for suffix in SUFFIXES)
    for path in filter(os.path.isfile, paths):
        if "/".join((*_id_prefix(folder, path.parent), path.stem)) == file_id and not is_subject_file(path):
            return Source(str(path), file_id, topic, str(folder))
    return None
