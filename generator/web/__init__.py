"""The pages that are served to this computer's browser."""
