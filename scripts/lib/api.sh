# shellcheck shell=bash
# Holds the public API against the last release's. tests/api covers the types, which these checks miss.

BASELINE=59bd45e
# It must read the rustdoc JSON of the Rust in use, so a newer Rust may need a newer version.
SEMVER_CHECKS_VERSION=0.47.0

# unpack_baseline FOLDER
unpack_baseline() {
    git cat-file -e "$BASELINE^{commit}" 2>/dev/null ||
        die "the API is checked against commit $BASELINE; please run: git fetch --unshallow"
    mkdir -p "$1"
    git archive "$BASELINE" | tar -x -C "$1"
}

# describe_api CRATE OUT [CARGO FLAG...]: writes rustdoc's JSON. cargo-semver-checks could do this
# itself, but it would ignore Cargo.lock and build Leptos twice more.
describe_api() {
    local crate=$1 out=$2
    shift 2
    # Cargo takes the HTML as proof that it has nothing to do.
    rm -rf "$CARGO_TARGET_DIR/doc/leptos_sortable"
    RUSTDOC=$ROOT/scripts/lib/rustdoc-json.sh \
        cargo doc --quiet --locked --no-deps --manifest-path "$crate/Cargo.toml" "$@"
    mv "$CARGO_TARGET_DIR/doc/leptos_sortable.json" "$out"
}

# Passes on the lines that have none of the names that the changelog marks as in: Breaks `Order::name`
unless_in_changelog() {
    # shellcheck disable=SC2016 # the backticks are Markdown
    grep -vwFf <(awk '/^## /{n++} n==1' CHANGELOG.md | grep -oP 'Breaks `\K[^`]+') || true
}

# check_semver WORK [CARGO FLAG...]
check_semver() {
    local work=$1 breaks
    shift
    describe_api "$work/baseline" "$work/was.json" "$@"
    describe_api "$ROOT" "$work/now.json" "$@"
    cargo-semver-checks semver-checks --release-type minor --color never \
        --baseline-rustdoc "$work/was.json" --current-rustdoc "$work/now.json" >"$work/report" && return
    breaks=$(sed -n '/^Failed in:/,/^$/{/^ /p}' "$work/report")
    [ -n "$breaks" ] || die "cargo-semver-checks has failed: $(cat "$work/report")"
    breaks=$(unless_in_changelog <<<"$breaks")
    [ -z "$breaks" ] || die "CHANGELOG.md does not name these breaks since $BASELINE:"$'\n'"$breaks"
}

# public_names CRATE: the data attributes, CSS variables and features that apps rely on.
public_names() {
    {
        grep -rhoE '\bdata-[a-z-]+|--sortable-[a-z-]+' "$1/src" "$1/style/sortable.css"
        sed -n '/^\[features\]/,/^\[/s/^\([a-z0-9_-]*\) =.*/feature \1/p' "$1/Cargo.toml"
    } | sort -u
}

check_api() {
    local work=$CARGO_TARGET_DIR/api lost
    [ "$(cargo-semver-checks semver-checks --version 2>/dev/null)" = "cargo-semver-checks $SEMVER_CHECKS_VERSION" ] ||
        cargo_tool 1 "cargo-semver-checks@$SEMVER_CHECKS_VERSION" --locked
    say "Checking the public API against $BASELINE"
    rm -rf "$work"
    unpack_baseline "$work/baseline"
    lost=$(comm -23 <(public_names "$work/baseline") <(public_names "$ROOT") | unless_in_changelog)
    [ -z "$lost" ] || die "these public names are gone: ${lost//$'\n'/, }"
    check_semver "$work"
    check_semver "$work" --no-default-features
    cargo check --quiet --locked --test api
}

# record_released SEED COUNT FILE: writes texts that the last release stores, with what it shows for them.
record_released() {
    local work=$CARGO_TARGET_DIR/released
    rm -rf "$work"
    unpack_baseline "$work"
    cp tests/released/record.rs "$work/src/order/tests/"
    echo 'mod record;' >>"$work/src/order/tests/mod.rs"
    # Another version keeps its builds apart from this checkout's.
    sed -i 's/^version = "0.1.0"/version = "0.0.0"/' "$work/Cargo.toml"
    SEED=$1 COUNT=$2 RELEASED_CASES=$3 cargo test --quiet --manifest-path "$work/Cargo.toml" --lib tests::record
}

# Compiles the library with the oldest Rust that it claims, where rustup can fetch that.
check_least_rust() {
    local least
    least=$(least_rust)
    if ! have rustup || ! rustup_briefly toolchain install "$least" --profile minimal --target "$WASM" --no-self-update >/dev/null 2>&1; then
        say "Rust $least cannot be fetched here, so it is not checked"
        return
    fi
    say "Checking with Rust $least"
    local check=(env RUSTC="$(rustup which --toolchain "$least" rustc)" rustup run "$least" cargo check --quiet --locked)
    "${check[@]}" --target "$WASM" --features cookie,indexeddb
    "${check[@]}" --no-default-features --features sqlx
}
