"""The hot loops, in families.

A family `x` is the pair of modules `x_numpy` and `x_numba`, with the same functions and the same
results up to rounding. The NumPy module documents them. `engine.load("x", ...)` returns one.
"""
