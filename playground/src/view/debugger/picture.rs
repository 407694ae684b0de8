//! Draws the picture of the heap, which comes already laid out.

use super::grids::grids;
use crate::bridge;
use crate::state::App;
use kp_debug::protocol::{Arrow, Branch, Cell, Node, NodeKind, Picture};
use leptos::{ev, html, prelude::*};
use std::fmt::Write;

const CORNER: i32 = 6;
const ARROW_HEAD: i32 = 7;
/// From the top of a line to its text's baseline.
const BASELINE: i32 = 14;
const SCROLL_BAR: i32 = 16;
/// A picture that is too large shrinks to fit, unless its text would get smaller than this.
const LEAST_SCALE: f64 = 0.75;

pub fn picture(app: App) -> AnyView {
    let picture =
        Memo::new(move |_| app.debugging.snapshot.read().as_ref().map(|it| it.picture.clone()).unwrap_or_default());
    let frame = NodeRef::<html::Div>::new();
    let room = RwSignal::new((0, 0));
    let measure = move || {
        let Some(frame) = frame.try_get_untracked().flatten() else { return };
        let (width, height) = ((frame.offset_width() - SCROLL_BAR).max(0), frame.offset_height());
        room.set((width, height));
        app.change_view(|view| (view.width, view.height) = (width as u32, Some(height as u32)));
    };
    Effect::new(move || {
        frame.track();
        app.preferences.dock.get();
        measure();
        request_animation_frame(measure);
    });
    let listener = window_event_listener(ev::resize, move |_| measure());
    on_cleanup(move || listener.remove());
    Effect::new(move || {
        if picture.read().nodes.iter().any(|node| node.kind == NodeKind::NewBlock) {
            request_animation_frame(|| bridge::reveal("#heap .new"));
        }
    });
    let is_empty = move || picture.read().nodes.is_empty();
    let has_nothing =
        move || is_empty() && app.debugging.snapshot.read().as_ref().is_some_and(|snapshot| snapshot.grids.is_empty());
    view! {
        <div class="drawing" role="group" aria-label="Heap and grids" tabindex="0" node_ref=frame>
            <p class="empty" hidden=move || !has_nothing()>
                "Pointers, objects, dynamic arrays and two-dimensional arrays are drawn here."
            </p>
            {grids(app)}
            {move || (!is_empty()).then(|| drawing(&picture.read(), room.get()))}
            <p class="empty" hidden=move || !picture.read().is_partial>"Only the nearest blocks are drawn."</p>
        </div>
    }
    .into_any()
}

fn drawing(picture: &Picture, room: (i32, i32)) -> AnyView {
    let (width, height) = (f64::from(picture.width), f64::from(picture.height));
    let fitting = (f64::from(room.0) / width).min(f64::from(room.1) / height);
    let scale = if fitting < LEAST_SCALE { 1.0 } else { fitting.min(1.0) };
    // Arrows that share a track overlap, and those that have changed belong on top.
    let mut arrows: Vec<&Arrow> = picture.arrows.iter().collect();
    arrows.sort_by_key(|arrow| arrow.has_changed);
    view! {
        <svg width=(width * scale).floor() height=(height * scale).floor() viewBox=format!("0 0 {width} {height}")
            role="img" aria-label=description(picture)>
            {picture.nodes.iter().map(node).collect_view()}
            {arrows.into_iter().map(|it| arrow(picture, it)).collect_view()}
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
    let content = node.branch.as_ref().map_or_else(|| fields(node), |it| branch(node, it));
    view! {
        <g class=class transform=format!("translate({} {})", node.x, node.y)>
            <rect class="body" width=node.width height=node.height() rx="5"></rect>
            {content}
            <rect class="edge" width=node.width height=node.height() rx="5"></rect>
        </g>
    }
    .into_any()
}

fn fields(node: &Node) -> AnyView {
    view! {
        {node.cells.iter().zip(1..).map(|(it, line)| cell(it, line, 0, node.width)).collect_view()}
        <text class="title" x=Picture::PADDING y=BASELINE>{node.title.clone()}</text>
    }
    .into_any()
}

fn branch(node: &Node, branch: &Branch) -> AnyView {
    let (side, middle) = (Branch::LINK_WIDTH, Picture::LINE_HEIGHT / 2);
    // A link that has an arrow needs no mark. One that has none is struck through if nil, or else a question.
    let link = |cell: Option<usize>, left: i32| {
        let Cell { name, text, has_changed } = &node.cells[cell?];
        let mark = match text.as_str() {
            "" => None,
            "nil" => Some(view! { <path d=format!("M{} {}l5 -8", left + 4, middle + 4)></path> }.into_any()),
            _ => Some(view! { <text x=left + 3 y=BASELINE>"?"</text> }.into_any()),
        };
        Some(view! {
            <g class="link" class:changed=*has_changed data-name=name.clone()>
                <rect x=left width=side height=Picture::LINE_HEIGHT rx="5"></rect>
                {mark}
            </g>
        })
    };
    view! {
        {branch.lines.iter().zip(0..).map(|(it, line)| cell(it, line, side, node.width - side)).collect_view()}
        {link(branch.left, 0)}
        {link(branch.right, node.width - side)}
    }
    .into_any()
}

fn cell(cell: &Cell, line: i32, left: i32, right: i32) -> AnyView {
    let (Cell { name, text, has_changed }, top) = (cell.clone(), line * Picture::LINE_HEIGHT);
    view! {
        <rect class="cell" class:changed=has_changed x=left + 1 y=top width=right - left - 2
            height=Picture::LINE_HEIGHT - 1></rect>
        <text class="name" x=left + Picture::PADDING y=top + BASELINE>{name}</text>
        <text class="value" x=right - Picture::PADDING y=top + BASELINE>{text}</text>
    }
    .into_any()
}

fn arrow(picture: &Picture, arrow: &Arrow) -> Option<AnyView> {
    let enters_tree = picture.nodes[arrow.from.0].branch.is_none() && picture.nodes[arrow.to].branch.is_some();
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
    let (from_x, from_y) = arrow.points[arrow.points.len() - 2];
    let (back_x, back_y) = (ARROW_HEAD * (from_x - head_x).signum(), ARROW_HEAD * (from_y - head_y).signum());
    write!(line, "L{} {}", head_x + back_x, head_y + back_y).ok();
    let head = if back_y == 0 { format!("l{back_x} -3.5v7z") } else { format!("l-3.5 {back_y}h7z") };
    let view = view! {
        <g class="arrow" class:outer=enters_tree class:changed=arrow.has_changed>
            <circle cx=tail_x cy=tail_y r="3"></circle>
            <path class="line" d=line></path>
            <path d=format!("M{head_x} {head_y}{head}")></path>
        </g>
    };
    Some(view.into_any())
}
