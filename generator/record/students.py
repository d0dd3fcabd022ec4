"""A student, as the roster gave them."""

import re

from generator.record.base import Record


class Student(Record):
    id: str = ""
    name: str
    email: str = ""
    group: str = ""

    @property
    def name_key(self) -> str:
        """The same for one name in any case, and with any apostrophe."""
        return re.sub("[’ʼ`]", "'", " ".join(self.name.casefold().split()))
