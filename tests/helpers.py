"""Data for the tests, with and without QGIS."""

import csv
import os
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("CLUSTERSCAPE_DATA", ROOT.parent / "shared" / "data"))
RIDGECREST = ROOT / "resources" / "samples" / "ridgecrest_2019.csv"
US_PLACES = ROOT / "resources" / "samples" / "us_places.csv"


def data_file(name):
    if not (DATA / name).exists():
        pytest.skip(f"{name} is not in {DATA}; set CLUSTERSCAPE_DATA")
    return DATA / name


def csv_columns(path, *fields):
    with path.open(encoding="utf-8", newline="") as file:
        return np.array([[float(row[name]) for name in fields] for row in csv.DictReader(file)])


def child_environment():
    """For a Python process that imports the helpers, and finds QGIS where this one does."""
    paths = [str(ROOT / part) for part in ("", "scripts", "tests")] + sys.path
    return os.environ | {"PYTHONPATH": os.pathsep.join(paths), "CLUSTERSCAPE_ENGINE": "numpy"}


def blobs(centers, size=40, spread=1.0, seed=0):
    """`size` Gaussian points around each center, one blob after another."""
    centers = np.repeat(np.asarray(centers, float), size, axis=0)
    return centers + spread * np.random.default_rng(seed).standard_normal(centers.shape)


def same_clusters(first, second):
    return len(set(zip(first, second))) == len(set(first)) == len(set(second))


def angle_between(first, second):
    """Degrees between two undirected strikes."""
    return abs((first - second + 90) % 180 - 90)


def grid(columns, rows):
    """The (x, y) of each cell, row by row."""
    return np.array([(x, y) for y in range(rows) for x in range(columns)], float)


def least_cost(costs, lower, upper):
    count, k = costs.shape
    sizes = sparse.kron(np.ones((1, count)), sparse.eye(k))
    limits = np.append(np.full(k, upper), -np.full(k, lower))
    each = sparse.kron(sparse.eye(count), np.ones((1, k)))
    return linprog(costs.ravel(), sparse.vstack([sizes, -sizes]), limits, each, np.ones(count)).fun


def random_bounds(rng, count, k):
    sizes = rng.multinomial(count, rng.dirichlet(np.ones(k)))
    return np.maximum(sizes - rng.integers(0, 4, k), 0), sizes + rng.integers(0, 4, k)


def long_catalog(seed, rate=40, step=0.1):
    """Years and magnitudes with b = 1 and this yearly `rate` from a true magnitude of 3 up.

    It is complete from 3 since 1980, from 4 since 1900 and from 5 since 1700, and ends in 2020.
    """
    rng = np.random.default_rng(seed)
    count = rng.poisson(320 * rate * 10**0.3)
    years, sizes = rng.uniform(1700, 2020, count), 2.7 + rng.exponential(1 / np.log(10), count)
    sizes = np.round(step * np.round(sizes / step), 2) if step else sizes
    seen = sizes >= np.select([years >= 1980, years >= 1900], [3, 4], 5)
    return years[seen], sizes[seen]
