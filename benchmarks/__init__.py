"""Comparisons with peers and published values. `python -m benchmarks [names]` prints them."""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

# The repository root is the package, whatever its folder is called.
if "clusterscape" not in sys.modules:
    _spec = spec_from_file_location("clusterscape", ROOT / "__init__.py")
    sys.modules["clusterscape"] = module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["clusterscape"])
