//! An editor whose two sidebars exchange panels. One order holds each panel's side and place,
//! and whether it is folded, hidden or resized.

use leptos::prelude::*;
use leptos_sortable::*;

use crate::content::{chart, facts, search};

const SIDES: &[&str] = &["left", "right"];

#[derive(Clone, Copy)]
struct Panel {
    id: &'static str,
    title: &'static str,
    side: &'static str,
}

const PANELS: [Panel; 5] = [
    Panel { id: "files", title: "Files", side: "left" },
    Panel { id: "outline", title: "Outline", side: "left" },
    Panel { id: "history", title: "History", side: "left" },
    Panel { id: "problems", title: "Problems", side: "right" },
    Panel { id: "builds", title: "Build times", side: "right" },
];

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<&'static str>) + Send + Sync + 'static,
) -> impl IntoView {
    let row = |panel: Panel| {
        view! {
            <Collapsible remember=true>
                <RowHeader>
                    <Handle/> <CollapseTrigger/> <RowTitle>{panel.title}</RowTitle>
                    <RowMenu><MenuAction action=RowAction::HIDE/></RowMenu>
                </RowHeader>
                <CollapseContent><Resizable min=32 max=400>{body(panel)}</Resizable></CollapseContent>
            </Collapsible>
        }
    };
    view! {
        <Board items=PANELS key=|panel| panel.id item_label=|panel| panel.title.to_owned()
            lists=SIDES.to_vec() list_of=|panel| panel.side hideable=|panel| panel.id != "files"
            order control on_change row>
            <div class="card workspace editor">
                <header><h2>"main.rs"</h2> <CustomizeMenu control/></header>
                <List name="left" label="Left sidebar" empty=|| "Drop a panel here"/>
                <pre tabindex="0"><code>{SOURCE}</code></pre>
                <List name="right" label="Right sidebar" empty=|| "Drop a panel here"/>
            </div>
        </Board>
    }
}

fn body(panel: Panel) -> AnyView {
    match panel.id {
        "files" => search(
            "Find a file",
            &[("main.rs", "src"), ("words.rs", "src"), ("count.rs", "tests"), ("Cargo.toml", "")],
        ),
        "outline" => facts(&[("main", "line 3"), ("count", "line 10")]),
        "history" => facts(&[("Count the words", "today"), ("Read from stdin", "Monday")]),
        "problems" => facts(&[("Unused import", "words.rs"), ("Needless borrow", "count.rs")]),
        _ => {
            chart("The last 12 builds got faster", [38, 40, 34, 36, 29, 31, 24, 26, 19, 17, 18, 14])
        }
    }
}

const SOURCE: &str = r#"use std::io::{Result, stdin};

fn main() -> Result<()> {
    for line in stdin().lines() {
        println!("{}", count(&line?));
    }
    Ok(())
}

fn count(line: &str) -> usize {
    line.split_whitespace().count()
}"#;
