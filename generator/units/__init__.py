"""Units of measurement, and values that are printed with them."""
