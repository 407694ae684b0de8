// Replacing in wide strings, and telling UTF-8 from other text.
unit WideStrUtils;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

type
  // What a text seems to be.
  TEncodeType = (etUSASCII, etUTF8, etANSI);
  // Whether some bytes are UTF-8. Plain ASCII does not tell.
  TBufferUTF8State = (u8sUnknown, u8sYes, u8sNo);

const
  // The byte order mark of UTF-8.
  SUTF8BOMString: array[1..3] of Char = (#$EF, #$BB, #$BF);

// Replaces the first or every OldPattern.
function WideStringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags): WideString;
// Replaces every FromText.
function WideReplaceStr(const Text, FromText, ToText: WideString): WideString;
// Replaces every FromText, without regard to case.
function WideReplaceText(const Text, FromText, ToText: WideString): WideString;
// Replaces the first or every OldPattern.
function UnicodeStringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags): UnicodeString;
// Replaces every FromText.
function UnicodeReplaceStr(const Text, FromText, ToText: UnicodeString): UnicodeString;
// Replaces every FromText, without regard to case.
function UnicodeReplaceText(const Text, FromText, ToText: UnicodeString): UnicodeString;
// Whether the stream starts with the byte order mark. The position is kept.
function HasUTF8BOM(S: TStream): Boolean;
// Whether the text starts with the byte order mark.
function HasUTF8BOM(const S: RawByteString): Boolean;
// Whether the text has a byte beyond ASCII.
function HasExtendCharacter(const S: RawByteString): Boolean;
// Guesses the encoding of a text.
function DetectUTF8Encoding(const S: RawByteString): TEncodeType;
// Whether the text is UTF-8 and not plain ASCII.
function IsUTF8String(const S: RawByteString): Boolean;
// Checks the lengths of the sequences. With PartialAllowed the last may be cut short.
function IsBufferUTF8(Buffer: PChar; Size: SizeInt; PartialAllowed: Boolean): TBufferUTF8State;

implementation

function WideStringReplace(const S, OldPattern, NewPattern: WideString; Flags: TReplaceFlags): WideString;
begin
  Result := SysUtils.WideStringReplace(S, OldPattern, NewPattern, Flags);
end;

function WideReplaceStr(const Text, FromText, ToText: WideString): WideString;
begin
  Result := WideStringReplace(Text, FromText, ToText, [rfReplaceAll]);
end;

function WideReplaceText(const Text, FromText, ToText: WideString): WideString;
begin
  Result := WideStringReplace(Text, FromText, ToText, [rfReplaceAll, rfIgnoreCase]);
end;

function UnicodeStringReplace(const S, OldPattern, NewPattern: UnicodeString; Flags: TReplaceFlags): UnicodeString;
begin
  Result := SysUtils.UnicodeStringReplace(S, OldPattern, NewPattern, Flags);
end;

function UnicodeReplaceStr(const Text, FromText, ToText: UnicodeString): UnicodeString;
begin
  Result := UnicodeStringReplace(Text, FromText, ToText, [rfReplaceAll]);
end;

function UnicodeReplaceText(const Text, FromText, ToText: UnicodeString): UnicodeString;
begin
  Result := UnicodeStringReplace(Text, FromText, ToText, [rfReplaceAll, rfIgnoreCase]);
end;

function HasUTF8BOM(S: TStream): Boolean;
var
  Start: RawByteString;
  Position: Int64;
begin
  Position := S.Position;
  S.Position := 0;
  Start := StringOfChar(#0, Length(SUTF8BOMString));
  S.Read(Start[1], Length(Start));
  S.Position := Position;
  Result := HasUTF8BOM(Start);
end;

function HasUTF8BOM(const S: RawByteString): Boolean;
begin
  Result := (Length(S) >= Length(SUTF8BOMString)) and CompareMem(Pointer(S), @SUTF8BOMString, Length(SUTF8BOMString));
end;

function HasExtendCharacter(const S: RawByteString): Boolean;
var
  C: Char;
begin
  for C in S do
    if C > #127 then
      Exit(True);
  Result := False;
end;

function DetectUTF8Encoding(const S: RawByteString): TEncodeType;
begin
  if IsUTF8String(S) then
    Result := etUTF8
  else if HasExtendCharacter(S) then
    Result := etANSI
  else
    Result := etUSASCII;
end;

function IsUTF8String(const S: RawByteString): Boolean;
begin
  Result := IsBufferUTF8(PChar(S), Length(S), False) = u8sYes;
end;

function IsBufferUTF8(Buffer: PChar; Size: SizeInt; PartialAllowed: Boolean): TBufferUTF8State;
var
  I, Awaited: SizeInt;
begin
  Result := u8sUnknown;
  Awaited := 0;
  for I := 0 to Size - 1 do
    if ((Buffer[I] in [#$80..#$BF]) <> (Awaited > 0)) or (Buffer[I] >= #$FE) then
      Exit(u8sNo)
    else if Awaited > 0 then
    begin
      Dec(Awaited);
      Result := u8sYes;
    end
    else if Buffer[I] >= #$C0 then
      // The highest clear bit of a leading byte tells the length.
      Awaited := 6 - BsrByte(not Ord(Buffer[I]) and $FF);
  if (Awaited > 0) and not PartialAllowed then
    Result := u8sUnknown;
end;

end.
