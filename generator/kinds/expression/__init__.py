"""A formula that the student types. It is right if it has the key's values all over the ranges of its variables."""
