//! The controls that the rest of the page is made of.

use super::icons::Icon;
use crate::bridge;
use gloo::utils::document;
use leptos::{html, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

/// A button that shows only its icon.
pub fn icon_button(icon: Icon, label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    let label: String = label.into();
    view! {
        <button type="button" class="quiet" aria-label=label.clone() title=label on:click=move |_| action()>
            {icon.view()}
        </button>
    }
    .into_any()
}

pub fn button(label: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    view! { <button type="button" on:click=move |_| action()>{label.into()}</button> }.into_any()
}

/// A button with a popover, whose content is made anew each time that it opens.
pub fn menu(icon: Icon, label: &'static str, content: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    let id = format!("menu-{}", label.to_lowercase().replace(' ', "-"));
    let opener = NodeRef::<html::Button>::new();
    // Where its top left corner is, while it is open.
    let corner = RwSignal::new(None::<(f64, f64)>);
    let toggled = move |event: web_sys::Event| {
        let below = opener.get_untracked().map(|opener| opener.get_bounding_client_rect());
        let is_open = bridge::get(&event, "newState") == "open";
        corner.set(below.filter(|_| is_open).map(|below| (below.left(), below.bottom())));
    };
    let style = move || corner.get().map(|(left, top)| format!("--left: {left}px; --top: {top}px")).unwrap_or_default();
    view! {
        <button type="button" class="quiet" node_ref=opener popovertarget=id.clone() aria-label=label title=label>
            {icon.view()}
            <span class="label">{label}</span>
        </button>
        <div class="menu" id=id popover="auto" role="group" aria-label=label style=style on:beforetoggle=toggled
            on:keydown=|event| move_focus(&event, ".menu:popover-open .item", ("ArrowUp", "ArrowDown"), false)>
            {move || corner.get().map(|_| content())}
        </div>
    }
    .into_any()
}

/// A menu's entry. It closes the menu.
pub fn item(label: impl Into<String>, detail: impl Into<String>, action: impl Fn() + 'static) -> AnyView {
    let detail: String = detail.into();
    let choose = move |_| {
        if let Ok(Some(menu)) = document().query_selector(".menu:popover-open") {
            menu.unchecked_ref::<HtmlElement>().hide_popover().ok();
        }
        action();
    };
    view! {
        <button type="button" class="item" on:click=choose>
            <span>{label.into()}</span>
            {(!detail.is_empty()).then(|| view! { <small>{detail}</small> })}
        </button>
    }
    .into_any()
}

pub fn checkbox(label: &'static str, get: impl Fn() -> bool + Send + 'static, set: impl Fn(bool) + 'static) -> AnyView {
    view! {
        <label class="check">
            <input type="checkbox" prop:checked=get on:change=move |event| set(event_target_checked(&event)) />
            {label}
        </label>
    }
    .into_any()
}

/// A choice among `options`, by their index.
pub fn choice(
    label: &'static str,
    options: Vec<&'static str>,
    chosen: usize,
    set: impl Fn(usize) + 'static,
) -> AnyView {
    let option = |(index, text)| view! { <option value=index selected=index == chosen>{text}</option> };
    view! {
        <label class="choice">
            <span>{label}</span>
            <select aria-label=label on:change=move |event| set(event_target_value(&event).parse().unwrap_or(0))>
                {options.into_iter().enumerate().map(option).collect_view()}
            </select>
        </label>
    }
    .into_any()
}

/// A row of tabs, of which Tab reaches the selected one and the arrow keys the others.
pub fn tab_list(label: &'static str, tabs: AnyView) -> AnyView {
    let keys = |event| move_focus(&event, ".tabs:focus-within [role=tab]", ("ArrowLeft", "ArrowRight"), true);
    view! { <div class="tabs" role="tablist" aria-label=label on:keydown=keys>{tabs}</div> }.into_any()
}

pub fn tab(content: AnyView, panel: &'static str, is_selected: Memo<bool>, select: impl Fn() + 'static) -> AnyView {
    view! {
        <button
            type="button"
            role="tab"
            aria-controls=panel
            aria-selected=move || is_selected.get().to_string()
            tabindex=move || if is_selected.get() { 0 } else { -1 }
            on:click=move |_| select()
        >
            {content}
        </button>
    }
    .into_any()
}

/// Steps with the keys `(back, forward)` through the elements that match `selector`.
fn move_focus(event: &KeyboardEvent, selector: &str, (back, forward): (&str, &str), activates: bool) {
    let Ok(list) = document().query_selector_all(selector) else { return };
    let elements: Vec<HtmlElement> = (0..list.length()).filter_map(|index| list.item(index)?.dyn_into().ok()).collect();
    let focused = document().active_element();
    let Some(index) = elements.iter().position(|element| Some(&**element) == focused.as_ref()) else { return };
    let next = match event.key().as_str() {
        key if key == back => (index + elements.len() - 1) % elements.len(),
        key if key == forward => (index + 1) % elements.len(),
        "Home" => 0,
        "End" => elements.len() - 1,
        _ => return,
    };
    event.prevent_default();
    elements[next].focus().ok();
    if activates {
        elements[next].click();
    }
}
