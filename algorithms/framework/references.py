"""The works that the methods come from, for the end of a report."""

SCITOVSKI = (
    "Scitovski and Scitovski (2013). A fast partitioning algorithm and its application to "
    "earthquake investigation."
)
GRILLENZONI = (
    "Grillenzoni (2014). Detection of tectonic faults by spatial clustering of earthquake "
    "hypocenters. Spatial Statistics."
)
HENDRIKSON = (
    "Hendrikson (2004). X-means: clusteren met een onbekend aantal clusters. Vrije Universiteit "
    "Amsterdam."
)
