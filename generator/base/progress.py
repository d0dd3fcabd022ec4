"""How a long job tells its caller what is going on, and learns that it is to stop."""

from collections.abc import Callable

from generator.base.messages import Message


class Cancelled(BaseException):
    """The job was asked to stop. Like Ctrl-C, it passes every `except Exception` on its way out."""


class Progress:
    """Shows nothing. An interface overrides `show_task` and `tell`."""

    is_cancelled = False

    def task(self, label: Message, steps: int) -> Callable[[], None]:
        """Announce a task, and get the function to call after each of its steps. Both stop a cancelled job."""
        self.stop_if_cancelled()
        show_step = self.show_task(label, steps)

        def advance() -> None:
            show_step()
            self.stop_if_cancelled()

        return advance

    def show_task(self, label: Message, steps: int) -> Callable[[], None]:
        """Show that a task has begun, and give the function that shows one more step of it."""
        return lambda: None

    def tell(self, message: Message) -> None:
        """Show one line now. A warning does not belong here: the job returns it."""

    def cancel(self) -> None:
        """Ask the job to stop at its next step. Any thread may call this."""
        self.is_cancelled = True

    def stop_if_cancelled(self) -> None:
        if self.is_cancelled:
            raise Cancelled
