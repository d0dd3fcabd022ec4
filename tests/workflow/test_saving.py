"""Files change all together, also after a kill, and while other programs hold them."""

import errno
import hashlib
import json
import os
import shutil
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from generator import QuizError
from generator.base.atomic import write_atomically
from generator.workflow.folder import lock
from generator.workflow.folder.output import open_folder, publish_files
from tests.support import snapshot, write


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr("generator.base.atomic._PAUSES", (0, 0, 0))
    monkeypatch.setattr(lock, "_TRIES", 2)


def hold(monkeypatch, method, times):
    """As a virus scanner does: each file refuses this method the first few times."""
    original, tries = getattr(Path, method), []

    def refusing(path, *arguments, **options):
        tries.append(path)
        if tries.count(path) <= times and path.exists():
            raise PermissionError(errno.EACCES, "The file is being used by another process")
        return original(path, *arguments, **options)

    monkeypatch.setattr(Path, method, refusing)


def texts(folder):
    return {path.name: path.read_text() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize("method", ["replace", "unlink"])
def test_files_that_are_held_for_a_moment_are_still_changed(tmp_path, monkeypatch, method):
    publish_files(tmp_path, {"a.txt": b"old", "b.txt": b"old"})
    hold(monkeypatch, method, times=2)
    with open_folder(tmp_path) as folder:
        folder.publish({"a.txt": b"new", "c.json": b"{}"}, remove=[tmp_path / "b.txt"])
    assert texts(tmp_path) == {"a.txt": "new", "c.json": "{}"}


def test_a_file_that_stays_held_keeps_its_content_and_no_draft_is_left(tmp_path, monkeypatch):
    write_atomically(tmp_path / "a.txt", b"old")
    hold(monkeypatch, "replace", times=99)
    with pytest.raises(PermissionError):
        write_atomically(tmp_path / "a.txt", b"new")
    assert texts(tmp_path) == {"a.txt": "old"}


def test_a_link_that_could_not_be_removed_is_never_written_through(tmp_path, monkeypatch):
    """Windows removes no link to an open file, so a staging folder may outlive its run."""
    publish_files(tmp_path, {"worksheets.pdf": b"questions", "keys.pdf": b"keys"})
    original = Path.replace

    def refusing(path, target):
        if target.name == "worksheets.pdf":
            raise PermissionError(errno.EACCES, "It is open in a viewer")
        return original(path, target)

    monkeypatch.setattr(shutil, "rmtree", lambda *_, **__: None)
    with monkeypatch.context() as patch, pytest.raises(QuizError, match="open in another program"):
        patch.setattr(Path, "replace", refusing)
        publish_files(tmp_path, {"worksheets.pdf": b"new questions"})
    publish_files(tmp_path, {"keys.pdf": b"new keys"})
    assert texts(tmp_path) == {"worksheets.pdf": "questions", "keys.pdf": "new keys"}


@pytest.fixture
def interrupted(tmp_path):
    """What the release 6182211 left when it was killed after it had replaced a.txt, and before b.txt."""
    stage = tmp_path / ".dipolequiz" / "staging"
    old, new = (hashlib.sha256(content).hexdigest() for content in (b"old", b"new"))
    moves = [{"name": name, "number": n, "old": old, "new": new} for n, name in enumerate(["a.txt", "b.txt"])]
    write(stage / "journal.json", json.dumps(moves))
    for path in (tmp_path / "b.txt", stage / "0.old", stage / "1.old"):
        write(path, "old")
    for path in (tmp_path / "a.txt", stage / "1"):
        write(path, "new")
    return tmp_path


def test_an_interrupted_run_of_an_earlier_release_is_taken_back(interrupted):
    with open_folder(interrupted) as folder:
        assert [warning.code for warning in folder.warnings] == ["folder.recovered"]
    assert snapshot(interrupted) == {Path("a.txt"): b"old", Path("b.txt"): b"old"}


def test_recovery_keeps_what_the_user_has_saved_since(interrupted):
    write(interrupted / "a.txt", "my corrections")
    with open_folder(interrupted):
        assert texts(interrupted) == {"a.txt": "old", "a-edited-1.txt": "my corrections", "b.txt": "old"}


@pytest.mark.parametrize("journal", ["[{", '[{"name": "../a.txt", "number": 0, "old": null, "new": null}]'])
def test_a_damaged_journal_changes_nothing(interrupted, journal):
    write(interrupted / ".dipolequiz" / "staging" / "journal.json", journal)
    before = snapshot(interrupted)
    with pytest.raises(QuizError, match=r"journal.json: the file is damaged"), open_folder(interrupted):
        pass
    assert snapshot(interrupted) == before


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have no such names")
def test_an_earlier_releases_manifest_with_a_name_in_windows_1251(tmp_path):
    name = os.fsdecode("Група.txt".encode("cp1251"))
    write(tmp_path / name, "old")
    listed = {"files": {name: hashlib.sha256(b"old").hexdigest()}}
    write(tmp_path / ".dipolequiz" / "written.json", json.dumps(listed))
    with open_folder(tmp_path) as folder:
        assert folder.warnings == [] and folder.is_replaceable(name)


@pytest.mark.skipif(sys.platform == "win32", reason="it replaces flock")
@pytest.mark.parametrize("drive_has_locks", [True, False])
def test_the_lock_excludes_another_thread_and_leaves_no_file(tmp_path, monkeypatch, drive_has_locks):
    def no_locks(*_):
        raise OSError(errno.ENOLCK, os.strerror(errno.ENOLCK))

    def enter():
        with lock.locked(tmp_path / "lock", tmp_path):
            return threading.current_thread()

    if not drive_has_locks:
        monkeypatch.setattr("fcntl.flock", no_locks)
    with ThreadPoolExecutor(1) as other:
        with lock.locked(tmp_path / "lock", tmp_path):
            assert other.submit(enter).exception().message.code == "folder.busy"
        assert other.submit(enter).result() is not threading.current_thread()
    assert list(tmp_path.iterdir()) == []
