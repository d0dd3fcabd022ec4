"""What every piece of the record is made of."""

import operator
import re
from functools import lru_cache, partial
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

_TAGS = "p|em|strong|code|pre|ul|ol|li|br|hr|h[1-6]|blockquote|table|thead|tbody|tr|th|td|a|tex"
_ATTRIBUTES = (
    'display|start="\\d+"|style="text-align:\\w+"|title="[^"<>]*"|href="(?:(?:https?|mailto):[^"<>]*)?"'
)
_FOREIGN_TAG = re.compile(f"<(?!/?(?:{_TAGS})(?: (?:{_ATTRIBUTES}))*>)")


@lru_cache(maxsize=1024)
def _own_markup(html: str) -> str:
    if _FOREIGN_TAG.search(html):
        raise ValueError("it holds markup that dipolequiz does not write")
    return html


Rich = Annotated[str, AfterValidator(_own_markup)]
"""Safe HTML, in which maths stands as escaped TeX inside `<tex>` or `<tex display>`."""


def optional(default: Any) -> Any:
    """A field that is left out of the file while it has its default, so that a record without it stays as it was."""
    is_default = partial(operator.eq, default)
    if default == {}:
        return Field(default_factory=dict, exclude_if=is_default)  # Quicker than a copy of the default.
    return Field(default, exclude_if=is_default)


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)
