# shellcheck shell=bash
# Browsers, linters and the database that only tests and benchmarks need.

need_chromium() {
    CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
    if [ -z "$CHROMIUM" ]; then
        apt_install "Chromium (or set CHROMIUM to its path)" chromium fonts-dejavu-core
        CHROMIUM=$(command -v chromium)
    fi
    export CHROMIUM
}

need_firefox() {
    FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || true)}
    if [ -z "$FIREFOX" ]; then
        apt_install "Firefox (or set FIREFOX to its path)" firefox-esr
        FIREFOX=$(command -v firefox-esr)
    fi
    export FIREFOX
}

need_webkit() {
    if ! have WebKitWebDriver || ! have xvfb-run; then
        apt_install "WebKitWebDriver and xvfb-run" webkit2gtk-driver xvfb xauth
    fi
}

need_linters() {
    if ! cargo clippy --version >/dev/null 2>&1 || ! cargo fmt --version >/dev/null 2>&1; then
        rustup component add clippy rustfmt || die "please install Clippy and rustfmt, then run this again"
    fi
    have shellcheck || apt_install ShellCheck shellcheck
}

# Starts a throw-away PostgreSQL on loopback, until the script ends, and sets SORTABLE_POSTGRES.
# Its default collation is a language's, as most real ones are.
start_postgres() {
    [ -z "${postgres_started:-}" ] || return 0
    postgres_started=yes
    local bin port data run=()
    find_postgres() {
        { command -v initdb || true; compgen -G '/usr/lib/postgresql/*/bin/initdb' || true; } | tail -n 1
    }
    [ -n "$(find_postgres)" ] || apt_install "PostgreSQL 15 or later" postgresql
    bin=$(dirname "$(find_postgres)")
    data=$(mktemp -d)
    # PostgreSQL will not run as root.
    if [ "$(id -u)" = 0 ]; then
        chown postgres "$data"
        run=(runuser -u postgres --)
    fi
    port=$(node -e 'const s = require("net").createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
    say "Starting PostgreSQL on port $port"
    postgres_tool() { (cd / && ${run[@]+"${run[@]}"} "$bin/$1" --pgdata "$data" "${@:2}" >/dev/null); }
    postgres_tool initdb --no-sync --auth trust --username postgres --encoding UTF8 --locale C \
        --locale-provider icu --icu-locale en
    postgres_tool pg_ctl start --log "$data/log" -o "-p $port -h 127.0.0.1 -k $data"
    # shellcheck disable=SC2064 # The variables are local, so they must be expanded now.
    trap "(cd / && ${run[*]-} '$bin/pg_ctl' --pgdata '$data' stop -m immediate >/dev/null); rm -rf '$data'" EXIT
    export SORTABLE_POSTGRES=postgres://postgres@127.0.0.1:$port
}
