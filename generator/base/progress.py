"""How long work tells its caller what is going on."""

from collections.abc import Callable


class Progress:
    """Says nothing; the command line overrides it."""

    def task(self, label: str, steps: int) -> Callable[[], None]:
        """Announce a task, and get the function to call after each of its steps."""
        return lambda: None

    def tell(self, message: str) -> None:
        """One line that the user should see now."""
