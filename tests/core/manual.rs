//! Every Rust snippet in the manual is compiled: as a doctest, or else as part of a source file.

use std::{fs, path::Path};

/// Where the snippets marked `ignore` are. `scripts/test lint` compiles these files.
const SOURCES: [&str; 3] = [
    "examples/server/src/today.rs",
    "examples/server/tests/manual.rs",
    "tests/shapes/src/manual.rs",
];

struct Snippet {
    page: String,
    is_ignored: bool,
    code: String,
}

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(path)).unwrap()
}

fn rust_snippets() -> Vec<Snippet> {
    let docs = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("docs")).unwrap();
    let pages = docs.map(|entry| format!("docs/{}", entry.unwrap().file_name().display()));
    let mut snippets = Vec::new();
    for page in pages.filter(|page| page.ends_with(".md")).chain(["README.md".into()]) {
        // Every second piece is inside a fence, and starts with the fence's tags.
        for block in read(&page).split("```").skip(1).step_by(2) {
            let (tags, code) = block.split_once('\n').unwrap();
            let is_ignored = tags.contains("ignore");
            if is_ignored || tags.contains("rust") {
                snippets.push(Snippet { page: page.clone(), is_ignored, code: code.into() });
            }
        }
    }
    assert!(!snippets.is_empty());
    snippets
}

/// A source file indents a snippet, and rustfmt may break its lines elsewhere.
fn without_white_space(code: &str) -> String {
    code.split_whitespace().collect()
}

#[test]
fn each_ignored_snippet_is_in_a_file_that_is_compiled() {
    let sources = SOURCES.map(|path| without_white_space(&read(path)));
    for Snippet { page, code, .. } in rust_snippets().iter().filter(|snippet| snippet.is_ignored) {
        let wanted = without_white_space(code);
        assert!(
            sources.iter().any(|source| source.contains(&wanted)),
            "this snippet of {page} is in none of {SOURCES:?}:\n{code}"
        );
    }
}

#[test]
fn each_other_snippet_is_a_doctest() {
    let crate_root = read("src/lib.rs");
    for Snippet { page, .. } in rust_snippets().iter().filter(|snippet| !snippet.is_ignored) {
        assert!(
            crate_root.contains(&format!("include_str!(\"../{page}\")")),
            "{page} has Rust, so add it to `Manual` in src/lib.rs"
        );
    }
}

#[test]
fn each_prop_of_a_list_board_or_tree_is_in_a_table() {
    let page = read("docs/components.md");
    let first_cells: String =
        page.lines().filter_map(|line| line.strip_prefix('|')?.split('|').next()).collect();
    let methods = ["arrivals", "content", "dragging", "events", "lists"].map(|file| {
        let source = read(&format!("src/view_model/props/{file}.rs"));
        let name = |rest: &str| Some(rest.split_once(['(', '<'])?.0.to_owned());
        source.split("pub fn ").skip(1).filter_map(name).collect::<Vec<_>>()
    });
    assert!(methods.iter().all(|names| !names.is_empty()));
    for name in methods.concat() {
        assert!(first_cells.contains(&format!("`{name}`")), "no table has `{name}`");
    }
}
