"""The native k-means is the oracle. Where it succeeds we do, and we harm nothing that it spares.

A situation builds its files in a folder, runs the algorithm that it is given, and returns facts.
"""

import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from qgis_helpers import Log, colors, column, opened, run
from stores import appending, contents, saved, table_in, towns

pytestmark = pytest.mark.usefixtures("provider")
NATIVE, OURS = "native:kmeansclustering", "clusterscape:kmeans"
FORMATS = QgsVectorFileWriter.supportedFormatExtensions()
NAMES = [
    *(f"@/a.{suffix}" for suffix in dict.fromkeys([*FORMATS, "dbf", "db", "mif", "shz", "foo"])),
    *(f"@/f v1.2.{suffix}" for suffix in ("gpkg", "shp", "sqlite", "xlsx")),
    "@/a",
    "@/A.GPKG",
    "/vsizip/@/a.zip/a.geojson",
    "/vsizip/@/a.zip/a.csv",
    "/vsimem@/a.gpkg",
    "/vsimem@/a.shp",
    table_in("@/a.gpkg", "my table"),
    table_in("@/a.sqlite", "My Table"),
    table_in("/vsimem@/a.gpkg", "t"),
]


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()
    QgsProject.instance().setAutoTransaction(False)


@pytest.fixture
def both(tmp_path, project):
    """The facts of a situation with the native algorithm, or None if that fails, and with ours."""

    def facts(situation):
        def outcome(algorithm):
            def cluster(output, layer=None):
                layer = towns(80) if layer is None else layer
                return run(algorithm, "", INPUT=layer, CLUSTERS=3, OUTPUT=output)["OUTPUT"]

            (folder := tmp_path / algorithm.partition(":")[0]).mkdir()
            return situation(folder, cluster)

        try:
            native = outcome(NATIVE)
        except QgsProcessingException:
            native = None
        project.removeAllMapLayers()
        return native, lambda: outcome(OURS)

    return facts


def agree(both, situation, expected):
    """Ours has the expected facts, and so has the native one."""
    native, ours = both(situation)
    assert (native, ours()) == (expected, expected)


def ask(path, query):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(query).fetchall()


def tables(file):
    """The rows of each table, as GDAL reads them."""
    dataset = None if str(file).endswith(".sql") else ogr.Open(str(file))
    layers = map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else []
    return {one.GetName(): len(list(one)) for one in layers if one.GetName() != "layer_styles"}


def package(path, *names, **options):
    """A GeoPackage with a table of 50 rows for each name."""
    source = saved(towns(50), path.with_name("source.fgb"))
    for name in names:
        mode = {"accessMode": "update"} if path.exists() else options
        gdal.VectorTranslate(str(path), source, layerName=name, **mode)
    Path(source).unlink()
    return path


def in_another_process(path, *statements, crash=False):
    """What SQLite answers there; empty if all went well."""
    script = (
        "import os, sqlite3, sys\n"
        "database = sqlite3.connect(sys.argv[1], 0, isolation_level=None)\n"
        "for statement in sys.argv[2:]: database.execute(statement).fetchall()\n"
    ) + ("os._exit(0)" if crash else "database.close()")
    command = [sys.executable, "-c", script, path, *statements]
    return subprocess.run(command, capture_output=True, text=True).stderr


class Unstarted(Log):
    """Cancels a run as soon as it begins its work."""

    def __init__(self):
        super().__init__()
        self.progressChanged.connect(self.cancel)


@pytest.mark.parametrize("name", NAMES)
def test_a_destination_gets_the_native_names_or_is_refused_before_the_work(name, both, tmp_path):
    def situation(folder, cluster):
        for _ in range(1 if "zip/" in name else 2):  # the second replaces the first
            found = cluster(name.replace("@", str(folder)))
        files = sorted(one.name for one in folder.iterdir() if one.suffix not in (".qml", ".qmd"))
        rows = tables(found.partition("|")[0])
        return (
            found.replace(str(folder), "@"),
            files,
            list(rows.values()) if "zip/" in name else rows,
        )

    native, ours = both(situation)
    if native is not None:
        assert ours() == native
        return
    try:
        assert list(ours()[2].values()) == [80]
    except QgsProcessingException:
        with pytest.raises(QgsProcessingException, match="failed"):
            run(OURS, "", Unstarted(), INPUT=towns(), OUTPUT=name.replace("@", str(tmp_path)))


@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("form", ["{}", "ogr://{}"])
def test_an_append_works_wherever_the_native_one_does(suffix, form, both):
    def situation(folder, cluster):
        file = run(NATIVE, "", INPUT=towns(7), OUTPUT=folder / f"a.{suffix}")["OUTPUT"]
        cluster(appending(form.format(file)))
        return list(tables(file).values())

    native, ours = both(situation)
    try:
        assert ours() == [87]
    except QgsProcessingException:
        assert native != [87]


@pytest.mark.parametrize(
    ("form", "grown"),
    [
        ("ogr://{}|layerid=1", "towns"),
        ("ogr://{}|layername=towns|subset=row < 3", "towns"),
        ("ogr://{}", "first"),
        (table_in("{}", "towns"), "towns"),
        ("{}", "towns"),
    ],
)
def test_an_append_finds_its_table(form, grown, both):
    def situation(folder, cluster):
        cluster(appending(form.format(path := package(folder / "towns.gpkg", "first", "towns"))))
        return tables(path)

    agree(both, situation, {"first": 50, "towns": 50, grown: 130})


@pytest.mark.parametrize("option", ["estimatedmetadata=true {}", '{} sql="row" < 10'])
def test_an_append_to_postgis_trusts_no_count(option, both, postgis):
    def situation(folder, cluster):
        run(NATIVE, "", INPUT=towns(50), OUTPUT=f"postgis:{postgis.source('counted')}")
        postgis.sql("ALTER TABLE counted SET (autovacuum_enabled = off); ANALYZE counted")
        cluster(appending(f"postgres://{option.format(postgis.source('counted'))}"))
        count = postgis.sql("SELECT count(*) FROM counted")
        cluster(f"postgres://{option.format(postgis.source('counted'))}")
        return count, postgis.sql("SELECT count(*) FROM counted")

    agree(both, situation, ([[130]], [[80]]))
    postgis.sql("DROP TABLE counted")


@pytest.mark.parametrize("output", ["a.gpkg", "a.shp", "new table.gpkg", "new table.sqlite"])
def test_a_few_rows_for_a_large_file_write_little_and_keep_the_file(output, both):
    def written():
        return int(Path("/proc/self/io").read_text().split("wchar:")[1].split()[0])

    def situation(folder, cluster):
        path = folder / output
        saved(towns(2000, **{f"text{number}": ["x" * 250] * 2000 for number in range(20)}), path)
        identity, before = path.stat().st_ino, written()
        cluster(table_in(path, "new") if "table" in output else appending(str(path)))
        return written() - before < 2_000_000, path.stat().st_ino == identity  # of 10 MB

    agree(both, situation, (True, True))


@pytest.mark.parametrize("journal", ["WAL", "DELETE"])
@pytest.mark.parametrize("output", ["{}", table_in("{}", "x")])
@pytest.mark.parametrize("deleted", [True, False])
def test_a_new_database_never_meets_the_journal_of_a_crash(journal, output, deleted, both):
    def situation(folder, cluster):
        path = package(folder / "x.gpkg", "x")
        work = ["CREATE TABLE junk AS SELECT randomblob(900000)", "DROP TABLE x"]
        work = ["PRAGMA cache_size = 1", "BEGIN", *work] if journal == "DELETE" else work
        assert not in_another_process(path, f"PRAGMA journal_mode = {journal}", *work, crash=True)
        assert len(list(folder.iterdir())) > 1
        if deleted:
            path.unlink()
        return ask(cluster(output.format(path)).partition("|")[0], "PRAGMA integrity_check"), len(
            ask(path, "SELECT * FROM x")
        )

    native, ours = both(situation)
    assert ours() == ([("ok",)], 80)
    assert not deleted or native == ([("ok",)], 80)


def in_a_transaction(project, path):
    project.setAutoTransaction(True)
    layer = project.addMapLayer(opened(str(path)))
    layer.startEditing()
    assert layer.dataProvider().transaction()
    return layer


@pytest.mark.parametrize("form", ["layer", "path", "path and table"])
@pytest.mark.parametrize("output", ["a.shp", "a.gpkg"])
def test_reading_a_geopackage_leaves_qgis_its_locks(form, output, both, project):
    """Without them, the next program to close the file takes away the journal that QGIS writes."""

    def situation(folder, cluster):
        path = package(folder / "towns.gpkg", "towns")
        layer = in_a_transaction(project, path)
        layer.deleteFeature(1)
        layer.commitChanges(False)
        assert Path(f"{path}-wal").exists()
        source = {"layer": layer, "path": str(path), "path and table": f"{path}|layername=towns"}
        cluster(str(folder / output), source[form])
        assert not in_another_process(path, "SELECT * FROM towns")
        kept = Path(f"{path}-wal").exists()
        layer.rollBack()
        return kept

    agree(both, situation, True)


@pytest.mark.parametrize("in_sql", [False, True])
def test_uncommitted_deletes_of_a_transaction_are_honored(in_sql, both, project):
    def situation(folder, cluster):
        layer = in_a_transaction(project, package(folder / "towns.gpkg", "towns"))
        if in_sql:  # of which the layer knows nothing
            layer.dataProvider().transaction().executeSql("DELETE FROM towns WHERE fid <= 10")
        else:
            layer.deleteFeatures(list(range(1, 11)))
        try:
            return len(column(cluster(str(folder / "a.gpkg"), layer), "row"))
        finally:
            layer.rollBack()

    agree(both, situation, 40)


def vrt_over(path, content):
    (vrt := path.with_name("v.vrt")).write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="towns">'
        f'<SrcDataSource relativeToVRT="1">{path.name}</SrcDataSource>{content}'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    return str(vrt)


def view_of(path):
    ask(path, "CREATE VIEW few AS SELECT * FROM towns WHERE ST_MinX(geom) > 0 AND row < 29")
    ask(path, "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('few', 'features')")
    ask(path, "INSERT INTO gpkg_geometry_columns VALUES ('few', 'geom', 'POINT', 4326, 0, 0)")
    return f"{path}|layername=few"


INDIRECT = {
    "vrt": lambda path: vrt_over(path, ""),
    "vrt of a layer": lambda path: vrt_over(path, "<SrcLayer>towns</SrcLayer>"),
    "vrt of a query": lambda path: vrt_over(path, "<SrcSQL>SELECT * FROM towns</SrcSQL>"),
    "view": view_of,
    "query": lambda path: f"{path}|subset=SELECT * FROM towns WHERE row < 29",
}


@pytest.mark.parametrize("kind", INDIRECT)
def test_an_input_may_read_another_table_of_the_outputs_file(kind, both):
    def situation(folder, cluster):
        path = package(folder / "a.gpkg", "towns", "clusters")
        layer = opened(INDIRECT[kind](path))
        cluster(table_in(path, "clusters"), layer)
        return tables(path)["clusters"] == layer.featureCount(), tables(path)["towns"]

    native, ours = both(situation)
    assert ours() == (True, 50)
    assert native in ((True, 50), None)


@pytest.mark.parametrize("kind", INDIRECT)
def test_the_table_behind_an_input_is_kept_where_the_native_one_loses_it(kind, tmp_path):
    layer = opened(INDIRECT[kind](path := package(tmp_path / "a.gpkg", "towns")))
    before = contents(path)
    with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
        run(OURS, "", INPUT=layer, OUTPUT=table_in(path, "towns"))
    assert contents(path) == before


@pytest.mark.parametrize("is_input", [True, False])
def test_a_geopackage_of_the_same_stem_keeps_its_looks(is_input, both):
    def situation(folder, cluster):
        path = str(package(folder / "towns.gpkg", "towns"))
        cluster(str(folder / "towns.shp"), path if is_input else None)
        layer = opened(path)
        return layer.renderer().type()

    agree(both, situation, "singleSymbol")


def test_a_users_style_file_stays(both):
    def situation(folder, cluster):
        (folder / "clusters.qml").write_text("<qgis/>")
        cluster(str(folder / "clusters.shp"))
        return (folder / "clusters.qml").read_text()

    agree(both, situation, "<qgis/>")


def test_a_users_default_style_in_a_geopackage_stays_the_default(both):
    def situation(folder, cluster):
        output = table_in(folder / "a.gpkg", "t")
        layer = opened(saved(towns(), folder / "a.gpkg") and cluster(output))
        layer.setOpacity(0.25)
        layer.saveStyleToDatabase("mine", "", True, "")
        del layer
        return opened(cluster(output)).opacity()

    agree(both, situation, 0.25)


@pytest.mark.parametrize("name", ["f v1.2.gpkg", "f v1.2.shp", "a.json", "a.db", "a.dbf"])
def test_the_style_follows_the_names_that_qgis_gives(name, tmp_path):
    assert len(colors(run(OURS, "", INPUT=towns(), OUTPUT=tmp_path / name)["OUTPUT"])) == 5


def test_a_large_geopackage_is_written_under_the_path_of_a_share(both):
    """POSIX takes the two slashes of a share's path for one."""

    def situation(folder, cluster):
        source = saved(towns(40_001), f"/{folder}/in.gpkg")
        return [tables(cluster(f"/{folder}/a.gpkg", one)) for one in (source, towns(40_001))]

    agree(both, situation, [{"a": 40_001}] * 2)


def customized(project, layer):
    layer = project.addMapLayer(layer)
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4230"))
    layer.selectByIds([2, 3])
    return layer


def settings(layer):
    return layer.crs().authid(), sorted(layer.selectedFeatureIds()), layer.featureCount()


def test_a_layer_whose_file_gains_a_table_is_left_alone(both, project):
    def situation(folder, cluster):
        layer = customized(project, opened(str(path := package(folder / "towns.gpkg", "towns"))))
        layer.dataSourceChanged.connect(lambda: reopened.append(True))
        reopened = []
        cluster(table_in(path, "clusters"))
        return settings(layer), reopened

    native, ours = both(situation)
    assert ours() == (("EPSG:4230", [2, 3], 50), [])
    assert native in (None, (("EPSG:4230", [2, 3], 50), []))  # QGIS 3.22 cannot find its new table


def test_a_layer_of_the_same_table_name_in_another_schema_is_left_alone(both, project, postgis):
    def situation(folder, cluster):
        source = postgis.source("twice").replace('"public"', '"other"')
        run(NATIVE, "", INPUT=towns(50), OUTPUT=f"postgis:{source}")
        layer = customized(project, QgsVectorLayer(source, "", "postgres"))
        layer.dataSourceChanged.connect(lambda: reopened.append(True))
        reopened = []
        cluster(f"postgis:{postgis.source('twice')}")
        return settings(layer), reopened

    postgis.sql("CREATE SCHEMA other")
    agree(both, situation, (("EPSG:4230", [2, 3], 50), []))
    postgis.sql("DROP SCHEMA other CASCADE; DROP TABLE twice")


@pytest.mark.parametrize("appends", [False, True])
def test_a_layer_whose_table_was_written_shows_it_and_keeps_its_settings(
    appends, project, tmp_path
):
    path = package(tmp_path / "a.gpkg", "first", "second")
    layer = customized(project, opened(str(path)))
    layer.setSubsetString('"row" < 70')
    layer.selectByIds([2, 3])
    output = table_in(path, "first")
    run(OURS, "", INPUT=towns(80), OUTPUT=appending(output) if appends else output)
    assert settings(layer) == ("EPSG:4230", [2, 3], 70 + 50 * appends)


@pytest.mark.parametrize("version", ["1.0", "1.2", "1.3"])
@pytest.mark.parametrize("source", ["memory", "gpkg"])
def test_a_table_joins_a_geopackage_in_the_version_of_that(version, source, both):
    def situation(folder, cluster):
        path = package(folder / "a.gpkg", "towns", datasetCreationOptions=[f"VERSION={version}"])
        layer = saved(towns(80), folder / "in.gpkg") if source == "gpkg" else None
        cluster(table_in(path, "clusters"), layer)
        return validate_gpkg.check(str(path), abort_at_first_error=False), tables(path)

    agree(both, situation, ([], {"towns": 50, "clusters": 80}))


def test_a_raster_table_is_not_dropped(both):
    def situation(folder, cluster):
        image = gdal.GetDriverByName("MEM").Create("", 9, 9)
        image.SetGeoTransform((0, 1, 0, 9, 0, -1))
        gdal.GetDriverByName("GPKG").CreateCopy(str(path := folder / "relief.gpkg"), image)
        before = contents(path)
        with pytest.raises(QgsProcessingException):
            cluster(table_in(path, "relief"))
        return contents(path) == before

    assert both(situation)[1]()


@pytest.mark.parametrize("page_size", [1024, 4096])
def test_a_database_with_a_live_journal_is_replaced_for_its_other_users_too(page_size, tmp_path):
    path = package(tmp_path / "a.gpkg", "old")
    with closing(sqlite3.connect(path)) as other:
        other.executescript(
            f"PRAGMA page_size = {page_size}; VACUUM; PRAGMA journal_mode = WAL; CREATE TABLE b (c)"
        )
        run(OURS, "", INPUT=towns(), OUTPUT=path)
        assert other.execute("SELECT count(*) FROM a").fetchone() == (60,)
        other.execute("CREATE TABLE later (c)")
    assert ask(path, "SELECT * FROM later") == []
    assert ask(path, "PRAGMA integrity_check") == [("ok",)]
