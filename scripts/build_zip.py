"""Write the plugin's zip: `python scripts/build_zip.py [PATH]`."""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from manual import page

ROOT = Path(__file__).resolve().parents[1]
SHIPPED = (
    "metadata.txt", "__init__.py", "LICENSE", "README.md", "plugin/**/*.py", "algorithms/**/*.py",
    "core/**/*.py", "resources/**/*.*", "i18n/*.ts", "i18n/*.qm", "docs/*.md",
    "docs/pictures/*.png",
)  # fmt: skip


def compile_translations() -> None:
    sources = sorted(ROOT.glob("i18n/*.ts"))
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or shutil.which("lrelease")
    if sources and not lrelease:
        print("Qt's lrelease is missing, so the zip is in English only. Run `make setup`.")
    elif sources:
        subprocess.run([lrelease, "-silent", *sources], check=True)


def build(target: Path) -> Path:
    compile_translations()
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(path for pattern in SHIPPED for path in ROOT.glob(pattern)):
            archive.write(path, "clusterscape" / path.relative_to(ROOT))
        for path in sorted(ROOT.glob("docs/*.md")):
            archive.writestr(f"clusterscape/docs/{path.stem}.html", page(path.read_text("utf-8")))
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist" / "clusterscape.zip"))
