"""The examples of the manual run, its links lead somewhere, and its generated pages are current."""

import doctest
import re
import shlex

import pytest
from pictures import PICTURES
from qgis.core import QgsProject

import reference
from clusterscape.plugin.provider import ALGORITHMS
from clusterscape.plugin.samples import sample_layers
from helpers import RIDGECREST, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(f"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "pycon")], ids=lambda page: page.name
)
def test_the_examples_give_what_they_show(page, provider):
    import processing

    QgsProject.instance().addMapLayers(sample_layers())
    examples = doctest.DocTestParser().get_doctest(
        "\n".join(blocks(page, "pycon")), {"processing": processing}, page.name, None, 0
    )
    outcome = doctest.DocTestRunner().run(examples)
    QgsProject.instance().removeAllMapLayers()
    assert outcome.attempted
    assert not outcome.failed


def test_the_command_in_the_readme_runs(profile):
    (command,) = [
        block for block in blocks(ROOT / "README.md", "sh") if "qgis_process run" in block
    ]
    words = shlex.split(
        command.replace("\\\n", "").replace("resources/samples", str(RIDGECREST.parent))
    )
    assert profile.call(*words[words.index("run") :]).returncode == 0
    assert (profile.folder / "zones.gpkg").exists()


def test_every_link_has_its_file():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


@pytest.mark.parametrize("name", reference.PAGES)
def test_a_generated_page_is_current(name, qgis_app):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == reference.PAGES[name](), (
        "run `make docs`"
    )


def test_each_picture_is_drawn_from_the_page_that_shows_it():
    for name, (page, _, _) in PICTURES.items():
        assert f"(pictures/{name}.png)" in (ROOT / "docs" / f"{page}.md").read_text("utf-8")


def test_the_zip_has_the_manual_with_all_its_links(profile):
    folder = profile.folder / "plugins" / "clusterscape" / "docs"
    for algorithm in ALGORITHMS:
        assert algorithm.ID in (folder / f"{algorithm.PAGE}.html").read_text("utf-8")
    for page in folder.glob("*.html"):
        text = page.read_text("utf-8")
        assert not re.search(r"```|\]\(|\|---", re.sub("<pre>.*?</pre>", "", text, flags=re.S)), (
            page
        )
        for file, section in re.findall(r'(?:href|src)="([^"#]*)#?([^"]*)"', text):
            target = folder / (file or page.name)
            assert target.exists(), (page.name, file)
            assert not section or f'id="{section}"' in target.read_text("utf-8"), (page, section)
