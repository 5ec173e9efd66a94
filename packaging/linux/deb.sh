#!/usr/bin/env bash
# Wraps an app image in a deb, beside it. jpackage's own deb would leave the menu entry to a script that fails on
# a machine with no desktop, and would put nothing on the PATH.
# Usage: deb.sh IMAGE VERSION
set -euo pipefail
umask 022
image=$1 version=$2
here=$(dirname "$0")
architecture=$(dpkg --print-architecture)
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
chmod 755 "$tree"

mkdir -p "$tree/opt" "$tree/usr/bin" "$tree/DEBIAN"
cp -R "$image" "$tree/opt/trapeze"
rm -f "$tree/opt/trapeze/lib/app/trapeze.jsa" # postinst makes a fuller one
chmod -R u+w,go=rX "$tree/opt/trapeze"
ln -s /opt/trapeze/bin/trapeze "$tree/usr/bin/trapeze"
install -D "$here/../share-classes.sh" "$tree/opt/trapeze/lib/share-classes.sh"
install -D -m 644 "$here/trapeze.desktop" "$tree/usr/share/applications/trapeze.desktop"
install -D -m 644 "$here/../icons/trapeze.png" "$tree/usr/share/icons/hicolor/256x256/apps/trapeze.png"
install -D -m 644 "$here/../../LICENSE" "$tree/usr/share/doc/trapeze/copyright"
ln -s /opt/trapeze/lib/app/licences "$tree/usr/share/doc/trapeze/licences"
install "$here/postinst" "$here/prerm" "$tree/DEBIAN/"

# The runtime needs a C library at least as new as the one that its JDK was built against.
glibc=$(objdump -T "$image"/lib/runtime/bin/java "$image"/lib/runtime/lib/{*,server/*}.so |
  grep -oE 'GLIBC_[0-9.]+' | sort -V | tail -n 1)
sed -e "s/@VERSION@/$version/; s/@ARCHITECTURE@/$architecture/; s/@GLIBC@/${glibc#GLIBC_}/" \
  -e "s/@SIZE@/$(du -sk "$tree" | cut -f 1)/" "$here/control" >"$tree/DEBIAN/control"
dpkg-deb --root-owner-group --build "$tree" "$(dirname "$image")/trapeze_${version}_$architecture.deb" >/dev/null
