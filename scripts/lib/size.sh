# shellcheck shell=bash
# Builds small apps for release, to see how large they are and what is in them.

SIZE_APP=$CACHE/apps/size
SIZE_BUILDS=$SORTABLE_BUILDS/size

# named_wasm NAME: keeps the last release build with its functions' names, which wasm-opt drops.
named_wasm() {
    wasm-bindgen --target web --no-typescript --out-dir "$SIZE_BUILDS/named" --out-name "$1" \
        "$CARGO_TARGET_DIR/$WASM/release/app.wasm"
}

# build_release NAME: builds the main.rs on standard input as a new app, into the folder NAME.
build_release() {
    cat >"$SIZE_APP/src/main.rs"
    (cd "$SIZE_APP" && trunk --log error build --release --public-url ./ --dist "$SIZE_BUILDS/$1")
    named_wasm "$1"
}

# For tests/browser/size.spec.js.
build_small_apps() {
    local name
    say "Building the small apps"
    new_app "$SIZE_APP" "path = \"$ROOT\""
    build_release first <examples/drop-in/src/main.rs
    for name in controlled board tree sidebar everything; do
        build_release $name <"benches/size/$name.rs"
    done
}

gzipped_bytes() {
    local file sum=0
    for file in "$@"; do
        sum=$((sum + $(gzip -9 <"$file" | wc -c)))
    done
    echo $sum
}

app_bytes() { gzipped_bytes "$SIZE_BUILDS/$1"/*.{wasm,js}; }
kilobytes() { awk -v bytes="$1" 'BEGIN { printf "%.1f", bytes / 1000 }'; }

print_app_sizes() {
    local source name
    new_app "$SIZE_APP" "path = \"$ROOT\""
    printf '| app | wasm, KB | JavaScript, KB | in all, KB |\n| --- | --- | --- | --- |\n'
    for source in benches/size/{bare,controlled}.rs examples/drop-in/src/main.rs benches/size/{two-types,board,sidebar}.rs; do
        name=$(basename "${source/main/first}" .rs)
        build_release "$name" <"$source"
        printf '| %s | %s | %s | %s |\n' "$name" "$(kilobytes "$(gzipped_bytes "$SIZE_BUILDS/$name"/*.wasm)")" \
            "$(kilobytes "$(gzipped_bytes "$SIZE_BUILDS/$name"/*.js)")" "$(kilobytes "$(app_bytes "$name")")"
    done
    echo
    node benches/size/modules.js "$SIZE_BUILDS"/named/{bare,controlled,first}_bg.wasm
}

# controlled_with PROPS PARTS: the controlled list's source, with more props and parts of its row.
controlled_with() {
    local source
    source=$(sed 's/^use leptos_sortable::.*/use leptos_sortable::*;/' benches/size/controlled.rs)
    source=${source/let:title/"$1 let:title"}
    echo "${source/<Handle\/>/"<Handle/> $2"}"
}

# print_cost NAME BYTES: builds the main.rs on standard input, and prints what it has over BYTES.
print_cost() {
    build_release capability
    printf '| %s | %s |\n' "$1" "$(kilobytes $(($(app_bytes capability) - $2)))"
}

print_capability_costs() {
    local name props parts plain last last_props
    new_app "$SIZE_APP" "path = \"$ROOT\", features = [\"cookie\", \"indexeddb\"]"
    build_release controlled <benches/size/controlled.rs
    plain=$(app_bytes controlled)
    printf '| capability | adds, KB |\n| --- | --- |\n'
    print_cost Board "$plain" <benches/size/board.rs
    print_cost Tree "$plain" <benches/size/tree.rs
    while IFS=';' read -r name props parts; do
        if [[ $name == +* ]]; then
            controlled_with "$last_props $props" "$parts" | print_cost "${name% }" "$last"
        else
            controlled_with "$props" "$parts" | print_cost "${name% }" "$plain"
            last=$(app_bytes capability) last_props=$props
        fi
    done < <(grep -v '^#' benches/size/capabilities.txt)
}
