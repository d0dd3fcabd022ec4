"""An exam's folder: opening it, locking it, and changing its files safely."""
