"""What every piece of the record is made of."""

import re
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict

_TAGS = "p|em|strong|code|pre|ul|ol|li|br|hr|h[1-6]|blockquote|table|thead|tbody|tr|th|td|a|tex"
_ATTRIBUTES = (
    'display|start="\\d+"|style="text-align:\\w+"|title="[^"<>]*"|href="(?:(?:https?|mailto):[^"<>]*)?"'
)
_FOREIGN_TAG = re.compile(f"<(?!/?(?:{_TAGS})(?: (?:{_ATTRIBUTES}))*>)")


def _own_markup(html: str) -> str:
    if _FOREIGN_TAG.search(html):
        raise ValueError("it holds markup that dipolequiz does not write")
    return html


Rich = Annotated[str, AfterValidator(_own_markup)]
"""Safe HTML, in which maths stands as escaped TeX inside `<tex>` or `<tex display>`."""


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)
