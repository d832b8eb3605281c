"""Array types. The names tell the element type; NumPy 1 and 2 disagree on precise annotations."""

from typing import Any

from numpy.typing import NDArray

Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
