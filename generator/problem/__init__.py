"""A validated problem, and one combination of its values."""
