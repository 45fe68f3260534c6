"""A stale, broken or unwritable cache never changes an answer."""

import os
import shutil

import pytest

import kbtool
from tests.folders import record, write


@pytest.fixture
def cache(kb, tmp_path, monkeypatch):
    folder = shutil.copytree(os.environ["KBTOOL_CACHE"], tmp_path / "cache")
    monkeypatch.setenv("KBTOOL_CACHE", str(folder))
    return folder


def test_an_edit_that_keeps_size_and_time_is_seen(cache, tmp_path):
    table = write(tmp_path / "own", record("1", "category: 36")) / "catalogue/own/table.yaml"
    assert kbtool.load(tmp_path / "own").classify("own:1").delta_sigma_c == 36
    before = table.stat()
    table.write_text(table.read_text().replace("36", "45"))
    os.utime(table, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert kbtool.load(tmp_path / "own").classify("own:1").delta_sigma_c == 45


@pytest.mark.parametrize(
    "spoil", [lambda content: content[:1000], lambda content: content.replace(b"ACME 7", b"ACME 8")]
)
def test_a_damaged_entry_is_rebuilt(cache, tmp_path, spoil):
    folder, before = write(tmp_path / "own", record("1", "category: 36")), set(cache.iterdir())
    expected = kbtool.load(folder).classify("own:1")
    (entry,) = set(cache.iterdir()) - before
    entry.write_bytes(spoil(entry.read_bytes()))
    assert kbtool.load(folder).classify("own:1") == expected


def test_an_unwritable_cache_only_costs_time(kb, tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("KBTOOL_CACHE", str(tmp_path / "file" / "cache"))
    assert kbtool.load().export() == kb.export()
