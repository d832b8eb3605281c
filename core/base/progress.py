"""Progress and cancel: one callback that takes the finished share, and may raise `Canceled`."""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]


def silent(share: float) -> None:
    """The callback for those who do not watch."""


def part(progress: Progress, start: float, stop: float) -> Progress:
    """The callback of a step that owns the range from `start` to `stop` of `progress`."""
    return lambda share: progress(start + (stop - start) * share)


class Watch:
    """Lets inner loops check for cancel without knowing how far the whole is."""

    def __init__(self, progress: Progress) -> None:
        self.progress, self.share = progress, 0.0

    def __call__(self, share: float) -> None:
        self.share = max(self.share, share)
        self.poll()

    def poll(self) -> None:
        """Report the last share again."""
        self.progress(self.share)
