"""Runs in OpenQuake's own environment: a task as JSON on standard input, and its answer out."""

import json
import sys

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


if __name__ == "__main__":
    print(json.dumps({"weichert": weichert}[sys.argv[1]](json.load(sys.stdin))))
