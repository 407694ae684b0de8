// Writes the pieces of an XML document, so that any text stays text.
unit kpxmltext;

{$mode objfpc}{$H+}

interface

const
  // The first line of a document.
  XmlDeclaration = '<?xml version="1.0" encoding="utf-8"?>' + LineEnding;

// Escapes text for use between tags.
function XmlText(const Text: string): string;
// Returns an attribute with the space before it.
function XmlAttribute(const Name, Value: string): string;
// Returns an attribute with the space before it.
function XmlAttribute(const Name: string; Value: Integer): string;
// Returns an element that holds only text.
function XmlElement(const Name, Text: string): string;

implementation

uses SysUtils;

const
  Replacement = '&#xFFFD;';

// Returns the size of the UTF-8 character at a position, or 0 if XML cannot hold it.
function SequenceLength(const Text: string; At: SizeInt): Integer;
const
  Least: array[2..4] of Cardinal = ($80, $800, $10000);
var
  Code: Cardinal;
  I: Integer;
begin
  case Text[At] of
    #$C2..#$DF: Result := 2;
    #$E0..#$EF: Result := 3;
    #$F0..#$F4: Result := 4;
  else
    Exit(0);
  end;
  Code := Ord(Text[At]) and ($7F shr Result);
  for I := 1 to Result - 1 do
  begin
    if (At + I > Length(Text)) or not (Text[At + I] in [#$80..#$BF]) then
      Exit(0);
    Code := Code shl 6 or (Ord(Text[At + I]) and $3F);
  end;
  if (Code < Least[Result]) or (Code > $10FFFF) or (Code shr 11 = $1B) or (Code shr 1 = $7FFF) then
    Result := 0;
end;

function Escaped(const Text: string; InAttribute: Boolean): string;
var
  At, Size: SizeInt;
begin
  Result := '';
  At := 1;
  while At <= Length(Text) do
  begin
    Size := SequenceLength(Text, At);
    if Size > 0 then
      Result := Result + Copy(Text, At, Size)
    else if InAttribute and (Text[At] in [#9, #10, #13, '"']) then
      Result := Result + '&#' + IntToStr(Ord(Text[At])) + ';'
    else
      case Text[At] of
        '<': Result := Result + '&lt;';
        '>': Result := Result + '&gt;';
        '&': Result := Result + '&amp;';
        #0..#8, #11, #12, #14..#31, #128..#255: Result := Result + Replacement;
      else
        Result := Result + Text[At];
      end;
    Inc(At, Size + Ord(Size = 0));
  end;
end;

function XmlText(const Text: string): string;
begin
  Result := Escaped(Text, False);
end;

function XmlAttribute(const Name, Value: string): string;
begin
  Result := ' ' + Name + '="' + Escaped(Value, True) + '"';
end;

function XmlAttribute(const Name: string; Value: Integer): string;
begin
  Result := XmlAttribute(Name, IntToStr(Value));
end;

function XmlElement(const Name, Text: string): string;
begin
  Result := '<' + Name + '>' + XmlText(Text) + '</' + Name + '>';
end;

end.
