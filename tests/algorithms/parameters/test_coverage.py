import runpy
from pathlib import Path

from claims import SHOWN


def test_every_parameter_has_a_test_that_shows_its_effect(provider):
    """Outputs are left to `test_input_rules.py`, which finds them by itself."""
    for path in Path(__file__).parent.glob("test_*.py"):
        runpy.run_path(str(path))
    declared = {
        (algorithm.name(), parameter.name())
        for algorithm in provider.algorithms()
        for parameter in algorithm.parameterDefinitions()
        if algorithm.groupId() != "examples" and not parameter.isDestination()
    }
    assert sorted(declared - SHOWN) == []
