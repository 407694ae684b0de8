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

#[test]
fn a_variable_is_drawn_if_something_points_to_it() {
    let source = "var N, Other: Byte; R: record P: ^Byte end;
        begin N := 3; R.P := @N;
        end. {*}";
    assert_eq!(Debugger::start(source).picture(), "#0 Globals N=3 R.P=#0\n");
}
