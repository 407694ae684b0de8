// Variant arrays and a custom variant type.
program arrays;
{$mode objfpc}{$H+}
uses SysUtils, Variants;

type
  // A length in metres, kept in the variant itself.
  TMetres = class(TCustomVariantType)
    procedure Clear(var V: TVarData); override;
    procedure Copy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean); override;
    procedure Cast(var Dest: TVarData; const Source: TVarData); override;
    procedure CastTo(var Dest: TVarData; const Source: TVarData; const AVarType: TVarType); override;
    procedure BinaryOp(var Left: TVarData; const Right: TVarData; const Operation: TVarOp); override;
  end;

procedure TMetres.Clear(var V: TVarData);
begin
  V.VType := varEmpty;
end;

procedure TMetres.Copy(var Dest: TVarData; const Source: TVarData; const Indirect: Boolean);
begin
  Dest := Source;
end;

procedure TMetres.Cast(var Dest: TVarData; const Source: TVarData);
begin
  Dest.VInteger := Variant(Source);
  Dest.VType := VarType;
end;

procedure TMetres.CastTo(var Dest: TVarData; const Source: TVarData; const AVarType: TVarType);
begin
  VarDataInit(Dest);
  Variant(Dest) := VarAsType(Source.VInteger, AVarType);
end;

procedure TMetres.BinaryOp(var Left: TVarData; const Right: TVarData; const Operation: TVarOp);
begin
  if Operation <> opAdd then RaiseInvalidOp;
  Inc(Left.VInteger, Right.VInteger);
end;

procedure Report;
begin
  WriteLn(ExceptObject.ClassName, ': ', Exception(ExceptObject).Message);
end;

procedure Measure(Metres: TMetres);
var
  A, B: Variant;
begin
  A := VarAsType(3, Metres.VarType);
  B := A + 4;
  WriteLn(Metres.VarType, ' ', VarIsCustom(B), VarToStr(B), ' ', VarToStr(2 + B), ' ', VarTypeAsText(VarType(B)));
  try B := A - A; except Report; end;
end;

type
  TInts = array of Integer;
  TGrid = array of array of Double;
var
  A, B: Variant;
  I, J: Integer;
  P: PInteger;
  Ints: TInts;
  Grid: TGrid;
  Metres: TMetres;
begin
  A := VarArrayCreate([1, 2, 0, 2], varInteger);
  for I := 1 to 2 do for J := 0 to 2 do A[I, J] := I * 10 + J;
  B := A;
  B[1, 0] := '7';
  WriteLn(VarArrayDimCount(A), VarArrayLowBound(A, 1), VarArrayHighBound(A, 1), VarArrayLowBound(A, 2), VarArrayHighBound(A, 2), ' ', A[1, 0], ' ', B[1, 0], ' ', VarType(B[1, 0]), ' ', TVarData(A).VArray^.Bounds[0].ElementCount);
  P := VarArrayLock(A);
  for I := 0 to 5 do Write(P[I], ' ');
  VarArrayUnlock(A);
  try I := A[3, 0]; except Report; end;
  try I := A[1]; except Report; end;
  try B := 1; I := B[1]; except Report; end;
  try I := VarArrayHighBound(A, 3); except Report; end;
  try I := VarArrayHighBound(B, 1); except Report; end;
  try A := VarArrayCreate([1], varInteger); except Report; end;
  try A := VarArrayCreate([0, 1], varString); WriteLn(VarType(A)); except Report; end;
  WriteLn(VarArrayDimCount(B));
  A := VarArrayOf([1, 'two', 3.5, VarArrayOf([True])]);
  VarArrayRedim(A, 4);
  B := A[3];
  WriteLn(A[1], VarType(A[1]), ' ', B[0], VarIsEmpty(A[4]), VarIsArray(A), VarArrayHighBound(VarArrayOf([]), 1));
  WriteLn(VarIsByRef(VarArrayRef(A)), VarIsArray(VarArrayRef(A)), VarIsArray(VarArrayRef(A), False));
  B := Unassigned;
  try WriteLn(VarArrayOf([1, 2]) = VarArrayOf([1, 2])); except Report; end;
  A := TInts.Create(4, 5, 6); Ints := A; WriteLn(VarType(A), ' ', A[2], Length(Ints), Ints[1]);
  SetLength(Grid, 2, 3); Grid[1, 2] := 8; A := Grid; Grid := nil; Grid := A; WriteLn(VarType(A), ' ', VarArrayDimCount(A), Grid[1, 2]:2:0, Length(Grid[0]));
  Metres := TMetres.Create;
  Measure(Metres);
  Metres.Free;
end.
