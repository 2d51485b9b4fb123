# shellcheck shell=bash
# Paths and helpers shared by every script.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${SORTABLE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/leptos-sortable}
# One target folder for the library, the demo and the examples, kept across clean clones.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$CACHE/target}
# Finished builds other than the demo's.
export SORTABLE_BUILDS=$CARGO_TARGET_DIR/web
export PATH=$CACHE/tools/bin:$CACHE/node/node_modules/.bin:$CACHE/binaryen/node_modules/.bin:$PATH
# Trunk takes only "true" here, where the convention is any value.
[ -z "${NO_COLOR:-}" ] || export NO_COLOR=true
mkdir -p "$CACHE"
cd "$ROOT" || exit 1

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# apt_install WHAT PACKAGE...: installs Debian packages, or stops and names WHAT to install.
apt_install() {
    local what=$1
    shift
    if ! have apt-get || { [ "$(id -u)" != 0 ] && ! have sudo; }; then
        die "please install $what (on Debian: $*), then run this again"
    fi
    say "Installing $what: $*"
    if [ -z "${APT_UPDATED:-}" ]; then
        as_root apt-get update -qq >&2 || die "apt-get update failed; please install $what"
        APT_UPDATED=1
    fi
    # --no-remove: rustc-web conflicts with Debian's rustc and rustup, which must stay.
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends --no-remove "$@" >"$CACHE/apt.log" 2>&1 ||
        die "could not install $what ($*); see $CACHE/apt.log, install it yourself and run this again"
}

# npm_install FOLDER: installs FOLDER's locked packages unless they are there already.
npm_install() {
    need_node
    cmp -s "$1/package-lock.json" "$1/node_modules/.installed" && return
    say "Installing the npm packages of $1"
    (cd "$1" && npm ci --no-audit --no-fund --loglevel=error >&2)
    cp "$1/package-lock.json" "$1/node_modules/.installed"
}

need_node() {
    have npm || apt_install "Node.js 20 or later, with npm" nodejs npm
    node -e 'process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)' && return
    # Debian 12's is too old for Playwright.
    say "Installing Node.js 20 into the cache"
    npm install --prefix "$CACHE/node" --no-audit --no-fund --loglevel=error node@20 >&2 ||
        die "please install Node.js 20 or later, then run this again"
    hash -r
}
