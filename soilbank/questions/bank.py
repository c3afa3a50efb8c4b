"""The bundled questions together with a user's own. Naming one question reads that file and no other."""

import copy
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path

from soilbank.files.bundled import BANK_DIR
from soilbank.files.change_cache import Parsed, parse_if_changed
from soilbank.files.yaml_loader import SUFFIXES, Document
from soilbank.questions.entries import Entry, entries_from, fold_for_search
from soilbank.questions.generate import generate_item
from soilbank.questions.ids import files_in, split_id
from soilbank.questions.index import FolderIndex
from soilbank.questions.load import question_from
from soilbank.questions.mixed_statements import mixed_question
from soilbank.questions.search import ranked
from soilbank.questions.sources import Source, source_at, source_with_id
from soilbank.questions.subject import Subject, subject_of
from soilbank_grader.errors import InputError, suggestion
from soilbank_grader.keys import QuestionType
from soilbank_solver.item import Item
from soilbank_solver.question import Ask, QuestionModel


class _QuestionFile:
    def __init__(self, source: Source, subject: Subject | None, document: Document) -> None:
        self.question = question_from(document, source)
        self.subject = subject
        """What it was built with. An edit to subject.yaml gives another."""
        self._source, self._data = source, document.data

    @cached_property
    def entries(self) -> list[Entry]:
        return entries_from(self._data, self._source)


_bundled_files: dict[Source, Parsed[_QuestionFile]] = {}
"""Shared by every Bank, since each call of the Python API makes a new one."""


def _named_topics(names: Sequence[str], topics: Iterable[str]) -> set[str]:
    """The topics that the user means by `names`, whatever their case and hyphens."""
    known = {fold_for_search(topic): topic for topic in topics}
    for name in names:
        if fold_for_search(name) not in known:
            hint = suggestion(name, known.values()) or f" The topics are: {', '.join(known.values())}."
            raise InputError(f"there is no topic '{name}'.{hint}")
    return {known[fold_for_search(name)] for name in names}


class Bank:
    """The bundled questions and those in `folders`. A user's file replaces a bundled one of the same id.

    A name may be a file's path only with `paths=True`, so that a web request cannot name any file.
    With `bundled=False` it holds the user's folders alone. With `forgiving=True`, a user's file that fails at
    some seed is remembered as faulty until it is edited, and a mock carries on without it.
    """

    def __init__(
        self,
        folders: Iterable[str | Path] = (),
        *,
        paths: bool = False,
        bundled: bool = True,
        forgiving: bool = False,
    ) -> None:
        self.own_folders = tuple(map(Path, folders))
        self.folders = (BANK_DIR, *self.own_folders) if bundled else self.own_folders
        self.paths, self.bundled = paths, bundled
        for folder in self.folders:
            if not folder.is_dir():
                raise InputError("there is no such folder of questions.", str(folder))
        self._indexes, self._search_indexes = (
            [
                FolderIndex(folder, bundled=bundled and place == 0, searchable=searchable)
                for place, folder in enumerate(self.folders)
            ]
            for searchable in (False, True)
        )
        self._own_indexes = self._indexes[1:] if bundled else self._indexes
        self._files: dict[Source, Parsed[_QuestionFile]] = {}
        self._left_out: frozenset[str] = frozenset()
        self._forgiving = forgiving
        self._failed_draws: dict[str, tuple[QuestionModel, InputError]] = {}

    def without(self, file_ids: Iterable[str]) -> "Bank":
        """This bank as if it lacked those files. The two share what they have read."""
        bank = copy.copy(self)
        bank._left_out = self._left_out.union(file_ids)
        return bank

    def sources(self) -> list[Source]:
        return self._merge(index.sources() for index in self._indexes)

    def own_sources(self) -> list[Source]:
        return self._merge(index.sources() for index in self._own_indexes)

    def _merge(self, listings: Iterable[Sequence[Source]]) -> list[Source]:
        """The files of all the folders in order of id. Of two with one id, the later is kept."""
        if not self.folders:
            raise InputError("--no-bundled leaves no questions. Name a folder of your own with --bank DIR.")
        by_id = {source.file_id: source for listing in listings for source in listing}
        return [by_id[file_id] for file_id in sorted(by_id) if file_id not in self._left_out]

    def _source(self, name: str) -> Source:
        if name not in self._left_out:
            if self.paths and (name.lower().endswith(SUFFIXES) or os.path.isfile(name)):
                return source_at(name)
            for folder in reversed(self.folders):
                if source := source_with_id(folder, name):
                    return source
        sources = self.sources()
        matches = [source for source in sources if name in (source.file_id, source.path.stem)]
        if len(matches) == 1:
            return matches[0]
        ids = [source.file_id for source in matches or sources]
        raise InputError(f"there is no question '{name[:200]}'.{suggestion(name, ids)}")

    def locate(self, name: str) -> tuple[Source, str]:
        """The file that a name leads to, and the ask that it names, if any."""
        file_name, ask = split_id(name)
        return (self._mixed_sources(name) or [self._source(file_name)])[0], ask

    def _mixed_sources(self, name: str) -> list[Source]:
        """The files of a question that mixes their statements. It is empty for any other name."""
        files = files_in(name)
        if len(files) == 1 or any(source_with_id(folder, split_id(name)[0]) for folder in self.folders):
            return []
        return list(map(self._source, files))

    def _read(self, source: Source) -> _QuestionFile:
        return self.read(source, subject_of(source.path.parent))

    def read(self, source: Source, subject: Subject | None) -> _QuestionFile:
        """The file's model, built again only if the file or its subject has changed."""
        earlier = self._files.get(source) or _bundled_files.get(source)
        earlier = earlier if earlier and earlier.value.subject is subject else None
        parsed = parse_if_changed(source.file, earlier, partial(_QuestionFile, source, subject))
        self._files[source] = parsed
        if source.bank == str(BANK_DIR):
            _bundled_files[source] = parsed
        return parsed.value

    def renamed(self, name: str) -> str | None:
        """The id of the user's file that holds just what the named one did when it was last read."""
        file_id, ask = split_id(name)
        digests = {parsed.digest for source, parsed in list(self._files.items()) if source.file_id == file_id}
        for source in self.own_sources() if digests else ():
            with suppress(InputError):
                self._read(source)
                if self._files[source].digest in digests:
                    return source.file_id + (ask and f":{ask}")
        return None

    def load(self, name: str) -> tuple[QuestionModel, Ask]:
        source, ask = self.locate(name)
        mixed = [self._read(one).question for one in self._mixed_sources(name)]
        question = mixed_question(mixed) if mixed else self._read(source).question
        return question, question.ask(ask)

    def generate(
        self, name: str, seed: int, type: QuestionType | None = None, *, keep_steps: bool = False
    ) -> Item:
        question, ask = self.load(name)
        try:
            return generate_item(question, ask, seed, type, keep_steps=keep_steps)
        except InputError as error:
            source = self.locate(name)[0]
            # Asking for a type that the question does not have is no fault of its file.
            is_fault = error.file == source.file and (type is None or type in ask.types)
            if self._forgiving and is_fault and Path(source.bank) in self.own_folders:
                self._failed_draws[source.file_id] = question, error
            raise

    def failed_draws(self) -> dict[str, InputError]:
        """By id, the user's files that failed at some seed and have not been edited since."""
        faults = {}
        for file_id, (question, error) in list(self._failed_draws.items()):
            with suppress(InputError):
                if self.load(file_id)[0] is question:
                    faults[file_id] = error
        return faults

    def entry(self, name: str) -> Entry:
        source, ask = self.locate(name)
        file = self._read(source)
        question, entries = file.question, file.entries
        if self._mixed_sources(name):
            mixed, own = self.load(name)
            first = next(entry for entry in entries if entry.kind == "statements")
            return first._replace(id=mixed.id, title=mixed.title, types=own.types, linked=())
        return entries[list(question.asks).index(question.ask(ask).name)]

    def entries(self, topics: Sequence[str] = ()) -> list[Entry]:
        """Everything that can be asked on the topics, or on any topic. Other topics' files are not read."""
        return self._entries_in(self._indexes, topics)

    def _entries_in(self, indexes: Sequence[FolderIndex], topics: Sequence[str]) -> list[Entry]:
        listings = [index.sources() for index in indexes]
        sources = self._merge(listings)
        if topics:
            named = _named_topics(topics, dict.fromkeys(source.topic for source in sources))
            sources = [source for source in sources if source.topic in named]
        wanted = set(sources)
        by_file: dict[str, list[Entry]] = {}
        for index, listing in zip(indexes, listings, strict=True):
            by_file |= index.entries(filter(wanted.__contains__, listing), listing)
        return [entry for source in sources for entry in by_file[source.file_id]]

    def topics(self) -> list[str]:
        """In each subject's teaching order. Those that no subject lists follow, in alphabetical order."""
        subjects = sorted(self.subjects(), key=lambda subject: subject.title.casefold())
        listed = dict.fromkeys(fold_for_search(topic) for subject in subjects for topic in subject.topics)
        places = {topic: place for place, topic in enumerate(listed)}
        topics = {source.topic for source in self.sources()}
        return sorted(topics, key=lambda topic: (places.get(fold_for_search(topic), len(places)), topic))

    def subjects(self) -> list[Subject]:
        """The subjects that its files belong to."""
        folders = dict.fromkeys(os.path.dirname(source.file) for source in self.sources())
        return list(dict.fromkeys(filter(None, (subject_of(Path(folder)) for folder in folders))))

    def find(
        self,
        topics: Sequence[str] = (),
        type: str | None = None,
        difficulty: str | None = None,
        words: Sequence[str] = (),
    ) -> list[Entry]:
        """The entries that pass the filters: in order of id, or best first if there are words."""
        if query := " ".join(words).strip():
            other_names = [names for subject in self.subjects() for names in subject.other_names]
            entries = ranked(self._entries_in(self._search_indexes, topics), query, other_names)
        else:
            entries = self.entries(topics)
        return [
            entry
            for entry in entries
            if (not type or type in entry.types) and (not difficulty or entry.difficulty == difficulty)
        ]
