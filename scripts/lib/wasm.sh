# shellcheck shell=bash
# Everything that a browser build needs: Rust with a wasm32 library, Trunk and its helpers.

WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
BINARYEN_VERSION=132
MDBOOK_VERSION=0.5.2
SYSROOT_DIR=$CACHE/sysroot

has_wasm_library() {
    have rustc && compgen -G "$(rustc --print sysroot)/lib/rustlib/$WASM/lib/libstd-*.rlib" >/dev/null
}

# Builds the wasm32 standard library from Debian's Rust sources, for machines that rustup cannot serve.
build_sysroot() {
    local host llvm work sysroot=$SYSROOT_DIR tool
    if [ ! -x /usr/bin/cargo-clippy ] || [ ! -x /usr/bin/rustfmt ] || ! dpkg -s rust-web-src >/dev/null 2>&1; then
        apt_install "Rust with the $WASM target (rustup target add $WASM)" \
            rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web
    fi
    host=$(/usr/bin/rustc -vV | sed -n 's/^host: //p')
    llvm=$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    have "lld-$llvm" || apt_install "the LLVM $llvm linker" "lld-$llvm"

    say "Building the $WASM standard library (about 90 s, once)"
    work=$(mktemp -d)
    mkdir "$work/src"
    touch "$work/src/lib.rs"
    printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n' >"$work/Cargo.toml"
    (cd "$work" && PATH=/usr/bin:$PATH CARGO_TARGET_DIR=$work/target RUSTC_BOOTSTRAP=1 \
        RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        cargo build --quiet --release -Zbuild-std=std,panic_abort,test,proc_macro --target $WASM)

    rm -rf "$sysroot"
    mkdir -p "$sysroot/bin" "$sysroot/lib/rustlib/$WASM/lib" "$sysroot/lib/rustlib/$host/bin"
    find "$work/target/$WASM/release/deps" \( -name '*.rlib' -o -name '*.rmeta' \) ! -name 'libempty-*' \
        -exec cp -t "$sysroot/lib/rustlib/$WASM/lib" {} +
    rm -rf "$work"
    ln -s "/usr/lib/rustlib/$host/lib" "$sysroot/lib/rustlib/$host/lib"
    ln -s "/usr/bin/lld-$llvm" "$sysroot/lib/rustlib/$host/bin/rust-lld"
    for tool in cargo cargo-clippy clippy-driver cargo-fmt rustfmt; do
        ln -s "/usr/bin/$tool" "$sysroot/bin/$tool"
    done
    for tool in rustc rustdoc; do
        printf '#!/bin/sh\nexec /usr/bin/%s --sysroot "%s" "$@"\n' "$tool" "$sysroot" >"$sysroot/bin/$tool"
        chmod +x "$sysroot/bin/$tool"
    done
    /usr/bin/rustc -V >"$sysroot/version"
}

least_rust() { sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml; }

# Without a route to its server rustup can hang instead of failing.
rustup_briefly() {
    if have timeout; then timeout 120 rustup "$@"; else rustup "$@"; fi
}

need_wasm_target() {
    local least version
    have cc || apt_install "a C compiler" gcc libc6-dev
    find_or_add_wasm_library
    least=$(least_rust)
    version=$(rustc -V | cut -d ' ' -f 2)
    printf '%s\n' "$least" "$version" | sort -CV || die "please update Rust to $least or later (this is $version)"
}

find_or_add_wasm_library() {
    has_wasm_library && return
    if [ ! -f "$SYSROOT_DIR/version" ] && have rustup; then
        say "Adding the $WASM target with rustup"
        rustup_briefly target add $WASM && return
        say "rustup could not fetch it; using the system's Rust packages instead"
    fi
    [ "$(cat "$SYSROOT_DIR/version" 2>/dev/null)" = "$(/usr/bin/rustc -V 2>&1)" ] || build_sysroot
    # Cargo looks for subcommands in its own home first, unless that folder is on PATH.
    export PATH=$SYSROOT_DIR/bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin SYSROOT=$SYSROOT_DIR
}

# cargo_tool OPT_LEVEL CRATE@VERSION [FLAG...]: a tool that runs for seconds is not worth minutes of optimising.
cargo_tool() {
    say "Building $2 (a few minutes, once)"
    env -u CARGO_TARGET_DIR CARGO_PROFILE_RELEASE_OPT_LEVEL="$1" CARGO_PROFILE_RELEASE_LTO=off \
        CARGO_PROFILE_RELEASE_CODEGEN_UNITS=256 cargo install --quiet --force --root "$CACHE/tools" "${@:2}"
}

host() { rustc -vV | sed -n 's/^host: //p'; }

# prebuilt TOOL PATH: takes a tool from its project's own release, if that can be fetched and runs here.
prebuilt() {
    local work found status=1
    work=$(mktemp -d)
    if curl --fail --silent --location --connect-timeout 5 --max-time 120 --output "$work/release.tar.gz" \
        "${SORTABLE_RELEASES:-https://github.com}/$2" 2>/dev/null && tar -xzf "$work/release.tar.gz" -C "$work"; then
        found=$(find "$work" -type f -name "$1" | head -n 1)
        if "$found" --version >/dev/null 2>&1; then
            say "Using the prebuilt $1"
            mkdir -p "$CACHE/tools/bin"
            mv "$found" "$CACHE/tools/bin/" && hash -r && status=0
        fi
    fi
    rm -rf "$work"
    return $status
}

need_wasm_tools() {
    local bindgen platform
    need_wasm_target
    bindgen=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
    platform=$(host | sed 's/^x86_64-unknown-linux-gnu$/x86_64-unknown-linux-musl/')
    [ "$(wasm-bindgen --version 2>/dev/null | cut -d ' ' -f 2)" = "$bindgen" ] ||
        prebuilt wasm-bindgen "wasm-bindgen/wasm-bindgen/releases/download/$bindgen/wasm-bindgen-$bindgen-$platform.tar.gz" ||
        cargo_tool 1 "wasm-bindgen-cli@$bindgen" --bin wasm-bindgen
    have trunk ||
        prebuilt trunk "trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(host).tar.gz" ||
        cargo_tool 0 "trunk@$TRUNK_VERSION" --locked --no-default-features
    if ! wasm-opt --version 2>/dev/null | grep -q "version $BINARYEN_VERSION"; then
        need_node
        say "Installing wasm-opt $BINARYEN_VERSION"
        npm install --prefix "$CACHE/binaryen" --no-audit --no-fund --loglevel=error "binaryen@$BINARYEN_VERSION" >&2
        hash -r
    fi
    # Trunk then takes wasm-bindgen and wasm-opt from PATH, and passes --offline on to Cargo.
    cargo fetch --quiet --locked
    export TRUNK_OFFLINE=true
}

need_mdbook() {
    [ "$(mdbook --version 2>/dev/null)" = "mdbook v$MDBOOK_VERSION" ] ||
        prebuilt mdbook "rust-lang/mdBook/releases/download/v$MDBOOK_VERSION/mdbook-v$MDBOOK_VERSION-$(host).tar.gz" ||
        cargo_tool 0 "mdbook@$MDBOOK_VERSION" --locked --no-default-features
}

# bindgen PACKAGE PROFILE OUT [CARGO FLAG...]: builds a package for the browser without Trunk.
bindgen() {
    local package=$1 profile=$2 out=$3
    shift 3
    cargo build --quiet --locked --target $WASM --profile "$profile" --package "$package" "$@"
    wasm-bindgen --target web --no-typescript --out-dir "$out" \
        "$CARGO_TARGET_DIR/$WASM/${profile/#dev/debug}/$package.wasm"
}

# native PACKAGE BINARY NAME: builds a package's server side, as NAME among the finished builds.
# It is a build of its own because Cargo would otherwise turn `ssr` on for the browser's side too.
native() {
    cargo build --quiet --locked --package "$1" --features ssr --bin "$2"
    mkdir -p "$SORTABLE_BUILDS"
    ln -sf "$CARGO_TARGET_DIR/debug/$2" "$SORTABLE_BUILDS/$3"
}

build_server_example() {
    say "Building examples/server"
    bindgen server dev "$SORTABLE_BUILDS/server" --lib --features hydrate
    native server serve serve
}
