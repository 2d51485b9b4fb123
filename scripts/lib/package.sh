# shellcheck shell=bash
# Builds the README's example as a new user would: in an app of its own, outside the checkout.

readme_example() {
    awk '/^```rust/ { inside = 1; next } inside && /^```/ { exit } inside' "$ROOT/README.md"
}

# new_app FOLDER SOURCE: SOURCE says where Cargo finds leptos-sortable.
new_app() {
    local app=$1 cargo
    rm -rf "$app"
    mkdir -p "$app/src"
    readme_example >"$app/src/main.rs"
    {
        printf '[package]\nname = "app"\nedition = "2024"\n[workspace]\n[dependencies]\n'
        printf 'leptos = { version = "0.8", features = ["csr"] }\nleptos-sortable = { %s }\n' "$2"
        # The same profiles and locked versions, so that what is built already is used again.
        sed -n '/^\[profile.dev\]/,/^$/p; /^\[profile.release\]/,/^$/p' "$ROOT/Cargo.toml"
    } >"$app/Cargo.toml"
    cp "$ROOT/Cargo.lock" "$ROOT/examples/drop-in/index.html" "$app"
    # Debian's Cargo does not match its libgit2 and cannot clone, though it can use another's clone.
    while read -r cargo; do
        (cd "$app" && "$cargo" fetch --quiet 2>"$app/fetch.log") && return
    done < <(type -ap cargo)
    cat "$app/fetch.log" >&2
    return 1
}

build_new_apps() {
    local apps=$CACHE/apps name
    readme_example | diff - examples/drop-in/src/main.rs || die "README.md and examples/drop-in differ"
    say "Building new apps against the package and against a git URL"
    rm -rf "$apps"
    mkdir -p "$apps/crate" "$apps/repository"

    cargo package --quiet --locked --no-verify --allow-dirty
    tar -xmf "$(find "$CARGO_TARGET_DIR/package" -maxdepth 1 -name 'leptos-sortable-*.crate' | sort -V | tail -n 1)" \
        -C "$apps/crate" --strip-components 1
    new_app "$apps/from-package" "path = \"$apps/crate\""

    # A repository of the files as they are now, committed or not.
    git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C "$apps/repository"
    git -C "$apps/repository" init --quiet
    git -C "$apps/repository" add --all
    git -C "$apps/repository" -c user.name=test -c user.email=test@example.invalid commit --quiet --message snapshot
    if ! new_app "$apps/from-git" "git = \"file://$apps/repository\""; then
        grep -q git_proxy_options "$apps/from-git/fetch.log" || die "Cargo could not use the git URL"
        say "No Cargo here can clone, so git clones the URL and the app depends on that clone"
        git clone --quiet "file://$apps/repository" "$apps/clone"
        new_app "$apps/from-git" "path = \"$apps/clone\""
    fi

    for name in from-package from-git; do
        (cd "$apps/$name" && trunk --log error build --public-url ./ --dist "$SORTABLE_BUILDS/$name")
    done
    # The app's next version.
    sed -i 's/Panel { id: "deals".*/& Panel { id: "tasks", title: "Tasks" },/' "$apps/from-package/src/main.rs"
    (cd "$apps/from-package" && trunk --log error build --public-url ./ --dist "$SORTABLE_BUILDS/with-new-item")
    check_mistakes "$apps/from-package"
}

# Builds each recipe of the manual, and the source that each scene of the demo shows, as the main.rs of a new app.
build_pasted_scenes() {
    local app=$CACHE/apps/pasted source name
    say "Building the recipes and the scenes' sources as new apps"
    new_app "$app" "path = \"$ROOT\""
    node scripts/lib/copy-scenes.js "$app"
    awk -v bin="$app/src/bin" '/^## / { name = tolower($2) } /^```/ { inside = /rust/; next } inside { print > (bin "/recipe-" name ".rs") }' docs/recipes.md
    sed -i.old "/^\[dependencies\]/r $app/needs.toml" "$app/Cargo.toml"
    # The measured scenes share a file, so each leaves the others unused.
    (cd "$app" && cargo build --quiet --target "$WASM" --bins 2>build.log) || die "$(cat "$app/build.log")"
    for source in "$app"/src/bin/*.rs; do
        name=$(basename "$source" .rs)
        wasm-bindgen --target web --no-typescript --out-name app --out-dir "$SORTABLE_BUILDS/$name" \
            "$CARGO_TARGET_DIR/$WASM/debug/$name.wasm"
        cp demo/assets/timer.* style/{demo,plain}.css tests/pasted.html "$SORTABLE_BUILDS/$name"
    done
}

# Each file of tests/mistakes must fail to compile, with the message on its first line.
check_mistakes() {
    local mistake expected output
    for mistake in tests/mistakes/*.rs; do
        expected=$(sed -n '1s|^// ||p' "$mistake")
        cp "$mistake" "$1/src/main.rs"
        output=$(cd "$1" && cargo build --quiet --target "$WASM" 2>&1) && die "$mistake compiles"
        grep -qF "$expected" <<<"$output" || die "$mistake does not say \"$expected\": $output"
    done
}

# The theme, as Trunk's minifier leaves it.
build_minified_theme() {
    local app=$CACHE/apps/theme
    mkdir -p "$app"
    cp style/sortable.css "$app"
    touch "$app/Trunk.toml"
    echo '<!doctype html><html><head><link data-trunk rel="css" href="sortable.css"></head><body></body></html>' >"$app/index.html"
    (cd "$app" && trunk --log error build --release --minify --filehash false --dist "$SORTABLE_BUILDS/theme")
}
