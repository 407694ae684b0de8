// Round trips at every level, data from zlib, and bad data.
{$mode objfpc}{$H+}
uses Classes, SysUtils, ZStream;
function Sample(Kind: Integer): string;
var
  I: Integer;
begin
  Result := '';
  for I := 1 to Kind * 20000 do
    if Kind = 2 then
      Result := Result + Chr(Random(256))
    else
      Result := Result + IntToStr(Random(I) mod 977) + ' ';
end;

function Unpacked(Source: TStream): string;
var
  Piece: string;
begin
  Result := '';
  Piece := '';
  try
    repeat
      SetLength(Piece, 5000);
      SetLength(Piece, Source.Read(Piece[1], 5000));
      Result := Result + Piece;
    until Piece = '';
  except
    on E: EZlibError do
      Result := UpperCase(E.ClassName) + ' ' + E.Message;
  end;
  Source.Free;
end;

procedure Pack(const Data: string; Target: TStream);
begin
  Target.WriteBuffer(Pointer(Data)^, Length(Data));
  Target.Free;
end;

var
  Level: TCompressionLevel;
  Kind: Integer;
  Data: string;
  Held: TMemoryStream;
begin
  for Kind := 0 to 2 do
  begin
    Data := Sample(Kind);
    for Level in TCompressionLevel do
    begin
      Held := TMemoryStream.Create;
      Pack(Data, TCompressionStream.Create(Level, Held, Level = clMax));
      Held.Position := 0;
      Write(Unpacked(TDecompressionStream.Create(Held, Level = clMax)) = Data, Held.Size < Length(Data) div 2, ' ');
      Held.Free;
    end;
    Pack(Data, TGZFileStream.Create('data.gz', gzOpenWrite));
    WriteLn(Unpacked(TGZFileStream.Create('data.gz', gzOpenRead)) = Data);
  end;
  DeleteFile('data.gz');
  for Data in TStringArray.Create(#$78#$9C#$CB#$48#$CD#$C9#$C9#$57#$C8#$40#$90#$00#$3A#$2E#$06#$7D, 'not zlib',
    #$78#$9C#$FF#$FF) do
    WriteLn(Unpacked(TDecompressionStream.Create(TBytesStream.Create(BytesOf(Data)))));
end.
