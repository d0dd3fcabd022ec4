"""Measurements of speed and size; see docs/performance.md."""
