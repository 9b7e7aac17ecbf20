#!/usr/bin/env bash
# Prints the path of a private Neovim, unpacked from a Debian suite on first use. Nothing is installed:
# each copy brings its suite's libraries, so all three run on any Debian-like system.
#
#   scripts/get-nvim.sh sid|trixie|bookworm      (the current release, 0.10 and 0.7)
set -euo pipefail

suite=${1:-}
case $suite in sid | trixie | bookworm) ;; *) sed -n '2,5s/^# \?//p' "$0" >&2 && exit 2 ;; esac
store=${XDG_CACHE_HOME:-$HOME/.cache}/tree-docs/nvim-$suite
launcher=$store/nvim
[[ ! -x $launcher ]] || { echo "$launcher" && exit; }

keyring=/usr/share/keyrings/debian-archive-keyring.gpg
[[ -f $keyring ]] || { echo "get-nvim: $keyring is missing. Install debian-archive-keyring." >&2 && exit 1; }
mirror=${DEBIAN_MIRROR:-$(grep -rhv '^#' /etc/apt/sources.list /etc/apt/sources.list.d 2>/dev/null |
  grep -m1 -oE 'https?://[^ ]+/debian/?( |$)' || true)}
[[ -n $mirror ]] || { echo "get-nvim: apt has no Debian mirror. Name one in DEBIAN_MIRROR." >&2 && exit 1; }

# An apt of our own, which believes that nothing is installed, downloads every library too.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
chmod 755 "$scratch"
mkdir -p "$scratch"/{lists/partial,cache/archives/partial,parts}
: >"$scratch/status"
echo "deb [signed-by=$keyring] $mirror $suite main" >"$scratch/sources.list"
private_apt() {
  apt-get -qq -y -o "Dir::Etc::sourcelist=$scratch/sources.list" -o "Dir::Etc::sourceparts=$scratch/parts" \
    -o "Dir::State::lists=$scratch/lists" -o "Dir::State::status=$scratch/status" -o "Dir::Cache=$scratch/cache" \
    -o DPkg::Post-Invoke::= -o APT::Update::Post-Invoke::= "$@" >&2
}
private_apt update
private_apt install --download-only --no-install-recommends neovim patchelf

root=$store/root
rm -rf "$store"
mkdir -p "$root"
for package in "$scratch"/cache/archives/*.deb; do dpkg-deb -x "$package" "$root"; done
find "$root" -type l -lname '/*' | while read -r link; do ln -sfn "$root$(readlink "$link")" "$link"; done

# Neovim runs its own binary again for its terminal interface, so the binary itself must find the libraries.
loader=$(find "$root" -type f -name 'ld-linux*.so*' -print -quit)
architecture=$(basename "$(dirname "$loader")")
libraries=$root/usr/lib/$architecture:$root/lib/$architecture
"$loader" --library-path "$libraries" "$root/usr/bin/patchelf" \
  --set-interpreter "$loader" --force-rpath --set-rpath "$libraries" "$root/usr/bin/nvim"
parsers=$(find "$root/usr/lib" -type d -path '*/nvim/parser' -print -quit)
[[ -z $parsers ]] || ln -sfn "$parsers" "$root/usr/share/nvim/runtime/parser"

cat >"$launcher.part" <<LAUNCHER
#!/bin/sh
export VIMRUNTIME="$root/usr/share/nvim/runtime"
export LUA_PATH="$root/usr/share/lua/5.1/?.lua;;"
export LUA_CPATH="$root/usr/lib/$architecture/lua/5.1/?.so;;"
exec "$root/usr/bin/nvim" "\$@"
LAUNCHER
chmod +x "$launcher.part"
"$launcher.part" --version >/dev/null
mv "$launcher.part" "$launcher"
echo "$launcher"
