"""Run all benchmarks, or those named, as `module` or `module.function`. A miss exits with 1."""

import importlib
import os
import platform
import sys
from importlib import metadata

from .common import MISSED, MissingData

MODULES = (
    "everyday",
    "partitions",
    "equalsize",
    "planning",
    "plans",
    "division",
    "ridges",
    "faults",
    "sequences",
    "hazard",
    "sources",
    "source_model",
    "mixtures",
    "papers",
    "toolbox",
    "scaling",
    "sweep",
)
PACKAGES = (
    "numpy",
    "scipy",
    "numba",
    "scikit-learn",
    "bkmeans",
    "k-means-constrained",
    "sconce-scms",
    "gerrychain",
    "pygeoda",
    "bruces",
    "SeismoStats",
)


def main() -> None:
    versions = {package.name: package.version for package in metadata.distributions()}
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {platform.machine()}")
    print(", ".join(f"{name} {versions[name]}" for name in PACKAGES if name in versions))
    for name in sys.argv[1:] or MODULES:
        module, _, only = name.partition(".")
        for benchmark in importlib.import_module(f"benchmarks.{module}").BENCHMARKS:
            if only in ("", benchmark.__name__):
                print(f"\n{module}.{benchmark.__name__}: {benchmark.__doc__}", flush=True)
                try:
                    benchmark()
                except MissingData as reason:
                    print(f"skipped: {reason}")
    if MISSED:
        sys.exit(f"\nTargets missed: {len(MISSED)}")


if __name__ == "__main__":
    main()
