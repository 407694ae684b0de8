// Hint directives and calling conventions leave behaviour alone.
{$mode objfpc}
const Limit = 3 deprecated;
type TOld = record Field: Integer platform; end deprecated 'use another';

function Add(A, B: Integer): Integer; cdecl; experimental; begin Result := A + B; end;
function Half(D: Double): Double; stdcall; library; begin Result := D / 2; end;

var Old: TOld; Platform: Integer unimplemented;
begin
  Old.Field := Limit; Platform := Add(Old.Field, 4);
  WriteLn(Platform, Half(Platform):4:1);
end.
