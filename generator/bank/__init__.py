"""From YAML to validated, frozen problems and exams."""
