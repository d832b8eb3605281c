"""The decorator of compiled kernels. Only the `*_numba` modules import it."""

from __future__ import annotations

from typing import Any, Callable

import numba

from . import cache


def kernel(signature: str | list[str], **options: Any) -> Callable[[Callable[..., Any]], Any]:
    """Compile a function for the given signatures, without the GIL, and cache it on disk.

    The signature makes numba compile at import, while the crash marker is held, and never later.
    """

    def decorate(function: Callable[..., Any]) -> Any:
        # numba has one cache setting for the whole process; other plugins get theirs back.
        theirs = numba.config.CACHE_DIR
        numba.config.CACHE_DIR = str(cache.folder())
        try:
            compiler = numba.njit(signature, nogil=True, cache=True, error_model="numpy", **options)
            return compiler(function)
        finally:
            numba.config.CACHE_DIR = theirs

    return decorate
