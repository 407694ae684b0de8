// The properties of Unicode characters, their cases, and the normal form NFD.
unit UnicodeData;

{$mode objfpc}{$H+}{$modeswitch advancedrecords}

interface

const
  // The limits of UTF-16 and its surrogates.
  MAX_WORD = $FFFF; LOW_SURROGATE_BEGIN = $DC00; LOW_SURROGATE_END = $DFFF; HIGH_SURROGATE_BEGIN = $D800;
  HIGH_SURROGATE_END = $DBFF; HIGH_SURROGATE_COUNT = $400; UCS4_HALF_BASE = $10000; UCS4_HALF_MASK = 1023;
  MAX_LEGAL_UTF32 = $10FFFF;
  // The general categories.
  UGC_UppercaseLetter = 0; UGC_LowercaseLetter = 1; UGC_TitlecaseLetter = 2; UGC_ModifierLetter = 3;
  UGC_OtherLetter = 4; UGC_NonSpacingMark = 5; UGC_CombiningMark = 6; UGC_EnclosingMark = 7; UGC_DecimalNumber = 8;
  UGC_LetterNumber = 9; UGC_OtherNumber = 10; UGC_ConnectPunctuation = 11; UGC_DashPunctuation = 12;
  UGC_OpenPunctuation = 13; UGC_ClosePunctuation = 14; UGC_InitialPunctuation = 15; UGC_FinalPunctuation = 16;
  UGC_OtherPunctuation = 17; UGC_MathSymbol = 18; UGC_CurrencySymbol = 19; UGC_ModifierSymbol = 20;
  UGC_OtherSymbol = 21; UGC_SpaceSeparator = 22; UGC_LineSeparator = 23; UGC_ParagraphSeparator = 24;
  UGC_Control = 25; UGC_Format = 26; UGC_Surrogate = 27; UGC_PrivateUse = 28; UGC_Unassigned = 29;
  // What UnicodeToUpper and UnicodeToLower give for a lone surrogate.
  ERROR_INVALID_CODEPOINT_SEQUENCE = 1;
  // The abbreviation of each category.
  UnicodeCategoryNames: array[0..29] of string[2] = ('Lu', 'Ll', 'Lt', 'Lm', 'Lo', 'Mn', 'Mc', 'Me', 'Nd', 'Nl', 'No',
    'Pc', 'Pd', 'Ps', 'Pe', 'Pi', 'Pf', 'Po', 'Sm', 'Sc', 'Sk', 'So', 'Zs', 'Zl', 'Zp', 'Cc', 'Cf', 'Cs', 'Co', 'Cn');

type
  // A code point in three bytes. It converts to and from a number, and compares as one.
  TUInt24Rec = packed record
    Byte0, Byte1, Byte2: Byte;
    // The number.
    class operator :=(const Value: TUInt24Rec): Cardinal;
    // The lowest three bytes of a number.
    class operator :=(Value: Cardinal): TUInt24Rec;
    // The lowest two bytes.
    class operator Explicit(const Value: TUInt24Rec): Word;
    // Compares the numbers.
    class operator =(const A, B: TUInt24Rec): Boolean;
    // Compares the numbers.
    class operator <(const A, B: TUInt24Rec): Boolean;
    // Compares the numbers.
    class operator >(const A, B: TUInt24Rec): Boolean;
  end;
  // The same as TUInt24Rec.
  UInt24 = TUInt24Rec;
  // A pointer to a TUInt24Rec.
  PUInt24 = ^TUInt24Rec;

  // The properties of a character.
  TUC_Prop = packed record
  private
    FCode: UInt24;
    function GetCategory: Byte;
    function GetWhiteSpace: Boolean;
    function GetHangulSyllable: Boolean;
    function GetNumericValue: Double;
  public
    // The canonical combining class.
    CCC: Byte;
    // The character in the other case, or zero.
    SimpleUpperCase, SimpleLowerCase: UInt24;
    // Not negative if the character has a canonical decomposition, other than that of Hangul.
    DecompositionID: SmallInt;
    // The general category.
    property Category: Byte read GetCategory;
    // Whether it is white space.
    property WhiteSpace: Boolean read GetWhiteSpace;
    // Whether it is a composed Hangul syllable.
    property HangulSyllable: Boolean read GetHangulSyllable;
    // The number that it stands for, or zero.
    property NumericValue: Double read GetNumericValue;
  end;
  // A pointer to a TUC_Prop.
  PUC_Prop = ^TUC_Prop;
  // General categories.
  TCategoryMask = set of 0..31;

// Splits a code point into surrogates.
procedure FromUCS4(const AValue: UCS4Char; out AHighS, ALowS: UnicodeChar);
// Joins surrogates into a code point.
function ToUCS4(const AHighS, ALowS: UnicodeChar): UCS4Char;
// Whether two units are a pair of surrogates.
function UnicodeIsSurrogatePair(const AHighSurrogate, ALowSurrogate: UnicodeChar): Boolean;
// Whether a unit starts a pair.
function UnicodeIsHighSurrogate(const AValue: UnicodeChar): Boolean;
// Whether a unit ends a pair.
function UnicodeIsLowSurrogate(const AValue: UnicodeChar): Boolean;
// Changes a text to upper case. Gives zero, or an error for a lone surrogate unless those are ignored.
function UnicodeToUpper(const AString: UnicodeString; const AIgnoreInvalidSequence: Boolean;
  out AResultString: UnicodeString): Integer;
// The same for lower case.
function UnicodeToLower(const AString: UnicodeString; const AIgnoreInvalidSequence: Boolean;
  out AResultString: UnicodeString): Integer;
// The properties of a code point. They stay valid for as long as the program runs.
function GetProps(const ACodePoint: Cardinal): PUC_Prop; overload;
// The properties of a pair of surrogates.
function GetProps(const AHighS, ALowS: UnicodeChar): PUC_Prop; overload;
// A text with its characters decomposed, and its marks in canonical order.
function NormalizeNFD(const AString: UnicodeString): UnicodeString; overload;
// The same for a buffer.
function NormalizeNFD(const AStr: PUnicodeChar; ALength: SizeInt): UnicodeString; overload;
// Puts the marks of a text in canonical order.
procedure CanonicalOrder(var AString: UnicodeString); overload;
// The same for a buffer.
procedure CanonicalOrder(AStr: PUnicodeChar; const ALength: SizeInt); overload;
// A text without the characters of some categories.
function FilterString(const AStr: UnicodeString; const AExcludedMask: TCategoryMask): UnicodeString; overload;
// The same for a buffer.
function FilterString(const AStr: PUnicodeChar; const ALength: SizeInt;
  const AExcludedMask: TCategoryMask): UnicodeString; overload;

implementation

uses kpUnicode;

{$i tables.inc}

const
  FirstSyllable = $AC00;
  LastSyllable = $D7A3;
  // The layout of an entry of Decompositions.
  CodeBits = 21;
  CodeMask = 1 shl CodeBits - 1;

type
  TPage = array[Byte] of TUC_Prop;

var
  // Each is filled when it is first asked for.
  Pages: array[0..MAX_LEGAL_UTF32 shr 8] of ^TPage;

class operator TUInt24Rec.:=(const Value: TUInt24Rec): Cardinal;
begin
  Result := 0;
  Move(Value, Result, SizeOf(Value));
end;

class operator TUInt24Rec.:=(Value: Cardinal): TUInt24Rec;
begin
  Move(Value, Result, SizeOf(Result));
end;

function NumberOf(const Value: UInt24): Cardinal; inline;
begin
  Result := Value;
end;

class operator TUInt24Rec.Explicit(const Value: TUInt24Rec): Word;
begin
  Result := Word(NumberOf(Value));
end;

class operator TUInt24Rec.=(const A, B: TUInt24Rec): Boolean;
begin
  Result := NumberOf(A) = NumberOf(B);
end;

class operator TUInt24Rec.<(const A, B: TUInt24Rec): Boolean;
begin
  Result := NumberOf(A) < NumberOf(B);
end;

class operator TUInt24Rec.>(const A, B: TUInt24Rec): Boolean;
begin
  Result := B < A;
end;

function TUC_Prop.GetCategory: Byte;
begin
  Result := CategoryOf(NumberOf(FCode));
end;

function TUC_Prop.GetWhiteSpace: Boolean;
begin
  Result := (Category in [UGC_SpaceSeparator..UGC_ParagraphSeparator]) or
    ((Category = UGC_Control) and (FCode.Byte0 in [9..13, $85]));
end;

function TUC_Prop.GetHangulSyllable: Boolean;
begin
  Result := (NumberOf(FCode) >= FirstSyllable) and (NumberOf(FCode) <= LastSyllable);
end;

function TUC_Prop.GetNumericValue: Double;
begin
  Result := NumericValueOf(NumberOf(FCode));
end;

// The last entry whose bits from Shift up are at most Code, or else the first.
function Nearest(const Entries: array of Int64; Shift: Integer; Code: Cardinal): Integer;
var
  Step: Integer = 4096;
begin
  Result := 0;
  while Step > 0 do
  begin
    if (Result + Step < Length(Entries)) and (Entries[Result + Step] shr Shift <= Code) then Inc(Result, Step);
    Step := Step div 2;
  end;
end;

function Described(Code: Cardinal): TUC_Prop;
begin
  Result.FCode := Code;
  Result.CCC := Byte(ClassRuns[Nearest(ClassRuns, 8, Code)]);
  Result.SimpleUpperCase := OtherCase(Code, True) * Cardinal(OtherCase(Code, True) <> Code);
  Result.SimpleLowerCase := OtherCase(Code, False) * Cardinal(OtherCase(Code, False) <> Code);
  Result.DecompositionID := Nearest(Decompositions, 2 * CodeBits, Code);
  if Decompositions[Result.DecompositionID] shr (2 * CodeBits) <> Code then Result.DecompositionID := -1;
end;

function GetProps(const ACodePoint: Cardinal): PUC_Prop;
var
  Page: ^TPage;
  Place: Byte;
begin
  // The last code point is no character, and so can stand for all beyond it.
  if ACodePoint > MAX_LEGAL_UTF32 then Exit(GetProps(MAX_LEGAL_UTF32));
  if Pages[ACodePoint shr 8] = nil then
  begin
    Page := kp_Keep(SysGetMem(SizeOf(TPage)));
    for Place in Byte do
      Page^[Place] := Described(ACodePoint and not $FF or Place);
    Pages[ACodePoint shr 8] := Page;
  end;
  Result := @Pages[ACodePoint shr 8]^[ACodePoint and $FF];
end;

function GetProps(const AHighS, ALowS: UnicodeChar): PUC_Prop;
begin
  Result := GetProps(ToUCS4(AHighS, ALowS));
end;

{ UTF-16 }

function UnitsOf(Code: Cardinal): UnicodeString;
begin
  Result := UnicodeChar(Word(Code));
  if Code > MAX_WORD then
    Result := UnicodeChar(HIGH_SURROGATE_BEGIN + (Code - UCS4_HALF_BASE) div HIGH_SURROGATE_COUNT) +
      UnicodeString(UnicodeChar(LOW_SURROGATE_BEGIN + Code and UCS4_HALF_MASK));
end;

// A lone surrogate stands for itself.
function CodePointsOf(const S: UnicodeString): UCS4String;
var
  At: SizeInt = 1;
  Count: SizeInt = 0;
begin
  Result := nil;
  SetLength(Result, Length(S));
  while At <= Length(S) do
  begin
    Result[Count] := CodePointAt(S, At);
    Inc(At, 1 + Ord(Result[Count] > MAX_WORD));
    Inc(Count);
  end;
  SetLength(Result, Count);
end;

function Copied(Units: PUnicodeChar; Count: SizeInt): UnicodeString;
begin
  SetString(Result, Units, Count);
end;

procedure FromUCS4(const AValue: UCS4Char; out AHighS, ALowS: UnicodeChar);
var
  Pair: UnicodeString;
begin
  Pair := UnitsOf(AValue);
  AHighS := Pair[1];
  ALowS := Pair[Length(Pair)];
end;

function ToUCS4(const AHighS, ALowS: UnicodeChar): UCS4Char;
begin
  Result := UCS4_HALF_BASE + Ord(AHighS) mod HIGH_SURROGATE_COUNT * HIGH_SURROGATE_COUNT + Ord(ALowS) and UCS4_HALF_MASK;
end;

function UnicodeIsSurrogatePair(const AHighSurrogate, ALowSurrogate: UnicodeChar): Boolean;
begin
  Result := UnicodeIsHighSurrogate(AHighSurrogate) and UnicodeIsLowSurrogate(ALowSurrogate);
end;

function UnicodeIsHighSurrogate(const AValue: UnicodeChar): Boolean;
begin
  Result := Ord(AValue) and not UCS4_HALF_MASK = HIGH_SURROGATE_BEGIN;
end;

function UnicodeIsLowSurrogate(const AValue: UnicodeChar): Boolean;
begin
  Result := Ord(AValue) and not UCS4_HALF_MASK = LOW_SURROGATE_BEGIN;
end;

{ Texts }

function Recased(const S: UnicodeString; Upper, IsLenient: Boolean; out Target: UnicodeString): Integer;
begin
  if not IsLenient and (Length(FilterString(S, [UGC_Surrogate])) < Length(S)) then Exit(ERROR_INVALID_CODEPOINT_SEQUENCE);
  Target := ChangeCase(S, Upper);
  Result := 0;
end;

function UnicodeToUpper(const AString: UnicodeString; const AIgnoreInvalidSequence: Boolean;
  out AResultString: UnicodeString): Integer;
begin
  Result := Recased(AString, True, AIgnoreInvalidSequence, AResultString);
end;

function UnicodeToLower(const AString: UnicodeString; const AIgnoreInvalidSequence: Boolean;
  out AResultString: UnicodeString): Integer;
begin
  Result := Recased(AString, False, AIgnoreInvalidSequence, AResultString);
end;

function Decomposed(Code: Cardinal): UnicodeString;
const
  // A syllable is a leading consonant, a vowel, and perhaps a trailing consonant.
  FirstLead = $1100; FirstVowel = $1161; BeforeTrails = $11A7; Vowels = 21; Trails = 28;
var
  Entry: Int64;
begin
  if GetProps(Code)^.HangulSyllable then
  begin
    Dec(Code, FirstSyllable);
    Result := UnitsOf(FirstLead + Code div (Vowels * Trails)) + UnitsOf(FirstVowel + Code div Trails mod Vowels);
    if Code mod Trails > 0 then Result := Result + UnitsOf(BeforeTrails + Code mod Trails);
    Exit;
  end;
  if GetProps(Code)^.DecompositionID < 0 then Exit(UnitsOf(Code));
  Entry := Decompositions[GetProps(Code)^.DecompositionID];
  Result := Decomposed(Entry shr CodeBits and CodeMask);
  if Entry and CodeMask <> 0 then Result := Result + Decomposed(Entry and CodeMask);
end;

function NormalizeNFD(const AString: UnicodeString): UnicodeString;
var
  Code: UCS4Char;
begin
  Result := '';
  for Code in CodePointsOf(AString) do
    Result := Result + Decomposed(Code);
  CanonicalOrder(Result);
end;

function NormalizeNFD(const AStr: PUnicodeChar; ALength: SizeInt): UnicodeString;
begin
  Result := NormalizeNFD(Copied(AStr, ALength));
end;

// Each mark sinks past those of a higher class. Class zero, which is no mark, neither moves nor is passed.
procedure CanonicalOrder(var AString: UnicodeString);
var
  Codes: UCS4String;
  Code: UCS4Char;
  I, Place: SizeInt;
begin
  Codes := CodePointsOf(AString);
  for I := 1 to High(Codes) do
  begin
    Code := Codes[I];
    Place := I;
    while (Place > 0) and (GetProps(Code)^.CCC in [1..GetProps(Codes[Place - 1])^.CCC]) and
      (GetProps(Code)^.CCC <> GetProps(Codes[Place - 1])^.CCC) do
    begin
      Codes[Place] := Codes[Place - 1];
      Dec(Place);
    end;
    Codes[Place] := Code;
  end;
  AString := '';
  for Code in Codes do
    AString := AString + UnitsOf(Code);
end;

procedure CanonicalOrder(AStr: PUnicodeChar; const ALength: SizeInt);
var
  Ordered: UnicodeString;
begin
  Ordered := Copied(AStr, ALength);
  CanonicalOrder(Ordered);
  Move(Pointer(Ordered)^, AStr^, Length(Ordered) * SizeOf(UnicodeChar));
end;

function FilterString(const AStr: UnicodeString; const AExcludedMask: TCategoryMask): UnicodeString;
var
  Code: UCS4Char;
begin
  Result := '';
  for Code in CodePointsOf(AStr) do
    if not (CategoryOf(Code) in AExcludedMask) then Result := Result + UnitsOf(Code);
end;

function FilterString(const AStr: PUnicodeChar; const ALength: SizeInt; const AExcludedMask: TCategoryMask): UnicodeString;
begin
  Result := FilterString(Copied(AStr, ALength), AExcludedMask);
end;

end.
