"""Answer sheets: where their fields go, and how they are printed."""
