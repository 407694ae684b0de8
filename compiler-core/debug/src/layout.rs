//! Places the picture's boxes and routes its arrows.
//!
//! Variables are stacked in column 0. Blocks lie in a grid, as a depth-first walk finds them: a block's first new
//! target is to its right, and each further one starts a row. So a list is one row, which wraps, and a tree lies on its
//! side. Arrows run only in the gutters between columns and the lanes between rows, on one track for each target.
//! Binary trees have a [layout of their own](crate::tree).

use crate::graph::{Edge, Graph};
use crate::protocol::{Arrow, Node, NodeKind, Picture, View};
use crate::tree::Forest;

const MARGIN: i32 = 12;
/// The least width of a gutter, and the least height of a lane.
const GUTTER: i32 = 28;
const LANE: i32 = 14;
const TRACK: i32 = 6;

type Head = (usize, Option<usize>);

pub fn arrange(graph: &Graph, view: &View) -> Picture {
    let room = (view.width as i32, view.height.map_or(i32::MAX, |height| height as i32));
    let boxes = arrange_boxes(graph, room.0);
    let forest = Forest::find(graph).filter(|forest| forest.has_fork() || boxes.height > room.1);
    forest.map_or(boxes, |forest| forest.arrange(room))
}

/// How wide the gutters are is known only afterwards, so a picture that is too wide is tried with narrower lists.
fn arrange_boxes(graph: &Graph, room: i32) -> Picture {
    let mut attempts = (0..4).map(|attempt| arrange_within(graph, room - attempt * 2 * GUTTER));
    attempts.find(|picture| picture.width <= room).unwrap_or_else(|| arrange_within(graph, room))
}

fn arrange_within(Graph { nodes, edges, is_partial, .. }: &Graph, room: i32) -> Picture {
    let mut nodes = nodes.clone();
    nodes.iter_mut().for_each(|node| node.width = natural_width(node));
    let mut grid = Grid { nodes: &nodes, edges, spots: vec![None; nodes.len()], rows: 0 };
    grid.fill(room);
    let spots: Vec<Spot> = grid.spots.iter().map(|spot| spot.unwrap_or_default()).collect();
    let mut columns = Bands::new(nodes.iter().zip(&spots).map(|(node, spot)| (spot.column, node.width)));
    let blocks = nodes.iter().zip(&spots).filter(|(_, spot)| spot.column > 0);
    let mut rows = Bands::new(blocks.map(|(node, spot)| (spot.row, node.height())));
    let routes: Vec<Route> = edges.iter().map(|edge| Route::plan(edge, &spots, &mut columns, &mut rows)).collect();
    let width = columns.place(GUTTER);
    let mut height = rows.place(LANE);
    let mut top = rows.starts.first().copied().unwrap_or(MARGIN);
    for (node, spot) in nodes.iter_mut().zip(&spots) {
        (node.x, node.width) = (columns.starts[spot.column], columns.sizes[spot.column]);
        node.y = if spot.column > 0 { rows.starts[spot.row] } else { top };
        top += if spot.column > 0 { 0 } else { node.height() + LANE };
        height = height.max(node.y + node.height() + MARGIN);
    }
    let arrow = |(edge, route): (&Edge, &Route)| Arrow {
        from: edge.from,
        to: edge.to.0,
        points: route.points(edge, &nodes, &columns, &rows),
        has_changed: nodes[edge.from.0].cells[edge.from.1].has_changed,
    };
    let arrows = edges.iter().zip(&routes).map(arrow).collect();
    Picture { width, height, nodes, arrows, is_partial: *is_partial }
}

pub fn natural_width(node: &Node) -> i32 {
    let cells = node.cells.iter().map(|cell| cell.name.chars().count() + cell.text.chars().count().max(3) + 1);
    text_width(cells.fold(node.title.chars().count(), usize::max))
}

/// With its padding.
pub fn text_width(characters: usize) -> i32 {
    (characters as f64 * Picture::CHARACTER_WIDTH).ceil() as i32 + 2 * Picture::PADDING
}

#[derive(Clone, Copy, Default)]
struct Spot {
    column: usize,
    row: usize,
}

struct Grid<'a> {
    nodes: &'a [Node],
    edges: &'a [Edge],
    spots: Vec<Option<Spot>>,
    rows: usize,
}

impl Grid<'_> {
    fn is_block(&self, node: usize) -> bool {
        self.nodes[node].kind != NodeKind::Variables
    }

    fn unplaced_targets(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        let targets = self.edges.iter().filter(move |edge| edge.from.0 == node).map(|edge| edge.to.0);
        targets.filter(|&target| self.is_block(target) && self.spots[target].is_none())
    }

    /// The unplaced blocks that can be reached from one, itself first.
    fn reach(&self, start: usize) -> Vec<usize> {
        let mut found = vec![start];
        let mut next = 0;
        while let Some(&node) = found.get(next) {
            for target in self.unplaced_targets(node) {
                if !found.contains(&target) {
                    found.push(target);
                }
            }
            next += 1;
        }
        found
    }

    /// A walk starts from the variable that reaches most, so that one into the middle of a list does not split it.
    fn fill(&mut self, room: i32) {
        let variables: Vec<usize> = (0..self.nodes.len()).filter(|&node| !self.is_block(node)).collect();
        let room = room - 2 * MARGIN - variables.iter().map(|&node| self.nodes[node].width).max().unwrap_or(0);
        let roots: Vec<usize> = variables.iter().flat_map(|&node| self.unplaced_targets(node)).collect();
        for &root in &roots {
            while self.spots[root].is_none() {
                let reaches = roots.iter().filter(|&&other| self.spots[other].is_none()).map(|&it| self.reach(it));
                let Some(all) = reaches.filter(|all| all.contains(&root)).rev().max_by_key(Vec::len) else { break };
                let widest = all.iter().map(|&node| self.nodes[node].width).max().unwrap_or(0);
                self.place_structure(&all, (room / (widest + GUTTER + TRACK)).max(2) as usize);
            }
        }
    }

    fn place_structure(&mut self, all: &[usize], most_columns: usize) {
        let first_row = self.rows;
        self.rows += 1;
        self.walk(all[0], Spot { column: 1, row: first_row });
        if self.rows == first_row + 1 {
            for spot in self.spots.iter_mut().flatten().filter(|spot| spot.row == first_row) {
                let position = spot.column - 1;
                *spot = Spot { column: 1 + position % most_columns, row: first_row + position / most_columns };
            }
            self.rows = first_row + all.len().div_ceil(most_columns);
        }
    }

    fn walk(&mut self, node: usize, spot: Spot) {
        self.spots[node] = Some(spot);
        let mut row = Some(spot.row);
        loop {
            let Some(target) = self.unplaced_targets(node).next() else { break };
            let row = row.take().unwrap_or(self.rows);
            self.rows = self.rows.max(row + 1);
            self.walk(target, Spot { column: spot.column + 1, row });
        }
    }
}

/// The columns or the rows. Gap `n` comes before band `n`, and one more follows the last.
struct Bands {
    sizes: Vec<i32>,
    /// For each gap, the targets that have a track in it.
    tracks: Vec<Vec<Head>>,
    starts: Vec<i32>,
    gap_middles: Vec<i32>,
}

/// A gap, and a track in it.
type Track = (usize, usize);

impl Bands {
    fn new(contents: impl Iterator<Item = (usize, i32)>) -> Bands {
        let mut sizes = Vec::new();
        for (band, size) in contents {
            sizes.resize(sizes.len().max(band + 1), 0);
            sizes[band] = size.max(sizes[band]);
        }
        Bands { tracks: vec![Vec::new(); sizes.len() + 1], sizes, starts: Vec::new(), gap_middles: Vec::new() }
    }

    fn track(&mut self, gap: usize, target: Head) -> Track {
        let tracks = &mut self.tracks[gap];
        if !tracks.contains(&target) {
            tracks.push(target);
        }
        (gap, tracks.iter().position(|&own| own == target).unwrap_or(0))
    }

    /// Gives the end of the last gap.
    fn place(&mut self, least_gap: i32) -> i32 {
        let mut at = 0;
        for (gap, tracks) in self.tracks.iter().enumerate() {
            let is_edge = gap == 0 || gap == self.sizes.len();
            let size = if is_edge && tracks.is_empty() { MARGIN } else { least_gap + TRACK * tracks.len() as i32 };
            self.gap_middles.push(at + size / 2);
            self.starts.push(at + size);
            at += size + self.sizes.get(gap).unwrap_or(&0);
        }
        at
    }

    fn position(&self, (gap, track): Track) -> i32 {
        self.gap_middles[gap] + TRACK * (self.tracks[gap].len() as i32 - 1) / 2 - TRACK * track as i32
    }
}

/// An arrow leaves by the gutter to the right of its box. If its target is not on that, it crosses by a lane.
struct Route {
    exit: Track,
    crossing: Option<(Track, Track)>,
}

impl Route {
    fn plan(edge: &Edge, spots: &[Spot], columns: &mut Bands, rows: &mut Bands) -> Route {
        let (from, to) = (spots[edge.from.0], spots[edge.to.0]);
        let entry = to.column.max(1);
        let lane = if to.column > 0 { to.row } else { from.row };
        Route {
            exit: columns.track(from.column + 1, edge.to),
            crossing: (entry != from.column + 1).then(|| (rows.track(lane, edge.to), columns.track(entry, edge.to))),
        }
    }

    fn points(&self, edge: &Edge, nodes: &[Node], columns: &Bands, rows: &Bands) -> Vec<(i32, i32)> {
        let (from, to) = (&nodes[edge.from.0], &nodes[edge.to.0]);
        let (tail, head) = (from.tail(edge.from.1), to.line_middle(edge.to.1.map_or(0, |cell| cell + 1)));
        let mut x = columns.position(self.exit);
        let mut points = vec![tail, (x, tail.1)];
        if let Some((lane, entry)) = self.crossing {
            points.push((x, rows.position(lane)));
            x = columns.position(entry);
            points.push((x, rows.position(lane)));
        }
        points.extend([(x, head), (if to.kind == NodeKind::Variables { to.x + to.width } else { to.x }, head)]);
        points.dedup();
        points
    }
}
