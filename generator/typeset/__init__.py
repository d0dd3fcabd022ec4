"""Templates, maths, fonts and PDF engines."""
