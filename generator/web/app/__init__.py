"""The app: one local page for the whole work, from choosing problems to handing back marks."""
