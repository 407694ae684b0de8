//! Two-dimensional arrays, as tables under their own indexes.

use crate::state::App;
use kp_debug::protocol::{Cell, Grid};
use leptos::prelude::*;

pub fn grids(app: App) -> AnyView {
    let grids =
        Memo::new(move |_| app.debugging.snapshot.read().as_ref().map(|it| it.grids.clone()).unwrap_or_default());
    view! { <div class="grids">{move || grids.get().into_iter().map(grid).collect_view()}</div> }.into_any()
}

fn grid(Grid { name, size: (height, width), rows }: Grid) -> AnyView {
    let longest = rows.iter().map(|(_, cells)| cells).max_by_key(|cells| cells.len()).cloned().unwrap_or_default();
    let size = match (rows.len() as u64, longest.len() as u64) {
        shown if shown == (height, width) => format!("{height} × {width}"),
        (shown_height, shown_width) => format!("the first {shown_height} × {shown_width} of {height} × {width}"),
    };
    let cell = |Cell { text, has_changed, .. }| view! { <td class:changed=has_changed>{text}</td> };
    let row = |(index, cells): (String, Vec<Cell>)| {
        view! { <tr><th scope="row">{index}</th>{cells.into_iter().map(cell).collect_view()}</tr> }
    };
    view! {
        <table>
            <caption>{name} " " <small>{size}</small></caption>
            <thead>
                <tr><td></td>{longest.into_iter().map(|it| view! { <th scope="col">{it.name}</th> }).collect_view()}</tr>
            </thead>
            <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}
