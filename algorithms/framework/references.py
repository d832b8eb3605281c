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
PELLEG = (
    "Pelleg and Moore (2000). X-means: extending k-means with efficient estimation of the number "
    "of clusters."
)
LLOYD = "Lloyd (1982). Least squares quantization in PCM."
ARTHUR = "Arthur and Vassilvitskii (2007). k-means++: the advantages of careful seeding."
BRADLEY = "Bradley, Bennett and Demiriz (2000). Constrained k-means clustering."
OPENSHAW = "Openshaw and Rao (1995), for the automatic zoning procedure with simulated annealing."
DUQUE = "Duque, Anselin and Rey (2012), for the max-p regions problem."
GONZALEZ = "Gonzalez (1985). Clustering to minimize the maximum intercluster distance."
CHURCH = "Church and ReVelle (1974). The maximal covering location problem."
RESENDE = (
    "Resende and Werneck (2007). A fast swap-based local search procedure for location problems."
)
FRALEY = (
    "Fraley and Raftery (2002). Model-based clustering, discriminant analysis, and density "
    "estimation."
)
ZALIAPIN = (
    "Zaliapin and Ben-Zion (2013). Earthquake clusters in southern California I: Identification "
    "and stability."
)
GARDNER = (
    "Gardner and Knopoff (1974). Is the sequence of earthquakes in Southern California, with "
    "aftershocks removed, Poissonian?"
)
AKI = (
    "Aki (1965), Tinti and Mulargia (1987), and Shi and Bolt (1982), for b-values and their errors."
)
WEICHERT = "Weichert (1980), for the likelihood of unequal periods of completeness."
SOURCE_ZONES = "The method is Clusterscape's own. Its manual describes it under Source zones."
DIVISION = "The method is Clusterscape's own. Its manual describes it under Divide polygons."
