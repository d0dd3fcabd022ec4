"""Which columns of a table hold a name, an id, an email or a group."""
