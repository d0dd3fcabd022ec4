"""Runs dipolequiz from a clone, in a virtual environment that it makes on first use.

python run.py                  build the bundled midterm into output/
python run.py test             run the tests
python run.py desktop          open the app on the exams in Documents, as launchers/ do
python run.py download ZIP     make the download for Windows from an embeddable Python
python run.py COMMAND ...      any dipolequiz command
"""

import hashlib
import os
import re
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def worded(english: str, ukrainian: str) -> str:
    """The text in the user's language. The catalogues need a package that may not be installed yet."""
    from generator.base.user_language import user_language

    return ukrainian if user_language() == "uk" else english


def is_stale() -> bool:
    """Whether the environment was made by another Python, or by one that has since been upgraded or removed."""
    settings = ENVIRONMENT / "pyvenv.cfg"
    if not settings.is_file():
        return False
    made_by = re.search(r"(?m)^version(?:_info)? *= *(\d+\.\d+\.\d+)", settings.read_text(errors="replace"))
    return not PYTHON.exists() or not made_by or made_by[1] != "{}.{}.{}".format(*sys.version_info)


def prepare(extras: str) -> None:
    """Install again only when pyproject.toml, the clone's place or the Python has changed."""
    state = (ROOT / "pyproject.toml").read_bytes() + ascii((ROOT, sys.version)).encode()
    stamp = ENVIRONMENT / f"installed{extras}-{hashlib.sha256(state).hexdigest()[:12]}"
    if stamp.exists() and PYTHON.exists() and not is_stale():
        return
    notice = worded(
        "Setting up .venv; this takes a minute or two, once.",
        "Налаштування .venv. Це потрібно лише раз і триватиме хвилину-дві.",
    )
    print(notice, file=sys.stderr)
    if is_stale() and Path(sys.prefix).resolve() == ENVIRONMENT.resolve():
        sys.exit(
            worded(
                "Python has changed since .venv was made. Run this with a Python that is not the one in .venv.",
                "Після створення .venv версія Python змінилася. Запустіть цей файл через Python, що не належить до .venv.",
            )
        )
    try:
        venv.create(ENVIRONMENT, clear=is_stale(), with_pip=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(
            worded(
                f"The virtual environment cannot be made ({error}). On Debian or Ubuntu, install python3-venv.",
                f"Не вдалося створити віртуальне середовище ({error}). У Debian чи Ubuntu встановіть python3-venv.",
            )
        )
    install = [
        str(PYTHON),
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "-e",
        f".{extras}",
    ]
    if subprocess.call(install, cwd=ROOT, stdout=sys.stderr):
        sys.exit(
            worded(
                "The packages could not be installed. Check the connection to the internet, and try again.",
                "Не вдалося встановити пакунки. Перевірте з’єднання з інтернетом і спробуйте ще раз.",
            )
        )
    stamp.touch()


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        # An older Python cannot import the package, which finds the user's language.
        sys.exit("dipolequiz needs Python 3.11 or newer.\nДля dipolequiz потрібен Python 3.11 або новіший.")
    from generator.cli import prepare_streams

    prepare_streams()
    if arguments and arguments[0] == "test":
        prepare("[test]")
        workers = (os.cpu_count() or 1) + 1  # One more than the cores, since tests often wait for a browser.
        process = subprocess.Popen(
            [PYTHON, "-m", "pytest", "-n", str(workers), "--dist", "loadfile", *arguments[1:]], cwd=ROOT
        )
    elif arguments and arguments[0] == "download":
        prepare("[download]")
        process = subprocess.Popen([PYTHON, "-m", "windows_download", *arguments[1:]])
    elif arguments and arguments[0] == "desktop":
        prepare("")
        process = subprocess.Popen([PYTHON, "-m", "generator.cli.desktop", *arguments[1:]])
    else:
        prepare("")
        process = subprocess.Popen([PYTHON, "-m", "generator", *(arguments or ["build", "midterm"])])
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            continue  # The child has it too, and tidies up before it ends.


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
