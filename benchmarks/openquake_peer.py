"""Runs in OpenQuake's own environment: a task as JSON on standard input, and its answer out."""

import json
import sys
from typing import Any

import numpy as np


def weichert(zones: list[dict]) -> list[list[float]]:
    """For each zone, hmtk's b-value and its yearly rate from the least complete magnitude up."""
    from openquake.hmtk.seismicity.catalogue import Catalogue
    from openquake.hmtk.seismicity.occurrence.weichert import Weichert

    answers = []
    for zone in zones:
        catalog, years, table = Catalogue(), np.array(zone["years"]), np.array(zone["table"])
        sizes = np.array(zone["magnitudes"])
        catalog.data.update(year=np.floor(years).astype(int), dtime=years, magnitude=sizes)
        catalog.end_year = zone["end"] - 1
        options = {"magnitude_interval": 0.1, "reference_magnitude": table[0, 1]}
        b_value, _, rate, _ = Weichert().calculate(catalog, options, table)
        answers.append([b_value, rate])
    return answers


def source_models(models: list[dict]) -> list[dict]:
    """For each file its sources, and the yearly chance of each level of shaking at its site."""
    from openquake.hazardlib import nrml
    from openquake.hazardlib.sourceconverter import SourceConverter

    converter = SourceConverter(1.0, 5.0, width_of_mfd_bin=0.1, area_source_discretization=50.0)
    answers = []
    for model in models:
        (group,) = nrml.to_python(model["path"], converter).src_groups
        sources = [
            {
                "id": source.source_id,
                "limits": [source.mfd.min_mag, source.mfd.max_mag],
                "rate": sum(rate for _, rate in source.get_annual_occurrence_rates()),
                "nodes": len(source.polygon.discretize(source.area_discretization)),
            }
            for source in group
        ]
        curve = _hazard_curve(group, model["site"], model["levels"]) if "site" in model else None
        answers.append({"sources": sources, "curve": curve})
    return answers


def _hazard_curve(group: Any, place: list[float], levels: list[float]) -> list[float]:
    """Of the peak ground acceleration on rock, from the sources within 100 km."""
    from openquake.hazardlib.calc.filters import IntegrationDistance, SourceFilter
    from openquake.hazardlib.calc.hazard_curve import calc_hazard_curves
    from openquake.hazardlib.geo import Point
    from openquake.hazardlib.gsim.sadigh_1997 import SadighEtAl1997
    from openquake.hazardlib.site import Site, SiteCollection

    sites = SiteCollection([Site(Point(*place), vs30=800.0, z1pt0=30.0, z2pt5=0.6)])
    near = SourceFilter(sites, IntegrationDistance.new("100"))
    motions = {group.trt: SadighEtAl1997()}
    curves = calc_hazard_curves([group], near, {"PGA": levels}, motions, truncation_level=3)
    return curves["PGA"][0].tolist()


if __name__ == "__main__":
    tasks = {"weichert": weichert, "source_models": source_models}
    print(json.dumps(tasks[sys.argv[1]](json.load(sys.stdin))))
