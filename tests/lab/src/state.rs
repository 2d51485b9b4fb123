//! What a test can change, and what it hears.

use leptos::prelude::*;
use leptos_sortable::{
    Change, Control, ItemId, ListId, Text, UseList, UseOrder,
    order::{Layout, Place},
    provide_translation,
    store::{AsyncStore, ClosureStore, LocalStore, SessionStore, Store, StoreError},
    use_async_order, use_list, use_order,
};
use serde_json::{Value, from_value, json};
use wasm_bindgen::prelude::*;

use crate::options::Options;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = report)]
    fn report_text(name: &str, json: &str);
    #[wasm_bindgen(catch, js_namespace = remote, js_name = get)]
    fn remote_get() -> Result<JsValue, JsValue>;
    #[wasm_bindgen(catch, js_namespace = remote, js_name = set)]
    fn remote_set(text: &str) -> Result<JsValue, JsValue>;
}

pub fn report(name: &str, value: Value) {
    report_text(name, &value.to_string());
}

/// A number is an HTTP status that will not pass.
fn fault(error: JsValue) -> StoreError {
    match error.as_f64() {
        Some(status) => StoreError::permanent(status),
        None => StoreError::other(error.as_string().unwrap_or_default()),
    }
}

/// The page's `remote` object, whose methods return promises.
struct Remote;

impl AsyncStore for Remote {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        Ok(js_sys::Promise::resolve(&remote_get().map_err(fault)?)
            .await
            .map_err(fault)?
            .as_string())
    }

    async fn set(&self, text: String) -> Result<(), StoreError> {
        js_sys::Promise::resolve(&remote_set(&text).map_err(fault)?).await.map(drop).map_err(fault)
    }
}

#[derive(Clone, PartialEq)]
pub struct Thing {
    pub id: ItemId,
    pub place: Option<String>,
}

impl Thing {
    pub fn parse(spec: &str) -> Self {
        let (name, place) =
            spec.split_once('@').map_or((spec, None), |(name, place)| (name, Some(place.into())));
        let (group, id) = name.split_once(':').unwrap_or(("", name));
        Self { id: ItemId::grouped(group, id), place }
    }
}

fn things(specs: Value) -> Result<Vec<Thing>, JsError> {
    Ok(from_value::<Vec<String>>(specs)?.iter().map(|spec| Thing::parse(spec)).collect())
}

#[derive(Clone, Copy)]
pub struct Lab {
    pub options: StoredValue<Options>,
    pub order: Option<UseOrder>,
    pub defaults: RwSignal<Layout>,
    pub items: RwSignal<Vec<Thing>>,
    pub list: UseList<Thing, ItemId>,
    pub lists: RwSignal<Vec<String>>,
    pub full: RwSignal<Vec<String>>,
    pub locked: RwSignal<Vec<String>>,
    pub hidden: RwSignal<Vec<String>>,
    pub disabled: RwSignal<bool>,
    pub mounted: RwSignal<bool>,
    pub open: RwSignal<bool>,
    /// A tree shows the items whose ids have this in them.
    pub query: RwSignal<Option<String>>,
    pub german: RwSignal<bool>,
    pub control: Control,
    pub changes: StoredValue<Vec<Change<ItemId>>>,
}

impl Lab {
    pub fn new(options: Options) -> Self {
        let name = options.name.clone().unwrap_or("lab".into());
        let order = match options.store.as_str() {
            "controlled" | "ignoring" => None,
            "session" => Some(use_order(SessionStore::new(name))),
            "async" => Some(use_async_order(Remote)),
            "closures" => Some(use_order(ClosureStore::new(
                || Ok(remote_get().map_err(fault)?.as_string()),
                |text| remote_set(text).map(drop).map_err(fault),
            ))),
            "ownerless" => {
                let owner = Owner::current();
                owner.iter().cloned().for_each(Owner::unset);
                let order = use_order(LocalStore::new(name));
                owner.inspect(Owner::set);
                Some(order)
            }
            store @ ("indexeddb" | "cookie") => Some(crate::optional_stores::order(store, name)),
            _ => Some(use_order(LocalStore::new(name))),
        };
        let defaults = RwSignal::new(options.defaults.clone().unwrap_or_default());
        let order = order.map(|mut order| {
            if options.defaults.is_some() {
                // As any closure may, this one reads the order.
                order = order.defaults(move || order.with(|_| defaults.get()));
            }
            if let Some(text) = &options.preloaded {
                order = order.preloaded(Some(text.clone()));
            }
            if let Some(name) = &options.local_copy {
                order = order.local_copy(LocalStore::new(name));
            }
            // Reading a signal panics once its owner has gone, as an app's handler would.
            let event = RwSignal::new("error");
            order.on_error(move |error| report(event.get(), json!(format!("{error:?}"))))
        });
        let german = RwSignal::new(false);
        provide_translation(move |text| match text {
            _ if !german.get() => None,
            Text::Handle(item) => Some(format!("{item} verschieben")),
            Text::MoveUp => Some("Nach oben".into()),
            Text::Lifted(at) => {
                Some(format!("{} auf Platz {} von {}", at.item, at.position, at.total))
            }
            _ => None,
        });

        let items: Vec<_> = options.items.iter().map(|spec| Thing::parse(spec)).collect();
        let made = StoredValue::new(0);
        let next = move |stem: &str| {
            *made.write_value() += 1;
            Thing::parse(&format!("{stem}{}", made.get_value()))
        };
        let list = use_list(items.clone(), |thing| thing.id.clone())
            .with_new(move || next("new"))
            .with_duplicate(move |old| next(old.id.id()));
        Self {
            order,
            defaults,
            list,
            items: RwSignal::new(items),
            lists: RwSignal::new(options.lists.clone()),
            full: RwSignal::default(),
            locked: RwSignal::default(),
            hidden: RwSignal::default(),
            disabled: RwSignal::new(false),
            mounted: RwSignal::new(true),
            open: RwSignal::new(false),
            query: RwSignal::default(),
            german,
            control: Control::new(),
            changes: StoredValue::default(),
            options: StoredValue::new(options),
        }
    }

    pub fn command(self, name: &str, argument: Value) -> Result<Value, JsError> {
        let order = || self.order.ok_or(JsError::new("the list has no order"));
        let id = || ItemId::new(argument[0].as_str().unwrap_or_default());
        let number = |at: usize| argument[at].as_u64().unwrap_or_default() as usize;
        match name {
            "items" => self.items.set(things(argument)?),
            "rename" => {
                let new = argument[1].as_str().unwrap_or_default();
                self.items.set(things(argument[2].clone())?);
                order()?.update(|order| order.rename(&id(), new))?;
            }
            // The second argument sends the change through JSON first.
            "revert" => {
                let change = self.changes.read_value()[number(0)].clone();
                let change = if argument[1] == true { from_value(json!(change))? } else { change };
                let back = self.control.revert(&change);
                return Ok(back
                    .inspect(|back| crate::pages::record_change(self, back))
                    .is_some()
                    .into());
            }
            "history" => {
                return Ok(json!([self.control.can_undo(), self.control.can_redo()]));
            }
            "fold" => order()?.update(|order| order.set_open(&id(), argument[1] != true))?,
            "reloadChildren" => self.control.reload_children(&id()),
            "list.set" => self.list.set(things(argument)?),
            // It uses the list while it changes an item.
            "list.update" => {
                self.list.update(&id(), |_| report("count", self.list.items().len().into()))?
            }
            "lists" => self.lists.set(from_value(argument)?),
            "full" => self.full.set(from_value(argument)?),
            "locked" => self.locked.set(from_value(argument)?),
            "hidden" => self.hidden.set(from_value(argument)?),
            "disabled" => self.disabled.set(from_value(argument)?),
            "mounted" => self.mounted.set(from_value(argument)?),
            "german" => self.german.set(from_value(argument)?),
            "open" => self.open.set(from_value(argument)?),
            "search" => self.query.set(from_value(argument)?),
            "reveal" | "focus" => {
                let reveal = if name == "focus" { Control::focus } else { Control::reveal };
                reveal(self.control, &id());
                // The items may come after the call.
                if argument[1].is_array() {
                    self.items.set(things(argument[1].clone())?);
                }
            }
            "openAll" => self.control.open_all(),
            "closeAll" => self.control.close_all(),
            "cancel" => self.control.cancel(),
            "select" => self.control.select(from_value::<Vec<String>>(argument)?),
            "selection" => {
                return Ok(self
                    .control
                    .selection::<ItemId>()
                    .iter()
                    .map(|item| item.id().to_owned())
                    .collect());
            }
            "isOpen" => return Ok(self.control.is_open(&id()).into()),
            "setOpen" => self.control.set_open(&id(), argument[1] == true),
            "setHidden" => order()?.update(|order| order.set_hidden(&id(), argument[1] == true))?,
            "sorting" => return Ok(self.control.is_sorting().into()),
            "undo" => drop(order()?.update(|order| order.undo())),
            "redo" => drop(order()?.update(|order| order.redo())),
            "clearHistory" => self.control.clear_history(),
            "control.undo" => self.control.undo(),
            "control.redo" => self.control.redo(),
            "defaults" => self.defaults.set(from_value(argument)?),
            "layout" => return Ok(json!(order()?.with(|order| order.layout()))),
            "apply" => {
                let layout = from_value(argument)?;
                order()?.update(|order| order.apply(&layout))?;
            }
            "isArranged" => return Ok(order()?.with(|order| order.is_arranged()).into()),
            "reset" => drop(order()?.update(|order| order.reset_all())),
            "sync" => order()?.sync(),
            "move" => drop(order()?.update(|order| order.move_to(&id(), Place::index(number(1))))?),
            "moveAndBackUp" => order()?.update(|order| {
                order.move_to(&id(), Place::index(number(1)))?;
                order.save(&LocalStore::new("backup")).map(drop).map_err(JsError::from)
            })?,
            "setStored" => LocalStore::new("lab").set(argument.as_str().unwrap_or_default())?,
            "moveUnder" => {
                let list = ListId::under(argument[1].as_str().unwrap_or_default());
                order()?.update(|order| order.move_to(&id(), Place::last().in_list(list)))?;
            }
            "import" => drop(
                order()?.update(|order| order.import("", argument.as_str().unwrap_or_default()))?,
            ),
            "nest" => order()?
                .update(|_| order().map(|order| order.update(|order| drop(order.undo()))))?,
            "status" => return Ok(format!("{:?}", order()?.status().get()).into()),
            "model" => {
                return Ok(order()?.with(|order| {
                    order
                        .depth_first(argument.as_str().unwrap_or_default())
                        .iter()
                        .map(|item| item.id().to_owned())
                        .collect()
                }));
            }
            "list.move" => self.list.move_to(&id(), number(1))?,
            "list.moveIndex" => self.list.move_index(number(0), number(1))?,
            "list.addAt" => self.list.add_at(number(1), Thing::parse(id().id()))?,
            "list.remove" => drop(self.list.remove(&id())?),
            "list.duplicate" => drop(self.list.duplicate(&id())?),
            "list.reset" => self.list.reset(),
            "list.indexOf" => return Ok(self.list.index_of(&id()).into()),
            "list.items" => {
                return Ok(self
                    .list
                    .items()
                    .iter()
                    .map(|thing| thing.id.id().to_owned())
                    .collect());
            }
            _ => return Err(JsError::new("unknown command")),
        }
        Ok(Value::Null)
    }
}
