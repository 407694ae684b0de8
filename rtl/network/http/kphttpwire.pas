// Reads the lines and bodies of HTTP/1.1 messages from a connection.
unit kpHTTPWire;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

const
  // In place of a body's size: it comes in chunks, or lasts until the connection ends.
  InChunks = -2; UntilTheEnd = -1;

type
  // Told of each piece of a body. False stops the reading.
  TBodyProgress = function(Count: Integer): Boolean of object;

  // Reads ahead in a connection. What breaks the syntax, or ends early, raises the given class of error.
  THTTPReader = class
  private
    FSource: TStream;
    FError: ExceptClass;
    FBuffer: array[0..16383] of Char;
    FNext, FFilled: Integer;
    function HasData: Boolean;
    function NeededLine: string;
    function Pass(Size: Int64; Target: TStream; Progress: TBodyProgress): Boolean;
  public
    constructor Create(Source: TStream; Error: ExceptClass);
    // Reads a line without its end. False if the connection has ended.
    function ReadLine(out Line: string): Boolean;
    // Adds the lines up to the empty one, with folded ones joined.
    procedure ReadHeaders(Lines: TStrings);
    // The size of a body with these two headers. Fallback counts if both are empty.
    function BodySize(const TransferEncoding, ContentLength: string; Fallback: Int64): Int64;
    // Copies a body. Target and Progress may be nil.
    procedure ReadBody(Size: Int64; Target: TStream; Progress: TBodyProgress);
  end;

implementation

uses Math, kpHTTPText;

const
  // The most that one line, and all the headers of a message, may take.
  MaxLineSize = 65536;
  MaxHeadersSize = 4 * MaxLineSize;

constructor THTTPReader.Create(Source: TStream; Error: ExceptClass);
begin
  FSource := Source;
  FError := Error;
end;

function THTTPReader.HasData: Boolean;
begin
  if FNext >= FFilled then
  begin
    FNext := 0;
    FFilled := FSource.Read(FBuffer, SizeOf(FBuffer));
    if FFilled < 0 then raise FError.Create('Error reading data from socket');
  end;
  Result := FFilled > 0;
end;

function THTTPReader.ReadLine(out Line: string): Boolean;
var
  Size: SizeInt;
  Piece: string;
begin
  while not Line.EndsWith(#10) and HasData do
  begin
    Size := IndexByte(FBuffer[FNext], FFilled - FNext, 10) + 1;
    if Size = 0 then Size := FFilled - FNext;
    SetString(Piece, PChar(@FBuffer[FNext]), Size);
    Line := Line + Piece;
    Inc(FNext, Size);
    if Length(Line) > MaxLineSize then raise FError.Create('A line of the message is too long');
  end;
  Result := Line <> '';
  Line := Line.TrimRight([#13, #10]);
end;

function THTTPReader.NeededLine: string;
begin
  if not ReadLine(Result) then raise FError.Create('The connection ended within a message');
end;

procedure THTTPReader.ReadHeaders(Lines: TStrings);
var
  Line: string;
  Total: Integer = 0;
begin
  repeat
    Line := NeededLine;
    if Line = '' then Exit;
    Inc(Total, Length(Line));
    if Total > MaxHeadersSize then raise FError.Create('The headers of the message are too long');
    if (Line[1] in [#9, ' ']) and (Lines.Count > 0) then Lines[Lines.Count - 1] := Lines[Lines.Count - 1] + ' ' + Trim(Line)
    else Lines.Add(Line);
  until False;
end;

function IsNumber(const Digits: string; const Allowed: TSysCharSet): Boolean;
var
  C: Char;
begin
  Result := Length(Digits) in [1..15];
  for C in Copy(Digits, 1, 15) do
    Result := Result and (C in Allowed);
end;

function THTTPReader.BodySize(const TransferEncoding, ContentLength: string; Fallback: Int64): Int64;
begin
  if HasToken(TransferEncoding, 'chunked') then Exit(InChunks);
  if ContentLength = '' then Exit(Fallback);
  if not IsNumber(ContentLength, ['0'..'9']) then raise FError.CreateFmt('Invalid Content-Length: "%s"', [ContentLength]);
  Result := StrToInt64(ContentLength);
end;

// False if Progress stops it.
function THTTPReader.Pass(Size: Int64; Target: TStream; Progress: TBodyProgress): Boolean;
var
  Count: Integer;
begin
  while (Size <> 0) and HasData do
  begin
    Count := FFilled - FNext;
    if Size > 0 then
    begin
      Count := Min(Int64(Count), Size);
      Dec(Size, Count);
    end;
    if Target <> nil then Target.WriteBuffer(FBuffer[FNext], Count);
    Inc(FNext, Count);
    if Assigned(Progress) and not Progress(Count) then Exit(False);
  end;
  if Size > 0 then raise FError.Create('The connection ended within a message');
  Result := True;
end;

procedure THTTPReader.ReadBody(Size: Int64; Target: TStream; Progress: TBodyProgress);
var
  Digits, Extension: string;
begin
  if Size <> InChunks then
  begin
    Pass(Size, Target, Progress);
    Exit;
  end;
  repeat
    SplitAt(';', NeededLine, Digits, Extension);
    if not IsNumber(Digits, ['0'..'9', 'A'..'F', 'a'..'f']) then raise FError.CreateFmt('Invalid chunk size: "%s"', [Digits]);
    Size := StrToInt64('$' + Digits);
    if not Pass(Size, Target, Progress) then Exit;
    if (Size > 0) and (NeededLine <> '') then raise FError.Create('A chunk is longer than its size');
  until Size = 0;
  // Trailing headers are dropped.
  while ReadLine(Digits) and (Digits <> '') do ;
end;

end.
