//! Finds what the picture shows: the variables that hold references or are pointed to, and the blocks that those reach.

use crate::protocol::{Cell, Node, NodeKind};
use crate::scene::{Group, Scene};
use crate::tables::{Kind, TypeIndex};
use crate::value::{Extent, Inspector, Target, Value};

const MOST_BLOCKS: usize = 64;
const MOST_CALLS: usize = 8;
/// Of an array or a structure.
const MOST_CELLS: u64 = 12;
const CELL_CHARACTERS: usize = 16;

#[derive(Default)]
pub struct Graph {
    /// Those of variables come first. None is placed yet.
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// For each node, its cells that are references, even if they lead nowhere.
    pub links: Vec<Vec<usize>>,
    /// The nodes that are calls, the outermost first.
    pub calls: Vec<usize>,
    pub is_partial: bool,
}

#[derive(Clone, Copy)]
pub struct Edge {
    /// A node and one of its cells.
    pub from: (usize, usize),
    /// A node, with a cell unless the edge points to the whole.
    pub to: (usize, Option<usize>),
}

/// A node before its references have been followed.
struct Draft {
    kind: NodeKind,
    title: String,
    /// The start and the size of a block.
    span: Option<(u64, u64)>,
    cells: Vec<(String, Option<Value>)>,
    is_new: bool,
}

struct Explorer<'a> {
    scene: &'a Scene<'a>,
    now: &'a Inspector<'a>,
    drafts: Vec<Draft>,
    edges: Vec<Edge>,
    is_partial: bool,
}

pub fn explore(scene: &Scene) -> Graph {
    let mut explorer = Explorer { scene, now: &scene.now, drafts: Vec::new(), edges: Vec::new(), is_partial: false };
    scene.unit_groups(0).into_iter().for_each(|group| explorer.add_group(group, String::new()));
    let units = explorer.drafts.len();
    let end = (scene.selected + 1).min(scene.stack.len());
    for activation in &scene.stack[end.saturating_sub(MOST_CALLS)..end] {
        explorer.add_group(scene.call_group(activation), scene.arguments(activation));
    }
    let limit = explorer.drafts.len() + MOST_BLOCKS;
    let mut node = 0;
    while node < explorer.drafts.len() {
        for cell in 0..explorer.drafts[node].cells.len() {
            let target = explorer.drafts[node].cells[cell].1.and_then(|value| explorer.arrow_target(value));
            let to = target.and_then(|target| explorer.find_or_add(target, limit));
            explorer.edges.extend(to.map(|to| Edge { from: (node, cell), to }));
        }
        node += 1;
    }
    explorer.finish(units)
}

impl Explorer<'_> {
    fn add_group(&mut self, group: Group, arguments: String) {
        let mut cells = Vec::new();
        group.variables.iter().for_each(|&(name, value)| self.add_cells(name.to_owned(), value, &mut cells));
        let title = group.title.to_owned() + if arguments.contains('…') { "" } else { &arguments };
        self.drafts.push(Draft { kind: NodeKind::Variables, title, span: None, cells, is_new: group.is_new });
    }

    fn holds_references(&self, ty: TypeIndex) -> bool {
        match self.now.kind(ty) {
            Kind::Pointer(target) => target.is_none_or(|target| !self.now.is_character(target)),
            Kind::Class(_) | Kind::Interface | Kind::DynArray(_) => true,
            Kind::Array { element, .. } | Kind::OpenArray(element) => self.holds_references(*element),
            Kind::Record(members) => members.fields.iter().any(|field| self.holds_references(field.ty)),
            _ => false,
        }
    }

    /// A value that holds references is taken apart, so that each has a cell to start from.
    fn add_cells(&self, name: String, value: Value, cells: &mut Vec<(String, Option<Value>)>) {
        if self.now.target(value).is_none() && self.holds_references(value.ty) && self.now.has_parts(value) {
            self.add_parts(&name, value, cells);
        } else {
            cells.push((name, Some(value)));
        }
    }

    fn add_parts(&self, name: &str, whole: Value, cells: &mut Vec<(String, Option<Value>)>) {
        let count = self.now.elements(whole).map(|(_, count)| count);
        let shown = count.map_or(whole.extent, |count| Extent::Elements { first: 0, count: count.min(MOST_CELLS + 1) });
        let start = cells.len();
        for (part_name, part) in self.now.parts(Value { extent: shown, ..whole }) {
            if cells.len() - start >= MOST_CELLS as usize {
                return cells.push((format!("{name}…"), None));
            }
            let dot = if count.is_some() || name.is_empty() { "" } else { "." };
            self.add_cells(format!("{name}{dot}{part_name}"), part, cells);
        }
    }

    fn arrow_target(&self, value: Value) -> Option<Target> {
        let target = self.now.target(value).filter(|_| self.holds_references(value.ty))?;
        Some(target).filter(|target| matches!(target, Target::Value(_) | Target::Freed(_)))
    }

    fn find_or_add(&mut self, target: Target, limit: usize) -> Option<(usize, Option<usize>)> {
        let draft = match target {
            Target::Value(value) => self.block(value),
            Target::Freed(start) => {
                let (kind, title) = (NodeKind::FreedBlock, "freed".to_owned());
                Draft { kind, title, span: Some((start, 1)), cells: Vec::new(), is_new: false }
            }
            _ => return None,
        };
        let found = self.find(draft.span?.0);
        if found.is_none() && self.drafts.len() < limit {
            self.drafts.push(draft);
            return Some((self.drafts.len() - 1, None));
        }
        self.is_partial |= found.is_none();
        found
    }

    /// A block that starts at the address, or else a cell that holds it.
    fn find(&self, address: u64) -> Option<(usize, Option<usize>)> {
        let holds = |(_, value): &(String, Option<Value>)| {
            value.map(|value| self.now.span(value)).is_some_and(|(start, size)| address.wrapping_sub(start) < size)
        };
        let block = self.drafts.iter().position(|draft| draft.span.is_some_and(|(start, _)| start == address));
        block.map(|node| (node, None)).or_else(|| {
            let mut drafts = self.drafts.iter().enumerate();
            drafts.find_map(|(node, draft)| Some((node, Some(draft.cells.iter().position(holds)?))))
        })
    }

    fn block(&self, value: Value) -> Draft {
        let mut cells = Vec::new();
        if self.now.members(value).is_some() || self.now.elements(value).is_some() {
            self.add_parts("", value, &mut cells);
        } else {
            cells.push((String::new(), Some(value)));
        }
        let is_new = self.scene.is_new(value);
        let kind = if is_new { NodeKind::NewBlock } else { NodeKind::Block };
        Draft { kind, title: self.now.type_name(value.ty).to_owned(), span: Some(self.now.span(value)), cells, is_new }
    }

    fn cell(&self, (name, value): &(String, Option<Value>), has_arrow: bool, is_new: bool) -> Cell {
        let Some(value) = *value else { return Cell { name: name.clone(), text: String::new(), has_changed: false } };
        let is_reference = self.arrow_target(value).is_some();
        let text = match (has_arrow, is_reference) {
            (true, _) => String::new(),
            (_, true) => "→ …".to_owned(),
            _ => self.now.text(value, CELL_CHARACTERS),
        };
        let has_changed = match is_reference {
            true => self.scene.differs(value, |inspector| inspector.reader.word(value.address)),
            false => self.scene.differs(value, |inspector| inspector.text(value, CELL_CHARACTERS)),
        };
        Cell { name: name.clone(), text, has_changed: has_changed && !is_new }
    }

    /// Leaves out the variables that have nothing to do with references, and any group that has no others. The first
    /// `units` drafts are those of units.
    fn finish(self, units: usize) -> Graph {
        let mut graph = Graph { edges: self.edges.clone(), is_partial: self.is_partial, ..Graph::default() };
        for (node, draft) in self.drafts.iter().enumerate() {
            let (number, mut cells, mut links) = (graph.nodes.len(), Vec::new(), Vec::new());
            for (index, cell) in draft.cells.iter().enumerate() {
                let (mut has_arrow, mut is_target) = (false, false);
                for (old, new) in self.edges.iter().zip(&mut graph.edges) {
                    if old.from == (node, index) {
                        (new.from, has_arrow) = ((number, cells.len()), true);
                    }
                    if old.to == (node, Some(index)) {
                        (new.to, is_target) = ((number, Some(cells.len())), true);
                    }
                }
                if draft.span.is_some() || is_target || cell.1.is_none_or(|value| self.holds_references(value.ty)) {
                    links.extend(cell.1.filter(|value| self.holds_references(value.ty)).map(|_| cells.len()));
                    cells.push(self.cell(cell, has_arrow, draft.is_new));
                }
            }
            let arriving = self.edges.iter().zip(&mut graph.edges).filter(|(old, _)| old.to == (node, None));
            arriving.for_each(|(_, new)| new.to.0 = number);
            if draft.span.is_some() || !cells.is_empty() {
                let (kind, title) = (draft.kind, draft.title.clone());
                graph.nodes.push(Node { kind, title, cells, branch: None, x: 0, y: 0, width: 0 });
                graph.links.push(links);
                graph.calls.extend((node >= units && draft.span.is_none()).then_some(number));
            }
        }
        graph
    }
}
