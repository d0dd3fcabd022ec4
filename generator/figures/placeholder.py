"""How an author asks for a value, in a text and in the label of a picture alike."""

import re

PLACEHOLDER = re.compile(r"\{\{\s*(?P<name>[^\W\d]\w*)\s*(?P<bare>\|\s*number\s*)?\}\}")
"""`{{ name }}`, or `{{ name | number }}` for the value without its unit."""
