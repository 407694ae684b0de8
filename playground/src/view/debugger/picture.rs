//! Draws the picture of the heap, which comes already laid out.

use crate::bridge;
use crate::state::App;
use kp_debug::protocol::{Arrow, Cell, Node, NodeKind, Picture};
use leptos::{ev, html, prelude::*};
use std::fmt::Write;

const CORNER: i32 = 6;
const ARROW_HEAD: i32 = 7;
/// From the top of a line to its text's baseline.
const BASELINE: i32 = 14;
const SCROLL_BAR: i32 = 16;

pub fn picture(app: App) -> AnyView {
    let picture =
        Memo::new(move |_| app.debugging.snapshot.read().as_ref().map(|it| it.picture.clone()).unwrap_or_default());
    let frame = NodeRef::<html::Div>::new();
    let measure = move || {
        let width = frame.get().map_or(0, |frame| frame.offset_width() - SCROLL_BAR).max(0) as u32;
        app.change_view(|view| view.width = width);
    };
    Effect::new(measure);
    let listener = window_event_listener(ev::resize, move |_| untrack(measure));
    on_cleanup(move || listener.remove());
    Effect::new(move || {
        if picture.read().nodes.iter().any(|node| node.kind == NodeKind::NewBlock) {
            request_animation_frame(|| bridge::reveal("#heap .new"));
        }
    });
    let is_empty = move || picture.read().nodes.is_empty();
    view! {
        <div class="drawing" role="group" aria-label="Heap" tabindex="0" node_ref=frame>
            <p class="empty" hidden=move || !is_empty() || app.debugging.snapshot.read().is_none()>
                "Pointers, objects and dynamic arrays are drawn here."
            </p>
            {move || (!is_empty()).then(|| drawing(&picture.read()))}
            <p class="empty" hidden=move || !picture.read().is_partial>"Only the nearest blocks are drawn."</p>
        </div>
    }
    .into_any()
}

fn drawing(picture: &Picture) -> AnyView {
    // Arrows that share a track overlap, and those that have changed belong on top.
    let mut arrows: Vec<&Arrow> = picture.arrows.iter().collect();
    arrows.sort_by_key(|arrow| arrow.has_changed);
    view! {
        <svg width=picture.width height=picture.height role="img" aria-label=description(picture)>
            {picture.nodes.iter().map(node).collect_view()}
            {arrows.into_iter().map(arrow).collect_view()}
        </svg>
    }
    .into_any()
}

/// The picture in words, with the boxes numbered.
fn description(picture: &Picture) -> String {
    let mut text = String::new();
    for (number, node) in picture.nodes.iter().enumerate() {
        let cell = |(index, cell): (usize, &Cell)| match picture.arrows.iter().find(|it| it.from == (number, index)) {
            Some(arrow) => format!(", {} points to box {}", cell.name, arrow.to + 1),
            None => format!(", {} is {}", cell.name, cell.text),
        };
        write!(
            text,
            "Box {}: {}{}. ",
            number + 1,
            node.title,
            node.cells.iter().enumerate().map(cell).collect::<String>()
        )
        .ok();
    }
    text
}

fn node(node: &Node) -> AnyView {
    let class = match node.kind {
        NodeKind::Variables => "node frame",
        NodeKind::Block => "node",
        NodeKind::NewBlock => "node new",
        NodeKind::FreedBlock => "node freed",
    };
    let (width, line) = (node.width, Picture::LINE_HEIGHT);
    let cell = |(cell, top): (&Cell, i32)| {
        let Cell { name, text, has_changed } = cell.clone();
        view! {
            <rect class="cell" class:changed=has_changed x="1" y=top width=width - 2 height=line - 1></rect>
            <text class="name" x=Picture::PADDING y=top + BASELINE>{name}</text>
            <text class="value" x=width - Picture::PADDING y=top + BASELINE>{text}</text>
        }
    };
    view! {
        <g class=class transform=format!("translate({} {})", node.x, node.y)>
            <rect class="body" width=width height=node.height() rx="5"></rect>
            {node.cells.iter().zip((1..).map(|number| number * line)).map(cell).collect_view()}
            <rect class="edge" width=width height=node.height() rx="5"></rect>
            <text class="title" x=Picture::PADDING y=BASELINE>{node.title.clone()}</text>
        </g>
    }
    .into_any()
}

fn arrow(arrow: &Arrow) -> Option<AnyView> {
    let [(tail_x, tail_y), .., (head_x, head_y)] = arrow.points[..] else { return None };
    let mut line = format!("M{tail_x} {tail_y}");
    for corner in arrow.points.windows(3) {
        let (x, y) = corner[1];
        let toward = |(other_x, other_y): (i32, i32)| {
            let part = |distance: i32| (distance / 2).clamp(-CORNER, CORNER);
            format!("{} {}", x + part(other_x - x), y + part(other_y - y))
        };
        write!(line, "L{}Q{x} {y} {}", toward(corner[0]), toward(corner[2])).ok();
    }
    let back = ARROW_HEAD * (arrow.points[arrow.points.len() - 2].0 - head_x).signum();
    write!(line, "L{} {head_y}", head_x + back).ok();
    let view = view! {
        <g class="arrow" class:changed=arrow.has_changed>
            <circle cx=tail_x cy=tail_y r="3"></circle>
            <path class="line" d=line></path>
            <path d=format!("M{head_x} {head_y}l{back} -3.5v7z")></path>
        </g>
    };
    Some(view.into_any())
}
