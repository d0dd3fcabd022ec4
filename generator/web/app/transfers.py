"""Files that the browser sends, and files that it is sent."""

import contextlib
import shutil
import tempfile
from collections.abc import Iterator
from http import HTTPStatus
from pathlib import Path
from typing import IO

from flask import abort, request, send_file
from werkzeug import Response
from werkzeug.sansio.multipart import Data, Epilogue, File, MultipartDecoder, NeedData

from generator.base.atomic import with_retries
from generator.base.files import write_error
from generator.base.messages import Message, QuizError
from generator.web.app.site import site
from generator.web.app.wording import UPLOAD_PREFIX
from generator.web.server import MAX_FORM_BYTES
from generator.workflow.course.handing_back import write_zip
from generator.workflow.course.layout import is_inside
from generator.workflow.course.names import unused_path

MAX_ANSWERS_BYTES = 2_000_000_000
MAX_QUESTIONS_BYTES = 200_000_000
MAX_FILES = 5000

_CHUNK = 256 * 1024
_SHOWN_IN_BROWSER = (".pdf", ".html")


def receive_files(folder: Path, max_bytes: int) -> list[Path]:
    """Write the files of a form into the folder, a piece at a time. A file gets its name only once it is whole."""
    if (request.content_length or 0) > max_bytes:
        raise QuizError(Message("ui.frame.too-large", megabytes=max_bytes // 10**6))
    request.max_content_length = max_bytes
    received: list[Path] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for stale in folder.glob(".upload-*"):
            shutil.rmtree(stale, ignore_errors=True)
        with tempfile.TemporaryDirectory(dir=folder, prefix=".upload-", ignore_cleanup_errors=True) as drafts:
            for draft, name in _split(Path(drafts)):
                received.append(with_retries(draft.replace, unused_path(folder, name)))
    except OSError as error:
        raise write_error(error, folder) from error
    except ValueError:
        abort(HTTPStatus.BAD_REQUEST)
    if not received:
        raise QuizError(Message("ui.frame.no-file"))
    return received


def _split(drafts: Path) -> list[tuple[Path, str]]:
    """Each file of the request, with the name that it was sent under."""
    boundary = request.mimetype_params.get("boundary", "")
    decoder = MultipartDecoder(boundary.encode(), MAX_FORM_BYTES, max_parts=MAX_FILES)
    files: list[tuple[Path, str]] = []
    with contextlib.ExitStack() as stack:
        output: IO[bytes] | None = None
        while not isinstance(event := decoder.next_event(), Epilogue):
            if isinstance(event, NeedData):
                decoder.receive_data(request.stream.read(_CHUNK) or None)
            elif isinstance(event, File) and event.filename:
                files.append((drafts / str(len(files)), event.filename))
                output = stack.enter_context(files[-1][0].open("wb"))
            elif isinstance(event, Data) and output:
                output.write(event.data)
                if not event.more_data:
                    stack.close()
                    output = None
    return files


def new_upload_folder() -> Path:
    return Path(tempfile.mkdtemp(prefix=UPLOAD_PREFIX))


@contextlib.contextmanager
def upload_folder() -> Iterator[Path]:
    folder = new_upload_folder()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def send(path: Path | None, name: str, to_save: bool = False) -> Response:
    """A file of the folder. A page among them may come from a user's template, so it runs apart from the app."""
    if not path or not path.is_file() or not is_inside(path, site().root):
        abort(HTTPStatus.NOT_FOUND)
    to_save = to_save or path.suffix not in _SHOWN_IN_BROWSER
    response = send_file(path, as_attachment=to_save, download_name=name)
    if path.suffix != ".pdf":  # Browsers show no PDF in a sandbox.
        response.headers["Content-Security-Policy"] = "sandbox allow-modals; frame-ancestors 'none'"
    return response


def send_zip(paths: list[Path], name: str) -> Response:
    paths = [path for path in paths if is_inside(path, site().root)] or abort(HTTPStatus.NOT_FOUND)
    archive = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    write_zip(paths, archive)
    archive.seek(0)
    return send_file(archive, as_attachment=True, download_name=name)
