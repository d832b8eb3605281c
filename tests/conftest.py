"""Loads the repository root as the package `clusterscape`, and holds the shared fixtures."""

import gc
import os
import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import pytest
from hypothesis import settings
from qgis.core import QgsMapLayer
from qgis.PyQt import sip

ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# Each core has a worker of its own, and idle BLAS threads would spin on the other's.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("CLUSTERSCAPE_CACHE", str(ROOT / "build" / "numba"))
settings.register_profile("quick", max_examples=40, deadline=None, derandomize=True, database=None)
settings.load_profile("quick")

if "clusterscape" not in sys.modules:
    spec = spec_from_file_location("clusterscape", ROOT / "__init__.py")
    sys.modules["clusterscape"] = module_from_spec(spec)
    spec.loader.exec_module(sys.modules["clusterscape"])


@pytest.fixture(params=["numpy", "numba"])
def engine(request):
    """Runs a test once on each engine."""
    from clusterscape import core

    if request.param == "numba":
        pytest.importorskip("numba")
    with core.use_engine(request.param):
        yield request.param


@pytest.fixture
def brief_searches(provider):
    """For tests of what goes in and out, which need no long search for the best clusters."""
    from clusterscape.core.centroids.settings import RefinementSettings
    from clusterscape.core.covering.settings import CoveringSettings, KCenterSettings
    from clusterscape.core.faults.lines.settings import LineSettings
    from clusterscape.core.faults.surfaces.settings import SurfaceSettings
    from clusterscape.core.network.settings import NetworkSettings
    from clusterscape.core.sources.settings import SourceZoneSettings
    from clusterscape.core.zoning.settings import ZoneSettings

    provider.search_settings = {
        "faultsurfaces": SurfaceSettings(levels_per_octave=1),
        "kcenter": CoveringSettings(kcenter=KCenterSettings(max_swaps=100)),
        "networkclusters": NetworkSettings(max_perturbations=10),
        "optimalpartition": RefinementSettings(max_starts=2, max_trials=0),
        "ridges": LineSettings(n_rounds=1, n_stretches=5, n_paths=1, n_chords=2),
        "sourcezones": SourceZoneSettings(n_cells=200),
        "zones": ZoneSettings(work_per_unit=100, work_plateau=20_000),
    }
    yield
    provider.search_settings = {}


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    from clusterscape import classFactory

    plugin = classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()


@pytest.fixture(scope="session", autouse=True)
def no_layer_outlives_qgis(qgis_app):
    """PyQGIS never frees the traceback of a failed algorithm, nor the layers in its frames.

    Python would delete them after QGIS has unloaded their providers, and crash.
    """
    yield
    gc.collect()
    for one in gc.get_objects():
        if issubclass(type(one), QgsMapLayer) and not sip.isdeleted(one) and sip.ispyowned(one):
            sip.delete(one)


@pytest.fixture(scope="session")
def postgis(qgis_app):
    """A PostGIS server of this run's own, on loopback."""
    from postgis import running_server

    with running_server() as server:
        yield server


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """A clean QGIS profile outside the checkout, with the zip installed."""
    from build_zip import build
    from headless import Profile

    folder = tmp_path_factory.mktemp("profile")
    return Profile(folder, build(folder / "clusterscape.zip"))
