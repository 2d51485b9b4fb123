//! The shape of `src/`, as its `use` lines show it.

use std::{collections::BTreeMap, fs, path::Path};

/// A module uses only those before it. `text`, `language` and the crate root are for all.
const LAYERS: [&str; 18] = [
    "id",
    "change",
    "reordering",
    "sorting",
    "collections",
    "key",
    "sql",
    "sql09",
    "store",
    "order",
    "persistence",
    "list",
    "drag",
    "dom",
    "controller",
    "view_model",
    "hooks",
    "components",
];

/// These take time, randomness and rectangles as values, so they are tested natively.
const PURE: [&str; 11] = [
    "id",
    "change",
    "reordering",
    "sorting",
    "collections",
    "key",
    "sql",
    "order",
    "persistence",
    "list",
    "drag",
];

/// The text of each file, by its module path. Tests are left out.
type Files = BTreeMap<String, String>;

fn read(folder: &Path, module: &str, files: &mut Files) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let inner = if matches!(name, "lib" | "mod") {
            module.to_owned()
        } else {
            format!("{module}::{name}")
        };
        if name != "tests" && path.is_dir() {
            read(&path, &inner, files);
        } else if name != "tests" && path.extension().is_some_and(|end| end == "rs") {
            files.insert(inner, fs::read_to_string(&path).unwrap());
        }
    }
}

/// The full paths in the statements that start with `keyword`. Other crates end up under `module`.
fn paths(module: &str, keyword: &str, files: &Files) -> Vec<String> {
    let mut paths = Vec::new();
    let text = files[module].replace("pub(crate)", "pub").replace("pub(super)", "pub");
    for statement in format!("\n{text}").split(&format!("\n{keyword} ")).skip(1) {
        let mut open = vec![module.to_owned()];
        for piece in statement.split(';').next().unwrap().split_inclusive(['{', '}', ',']) {
            let words = piece.trim_end_matches(['{', '}', ',']).split_whitespace().next();
            let mut path = open.last().unwrap().clone();
            for segment in words.unwrap_or_default().split("::") {
                match segment {
                    "" | "self" => {}
                    "crate" => path = "crate".into(),
                    "super" => path.truncate(path.rfind("::").unwrap()),
                    name => path = format!("{path}::{name}"),
                }
            }
            if piece.ends_with('{') {
                open.push(path);
            } else if words.is_some() {
                paths.push(path);
            }
            if piece.ends_with('}') {
                open.pop();
            }
        }
    }
    paths
}

/// The file that defines what a path names, however it is re-exported.
fn definer(path: &str, files: &Files) -> String {
    let Some((parent, name)) = path.rsplit_once("::").filter(|_| !files.contains_key(path)) else {
        return path.to_owned();
    };
    let exports =
        |module| files.get(module).map_or(Vec::new(), |_| paths(module, "pub use", files));
    let own = exports(parent);
    let globbed = own.iter().filter_map(|export| export.strip_suffix("::*")).flat_map(exports);
    let source = globbed.chain(own.clone()).find(|export| export.ends_with(&format!("::{name}")));
    // Another crate that is re-exported seems to come from its own path.
    definer(source.as_deref().filter(|source| *source != path).unwrap_or(parent), files)
}

fn source_files() -> Files {
    let mut files = Files::new();
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "crate", &mut files);
    files
}

fn without_comments(text: &str) -> String {
    text.lines().filter(|line| !line.trim().starts_with("//")).collect()
}

/// The files that have this text in their code.
fn files_with(text: &str) -> Vec<String> {
    let files = source_files().into_iter();
    files.filter(|(_, code)| without_comments(code).contains(text)).map(|(file, _)| file).collect()
}

#[test]
fn the_pure_layers_know_neither_leptos_nor_the_browser() {
    for name in ["leptos::", "web_sys", "js_sys", "wasm_bindgen"] {
        let files = files_with(name);
        assert!(!files.is_empty(), "misread");
        for file in files {
            let layer = file.split("::").nth(1).unwrap_or_default();
            assert!(!PURE.contains(&layer), "{file} names {name}");
        }
    }
}

#[test]
fn the_methods_of_an_order_are_all_in_its_api() {
    let files = files_with("impl Order {");
    assert!(!files.is_empty(), "misread");
    assert!(files.iter().all(|file| file.starts_with("crate::order::api::")), "{files:?}");
}

#[test]
fn components_holds_every_component_and_hooks_every_hook() {
    for (text, layer) in
        [("#[component]", "crate::components::"), ("pub fn use_", "crate::hooks::")]
    {
        let files = files_with(text);
        assert!(!files.is_empty(), "misread");
        assert!(files.iter().all(|file| file.starts_with(layer)), "{files:?}");
    }
}

#[test]
fn imports_run_one_way() {
    let files = source_files();
    let layer = |file: &str| LAYERS.iter().position(|&name| file.split("::").nth(1) == Some(name));
    let mut edges = Vec::new();
    for file in files.keys() {
        for used in paths(file, "use", &files).iter().map(|path| definer(path, &files)) {
            assert!(layer(file).is_none() || layer(&used) <= layer(file), "{file} uses {used}");
            if used != *file {
                edges.push((file.clone(), used));
            }
        }
    }
    assert!(edges.contains(&("crate::list::shown".into(), "crate::id".into())), "misread");

    // An import that none leads to, or that leads to none, is in no circle.
    while let Some(loose) = edges.iter().position(|(from, to)| {
        !edges.iter().any(|edge| edge.1 == *from) || !edges.iter().any(|edge| edge.0 == *to)
    }) {
        edges.swap_remove(loose);
    }
    assert!(edges.is_empty(), "these imports form a circle: {edges:?}");
}
