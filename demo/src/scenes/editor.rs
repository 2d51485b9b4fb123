//! An editor's two sidebars. The open panes share the window's height.

use leptos::prelude::*;
use leptos_sortable::*;

/// A panel's title, the side that it starts on, and its lines.
type Panel = (&'static str, &'static str, &'static str);

const PANELS: [Panel; 5] = [
    ("Explorer", "left", "src\n  main.rs\n  words.rs\ntests\n  count.rs\nCargo.toml\nREADME.md"),
    ("Outline", "left", "fn main\nfn count"),
    ("Timeline", "left", "Count the words\nRead from stdin\nStart a crate"),
    ("Variables", "right", "line: \"to be or not\"\nwords: 4"),
    ("Call stack", "right", "count  main.rs:11\nmain  main.rs:5"),
];

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<&'static str>) + Send + Sync + 'static,
) -> impl IntoView {
    let row = |(title, _, lines): Panel| {
        view! {
            <Collapsible remember=true default_open={title != "Timeline"}>
                <RowHeader>
                    <CollapseTrigger/> <Handle><RowTitle>{title}</RowTitle></Handle>
                    <RowMenu context=true><MenuAction action=RowAction::HIDE/></RowMenu>
                </RowHeader>
                <CollapseContent lazy=true>
                    <Resizable><ul>{lines.lines().map(|line| view! { <li>{line}</li> }).collect_view()}</ul></Resizable>
                </CollapseContent>
            </Collapsible>
        }
    };
    view! {
        <Board items=PANELS key=|panel| panel.0 item_label=|panel| panel.0 lists=["left", "right"]
            list_of=|panel| panel.1 order control on_change row>
            <div class="ide">
                <List name="left" label="Left sidebar" fill=true empty=|| "Drop a panel here"/>
                <section aria-label="Code">
                    <header><h2>"main.rs"</h2> <CustomizeMenu control/></header>
                    <pre tabindex="0">{CODE.lines().map(|line| view! { <code>{line}</code> }).collect_view()}</pre>
                </section>
                <List name="right" label="Right sidebar" fill=true empty=|| "Drop a panel here"/>
            </div>
        </Board>
    }
}

const CODE: &str = r#"use std::io::{Result, stdin};

fn main() -> Result<()> {
    for line in stdin().lines() {
        println!("{}", count(&line?));
    }
    Ok(())
}

fn count(line: &str) -> usize {
    line.split_whitespace().count()
}"#;
