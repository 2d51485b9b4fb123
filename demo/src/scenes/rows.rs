//! A page builder, with the whole row kit.

use leptos::prelude::*;
use leptos_sortable::*;
use serde::{Deserialize, Serialize};

use crate::saved::{keep_items, new_id};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Block {
    id: String,
    title: String,
    text: String,
}

fn block(id: &str, title: &str, text: &str) -> Block {
    Block { id: id.into(), title: title.into(), text: text.into() }
}

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<String>) + Send + Sync + 'static,
) -> impl IntoView {
    let blocks = vec![
        block("hero", "Hero", "Lists that stay how you left them."),
        block("features", "Features", "Pointer, keyboard and menu."),
        block("pricing", "Pricing", "Free and open source."),
        block("questions", "Questions", "Does it work on a phone? Yes."),
    ];
    let list = use_list(blocks, |block| block.id.clone())
        .with_new(|| block(&new_id("block"), "New section", ""))
        .with_duplicate(|old| block(&new_id("block"), &format!("{} (copy)", old.title), &old.text));
    let failure = keep_items("rows.blocks", list, |block| block.id.clone());
    view! {
        <div class="builder">
            {failure}
            <Sortable list order control label="Sections" selectable=true item_label=|block| block.title.clone()
                on_change empty=|| "The page is empty." let:block>
                <BlockRow list block/>
            </Sortable>
            <AddButton list>"Add a section"</AddButton>
        </div>
    }
}

#[component]
fn BlockRow(list: UseList<Block, String>, block: Block) -> impl IntoView {
    let default_open = block.id == "hero";
    let block = use_item(block);
    let edit = move |field: fn(&mut Block) -> &mut String, text: String| {
        list.update(&block.get_untracked().id, |block| *field(block) = text).ok();
    };
    view! {
        <Collapsible default_open>
            <RowHeader>
                <Handle/> <CollapseTrigger/>
                <RowTitle>{move || block.get().title}</RowTitle>
                <RowToolbar>
                    <RowButton action=RowAction::DUPLICATE class="wide-only"/>
                    <RowButton action=RowAction::REMOVE class="wide-only"/>
                    <RowMenu>
                        <MenuAction action=RowAction::ADD_BELOW/>
                        <MenuAction action=RowAction::DUPLICATE/>
                        <MenuAction action=RowAction::COPY/>
                        <MenuAction action=RowAction::PASTE/>
                        <MenuSeparator/>
                        <MenuItem on_select=move || edit(|block| &mut block.text, String::new())>"Clear text"</MenuItem>
                        <MenuAction action=RowAction::REMOVE/>
                    </RowMenu>
                </RowToolbar>
            </RowHeader>
            <CollapseContent>
                <input type="text" aria-label="Heading" prop:value=move || block.get().title
                    on:input=move |event| edit(|block| &mut block.title, event_target_value(&event))/>
                <textarea aria-label="Text" prop:value=move || block.get().text
                    on:input=move |event| edit(|block| &mut block.text, event_target_value(&event))/>
            </CollapseContent>
        </Collapsible>
    }
}
