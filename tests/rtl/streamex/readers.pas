// Line readers, windows on streams and the byte-order helper.
program readers;
{$mode objfpc}{$H+}
uses SysUtils, Classes, StreamEx;

procedure List(Reader: TTextReader);
begin
  while not Reader.Eof do
    Write('<', Copy(Reader.ReadLine, 1, 9), '>');
  Write('<', Reader.ReadLine, '>');
  Reader.Reset;
  WriteLn(Length(Reader.ReadLine));
  Reader.Free;
end;

var
  Stream: TStringStream;
  Window: TWindowedStream;
  Writer: TDelphiWriter;
  Reader: TDelphiReader;
  Buffer: string[8];
  Step: Integer;
begin
  List(TStringReader.Create(''));
  List(TStringReader.Create('a'#10#10'b'#13#10'c'#13'd'#10#13'e'));
  List(TStreamReader.Create(TStringStream.Create(StringOfChar('x', 127) + #13#10 + StringOfChar('y', 300) + #10), 1, True));
  Stream := TStringStream.Create('0123456789');
  Stream.SaveToFile('readers.tmp');
  List(TFileReader.Create('readers.tmp'));
  DeleteFile('readers.tmp');
  Stream.Position := 2;
  Window := TWindowedStream.Create(Stream, 5);
  for Step := 0 to 7 do
    try
      case Step of
        0, 1, 2: begin SetLength(Buffer, Window.Read(Buffer[1], 3)); WriteLn(Buffer, ' ', Window.Position, ' ', Window.Size); end;
        3: WriteLn(Window.Seek(-2, soEnd), ' ', Stream.Position);
        4: WriteLn(Window.Write(PChar('abc')^, 3), Stream.DataString);
        5: WriteLn(Window.Seek(6, soBeginning));
        6: Window.Size := 3;
        7: TStreamReader.Create(nil);
      end;
    except
      WriteLn(ExceptObject.ClassName, ' ', Exception(ExceptObject).Message);
    end;
  Window.Free;
  Stream.Size := 0;
  Stream.WriteWordBE($4142);
  Stream.WriteDWordLE($43444546);
  Stream.WriteQWordBE($3132333435363738);
  WriteLn(Stream.DataString);
  Stream.WriteDouble(1.5);
  Stream.Position := 0;
  WriteLn(Stream.ReadWordLE);
  WriteLn(Stream.ReadDWordBE);
  WriteLn(Stream.ReadQWordLE);
  WriteLn(Stream.ReadDouble: 0: 1);
  Stream.Size := 0;
  Writer := TDelphiWriter.Create(Stream, 16);
  Writer.WriteStr('one');
  Writer.WriteValue(vaTrue);
  WriteLn(Writer.Position);
  Writer.Free;
  Stream.Position := 0;
  Reader := TDelphiReader.Create(Stream, 16);
  Write(Reader.ReadStr);
  Write(Reader.Position);
  Reader.Position := 0;
  WriteLn(Reader.ReadStr);
  Reader.Free;
  Stream.Free;
end.
