// Calls C: an object file, and the C library.
{$mode objfpc}{$H+}
{$L callee.o}{$linklib c}
uses SysUtils;
{$i shapes.inc}
type
  TChange = function(M: TMixed; L: TLarge): TMixed; cdecl;
  TCompare = function(A, B: PLongInt): LongInt; cdecl;
  TFormat = function(Buffer: PChar; Size: SizeUInt; Pattern: PChar): LongInt; cdecl; varargs;

var
  counter: LongInt; cvar; external;
  Total: LongInt = 100; public name 'pascal_total';
  Comparisons: LongInt;

function invert(C: TColour): TColour; cdecl; external;
function scale(const V: TVector; By: Single): TVector; cdecl; external;
function heavier(By: LongInt; M: TMixed): TMixed; cdecl; external;
function reversed(L: TLarge): TLarge; cdecl; external;
function NextOdd(O: TOdd): TOdd; cdecl; external name 'next_odd';
function crowded(A, B, C, D, E: LongInt; P: TPair; F: LongInt): TPair; cdecl; external;
function narrow(Value: LongInt): ShortInt; cdecl; external;
function sum(const Items: array of LongInt; Count: LongInt): LongInt; cdecl; external;
function through(Change: TChange): Double; cdecl; external;
procedure bump; cdecl; external;
function cbrt(X: Double): Double; cdecl; external 'm';
function snprintf(Buffer: PChar; Size: SizeUInt; Pattern: PChar): LongInt; cdecl; varargs; external 'c';
procedure printf(Pattern: PChar; Args: array of const); cdecl; external 'c';
procedure qsort(Items: Pointer; Count, Size: SizeUInt; Compare: TCompare); cdecl; external 'c';

function Twice(X: LongInt): LongInt; cdecl; [public, alias: 'pascal_twice'];
begin
  Result := 2 * X;
end;

function Change(M: TMixed; L: TLarge): TMixed; cdecl;
begin
  Result.Weight := M.Weight * M.Count + L.Items[3];
  Result.Count := 0;
end;

function Compare(A, B: PLongInt): LongInt; cdecl;
begin
  Inc(Comparisons);
  Result := A^ - B^;
end;

const
  Colour: TColour = (R: 1; G: 2; B: 3);
  Vector: TVector = (X: 1; Y: 2; Z: 3);
  Mixed: TMixed = (Weight: 0.5; Count: 7);
  Pair: TPair = (Low: 10; High: 20);
  Large: TLarge = (Items: (1, 2, 3, 4));
  Odd: TOdd = (Tag: 1; Value: 1000);
var
  Numbers: array[0..3] of LongInt = (3, 1, 4, 2);
  Buffer: array[0..63] of Char;
  Changer: TChange = @Change;
  Formatter: TFormat;
  Name: string;
  Small: Single;
begin
  with invert(Colour) do WriteLn(R, G, B);
  with scale(Vector, 1.5) do WriteLn(X:0:1, ' ', Y:0:1, ' ', Z:0:1);
  with heavier(2, Mixed) do WriteLn(Weight:0:1, ' ', Count);
  with reversed(Large) do WriteLn(Items[0], Items[3]);
  with NextOdd(Odd) do WriteLn(Tag, ' ', Value);
  with crowded(1, 2, 3, 4, 5, Pair, 3) do WriteLn(Low, ' ', High);
  WriteLn(narrow($1FF), ' ', sum(Numbers, 3), ' ', cbrt(27):0:1);
  WriteLn(through(@Change):0:1, ' ', Changer(Mixed, Large).Weight:0:1);
  bump;
  WriteLn(counter, ' ', Total);
  Comparisons := 0;
  qsort(@Numbers, 4, 4, @Compare);
  WriteLn(Numbers[0], Numbers[1], Numbers[2], Numbers[3], ' ', Comparisons > 0);
  Name := 'pi';
  Small := 3.25;
  snprintf(Buffer, 64, '%s %s %.2f %d %ld %c', PChar(Name), 'is', Small, -1, Int64(1) shl 40, 'x');
  WriteLn(PChar(Buffer));
  Formatter := @snprintf;
  Formatter(Buffer, 64, '%.1f', Mixed.Weight);
  WriteLn(PChar(Buffer));
  try
    WriteLn(Numbers[0] div (counter - 6));
  except
    on E: EDivByZero do WriteLn('caught');
  end;
  Flush(Output);
  printf('%s %d %.1f'#10, ['flushed at exit', 7, Mixed.Weight]);
end.
