// What mode macpas adds to System: four-character codes and bit operations as routines.
unit MacPas;

{$mode objfpc}{$H-}{$R-}{$Q-}

interface

type
  // The widest real.
  LongDouble = ValReal;
  // A four-character code as text.
  FourCharArray = packed array[1..4] of Char;
  // An unsigned 8-bit integer.
  UnsignedByte = Byte;
  // An unsigned 16-bit integer.
  UnsignedWord = Word;
  // An unsigned 32-bit integer.
  UnsignedLong = LongWord;

// A four-character code as a number.
function FCC(const Literal: ShortString): LongWord;
// The same as FCC.
function FOUR_CHAR_CODE(const Literal: ShortString): LongWord;
// A four-character code as a number.
operator := (const S: ShortString) Code: LongWord;
// Whether Instance is of that class.
function Member(Instance: TObject; AClass: TClass): Boolean;
// The value as an integer.
function Ord4(I: SmallInt): SmallInt; inline;
// The value as an integer.
function Ord4(I: LongInt): LongInt; inline;
// The value as an integer.
function Ord4(I: Cardinal): Cardinal; inline;
// The value as an integer.
function Ord4(I: Pointer): PtrInt; inline;
// I and J, bit by bit.
function BAnd(I, J: LongInt): LongInt; inline;
// I and J, bit by bit.
function BAnd(I, J: Cardinal): Cardinal; inline;
// I and J, bit by bit.
function BAnd(I, J: Int64): Int64; inline;
// I and J, bit by bit.
function BAnd(I, J: QWord): QWord; inline;
// I or J, bit by bit.
function BOr(I, J: LongInt): LongInt; inline;
// I or J, bit by bit.
function BOr(I, J: Cardinal): Cardinal; inline;
// I or J, bit by bit.
function BOr(I, J: Int64): Int64; inline;
// I or J, bit by bit.
function BOr(I, J: QWord): QWord; inline;
// I xor J, bit by bit.
function BXor(I, J: LongInt): LongInt; inline;
// I xor J, bit by bit.
function BXor(I, J: Cardinal): Cardinal; inline;
// I xor J, bit by bit.
function BXor(I, J: Int64): Int64; inline;
// I xor J, bit by bit.
function BXor(I, J: QWord): QWord; inline;
// I with every bit inverted.
function BNot(I: LongInt): LongInt; inline;
// I with every bit inverted.
function BNot(I: Cardinal): Cardinal; inline;
// I with every bit inverted.
function BNot(I: Int64): Int64; inline;
// I with every bit inverted.
function BNot(I: QWord): QWord; inline;
// I shifted right by J places.
function BSR(I: LongInt; J: Cardinal): LongInt; inline;
// I shifted right by J places.
function BSR(I: Cardinal; J: Cardinal): Cardinal; inline;
// I shifted right by J places.
function BSR(I: Int64; J: Cardinal): Int64; inline;
// I shifted right by J places.
function BSR(I: QWord; J: Cardinal): QWord; inline;
// I shifted left by J places.
function BSL(I: LongInt; J: Cardinal): LongInt; inline;
// I shifted left by J places.
function BSL(I: Cardinal; J: Cardinal): Cardinal; inline;
// I shifted left by J places.
function BSL(I: Int64; J: Cardinal): Int64; inline;
// I shifted left by J places.
function BSL(I: QWord; J: Cardinal): QWord; inline;
// I rotated left by J places.
function BRotL(I: LongInt; J: Cardinal): LongInt; inline;
// I rotated left by J places.
function BRotL(I: Cardinal; J: Cardinal): Cardinal; inline;
// I rotated left by J places.
function BRotL(I: Int64; J: Cardinal): Int64; inline;
// I rotated left by J places.
function BRotL(I: QWord; J: Cardinal): QWord; inline;
// I rotated right by J places.
function BRotR(I: LongInt; J: Cardinal): LongInt; inline;
// I rotated right by J places.
function BRotR(I: Cardinal; J: Cardinal): Cardinal; inline;
// I rotated right by J places.
function BRotR(I: Int64; J: Cardinal): Int64; inline;
// I rotated right by J places.
function BRotR(I: QWord; J: Cardinal): QWord; inline;
// Whether bit J of I is set.
function BTst(I: LongInt; J: Cardinal): Boolean; inline;
// Whether bit J of I is set.
function BTst(I: Cardinal; J: Cardinal): Boolean; inline;
// Whether bit J of I is set.
function BTst(I: Int64; J: Cardinal): Boolean; inline;
// Whether bit J of I is set.
function BTst(I: QWord; J: Cardinal): Boolean; inline;
// Sets bit J of I.
procedure BSet(var I: LongInt; J: Cardinal); inline;
// Sets bit J of I.
procedure BSet(var I: Cardinal; J: Cardinal); inline;
// Sets bit J of I.
procedure BSet(var I: Int64; J: Cardinal); inline;
// Sets bit J of I.
procedure BSet(var I: QWord; J: Cardinal); inline;
// Clears bit J of I.
procedure BClr(var I: LongInt; J: Cardinal); inline;
// Clears bit J of I.
procedure BClr(var I: Cardinal; J: Cardinal); inline;
// Clears bit J of I.
procedure BClr(var I: Int64; J: Cardinal); inline;
// Clears bit J of I.
procedure BClr(var I: QWord; J: Cardinal); inline;

implementation

function FCC(const Literal: ShortString): LongWord;
begin
  Result := BEtoN(PLongWord(@Literal[1])^);
end;

function FOUR_CHAR_CODE(const Literal: ShortString): LongWord;
begin
  Result := FCC(Literal);
end;

operator := (const S: ShortString) Code: LongWord;
begin
  Code := FCC(S);
end;

function Member(Instance: TObject; AClass: TClass): Boolean;
begin
  Result := Instance is AClass;
end;

function Ord4(I: SmallInt): SmallInt;
begin
  Result := I;
end;

function Ord4(I: LongInt): LongInt;
begin
  Result := I;
end;

function Ord4(I: Cardinal): Cardinal;
begin
  Result := I;
end;

function Ord4(I: Pointer): PtrInt;
begin
  Result := PtrInt(I);
end;

function BAnd(I, J: LongInt): LongInt;
begin
  Result := I and J;
end;

function BAnd(I, J: Cardinal): Cardinal;
begin
  Result := I and J;
end;

function BAnd(I, J: Int64): Int64;
begin
  Result := I and J;
end;

function BAnd(I, J: QWord): QWord;
begin
  Result := I and J;
end;

function BOr(I, J: LongInt): LongInt;
begin
  Result := I or J;
end;

function BOr(I, J: Cardinal): Cardinal;
begin
  Result := I or J;
end;

function BOr(I, J: Int64): Int64;
begin
  Result := I or J;
end;

function BOr(I, J: QWord): QWord;
begin
  Result := I or J;
end;

function BXor(I, J: LongInt): LongInt;
begin
  Result := I xor J;
end;

function BXor(I, J: Cardinal): Cardinal;
begin
  Result := I xor J;
end;

function BXor(I, J: Int64): Int64;
begin
  Result := I xor J;
end;

function BXor(I, J: QWord): QWord;
begin
  Result := I xor J;
end;

function BNot(I: LongInt): LongInt;
begin
  Result := not I;
end;

function BNot(I: Cardinal): Cardinal;
begin
  Result := not I;
end;

function BNot(I: Int64): Int64;
begin
  Result := not I;
end;

function BNot(I: QWord): QWord;
begin
  Result := not I;
end;

function BSR(I: LongInt; J: Cardinal): LongInt;
begin
  Result := I shr J;
end;

function BSR(I: Cardinal; J: Cardinal): Cardinal;
begin
  Result := I shr J;
end;

function BSR(I: Int64; J: Cardinal): Int64;
begin
  Result := I shr J;
end;

function BSR(I: QWord; J: Cardinal): QWord;
begin
  Result := I shr J;
end;

function BSL(I: LongInt; J: Cardinal): LongInt;
begin
  Result := I shl J;
end;

function BSL(I: Cardinal; J: Cardinal): Cardinal;
begin
  Result := I shl J;
end;

function BSL(I: Int64; J: Cardinal): Int64;
begin
  Result := I shl J;
end;

function BSL(I: QWord; J: Cardinal): QWord;
begin
  Result := I shl J;
end;

function BRotL(I: LongInt; J: Cardinal): LongInt;
begin
  Result := LongInt(RolDWord(DWord(I), J));
end;

function BRotL(I: Cardinal; J: Cardinal): Cardinal;
begin
  Result := Cardinal(RolDWord(DWord(I), J));
end;

function BRotL(I: Int64; J: Cardinal): Int64;
begin
  Result := Int64(RolQWord(QWord(I), J));
end;

function BRotL(I: QWord; J: Cardinal): QWord;
begin
  Result := QWord(RolQWord(QWord(I), J));
end;

function BRotR(I: LongInt; J: Cardinal): LongInt;
begin
  Result := LongInt(RorDWord(DWord(I), J));
end;

function BRotR(I: Cardinal; J: Cardinal): Cardinal;
begin
  Result := Cardinal(RorDWord(DWord(I), J));
end;

function BRotR(I: Int64; J: Cardinal): Int64;
begin
  Result := Int64(RorQWord(QWord(I), J));
end;

function BRotR(I: QWord; J: Cardinal): QWord;
begin
  Result := QWord(RorQWord(QWord(I), J));
end;

function BTst(I: LongInt; J: Cardinal): Boolean;
begin
  Result := Odd(I shr J);
end;

function BTst(I: Cardinal; J: Cardinal): Boolean;
begin
  Result := Odd(I shr J);
end;

function BTst(I: Int64; J: Cardinal): Boolean;
begin
  Result := Odd(I shr J);
end;

function BTst(I: QWord; J: Cardinal): Boolean;
begin
  Result := Odd(I shr J);
end;

procedure BSet(var I: LongInt; J: Cardinal);
begin
  I := I or (LongInt(1) shl J);
end;

procedure BSet(var I: Cardinal; J: Cardinal);
begin
  I := I or (Cardinal(1) shl J);
end;

procedure BSet(var I: Int64; J: Cardinal);
begin
  I := I or (Int64(1) shl J);
end;

procedure BSet(var I: QWord; J: Cardinal);
begin
  I := I or (QWord(1) shl J);
end;

procedure BClr(var I: LongInt; J: Cardinal);
begin
  I := I and not (LongInt(1) shl J);
end;

procedure BClr(var I: Cardinal; J: Cardinal);
begin
  I := I and not (Cardinal(1) shl J);
end;

procedure BClr(var I: Int64; J: Cardinal);
begin
  I := I and not (Int64(1) shl J);
end;

procedure BClr(var I: QWord; J: Cardinal);
begin
  I := I and not (QWord(1) shl J);
end;

end.
