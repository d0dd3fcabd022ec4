"""The script inside dipolequiz.exe. Its words are its own, since the catalogues may be among what is missing."""

import ctypes
import sys

_DAMAGED = """\
Не вдалося запустити dipolequiz: частини файлів програми бракує або їх пошкоджено. \
Розпакуйте ZIP-архів ще раз у нову папку й дочекайтеся завершення. Ваші іспити не постраждали.

dipolequiz cannot start, because some of its files are missing or damaged. \
Unpack the ZIP again into a new folder, and wait until that has finished. Your exams are safe."""
_ERROR_IN_FRONT = 0x10010

if __name__ == "__main__" and sys.platform == "win32":
    try:
        from generator.cli.desktop import main

        main()
    except Exception as error:
        ctypes.windll.user32.MessageBoxW(None, f"{_DAMAGED}\n\n{error!r}", "dipolequiz", _ERROR_IN_FRONT)
        sys.exit(1)
