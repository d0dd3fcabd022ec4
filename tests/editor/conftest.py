import pytest

from generator.authoring.editor.worker import Worker
from generator.web.server import ENGINE_LOCK
from tests.app.conftest import jobs_in_threads  # noqa: F401
from tests.editor.author import BANK, Author
from tests.support import write


@pytest.fixture
def no_workers(monkeypatch):
    """Each worker would cost a test three seconds of imports."""

    def call(_, function, *arguments, gives_way=True):
        with ENGINE_LOCK:
            return function(*arguments)

    monkeypatch.setattr(Worker, "start", lambda _: None)
    monkeypatch.setattr(Worker, "call", call)


@pytest.fixture
def root(tmp_path):
    return write(tmp_path / "Мої задачі" / "mine.yaml", BANK).parent


@pytest.fixture
def author(root, no_workers, jobs_in_threads):  # noqa: F811
    return Author(root)
