"""The exceptions of the library."""

from __future__ import annotations

MOST_LISTED = 8


class Length(float):
    """A value of a message that is in the unit of the points, which only the caller can name."""


class Argument(str):
    """A value of a message that is the name of an argument, for which a dialog has a label."""


class Units(tuple):  # type: ignore[type-arg]
    """A value of a message that lists units by their indices, for which a layer has ids."""

    def __str__(self) -> str:
        return ", ".join([*map(str, self[:MOST_LISTED]), *["…"] * (len(self) > MOST_LISTED)])


class ZoneNumbers(Units):
    """The same for the zones of a plan to start from, which have names."""


def arguments(*names: str) -> dict[str, Argument]:
    """The values of placeholders that stand for the arguments of the same names."""
    return {name: Argument(name) for name in names}


class ClusterscapeError(Exception):
    """The base of the errors whose message is meant for the user.

    The sentence and its values are kept apart, so that the plugin can translate the sentence
    before it fills the placeholders. `str(error)` is the filled sentence in English.

    Parameters
    ----------
    template : str
        A whole sentence, with placeholders such as {count} in the manner of `str.format`.
    **values
        The value of each placeholder. Without any, the template is taken as it is.

    Attributes
    ----------
    template : str
        The sentence, unfilled.
    values : dict
        The values by their names.
    """

    def __init__(self, template: str, **values: object) -> None:
        super().__init__(template.format(**values) if values else template)
        self.template = template
        self.values = values


class InputError(ClusterscapeError, ValueError):
    """The data or an option cannot be used, or is past a stated limit.

    The message names the cause, with the value and the limit where there are any. It is also a
    `ValueError`, and has the `template` and the `values` of a `ClusterscapeError`.
    """


class Canceled(Exception):
    """Raise this from a `progress` callback to stop a computation.

    It reaches the caller of the function, also from a worker thread, and no result is returned.
    It is no `ClusterscapeError`, so a handler of those does not take a cancel for a failure.
    """
