"""No password or key of a data source is shown. Only the test's own server is ever opened."""

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsVectorLayer

from clusterscape.algorithms.framework.inputs import take_inputs
from clusterscape.algorithms.framework.job import Job
from clusterscape.algorithms.framework.secrets import public_source, without_secrets
from qgis_helpers import Log, run

SECRET = "hunter2"
PASSWORDS = [SECRET, f"a {SECRET}", f"a/b.{SECRET}", rf"it\'s;{SECRET}"]
SOURCES = [
    ("postgres", f"dbname='d' host=db.invalid password='a {SECRET}' table=\"s\".\"t\" (geom)"),
    ("postgres", f'service=\'s\' authcfg={SECRET} table="s"."t" (geom)'),
    ("postgres", f"dbname='d' sslpassword='{SECRET}' table=\"s\".\"t\" (geom)"),
    ("ogr", f"PG:dbname=d host=db.invalid password={SECRET}"),
    ("ogr", f"PG:dbname=d host=db.invalid password=a;{SECRET} user=u"),
    ("ogr", f"postgresql://me:{SECRET}@db.invalid/d"),
    ("ogr", f"MSSQL:server=db.invalid;UID=me;PWD={{a;{SECRET}}};database=d"),
    ("ogr", f"MySQL:d,user=me,password={SECRET},host=db.invalid"),
    ("ogr", f"OCI:me/{SECRET}@db.invalid"),
    ("ogr", f"/vsicurl/https://files.invalid/a.gpkg?anything={SECRET}"),
    ("WFS", f"url='https://maps.invalid/wfs?apikey={SECRET}' typename='t'"),
    ("delimitedtext", f"https://me:{SECRET}@files.invalid/a.csv?type=csv"),
]


@pytest.mark.parametrize(("kind", "uri"), SOURCES)
def test_a_source_is_shown_without_its_secret(provider, kind, uri):
    log = Log()
    job = Job(provider.algorithm("kmeans"), {}, QgsProcessingContext(), log)
    job.info(f"Cannot open {uri}")
    job.warn(f"Cannot open {uri}")
    shown = [public_source(kind, uri), *log.infos, *log.warnings, *job.warnings]
    assert SECRET not in " ".join(shown)


def test_what_is_no_secret_stays(provider, tmp_path):
    (path := tmp_path / "keys.csv").write_text("x,y\n")
    assert public_source("ogr", str(path)) == str(path)
    assert public_source("ogr", f"{path}|option:PASSWORD={SECRET}") == str(path)
    assert without_secrets(text := "The key is in a.csv: 3 = 3, me@example.org") == text


@pytest.fixture(scope="module")
def server(postgis):
    postgis.sql(
        "CREATE TABLE guarded AS SELECT id, ST_Point(id, id % 3, 4326)::geometry(Point, 4326) "
        "AS geom, nullif(id, 1) AS w FROM generate_series(1, 9) id"
    )
    yield postgis
    postgis.sql("DROP TABLE guarded")


def source(server, table, password):
    return "postgres://" + server.source(table).replace("sslmode", f"password='{password}' sslmode")


@pytest.mark.parametrize("password", PASSWORDS)
def test_a_run_on_a_table_names_the_table_and_not_the_password(provider, server, password):
    log, uri = Log(), source(server, "guarded", password)
    found = run("kmeans", "OUTPUT CENTERS", log, INPUT=uri, WEIGHT_FIELD="w", CLUSTERS=2)
    assert any("features of guarded are left out" in one for one in log.warnings)
    names = [found[key].name() for key in ("OUTPUT", "CENTERS")]
    assert SECRET not in " ".join(log.infos + log.warnings + names)
    with pytest.raises(QgsProcessingException, match="guarded has no field") as caught:
        run("kmeans", INPUT=uri, WEIGHT_FIELD="missing")
    assert SECRET not in str(caught.value)


@pytest.mark.parametrize("password", PASSWORDS)
def test_a_table_that_is_missing_is_reported_without_the_password(provider, server, password):
    parameters = {"INPUT": source(server, "missing", password), "OUTPUT": "memory:"}
    algorithm, context = provider.algorithm("kmeans"), QgsProcessingContext()
    accepted, reason = algorithm.checkParameterValues(parameters, context)
    assert not accepted
    assert SECRET not in reason
    with pytest.raises(QgsProcessingException, match="cannot be opened") as caught:
        algorithm.run(parameters, context, Log(), {}, False)
    assert SECRET not in str(caught.value)


def test_a_layer_named_after_its_source_loses_the_password(provider, server):
    uri = source(server, "guarded", SECRET).removeprefix("postgres://")
    parameters = {"INPUT": QgsVectorLayer(uri, uri, "postgres")}
    job = Job(provider.algorithm("kmeans"), parameters, QgsProcessingContext(), None)
    name = take_inputs(job).given["INPUT"].snapshot.name
    assert "guarded" in name
    assert SECRET not in name


def test_the_public_source_of_a_table_still_finds_it(provider, server):
    shown = public_source("postgres", source(server, "guarded", SECRET).removeprefix("postgres://"))
    layer = QgsVectorLayer(f"user='tester' {shown.removeprefix('postgres://')}", "", "postgres")
    assert layer.featureCount() == 9
