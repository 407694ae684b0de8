{ Passes C's long double in both directions. The output is fpc's, except that fpc leaves out the padding after G,
  and so loses the 0.1 in the first number. }
{$mode objfpc}{$packrecords c}{$L c_side.o}{$linklib c}
type
  TTagged = record Tag: ShortInt; Value: CExtended end;
  TCombine = function(N: LongInt; X: CExtended; D: Double; Y: Extended): CExtended; cdecl;

function after_integers(A, B, C, D, E, F, G: LongInt; X: CExtended): Extended; cdecl; external;
function untag(Tagged: TTagged): CExtended; cdecl; external;
function twice_combined(Combine: TCombine): CExtended; cdecl; external;
function snprintf(Buffer: PChar; Size: SizeUInt; Format: PChar): LongInt; cdecl; varargs; external;

function Combine(N: LongInt; X: CExtended; D: Double; Y: Extended): CExtended; cdecl;
begin
  Result := N + D + X * Y;
end;

var
  Tagged: TTagged = (Tag: -3; Value: 0.1);
  Indirect: TCombine = @Combine;
  Buffer: array[0..99] of Char;
  I: LongInt;
begin
  // More often than the x87's stack is deep.
  for I := 1 to 10 do
    after_integers(0, 0, 0, 0, 0, 0, 0, I);
  WriteLn(after_integers(1, 2, 3, 4, 5, 6, 7, 0.1), untag(Tagged), twice_combined(@Combine), Indirect(1, 0.1, 2, 3));
  snprintf(Buffer, SizeOf(Buffer), '%d %.20Lf %.20f', I, Tagged.Value, 0.1);
  WriteLn(Buffer);
end.
