#!/bin/sh
# Installs what the tests and the demo need on Debian 12 or 13: QGIS and the scientific packages
# from apt, the development tools from PyPI into the virtual environment named by the argument.
set -eu
venv=$1

missing=
for package in $(grep -v '^#' "$(dirname "$0")/debian-packages.txt"); do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
if [ -n "$missing" ]; then
    [ "$(id -u)" = 0 ] && sudo= || sudo=sudo
    $sudo apt-get update -qq || echo "Some package lists could not be updated; going on."
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
fi

# PyQGIS belongs to Debian's Python, which need not be the first on PATH. numba stays Debian's
# too: the one from PyPI brings a NumPy that breaks Debian's SciPy.
/usr/bin/python3 -m venv --system-site-packages "$venv"
"$venv/bin/python" -m pip install -q -r "$(dirname "$0")/requirements-dev.txt"
