// Copies share their text until one is written to.
{$mode objfpc}{$H+}
procedure Upper(var C: Char); begin C := UpCase(C); end;
procedure Change(S: string); begin S[1] := '?'; Write(S, ' '); end;
function Wrapped(const S: string): string; begin Result := '('; Result := Result + S + ')'; end;

var A, B: string;
begin
  A := 'text'; Write(StringRefCount(A), ' ');
  UniqueString(A); B := A;
  WriteLn(StringRefCount(A), ' ', Pointer(A) = Pointer(B));
  B[1] := 'n'; WriteLn(A, ' ', B, ' ', StringRefCount(A));
  B := A; Upper(B[2]); Change(A); WriteLn(A, ' ', B);
  B := A; SetLength(B, 2); A := B + A + A; A := Wrapped(A); WriteLn(A, ' ', B);
  A := ''; WriteLn(Pointer(A) = nil, ' ', Ord(PChar(A)^));
  A := 'a'#0'b'; WriteLn(Length(A), Length(string(PChar(A))), ' ', A > 'a');
end.
