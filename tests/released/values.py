"""A digest of each shipped value, by edition, to tell when a version has to rise."""

import json
from importlib.metadata import version
from pathlib import Path

from kbtool.store.sources import content_hash

FILE = Path(__file__).with_name("values.json")
CHANGELOG = Path(__file__).parents[2] / "CHANGELOG.md"
WORDING = {"title", "description", "keywords", "aliases", "notes", "basis", "sketch", "rank", "version"}


def _digest(data):
    def values(part):
        if isinstance(part, dict):
            return {key: values(each) for key, each in part.items() if key not in WORDING}
        return [values(each) for each in part] if isinstance(part, list) else part

    return content_hash(values(data))[:8]


def _parts(path, data):
    """A record goes by its id and anything else by its file's name, as the changelog has to name them."""
    if isinstance(data, dict) and "records" in data:
        yield from ((record["id"], record) for record in data["records"])
        data = data | {"records": None}
    yield path.rpartition("/")[2], data


def current(export):
    """The rules that all editions share carry the package's version, as `kbtool`."""
    versions = {each["id"]: each["version"] for each in export["editions"]} | {"kbtool": version("kbtool")}
    found = {name: {"version": number, "digests": {}} for name, number in versions.items()}
    for path, data in export["sources"][0].items():
        owner = path.split("/")[1] if path.count("/") == 2 else "kbtool"
        found[owner]["digests"] |= {name: _digest(part) for name, part in _parts(path, data)}
    return found


def recorded():
    return json.loads(FILE.read_text("utf-8"))


def faults(old, new, changelog):
    """What stands in the way of releasing `new` after `old`."""
    for name, now in new.items():
        title = f"## {name} {now['version']}\n"
        entry = changelog.partition(title)[2].partition("\n##")[0]
        if not entry.strip():
            yield f"CHANGELOG.md has no entry '{title.strip()}'."
        before = old.get(name, now)
        keys = before["digests"].keys() | now["digests"].keys()
        changed = sorted(key for key in keys if before["digests"].get(key) != now["digests"].get(key))
        numbers = [[int(part) for part in each["version"].split(".")] for each in (before, now)]
        if changed and numbers[1] <= numbers[0]:
            yield f"{', '.join(changed)} changed, so raise the version of {name} above {before['version']}."
        else:
            yield from (
                f"Name `{key}` under '{title.strip()}'." for key in changed if f"`{key}`" not in entry
            )
