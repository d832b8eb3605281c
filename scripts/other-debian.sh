#!/bin/sh
# Runs `make test` on the Debian release that this machine is not, in a chroot that is kept for
# the next time, or on the one that RELEASE names. Needs root. Debian 12 (bookworm) has QGIS 3.22,
# Debian 13 (trixie) has 3.40, and sid has the newest.
set -eu
cd "$(dirname "$0")/.."
. /etc/os-release
[ "$VERSION_CODENAME" = bookworm ] && release=trixie || release=bookworm
release=${RELEASE:-$release}
root=${CLUSTERSCAPE_CHROOT:-/var/tmp/clusterscape-$release}
data=${CLUSTERSCAPE_DATA:-../shared/data}

if [ ! -x "$root/usr/bin/apt-get" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq; apt-get install -y -qq debootstrap; }
    debootstrap --variant=minbase "$release" "$root"
fi
# apt in the chroot judges the dates of package lists as this machine's does.
apt-config dump | grep '^Acquire::Check-' >"$root/etc/apt/apt.conf.d/host" || true
if [ ! -x "$root/usr/bin/make" ]; then
    chroot "$root" sh -c 'apt-get update -qq && apt-get install -y -qq make ca-certificates'
fi
# pip in the chroot trusts what this machine trusts.
cp /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/host.crt"

rm -rf "$root/project" "$root/data"
mkdir "$root/project"
git ls-files -z --cached --others --exclude-standard | tar --null --ignore-failed-read -cT - | tar -xC "$root/project"
[ ! -d "$data" ] || cp -r "$data" "$root/data"

# The mounts live in a namespace of their own, so they end with the command.
exec unshare --mount sh -c '
    mount --rbind /proc "$0/proc" && mount --rbind /dev "$0/dev" &&
    exec chroot "$0" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 \
        PIP_CERT=/etc/ssl/certs/host.crt CLUSTERSCAPE_DATA=/data \
        make -C /project VENV=/venv ARGS="$1" test' "$root" "${ARGS:-}"
