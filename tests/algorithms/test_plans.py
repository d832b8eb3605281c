"""Plans that start from today's: their names, their looks, and the account of what is broken."""

from pathlib import Path

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsProcessingException,
    QgsRenderContext,
)

from helpers import grid
from qgis_helpers import Log, column, make_layer, opened, run, squares

pytestmark = pytest.mark.usefixtures("provider", "brief_searches")

NAMES = ["Ash", "Birch", "Cedar", "Dale", "Elm", "Fir"]


def row(**columns):
    """Six cells from west to east."""
    return squares(grid(6, 1), **columns)


def places(*xs, **columns):
    return make_layer([(x, 0.5) for x in xs], "", **columns)


@pytest.mark.parametrize(
    ("west", "east", "ids", "names"),
    [
        (4, 9, [4, 9], ["4", "9"]),
        (4.0, 9.0, [4, 9], ["4", "9"]),
        ("04", "09", [4, 9], ["04", "09"]),
        ("4", "04", None, ["4", "04"]),
        (0.5, 1.0, None, ["0.5", "1"]),
        ("West", "East", None, ["West", "East"]),
    ],
)
def test_zones_keep_their_names_in_every_output(west, east, ids, names):
    layer = row(ward=[west] * 4 + [east] * 2)
    found = run("zones", "OUTPUT CENTERS TERRITORIES", INPUT=layer, START_FIELD="ward")
    assert column(found["OUTPUT"], "ZONE_NAME") == [names[0]] * 3 + [names[1]] * 3
    own = column(found["OUTPUT"], "CLUSTER_ID")[::3]
    assert own == ids if ids else sorted(own) == [0, 1]
    for output in ("CENTERS", "TERRITORIES"):
        fields = (column(found[output], one) for one in ("CLUSTER_ID", "ZONE_NAME", "START_LOAD"))
        assert set(zip(*fields)) == set(zip(own, names, (4, 2)))
        legend = {one.value(): one.label() for one in found[output].renderer().categories()}
        assert legend == {one: f"{name} · 3 features" for one, name in zip(own, names)}


@pytest.mark.parametrize(("west", "east", "new"), [(4, 9, "10"), ("New zone 1", "B", "New zone 2")])
def test_a_new_zone_gets_a_name_that_no_other_has(west, east, new):
    layer = row(ward=[west] * 3 + [east] * 3)
    found = run("zones", INPUT=layer, START_FIELD="ward", CLUSTERS=3)
    assert column(found["OUTPUT"], "ZONE_NAME")[::2] == [str(west), new, str(east)]


def test_too_few_zones_give_way_to_those_that_exist():
    layer, log = row(ward=[1, 1, 2, 2, 3, 3]), Log()
    found = run("zones", log=log, INPUT=layer, START_FIELD="ward", CLUSTERS=2)
    assert (found["NUM_CLUSTERS"], found["NUM_MOVED"]) == (3, 0)
    assert "(CLUSTERS) is not used" in log.warnings[0]


def test_a_feature_without_a_zone_joins_one():
    found = run("zones", INPUT=row(ward=[1, 1, None, None, 2, 2]), START_FIELD="ward")
    assert column(found["OUTPUT"], "CLUSTER_ID") == [1, 1, 1, 2, 2, 2]


@pytest.mark.parametrize("kind", ["polygons", "points", "lines"])
def test_the_style_marks_what_moved_and_the_labels_have_the_names(kind, tmp_path):
    ward, lines = ["West"] * 4 + ["East"] * 2, [f"LineString({x} 0, {x + 1} 0)" for x in range(6)]
    layer = {
        "polygons": row(ward=ward),
        "points": places(*range(6), ward=ward),
        "lines": make_layer(lines, "", "LineString", ward=ward),
    }[kind]
    found = run("zones", "CENTERS", INPUT=layer, START_FIELD="ward", OUTPUT=tmp_path / "a.gpkg")
    output, context = opened(found["OUTPUT"]), QgsRenderContext()
    renderer, drawn = output.renderer(), []
    renderer.startRender(context, output.fields())
    for feature in output.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn.append(len(renderer.symbolsForFeature(feature, context)))
    renderer.stopRender(context)
    assert drawn == [1, 1, 1, 2, 1, 1]

    label, texts = QgsExpression(found["CENTERS"].labeling().settings().fieldName), set()
    for feature in found["CENTERS"].getFeatures():
        (scope := QgsExpressionContext()).setFeature(feature)
        texts.add(label.evaluate(scope))
    assert texts == {"West · 3 features", "East · 3 features"}


def test_the_answer_and_the_report_say_what_moved(tmp_path):
    layer, log = row(ward=["<West>"] * 4 + ["East"] * 2, POP=[10] * 6), Log()
    options = {"START_FIELD": "ward", "CAPACITY_FIELD": "POP", "REPORT": tmp_path / "r.html"}
    page = Path(run("zones", log=log, INPUT=layer, **options)["REPORT"]).read_text(encoding="utf-8")
    assert "Features that leave their zone in ward: 1, with 10 people, or 17%." in log.infos
    moves = page.partition("<h2>What moved</h2>")[2]
    assert '&lt;West&gt;</td><td class="text">East</td><td>10</td><td>1</td>' in moves


def test_catchments_are_named_for_their_schools_and_more_zones_are_free():
    schools = places(0.5, 5.5, name=["Oak School", "Mill School"])
    found = run("zones", "CENTERS", INPUT=row(), FIXED_CENTERS=schools, CLUSTERS=3)["CENTERS"]
    assert [column(found, one) for one in ("ZONE_NAME", "EXISTING", "SOURCE_FID")] == [
        ["Oak School", "Mill School", "New zone 1"],
        [1, 1, 0],
        [1, 2, None],
    ]


@pytest.mark.parametrize(("y", "warnings"), [(0.5, 0), (1.5, 1)])
def test_a_center_belongs_to_the_nearest_polygon_not_the_nearest_centroid(y, warnings):
    shapes = [f"Polygon(({a} 0, {b} 0, {b} 1, {a} 1, {a} 0))" for a, b in [(0, 20), (20, 21)]]
    schools, log = make_layer([(19, y), (20.5, 0.5)], ""), Log()
    found = run("zones", log=log, INPUT=make_layer(shapes, "", "Polygon"), FIXED_CENTERS=schools)
    assert column(found["OUTPUT"], "CLUSTER_ID") == [0, 1]
    assert ["in no polygon" in text for text in log.warnings] == [True] * warnings


def test_the_mean_distance_is_that_of_the_people():
    layer = squares(grid(2, 1), pupils=[99, 1])
    options = {"CAPACITY_FIELD": "pupils", "FIXED_CENTERS": places(0.5)}
    found = run("zones", "CENTERS", INPUT=layer, **options)
    assert column(found["CENTERS"], "MEAN_DIST") == [pytest.approx(0.01)]


def test_each_group_has_its_own_start_and_centers():
    """Both towns have a ward 1, so the wards' numbers cannot be the ids."""
    layer = squares(grid(8, 1), town=[*"BBBBAAAA"], ward=[1, 1, 1, 2] * 2)
    options = {"START_FIELD": "ward", "FIXED_CENTERS": places(0.5, 7.5), "GROUP_FIELD": "town"}
    found = run("zones", "OUTPUT CENTERS", INPUT=layer, **options)
    assert column(found["OUTPUT"], "ZONE_NAME") == [*"11221122"]
    assert len(set(column(found["OUTPUT"], "CLUSTER_ID"))) == 4
    fields = (column(found["CENTERS"], one) for one in ("GROUP_NAME", "ZONE_NAME", "SOURCE_FID"))
    assert set(zip(*fields)) == {("B", "1", 1), ("B", "2", None), ("A", "1", None), ("A", "2", 2)}


def test_a_block_above_the_maximum_is_named_and_the_rest_is_planned():
    layer, log = row(people=[9, 2, 2, 2, 2, 2], name=NAMES), Log()
    options = {"CAPACITY_FIELD": "people", "MIN_SIZE": 4, "MAX_SIZE": 6}
    found = run("zones", "CENTERS", log=log, INPUT=layer, **options)["CENTERS"]
    assert sorted(zip(column(found, "LOAD"), column(found, "IN_BOUNDS"))) == [
        (4, 1),
        (6, 1),
        (9, 0),
    ]
    (warning,) = log.warnings
    assert "has 9, which is 3 above its maximum of 6" in warning
    assert "id 1 (Ash)" in warning


def test_a_group_below_the_minimum_is_flagged_alone():
    layer, log = row(town=[*"AAAAAB"]), Log()
    found = run("zones", "CENTERS", log=log, INPUT=layer, MIN_SIZE=2, GROUP_FIELD="town")
    assert column(found["CENTERS"], "IN_BOUNDS") == [1, 1, 0]
    (warning,) = log.warnings
    assert "Zone 2 has 1, which is 1 below its minimum of 2" in warning
    assert "In the group B" in warning


def test_one_warning_has_the_sums_that_miss_and_the_towns_that_are_split(tmp_path):
    layer = row(ward=[*"WWWEEE"], stay=[1] * 6, homes=[3, 3, 3, 1, 1, 1], town=[*"aabbcc"])
    options = {"START_FIELD": "ward", "LOCK_FIELD": "stay", "KEEP_WHOLE_FIELD": "town"}
    options["REPORT"] = tmp_path / "r.html"
    found = run("zones", log=(log := Log()), INPUT=layer, ALSO_BALANCE=["homes"], **options)
    assert (found["NUM_SPLIT"], found["NUM_OUT_OF_BOUNDS"]) == (1, 2)
    (warning,) = log.warnings
    assert "Zone W has 9 of homes, which is 50% from the mean of 6" in warning
    assert "split among zones: 1, namely b." in warning
    assert '>b</td><td class="text">E, W<' in options["REPORT"].read_text(encoding="utf-8")


def test_the_answer_says_how_full_the_schools_are():
    options = {"FIXED_CENTERS": places(0.5, 5.5, seats=[2, 8]), "CENTER_CAPACITY_FIELD": "seats"}
    run("zones", log=(log := Log()), INPUT=row(), **options)
    assert "They fill 50% to 100% of their capacity." in log.infos


def test_a_gap_in_a_further_field_leaves_no_hole():
    layer, log = row(homes=[1, None, 1, 1, 0, 1]), Log()
    found = run("zones", log=log, INPUT=layer, CLUSTERS=2, ALSO_BALANCE=["homes"])
    assert None not in column(found["OUTPUT"], "CLUSTER_ID")
    assert "In 1 features, homes is missing" in log.warnings[0]


@pytest.mark.parametrize(
    ("columns", "options", "message"),
    [
        ({}, {"LOCK_FIELD": "name"}, r"\(START_FIELD\)\. Set that too"),
        ({}, {"MINIMIZE": 3}, r"set “Fixed centers” \(FIXED_CENTERS\)"),
        ({}, {"ALSO_BALANCE": ["name"]}, "In all 6 features, name is missing"),
        ({"ward": [None] * 6}, {"START_FIELD": "ward"}, "In all 6 features, ward is missing"),
        (
            {"ward": [1, 1, None, 2, 2, 2]},
            {"START_FIELD": "ward", "LOCK_FIELD": "name"},
            r"locked, but have no zone .*: id 3 \(Cedar\)\.",
        ),
    ],
)
def test_what_cannot_be_meant_is_refused(columns, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("zones", INPUT=row(name=NAMES, **columns), **options)


def rivers(*xs):
    return make_layer([f"LineString({x} -1, {x} 2)" for x in xs], "", "LineString")


@pytest.mark.parametrize(
    ("ward", "stay", "options", "message"),
    [
        ("WWWWWE", "111110", {}, "locked units of the zone W have 5, but .* at most 3"),
        ("WEWWEE", "111000", {}, r"in the zone W, but .* between them: .*id \d \((Ash|Cedar)\)"),
        ("WWWEEE", "101000", {"BARRIERS": (1,)}, r"in the zone W, but barriers .*: id \d \("),
        ("WWWEEE", "000000", {"BARRIERS": (3, 5)}, r"leave 3 parts, .* only 2 .*id 6 \(Fir\)"),
        ("WWWEEE", "000000", {"FIXED_CENTERS": (1.2, 1.8)}, r"several .*: id 2 \(Birch\)"),
        ("WWWEEE", "111000", {"FIXED_CENTERS": (0.5, 2.5)}, r"of another: id 3 \(Cedar\)"),
    ],
)
def test_a_contradiction_names_the_features_and_zones_at_fault(ward, stay, options, message):
    layers = {"BARRIERS": rivers, "FIXED_CENTERS": places}
    options = {name: layers[name](*xs) for name, xs in options.items()}
    layer = row(ward=[*ward], stay=[*stay], name=NAMES)
    with pytest.raises(QgsProcessingException, match=message):
        run("zones", INPUT=layer, START_FIELD="ward", LOCK_FIELD="stay", **options)


def test_a_contradiction_in_a_group_has_the_ids_of_the_layer():
    layer = row(town=[*"AAABBB"], name=NAMES)
    with pytest.raises(QgsProcessingException, match=r"In the group B: .*id 5 \(Elm\)"):
        run("zones", INPUT=layer, GROUP_FIELD="town", FIXED_CENTERS=places(0.5, 4.2, 4.8))


def test_what_barriers_cut_off_is_named_if_it_fits_no_zone():
    run("zones", log=(log := Log()), INPUT=row(name=NAMES), CLUSTERS=2, BARRIERS=rivers(5))
    (warning,) = log.warnings
    assert "impossible, because the barriers enclose" in warning
    assert "id 6 (Fir)" in warning
