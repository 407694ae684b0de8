{$mode delphi}
type
  TBase = class
  type TNode = Byte; TOther = Word;
  end;
  THeir = class(TBase)
  type PNode = ^TNode; POther = ^TOther; TNode = Int64;
  end;
var Node: THeir.PNode; Other: THeir.POther;
begin
  WriteLn(SizeOf(Node^), ' ', SizeOf(Other^));
end.
