"""Which test shows what a parameter does. `test_coverage.py` fails for a parameter without one."""

import pytest

from scene import takes

SHOWN = set()


def shows(parameters, names=None):
    """Run a test for the algorithms in `names`, by default all that take the first parameter."""
    parameters = parameters.split()
    names = names.split() if names else takes(parameters[0])
    SHOWN.update((name, parameter) for name in names for parameter in parameters)
    return pytest.mark.parametrize("name", names)
