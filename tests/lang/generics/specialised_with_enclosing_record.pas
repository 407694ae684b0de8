{$mode delphi}
type
  TBox<T> = class
    Item: T;
    After: Integer;
  end;
  TMaybe<T> = record
    Value: T;
  end;
  TNode = record
    Number: Int64;
    Next: TBox<TNode>;
    function Wrapped: TMaybe<TNode>;
  end;
function TNode.Wrapped: TMaybe<TNode>; begin Result.Value := Self end;
var Node: TNode;
begin
  Node.Number := 3;
  Node.Next := TBox<TNode>.Create;
  Node.Next.Item.Number := 4;
  WriteLn(Node.Next.Item.Number, ' ', Node.Wrapped.Value.Number, ' ', SizeOf(TMaybe<TNode>));
end.
