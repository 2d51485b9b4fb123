# shellcheck shell=bash
# Builds tests/shapes, and the server example as cargo-leptos does.

# Newer ones need Rust 1.96.
CARGO_LEPTOS_VERSION=0.3.7

# build_shape NAME [FEATURE]: a browser's build in the folder NAME, with its server beside it.
build_shape() {
    local out=$SORTABLE_BUILDS/$1
    bindgen shapes dev "$out" --lib --features "hydrate ${2:-}"
    # With the server example in the same run, the two share their dependencies' builds.
    cargo build --quiet --locked --package shapes --package server --features "server/ssr shapes/ssr ${2:+shapes/$2}" --bin serve-shapes
    # A copy, since the next build has the same name.
    rm -f "$out/serve"
    cp "$CARGO_TARGET_DIR/debug/serve-shapes" "$out/serve"
}

build_shapes() {
    say "Building the shapes of apps"
    build_shape shapes
    build_shape islands islands
    npx @tailwindcss/cli --silent --input tests/shapes/tailwind.css --output "$SORTABLE_BUILDS/shapes/tailwind.css"
}

build_with_cargo_leptos() {
    have cargo-leptos ||
        prebuilt cargo-leptos "leptos-rs/cargo-leptos/releases/download/v$CARGO_LEPTOS_VERSION/cargo-leptos-$(host).tar.gz" ||
        cargo_tool 0 "cargo-leptos@$CARGO_LEPTOS_VERSION" --locked
    say "Building examples/server with cargo-leptos"
    LEPTOS_SITE_ROOT=$SORTABLE_BUILDS/site cargo leptos build --project server
}
