//! Lays a binary tree out upright, as a textbook draws it.
//!
//! A node shrinks to its data between its two links. Nodes take their columns in order, left to right, so nothing lies
//! straight above one: arrows come down on it from its parent's link, or from a lane along the top if they start in
//! the column on the left, which has the variables and any blocks that lead to the tree.

use crate::graph::{Edge, Graph};
use crate::layout::{natural_width, text_width};
use crate::protocol::{Arrow, Branch, Cell, Node, NodeKind, Picture};

const MARGIN: i32 = 6;
const TRACK: i32 = 5;
/// Between two boxes, and between a box and an arrow that passes it.
const GAP: i32 = 8;
/// The least and the most room between two levels.
const LEVEL_GAP: (i32, i32) = (4, 24);
/// More blocks outside the tree need the general layout.
const MOST_OTHER_BLOCKS: usize = 2;

pub struct Forest<'a> {
    graph: &'a Graph,
    /// For each node in a tree, its cells that lead to children.
    links: Vec<Option<Vec<usize>>>,
    /// Each node in a tree with its column and its level.
    spots: Vec<(usize, i32, i32)>,
    columns: i32,
}

impl<'a> Forest<'a> {
    /// `None` unless the blocks are binary trees, whose nodes may have a third link to their parents.
    pub fn find(graph: &'a Graph) -> Option<Self> {
        let three = graph.links.iter().zip(&graph.nodes).find(|(links, node)| links.len() == 3 && is_block(node));
        let names = three.into_iter().flat_map(|(links, node)| links.iter().rev().map(|&cell| &*node.cells[cell].name));
        std::iter::once(None).chain(names.map(Some)).find_map(|parent| Self::with_parent_link(graph, parent))
    }

    fn with_parent_link(graph: &'a Graph, parent: Option<&str>) -> Option<Self> {
        let all = || 0..graph.nodes.len();
        let links = |node: usize| -> Vec<usize> {
            graph.links[node]
                .iter()
                .copied()
                .filter(|&cell| Some(&*graph.nodes[node].cells[cell].name) != parent)
                .collect()
        };
        let is_binary = |node: usize| is_block(&graph.nodes[node]) && links(node).len() == 2;
        let is_downward = |edge: &&Edge| is_binary(edge.from.0) && links(edge.from.0).contains(&edge.from.1);
        let downward = || graph.edges.iter().filter(is_downward);
        downward()
            .find(|edge| is_binary(edge.to.0) && graph.nodes[edge.from.0].title == graph.nodes[edge.to.0].title)?;
        let mut forest = Self { graph, links: vec![None; graph.nodes.len()], spots: Vec::new(), columns: 0 };
        for root in all().filter(|&node| is_binary(node) && downward().all(|edge| edge.to.0 != node)) {
            forest.walk(root, 0, &links)?;
            forest.columns += 1;
        }
        let others = || all().filter(|&node| is_block(&graph.nodes[node]) && !forest.has(node));
        let leads_to = |from: usize, to: usize| forest.children(from).any(|child| child == to);
        let is_in_place = |&Edge { from: (from, _), to: (to, _) }: &Edge| {
            !forest.has(from) || leads_to(from, to) || leads_to(to, from)
        };
        let is_whole = others().count() <= MOST_OTHER_BLOCKS && !others().any(is_binary);
        (is_whole && graph.edges.iter().all(is_in_place)).then_some(forest)
    }

    /// `None` on coming to a node again, or to anything that cannot be one.
    fn walk(&mut self, node: usize, level: i32, links_of: &impl Fn(usize) -> Vec<usize>) -> Option<()> {
        let (links, own) = (links_of(node), &self.graph.nodes[node]);
        let is_array = own.cells.iter().any(|cell| cell.name.starts_with('['));
        if self.has(node) || links.len() > 2 || !is_block(own) || is_array {
            return None;
        }
        self.links[node] = Some(links.clone());
        let [left, right] = [links.first().filter(|_| links.len() == 2), links.last()]
            .map(|cell| cell.and_then(|&cell| self.target((node, cell))));
        left.map_or(Some(()), |child| self.walk(child, level + 1, links_of))?;
        self.spots.push((node, self.columns, level));
        self.columns += 1;
        right.map_or(Some(()), |child| self.walk(child, level + 1, links_of))
    }

    fn has(&self, node: usize) -> bool {
        self.links[node].is_some()
    }

    fn target(&self, from: (usize, usize)) -> Option<usize> {
        self.graph.edges.iter().find(|edge| edge.from == from).map(|edge| edge.to.0)
    }

    fn children(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        self.links[node].iter().flatten().filter_map(move |&cell| self.target((node, cell)))
    }

    /// Without a fork it could as well be a list.
    pub fn has_fork(&self) -> bool {
        self.spots.iter().any(|&(node, ..)| self.children(node).count() == 2)
    }

    pub fn arrange(&self, (room_width, room_height): (i32, i32)) -> Picture {
        let mut nodes = self.shaped_nodes();
        let column = self.left_column(room_height);
        let left = place_column(&mut nodes, &column);
        let is_drawn = |node: usize| self.has(node) || column.contains(&node);
        let outer = || self.graph.edges.iter().filter(|edge| column.contains(&edge.from.0) && is_drawn(edge.to.0));
        let tracks = outer().fold(Vec::new(), |mut tracks, edge| {
            tracks.extend((!tracks.contains(&edge.to.0)).then_some(edge.to.0));
            tracks
        });
        let band = TRACK * tracks.len() as i32 + GAP;
        self.place_trees(&mut nodes, (left + GAP + band, MARGIN + band), (room_width, room_height));

        let number = |node: usize| (0..node).filter(|&earlier| is_drawn(earlier)).count();
        let arrow = |edge: &Edge, points| {
            let has_changed = nodes[edge.from.0].cells[edge.from.1].has_changed;
            Arrow { from: (number(edge.from.0), edge.from.1), to: number(edge.to.0), points, has_changed }
        };
        let from_outside = outer().map(|edge| {
            let offset = TRACK * tracks.iter().position(|&to| to == edge.to.0).unwrap_or(0) as i32;
            arrow(edge, outer_points(edge, &nodes, (left + GAP + offset, MARGIN + offset)))
        });
        let to_children =
            self.graph.edges.iter().filter_map(|edge| Some(arrow(edge, self.child_points(edge, &nodes)?)));
        let arrows = from_outside.chain(to_children).collect();
        let nodes: Vec<Node> =
            nodes.into_iter().zip(0..).filter(|(_, index)| is_drawn(*index)).map(|it| it.0).collect();
        let end = |of: fn(&Node) -> i32| nodes.iter().map(of).max().unwrap_or(0) + MARGIN;
        let (width, height) = (end(|node| node.x + node.width), end(|node| node.y + node.height()));
        Picture { width, height, nodes, arrows, is_partial: self.graph.is_partial }
    }

    /// All that is in no tree, less the outer calls for which there is no room.
    fn left_column(&self, room: i32) -> Vec<usize> {
        let mut column: Vec<usize> = (0..self.graph.nodes.len()).filter(|&node| !self.has(node)).collect();
        for call in &self.graph.calls[..self.graph.calls.len().saturating_sub(1)] {
            if column.iter().map(|&node| self.graph.nodes[node].height() + GAP).sum::<i32>() + MARGIN > room {
                column.retain(|node| node != call);
            }
        }
        column
    }

    fn shaped_nodes(&self) -> Vec<Node> {
        let mut nodes = self.graph.nodes.clone();
        let mut titles = self.spots.iter().map(|&(node, ..)| &self.graph.nodes[node]).filter(|it| !it.cells.is_empty());
        let is_one_type = titles.next().is_none_or(|first| titles.all(|other| other.title == first.title));
        for (index, node) in nodes.iter_mut().enumerate() {
            let Some(links) = &self.links[index] else { continue };
            let is_data = |cell: &usize| !self.graph.links[index].contains(cell);
            let mut lines: Vec<Cell> = (0..node.cells.len()).filter(is_data).map(|it| node.cells[it].clone()).collect();
            if let [only] = &mut lines[..] {
                only.name.clear();
            }
            if !is_one_type || lines.is_empty() {
                lines.insert(0, Cell { name: String::new(), text: node.title.clone(), has_changed: false });
            }
            for (cell, own) in node.cells.iter_mut().enumerate() {
                if !links.contains(&cell) && self.target((index, cell)).is_some() {
                    own.text = "the parent".to_owned();
                }
            }
            let characters = |cell: &Cell| {
                cell.name.chars().count() + usize::from(!cell.name.is_empty()) + cell.text.chars().count()
            };
            node.width = text_width(lines.iter().map(characters).max().unwrap_or(0)) + 2 * Branch::LINK_WIDTH;
            node.branch = Some(Branch {
                lines,
                left: links.first().copied().filter(|_| links.len() == 2),
                right: links.last().copied(),
            });
        }
        nodes
    }

    /// Spreads the nodes over the room. Neighbours are on different levels, so they may overlap by nearly half.
    fn place_trees(&self, nodes: &mut [Node], (left, top): (i32, i32), (room_width, room_height): (i32, i32)) {
        let most =
            |of: &dyn Fn(usize, i32, i32) -> i32| self.spots.iter().map(|&(a, b, c)| of(a, b, c)).max().unwrap_or(0);
        let (width, height) = (most(&|node, _, _| nodes[node].width), most(&|node, _, _| nodes[node].height()));
        let (columns, levels) = (most(&|_, column, _| column).max(1), most(&|_, _, level| level).max(1));
        let across = ((room_width - MARGIN - left - width) / columns).clamp(width / 2 + 2 * GAP, width + GAP);
        let down = ((room_height - MARGIN - top - height) / levels).clamp(height + LEVEL_GAP.0, height + LEVEL_GAP.1);
        for &(node, column, level) in &self.spots {
            (nodes[node].x, nodes[node].y, nodes[node].width) = (left + column * across, top + level * down, width);
        }
    }

    fn child_points(&self, edge: &Edge, nodes: &[Node]) -> Option<Vec<(i32, i32)>> {
        self.links[edge.from.0].as_ref().filter(|links| links.contains(&edge.from.1))?;
        let (from, to) = (&nodes[edge.from.0], &nodes[edge.to.0]);
        let tail = if to.x < from.x { Branch::LINK_WIDTH / 2 } else { from.width - Branch::LINK_WIDTH / 2 };
        let (x, y) = (to.x + to.width / 2, from.line_middle(0));
        Some(vec![(from.x + tail, y), (x, y), (x, to.y)])
    }
}

fn is_block(node: &Node) -> bool {
    node.kind != NodeKind::Variables
}

/// Gives the column's right edge.
fn place_column(nodes: &mut [Node], column: &[usize]) -> i32 {
    let width = column.iter().map(|&node| natural_width(&nodes[node])).max().unwrap_or(0);
    let mut top = MARGIN;
    for &node in column {
        (nodes[node].x, nodes[node].y, nodes[node].width) = (MARGIN, top, width);
        top += nodes[node].height() + GAP;
    }
    MARGIN + width
}

/// An arrow from the left column, by way of its own track in the gutter and in the lane. It comes down beside the
/// arrow from the node's parent.
fn outer_points(edge: &Edge, nodes: &[Node], (gutter, lane): (i32, i32)) -> Vec<(i32, i32)> {
    let (from, to) = (&nodes[edge.from.0], &nodes[edge.to.0]);
    let tail = from.tail(edge.from.1);
    if to.branch.is_none() {
        let head = to.line_middle(edge.to.1.map_or(0, |cell| cell + 1));
        return vec![tail, (gutter, tail.1), (gutter, head), (to.x + to.width, head)];
    }
    let x = to.x + to.width / 2 - GAP;
    vec![tail, (gutter, tail.1), (gutter, lane), (x, lane), (x, to.y)]
}
