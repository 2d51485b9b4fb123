//! A scene's source, as the whole `main.rs` of a new app.

use leptos::{prelude::*, wasm_bindgen::JsCast};
use web_sys::Element;

/// The demo's modules that a scene may use.
const HELPERS: [(&str, &str); 2] =
    [("content", include_str!("content.rs")), ("saved", include_str!("saved.rs"))];
const MANIFEST: &str = include_str!("../Cargo.toml");

/// `start` is the call that makes the scene's view.
fn main_rs(file: &str, start: &str) -> String {
    let mut source = format!(
        "{file}\nfn main() {{\n    mount_to_body(|| {{\n        let scene = {start};\n        \
         view! {{ <style>{{THEME}}</style> {{scene}} }}\n    }});\n}}\n"
    );
    for (name, helper) in
        HELPERS.iter().filter(|(name, _)| file.contains(&format!("crate::{name}")))
    {
        let lines: String =
            helper.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect();
        source += &format!("\nmod {name} {{\n{lines}}}\n");
    }
    let is_needed = |line: &&str| {
        let name = line.split([' ', '.']).next().unwrap_or_default().replace('-', "_");
        !name.starts_with("leptos") && source.contains(&format!("use {name}::"))
    };
    let needs = MANIFEST.lines().filter(is_needed);
    needs.map(|line| format!("// Add to Cargo.toml: {line}\n")).collect::<String>() + &source
}

/// The text is made when it is first opened, so that it costs the measured scenes next to nothing.
#[component]
pub fn Listing(file: &'static str, start: String) -> impl IntoView {
    let is_open = RwSignal::new(false);
    let toggle = move |event: leptos::ev::Event| {
        is_open.set(
            event.target().is_some_and(|it| it.unchecked_into::<Element>().has_attribute("open")),
        );
    };
    let content = move || {
        let source = main_rs(file, &start);
        let (copied, text) = (RwSignal::new(false), source.clone());
        let copy = move |_| {
            let writing = window().navigator().clipboard().write_text(&text);
            leptos::task::spawn_local(async move { _ = copied.try_set(writing.await.is_ok()) });
        };
        let link = |name| view! { " " <a href=name download>{name}</a> };
        let uses_timer = file.contains("timer.html");
        view! {
            <p>
                "Paste it as the " <code>"src/main.rs"</code> " of an app that is set up as in the README. Its classes are in"
                {link(if file.contains("class=\"plain") { "plain.css" } else { "demo.css" })} "."
                {uses_timer.then(|| (" Its timer is", link("timer.html"), " with", link("timer.css"), "."))}
                {window().is_secure_context().then(|| view! {
                    <button on:click=copy>{move || if copied.get() { "Copied" } else { "Copy" }}</button>
                })}
            </p>
            <pre tabindex="0" role="region" aria-label="Source"><code>{source}</code></pre>
        }
    };
    view! {
        <details class="card listing" on:toggle=toggle>
            <summary>"Source of this scene"</summary>
            {move || is_open.get().then(&content)}
        </details>
    }
}
