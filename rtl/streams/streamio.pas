// Text files that read from and write to a stream.
unit StreamIO;

{$mode objfpc}{$H+}

interface

uses Classes;

// Ties a text file to a stream, from its position; then open it with Reset or Rewrite.
procedure AssignStream(var F: Text; Stream: TStream);
// The stream of such a file.
function GetStream(var F: TextRec): TStream;

implementation

uses SysUtils;

procedure ReadStream(var F: TextRec);
begin
  F.BufPos := 0;
  F.BufEnd := GetStream(F).Read(F.BufPtr^, F.BufSize);
end;

procedure WriteStream(var F: TextRec);
begin
  if (F.BufPos > 0) and (GetStream(F).Write(F.BufPtr^, F.BufPos) <> F.BufPos) then
    InOutRes := 101;
  F.BufPos := 0;
end;

procedure CloseStream(var F: TextRec);
begin
end;

procedure OpenStream(var F: TextRec);
begin
  F.Handle := UnusedHandle;
  F.CloseFunc := @CloseStream;
  F.InOutFunc := @ReadStream;
  F.FlushFunc := nil;
  if F.Mode = fmInput then
    Exit;
  F.Mode := fmOutput;
  F.InOutFunc := @WriteStream;
  F.FlushFunc := @WriteStream;
end;

procedure AssignStream(var F: Text; Stream: TStream);
begin
  if Stream = nil then
    raise EInOutError.Create('Can not assign file to Nil stream');
  Assign(F, '');
  TextRec(F).OpenFunc := @OpenStream;
  PPointer(@TextRec(F).UserData)^ := Stream;
end;

function GetStream(var F: TextRec): TStream;
begin
  Result := TStream(PPointer(@F.UserData)^);
end;

end.
