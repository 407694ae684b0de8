// Takes URIs apart, joins them, and resolves relative ones as RFC 3986 says.
unit URIParser;

{$mode objfpc}{$H+}

interface

type
  // The parts of a URI. Path ends with a slash, and Document is what follows it.
  TURI = record
    Protocol, Username, Password, Host: string;
    Port: Word;
    Path, Document, Params, Bookmark: string;
    HasAuthority: Boolean;
  end;

// Joins the parts, escaping what needs it.
function EncodeURI(const URI: TURI): string;
// Takes a URI apart.
function ParseURI(const URI: string; Decode: Boolean = True): TURI;
// Takes a URI apart, with values for what it leaves out.
function ParseURI(const URI, DefaultProtocol: string; DefaultPort: Word; Decode: Boolean = True): TURI;
// Makes a reference absolute; False if neither URI has a protocol.
function ResolveRelativeURI(const BaseUri, RelUri: AnsiString; out ResultUri: AnsiString): Boolean;
// Makes a reference absolute; False if neither URI has a protocol.
function ResolveRelativeURI(const BaseUri, RelUri: UnicodeString; out ResultUri: UnicodeString): Boolean;
// Gets the file that a `file:` URI or a relative one names.
function URIToFilename(const URI: string; out Filename: string): Boolean;
// The `file:` URI of a file.
function FilenameToURI(const Filename: string; Encode: Boolean = True): string;
// Whether a URI starts with a protocol.
function IsAbsoluteURI(const UriReference: string): Boolean;

implementation

uses SysUtils;

const
  Letters = ['A'..'Z', 'a'..'z'];
  PathChars = Letters + ['0'..'9', '-', '.', '_', '~', '!', '$', '&', '''', '(', ')', '*', '+', ',', ';', '=', '@',
    ':', '/'];

function Escape(const S: string; const Allowed: TSysCharSet): string;
var
  C: Char;
begin
  Result := '';
  for C in S do
    if C in Allowed then
      Result := Result + C
    else
      Result := Result + '%' + HexStr(Ord(C), 2);
end;

function Unescape(const S: string): string;
var
  I, Code: Integer;
begin
  Result := '';
  I := 1;
  while I <= Length(S) do
  begin
    if (S[I] = '%') and (I + 2 <= Length(S)) and TryStrToInt('$' + Copy(S, I + 1, 2), Code) then
      Inc(I, 2)
    else
      Code := Ord(S[I]);
    Result := Result + Chr(Code);
    Inc(I);
  end;
end;

// Cuts S before a position, unless that is zero, and returns what came after it.
function CutTail(var S: string; Separator: SizeInt): string;
begin
  if Separator = 0 then
    Exit('');
  Result := S.Substring(Separator);
  SetLength(S, Separator - 1);
end;

procedure ParseAuthority(Text: string; var URI: TURI);
var
  Port: Integer;
begin
  if TryStrToInt(Text.Substring(Text.LastIndexOf(':') + 1), Port) and (Pos(':', Text) > 0) then
  begin
    URI.Port := Word(Port);
    CutTail(Text, Text.LastIndexOf(':') + 1);
  end;
  URI.Host := Text;
  if Pos('@', Text) = 0 then
    Exit;
  URI.Host := CutTail(Text, Pos('@', Text));
  URI.Password := CutTail(Text, Pos(':', Text));
  URI.Username := Text;
end;

function Authority(const URI: TURI): string;
begin
  Result := '';
  if not URI.HasAuthority then
    Exit;
  Result := URI.Username;
  if (Result <> '') and (URI.Password <> '') then
    Result := Result + ':' + URI.Password;
  if Result <> '' then
    Result := Result + '@';
  Result := Result + URI.Host;
  if URI.Port <> 0 then
    Result := Result + ':' + IntToStr(URI.Port);
end;

function WithoutDots(const Path: string): string;
var
  Segment: string;
begin
  Result := '';
  if Path.StartsWith('/') then
    Result := '/';
  for Segment in Path.Split('/', TStringSplitOptions.ExcludeEmpty) do
    if Segment = '..' then
    begin
      if Length(Result) > 1 then
        SetLength(Result, Result.LastIndexOf('/', Length(Result) - 2) + 1);
    end
    else if Segment <> '.' then
      Result := Result + Segment + '/';
end;

function EncodeURI(const URI: TURI): string;
begin
  Result := Authority(URI);
  if URI.HasAuthority then
    Result := '//' + Result;
  if URI.Protocol <> '' then
    Result := LowerCase(URI.Protocol) + ':' + Result;
  Result := Result + Escape(URI.Path, PathChars);
  if (URI.Document <> '') and (URI.Path <> '') and not URI.Path.EndsWith('/') then
    Result := Result + '/';
  Result := Result + Escape(URI.Document, PathChars);
  if URI.Params <> '' then
    Result := Result + '?' + Escape(URI.Params, PathChars);
  if URI.Bookmark <> '' then
    Result := Result + '#' + Escape(URI.Bookmark, PathChars);
end;

function ParseURI(const URI: string; Decode: Boolean): TURI;
begin
  Result := ParseURI(URI, '', 0, Decode);
end;

function ParseURI(const URI, DefaultProtocol: string; DefaultPort: Word; Decode: Boolean): TURI;
var
  Rest: string;
  Slash: SizeInt;
begin
  Result := Default(TURI);
  Result.Protocol := LowerCase(DefaultProtocol);
  Result.Port := DefaultPort;
  Rest := URI;
  if IsAbsoluteURI(Rest) then
  begin
    Result.Protocol := Copy(Rest, 1, Pos(':', Rest) - 1);
    Delete(Rest, 1, Pos(':', Rest));
  end;
  Result.Bookmark := CutTail(Rest, Rest.LastIndexOf('#') + 1);
  Result.Params := CutTail(Rest, Rest.LastIndexOf('?') + 1);
  Result.HasAuthority := Rest.StartsWith('//');
  if Result.HasAuthority then
  begin
    Slash := Pos('/', Rest + '/', 3);
    ParseAuthority(Copy(Rest, 3, Slash - 3), Result);
    Delete(Rest, 1, Slash - 1);
  end;
  Slash := Rest.LastIndexOf('/') + 1;
  if (Rest.Substring(Slash) = '.') or (Rest.Substring(Slash) = '..') then
    Slash := Length(Rest);
  Result.Path := Copy(Rest, 1, Slash);
  Result.Document := Rest.Substring(Slash);
  if not Decode then
    Exit;
  Result.Path := Unescape(Result.Path);
  Result.Document := Unescape(Result.Document);
  Result.Params := Unescape(Result.Params);
  Result.Bookmark := Unescape(Result.Bookmark);
end;

function ResolveRelativeURI(const BaseUri, RelUri: AnsiString; out ResultUri: AnsiString): Boolean;
var
  Base, Target: TURI;
begin
  Base := ParseURI(BaseUri);
  Target := ParseURI(RelUri);
  Result := (Base.Protocol <> '') or (Target.Protocol <> '');
  if not Result then
    Exit;
  if (Target.Protocol = '') and Target.HasAuthority then
    Target.Protocol := Base.Protocol
  else if Target.Protocol = '' then
  begin
    if Target.Path + Target.Document + Target.Params <> '' then
      Base.Params := Target.Params;
    if Target.Path + Target.Document <> '' then
      Base.Document := Target.Document;
    if Base.HasAuthority and (Base.Path = '') then
      Base.Path := '/';
    if Target.Path.StartsWith('/') then
      Base.Path := Target.Path
    else
      Base.Path := Base.Path + Target.Path;
    Base.Bookmark := Target.Bookmark;
    Target := Base;
  end;
  Target.Path := WithoutDots(Target.Path);
  ResultUri := EncodeURI(Target);
end;

function ResolveRelativeURI(const BaseUri, RelUri: UnicodeString; out ResultUri: UnicodeString): Boolean;
var
  Resolved: AnsiString;
begin
  Result := ResolveRelativeURI(AnsiString(UTF8Encode(BaseUri)), AnsiString(UTF8Encode(RelUri)), Resolved);
  ResultUri := UTF8Decode(Resolved);
end;

function URIToFilename(const URI: string; out Filename: string): Boolean;
var
  Parts: TURI;
begin
  Parts := ParseURI(URI);
  Result := (Parts.Protocol = '') or SameText(Parts.Protocol, 'file');
  if Result then
    Filename := Parts.Path + Parts.Document;
end;

function FilenameToURI(const Filename: string; Encode: Boolean): string;
begin
  if Encode then
    Result := Escape(Filename, PathChars)
  else
    Result := Filename;
  if Filename.StartsWith('/') then
    Result := '//' + Result;
  Result := 'file:' + Result;
end;

function IsAbsoluteURI(const UriReference: string): Boolean;
var
  I: SizeInt;
begin
  I := 1;
  while (I <= Length(UriReference)) and ((UriReference[I] in Letters) or (I > 1) and (UriReference[I] in ['0'..'9',
    '+', '-', '.'])) do
    Inc(I);
  Result := (I > 1) and (Copy(UriReference, I, 1) = ':');
end;

end.
