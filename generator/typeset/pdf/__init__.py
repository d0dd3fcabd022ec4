"""Printing pages: an engine lays them out in batches, and a book stamps, numbers and joins them."""
