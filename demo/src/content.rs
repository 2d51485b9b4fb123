//! What the sidebars' panels hold. None of it knows about the library.

use leptos::prelude::*;

type Facts = &'static [(&'static str, &'static str)];

fn fact((name, value): (&'static str, &'static str)) -> impl IntoView {
    view! { <li><span>{name}</span> <small>{value}</small></li> }
}

/// A list of names, each with a detail.
pub fn facts(facts: Facts) -> AnyView {
    view! { <ul class="facts">{facts.iter().copied().map(fact).collect_view()}</ul> }.into_any()
}

/// Such a list, below a field that filters it.
pub fn search(label: &'static str, facts: Facts) -> AnyView {
    let query = RwSignal::new(String::new());
    let found = move || {
        let query = query.read().trim().to_lowercase();
        let found = facts.iter().filter(|(name, _)| name.to_lowercase().contains(&query));
        found.copied().map(fact).collect_view()
    };
    view! {
        <input type="search" aria-label=label placeholder=label bind:value=query/>
        <Show when=move || !found().is_empty() fallback=|| view! { <p class="muted">"Nothing matches."</p> }>
            <ul class="facts">{found}</ul>
        </Show>
    }
    .into_any()
}

/// Bars of up to 40 units, which stretch with their panel.
pub fn chart(label: &'static str, values: [u32; 12]) -> AnyView {
    let bar = |(index, value): (usize, u32)| {
        view! { <rect x=index * 20 y=40 - value width="16" height=value rx="1.5"/> }
    };
    view! {
        <svg class="chart" role="img" aria-label=label viewBox="0 0 236 40" preserveAspectRatio="none">
            {values.into_iter().enumerate().map(bar).collect_view()}
        </svg>
    }
    .into_any()
}
