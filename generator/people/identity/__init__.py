"""Who a student is: the one set of rules for names, ids and emails."""
