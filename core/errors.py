"""The exceptions of the library."""

from __future__ import annotations


class ClusterscapeError(Exception):
    """An error meant for the user.

    The sentence and its values are kept apart, so that the plugin can translate the sentence
    before it fills the placeholders.
    """

    def __init__(self, template: str, **values: object) -> None:
        super().__init__(template.format(**values) if values else template)
        self.template = template
        self.values = values


class InputError(ClusterscapeError, ValueError):
    """The data or an option cannot be used, or is past a stated limit."""


class Canceled(Exception):
    """Raise this from a progress callback to stop a computation."""
