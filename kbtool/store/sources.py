"""One folder's files, parsed, and the findings against them."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

from kbtool.errors import KbError, closest
from kbtool.model.base import Finding
from kbtool.schema.base import File
from kbtool.schema.kinds import EDITION_RULES, KINDS, VOCABULARY, kind_of
from kbtool.store.folders import MAX_BYTES, YAML, Folder
from kbtool.store.yaml_file import FileError, YamlFile
from kbtool.store.yaml_text import Keys, Unreadable, decode

F = TypeVar("F", bound=File)


def content_hash(*parts: object) -> str:
    """A hash of parsed data, which comments, layout and encoding do not change."""
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()[:12]


class Sources:
    """The YAML files and the other texts of a folder, by their path within it."""

    def __init__(self, prefix: str) -> None:
        self.prefix = prefix
        self.yaml: dict[str, YamlFile] = {}
        self.models: dict[str, File] = {}
        self.texts: dict[str, str] = {}
        self.findings: list[Finding] = []

    @classmethod
    def read(cls, folder: Folder) -> "Sources":
        """Parse a folder's files."""
        sources = cls(folder.prefix)
        for path, raw in folder.files.items():
            name = folder.prefix + path
            try:
                if path.lower().endswith(YAML):
                    sources.add(path, YamlFile.from_bytes(raw, name))
                elif path.endswith(".txt"):
                    sources.findings.append(
                        Finding(name, 1, "The name ends in .txt; rename it to end in .yaml.")
                    )
                else:
                    sources.texts[path] = decode(raw, MAX_BYTES)[0]
            except FileError as error:
                sources.findings += error.findings
            except Unreadable as error:
                sources.findings.append(Finding(name, error.line, error.message))
        return sources

    @classmethod
    def of(cls, files: Mapping[str, Any], prefix: str) -> "Sources":
        """The files that an export holds."""
        sources = cls(prefix)
        for path, content in files.items():
            if isinstance(content, str):
                sources.texts[path] = content
            else:
                sources.add(path, YamlFile.of(content, prefix + path))
        return sources

    def add(self, path: str, file: YamlFile) -> None:
        """Check a file against the format that its place calls for."""
        kind = kind_of(path)
        if kind is None:
            match = closest(path.rpartition("/")[2].rpartition(".")[0], [*VOCABULARY, *EDITION_RULES])
            place = "rules" if match in VOCABULARY else "rules/<edition>"
            advice = (
                f"did you mean {place}/{match}.yaml?" if match else "a table goes in catalogue/<edition>/."
            )
            self.findings.append(file.finding((), f"No file of this name is read here; {advice}"))
            return
        path = path.rpartition(".")[0] + ".yaml"
        if path in self.yaml:
            self.findings.append(file.finding((), f"It duplicates {self.yaml[path].name}; keep one."))
            return
        self.yaml[path] = file
        with self.at(file, ()):
            self.models[path] = file.parse(KINDS[kind])

    def get(self, path: str, model: type[F]) -> tuple[YamlFile, F] | None:
        """A file and its model, if the folder has it."""
        found = self.models.get(path)
        return (self.yaml[path], found) if isinstance(found, model) else None

    def plain(self, *starts: str) -> dict[str, Any]:
        """The files under some paths, or all but the sketches, as JSON data."""
        files = {path: file.data for path, file in self.yaml.items()} | self.texts
        return {
            path: files[path]
            for path in sorted(files)
            if path.startswith(starts or "") and not path.endswith(".svg")
        }

    @contextmanager
    def at(self, file: YamlFile, keys: Keys) -> Iterator[None]:
        """Turn an error in the block into a finding at this place, and carry on after it."""
        try:
            yield
        except FileError as error:
            self.findings += error.findings
        except KbError as error:
            self.findings.append(file.finding(keys, str(error)))

    def stop_on_findings(self) -> None:
        """End a stage whose faults would set off false alarms in the next."""
        if self.findings:
            raise FileError(list(dict.fromkeys(self.findings)))
