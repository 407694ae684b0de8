// Buffered reading and writing, and the cached file stream.
program buffers;
{$mode objfpc}{$H+}
uses SysUtils, Classes, bufstream;

function Take(Stream: TStream; Count: Integer): string;
begin
  SetLength(Result, Count);
  SetLength(Result, Stream.Read(Result[1], Count));
end;

procedure Put(Stream: TStream; const Text: string);
begin
  Stream.WriteBuffer(Text[1], Length(Text));
end;

var
  Base: TStringStream;
  Buffered: TBufStream;
  Cached: TBufferedFileStream;
  Step: Integer;
begin
  Base := TStringStream.Create('');
  Buffered := TWriteBufStream.Create(Base, 4);
  for Step := 0 to 15 do
  begin
    try
      case Step of
        0, 1, 2, 3: Put(Buffered, Copy('abcdefghijk', 1, 1 + Step * Step));
        4: Write(Buffered.Seek(0, soCurrent));
        5: Write(Buffered.Seek(1, soBeginning));
        6: Write(Take(Buffered, 1));
        7: Buffered.Capacity := 1;
        8: begin Buffered.Free; Base.Position := 0; Buffered := TReadBufStream.Create(Base, 4); end;
        9, 11, 13: Write(Take(Buffered, 3));
        10: Write(Buffered.Seek(2, soCurrent));
        12: Write(Buffered.Seek(1, soBeginning));
        14: Put(Buffered, 'x');
        15: Write(Take(Buffered, 30));
      end;
    except
      Write(ExceptObject.ClassName, ' ', Exception(ExceptObject).Message);
    end;
    WriteLn(' ', Buffered.Position, ' ', Buffered.Size, ' ', Buffered.BufferPos, ' ', Buffered.BufferSize, ' ', Base.DataString);
  end;
  Buffered.Free;
  Buffered := TReadBufStream.Create(Base);
  WriteLn(DefaultBufferCapacity, ' ', Buffered.Capacity);
  Buffered.Free;
  Base.Free;
  Cached := TBufferedFileStream.Create('buffers.tmp', fmCreate);
  Cached.InitializeCache(4, 2);
  Put(Cached, 'abcdefghijklmnopqrstuvwxyz');
  Cached.Position := 3;
  Put(Cached, '123');
  Write(Take(Cached, 4), ' ');
  Cached.Seek(-2, soEnd);
  Put(Cached, '4567');
  WriteLn(Cached.Size, ' ', Cached.Position);
  Cached.Free;
  Cached := TBufferedFileStream.Create('buffers.tmp', fmOpenReadWrite);
  WriteLn(Take(Cached, 99));
  Cached.Free;
  DeleteFile('buffers.tmp');
end.
