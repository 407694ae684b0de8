//! The picture of the heap.

use kp_core::debug::protocol::Motion::{Continue, Over};
use kp_core::debug::protocol::{Node, Picture};

use crate::driver::Debugger;

const LIST: &str = "type PNode = ^TNode; TNode = record N: Integer; Next: PNode end;
    var Last, Head, P: PNode; I: Integer;
    procedure Push(N: Integer); begin New(P); P^.N := N; P^.Next := Head; Head := P end;";

/// No box lies on another, and no arrow passes through one.
#[track_caller]
fn assert_tidy(picture: &Picture) {
    let crosses = |node: &Node, (left, top): (i32, i32), (right, bottom): (i32, i32)| {
        left < node.x + node.width && right > node.x && top < node.y + node.height() && bottom > node.y
    };
    for (index, node) in picture.nodes.iter().enumerate() {
        let corner = (node.x + node.width, node.y + node.height());
        assert!(corner.0 <= picture.width && corner.1 <= picture.height);
        assert!(!picture.nodes[..index].iter().any(|other| crosses(other, (node.x, node.y), corner)));
        for ends in picture.arrows.iter().flat_map(|arrow| arrow.points[1..].windows(2)) {
            assert!(!crosses(node, ends[0].min(ends[1]), ends[0].max(ends[1])), "{ends:?} crosses {node:?}");
        }
    }
}

#[test]
fn a_list_grows_and_shrinks() {
    let main = "begin Push(1); Last := P;
        Push(2); {*}
        Dispose(Last);
        end.";
    let mut debugger = Debugger::start(&format!("{LIST}\n{main}"));
    assert_eq!(debugger.picture(), "#0 Globals Last=#1 Head=#1 P=#1\n#1 TNode N=1 Next=nil\n");
    let grown = "#0 Globals Last=#1 Head=#2 P=#2\n#1 TNode N=1 Next=nil\n#2 TNode+ N=2 Next=#1\n";
    assert_eq!(debugger.go(Over).picture(), grown);
    let nodes = &debugger.snapshot().picture.nodes;
    assert!(nodes[2].x < nodes[1].x && nodes[2].y == nodes[1].y, "the head comes first");
    assert_eq!(debugger.go(Over).picture(), "#0 Globals Last=#1 Head=#2 P=#2\n#1 freed\n#2 TNode N=2 Next=#1\n");
}

#[test]
fn a_long_ring_wraps_and_a_huge_one_is_cut() {
    let main = "begin Push(0); Last := P; for I := 1 to 9 do Push(I); Last^.Next := Head;
        I := 0; {*}
        for I := 1 to 100000 do Push(I);
        end. {*}";
    let mut debugger = Debugger::start(&format!("{LIST}\n{main}"));
    let picture = &debugger.show(|view| view.width = 600).snapshot().picture;
    assert_eq!((picture.nodes.len(), picture.is_partial), (11, false));
    assert!(picture.width <= 600, "{}", picture.width);
    assert_tidy(picture);
    let picture = &debugger.go(Continue).snapshot().picture;
    assert!(picture.is_partial && picture.nodes.len() < 100);
    assert_tidy(picture);
}

#[test]
fn a_tree_of_instances_with_parent_links() {
    let source = "type TTree = class Parent: TTree; Kids: array of TTree end;
        function Make(Parent: TTree; Depth: Byte): TTree;
        begin
          Result := TTree.Create; Result.Parent := Parent;
          if Depth > 0 then Result.Kids := [Make(Result, Depth - 1), Make(Result, Depth - 1)];
        end;
        var Root: TTree;
        begin Root := Make(nil, 2);
        end. {*}";
    let debugger = Debugger::start(source);
    let start = "#0 Globals Root=#1\n#1 TTree Parent=nil Kids=#2\n#2 array of TTree [0]=#3 [1]=#4\n#3 TTree Parent=#1";
    assert!(debugger.picture().starts_with(start), "{}", debugger.picture());
    assert_eq!(debugger.snapshot().picture.nodes.len(), 11);
    assert_tidy(&debugger.snapshot().picture);
}

/// A search tree of `keys`, paused in the call that has added the last. `parent` is a further field, or nothing.
fn search_tree(keys: &str, parent: &str) -> Debugger {
    let link = if parent.is_empty() { String::new() } else { format!("T^.{parent} := Above;") };
    let field = if parent.is_empty() { String::new() } else { format!("{parent},") };
    Debugger::start(&format!(
        "type PNode = ^TNode; TNode = record Key: Integer; {field} Left, Right: PNode end;
        var Root: PNode; K, Count: Integer;
        procedure Add(var T: PNode; Above: PNode);
        begin
          if T = nil then begin
            New(T); T^ := Default(TNode); T^.Key := K; {link} Inc(Count);
            if Count = 9 then
              Count := 0; {{*}}
          end
          else if K < T^.Key then Add(T^.Left, T) else Add(T^.Right, T)
        end;
        const Keys: array[1..9] of Integer = ({keys});
        begin for K in Keys do Add(Root, nil) end."
    ))
}

#[test]
fn a_binary_tree_stands_upright_within_its_room() {
    for (keys, parent) in [
        ("50, 30, 70, 20, 40, 60, 80, 35, 65", ""),
        ("50, 30, 70, 20, 40, 60, 80, 35, 65", "Up"),
        ("20, 10, 30, 90, 40, 80, 50, 70, 25", ""),
    ] {
        let mut debugger = search_tree(keys, parent);
        let picture = &debugger.show(|view| (view.width, view.height) = (660, Some(210))).snapshot().picture;
        assert!(picture.width <= 660 && picture.height <= 210, "{keys}: {} by {}", picture.width, picture.height);
        assert_tidy(picture);
        let mut nodes: Vec<&Node> = picture.nodes.iter().filter(|node| node.branch.is_some()).collect();
        nodes.sort_by_key(|node| node.x);
        assert!(nodes.len() == 9 && nodes.is_sorted_by_key(|node| &node.cells[0].text), "{nodes:#?}");
        let to_children = picture.arrows.iter().filter(|arrow| picture.nodes[arrow.from.0].branch.is_some());
        assert_eq!(to_children.filter(|arrow| picture.nodes[arrow.from.0].y < picture.nodes[arrow.to].y).count(), 8);
    }
}

#[test]
fn a_doubly_linked_list_is_no_tree() {
    let source = "type PNode = ^TNode; TNode = record Prev, Next: PNode end; var A, B, C: PNode;
        begin New(B); New(A); New(C); A^.Prev := nil; A^.Next := B; B^.Prev := A; B^.Next := C; C^.Prev := B; C^.Next := nil;
        end. {*}";
    let mut debugger = Debugger::start(source);
    let nodes = &debugger.show(|view| view.height = Some(10)).snapshot().picture.nodes;
    assert!(nodes.len() == 4 && nodes.iter().all(|node| node.branch.is_none()));
}

/// Each grid as its name and size, and then its rows. A changed cell has a star.
fn grids(debugger: &Debugger) -> String {
    let mut text = String::new();
    for grid in &debugger.snapshot().grids {
        text += &format!("{} {:?}", grid.name, grid.size);
        for (index, cells) in &grid.rows {
            text += &format!(" | {index}:");
            for cell in cells {
                text += &format!(" {}={}{}", cell.name, cell.text, if cell.has_changed { "*" } else { "" });
            }
        }
        text += "\n";
    }
    text
}

#[test]
fn two_dimensional_arrays_are_grids() {
    let source = "type TRows = array['a'..'b', 5..6] of Byte;
        var M: TRows; Game: record Board: array[Boolean, 1..1] of Char end; Ragged: array of array of Byte; Flat: array[1..2] of Byte;
        procedure Bump(var Own: TRows); begin
          Own['b', 5] := 7; {*}
        end;
        begin Game.Board[False, 1] := 'o'; Game.Board[True, 1] := 'x'; Ragged := [[1], [], [2, 3]]; Bump(M) end.";
    let expected = "Own (2, 2) | 'a': 5=0 6=0 | 'b': 5=7* 6=0
Game.Board (2, 1) | False: 1='o' | True: 1='x'
Ragged (3, 2) | 0: 0=1 | 1: | 2: 0=2 1=3\n";
    assert_eq!(grids(Debugger::start(source).go(Over)), expected);
}

#[test]
fn a_huge_array_shows_its_corner_and_a_cube_its_layers() {
    let debugger =
        Debugger::start("var M: array[1..1000, 1..500] of Byte; C: array[1..2, 0..0, 0..0] of Byte;\nbegin\nend. {*}");
    let grid = &debugger.snapshot().grids[0];
    assert_eq!((grid.size, grid.rows.len(), grid.rows[0].1.len()), ((1000, 500), 32, 32));
    assert!(grids(&debugger).ends_with("C[1] (1, 1) | 0: 0=0\nC[2] (1, 1) | 0: 0=0\n"));
}

#[test]
fn a_variable_is_drawn_if_something_points_to_it() {
    let source = "var N, Other: Byte; R: record P: ^Byte end;
        begin N := 3; R.P := @N;
        end. {*}";
    assert_eq!(Debugger::start(source).picture(), "#0 Globals N=3 R.P=#0\n");
}
