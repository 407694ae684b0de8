// Pieces of HTTP's syntax that clients and servers share.
unit kpHTTPText;

{$mode objfpc}{$H+}

interface

uses SysUtils;

const
  // The end of a line.
  CRLF = #13#10;
  // The characters that no encoding changes.
  AlwaysPlain = ['A'..'Z', 'a'..'z', '0'..'9', '!', '$', '''', '(', ')', '*', '-', '.'];

// Writes the characters that are not Plain as %XX.
function PercentEncoded(const S: string; const Plain: TSysCharSet): string;
// Decodes %XX and %%. Any other percent sign stays.
function PercentDecoded(const S: string): string;
// Splits at the first Separator and trims both parts. If there is none, Before is all of it.
function SplitAt(Separator: Char; const S: string; out Before, After: string): Boolean;
// Replaces line breaks by spaces, so that a text cannot start another header.
function OnOneLine(const S: string): string;
// A parameter of a header, such as the boundary in `multipart/form-data; boundary="x"`.
function FindParameter(const Header, Name: string; out Value: string): Boolean;
// Whether a list with commas has a word, in any case.
function HasToken(const List, Token: string): Boolean;
// Writes text for a page.
function HtmlEscaped(const S: string): string;

implementation

function PercentEncoded(const S: string; const Plain: TSysCharSet): string;
var
  C: Char;
begin
  Result := '';
  for C in S do
    if C in Plain then Result := Result + C else Result := Result + '%' + HexStr(Ord(C), 2);
end;

function PercentDecoded(const S: string): string;
const
  HexDigits = ['0'..'9', 'A'..'F', 'a'..'f'];
var
  Source: PChar;
  Size: SizeInt = 0;
begin
  Result := StringOfChar(' ', Length(S));
  Source := PChar(S);
  while Source < PChar(S) + Length(S) do
  begin
    Inc(Size);
    Result[Size] := Source^;
    Inc(Source);
    if Result[Size] <> '%' then Continue;
    if Source^ = '%' then
      Inc(Source)
    else if (Source[0] in HexDigits) and (Source[1] in HexDigits) then
    begin
      Result[Size] := Chr(StrToInt('$' + Source[0] + Source[1]));
      Inc(Source, 2);
    end;
  end;
  SetLength(Result, Size);
end;

function SplitAt(Separator: Char; const S: string; out Before, After: string): Boolean;
var
  At: SizeInt;
begin
  At := Pos(Separator, S + Separator);
  Result := At <= Length(S);
  Before := Trim(Copy(S, 1, At - 1));
  After := Trim(Copy(S, At + 1));
end;

function OnOneLine(const S: string): string;
begin
  Result := S.Replace(#13, ' ').Replace(#10, ' ');
end;

function FindParameter(const Header, Name: string; out Value: string): Boolean;
var
  Part, Key: string;
begin
  for Part in Header.Split([';'], '"') do
    if SplitAt('=', Part, Key, Value) and SameText(Key, Name) then
    begin
      if (Length(Value) >= 2) and Value.StartsWith('"') and Value.EndsWith('"') then
        Value := Copy(Value, 2, Length(Value) - 2);
      Exit(True);
    end;
  Value := '';
  Result := False;
end;

function HasToken(const List, Token: string): Boolean;
var
  Item: string;
begin
  for Item in List.Split(',') do
    if SameText(Trim(Item), Token) then Exit(True);
  Result := False;
end;

function HtmlEscaped(const S: string): string;
begin
  Result := S.Replace('&', '&amp;').Replace('<', '&lt;').Replace('>', '&gt;').Replace('"', '&quot;');
end;

end.
