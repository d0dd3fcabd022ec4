"""Finds the language in which the program speaks to its user. An exam has a language of its own."""

import locale
import os
import re
import sys

from generator.base.messages import LANGUAGES


def user_language() -> str:
    """The language of DIPOLEQUIZ_LANG, else the system's, else English. One with no catalogues is passed over."""
    for name in (os.environ.get("DIPOLEQUIZ_LANG", ""), *_system_locales()):
        code = re.split(r"[-_.@]", name.strip().lower())[0]
        if code in LANGUAGES:
            return code
    return "en"


def _system_locales() -> list[str]:
    """Names such as `uk_UA.UTF-8`, the preferred one first."""
    if sys.platform == "win32":
        from ctypes import windll

        display = windll.kernel32.GetUserDefaultUILanguage()
        regional_format = windll.kernel32.GetUserDefaultLangID()
        return [locale.windows_locale.get(number, "") for number in (display, regional_format)]
    current = os.environ.get("LC_ALL") or os.environ.get("LC_MESSAGES") or os.environ.get("LANG", "")
    return [*os.environ.get("LANGUAGE", "").split(":"), current]
