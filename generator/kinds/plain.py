"""Rich text without its markup."""

import html
import re


def plain_text(rich: str) -> str:
    """On one line. Maths stays as its TeX."""
    spaced = re.sub("</(?:p|li|td|th)>|<br>", " ", rich)
    return " ".join(html.unescape(re.sub("<[^>]*>", "", spaced)).split())
