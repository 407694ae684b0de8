// zlib's interface: whole buffers, streams in pieces, flushes, dictionaries, damage, and gzip files.
{$mode objfpc}{$H+}
uses SysUtils, Classes, PasZLib;
{$i ../expect.inc}

const
  // Lines, as the C library compresses them.
  Foreign = '78da5d8fbb0d80300c447ba66004f2b39d81289010fb9780fcae80eae4cbfd721ed7be6ecbf94249e80913d212eb486cdc9d77431eb8' +
    '1b72e8ee895ee151a136eea974ecae49bc0ff8a9768dd466bdc30ffc410df19535013f90576a429fd267f015eea0de34839c86bfa88f' +
    '35ac0a629c78d7dd7ef8d3c9a71cfbb6a8552bb4ea5979037c7a8426';

function Lines(Count: Integer): string;
var
  I: Integer;
begin
  Result := '';
  for I := 0 to Count - 1 do
    Result := Result + 'line ' + IntToStr(I * I mod 97) + #10;
end;

type
  TPump = function(var Strm: TZStream; Flush: LongInt): LongInt;

var
  Z: TZStream;
  Outcome: LongInt;

// Passes a text through Z, Piece bytes at a time on both sides. Flush applies after the last.
function Pumped(Pump: TPump; const Source: string; Piece, Flush: Integer): string;
var
  Room: string;
  Left: Integer;
begin
  Result := '';
  Room := StringOfChar(' ', Piece);
  Z.next_in := PByte(PChar(Source));
  repeat
    Left := PChar(Source) + Length(Source) - PChar(Z.next_in);
    if Left > Piece then Z.avail_in := Piece else Z.avail_in := Left;
    Z.next_out := PByte(Room);
    Z.avail_out := Piece;
    Outcome := Pump(Z, Flush * Ord(Left <= Piece));
    Result := Result + Copy(Room, 1, Piece - Z.avail_out);
  until (Outcome <> Z_OK) or ((Left <= Piece) and (Z.avail_in = 0) and (Z.avail_out > 0));
end;

procedure ShowInflated(const Source, Expected: string; Piece: Integer; WindowBits: Integer = 15);
begin
  inflateInit2(Z, WindowBits);
  Write(Pumped(@inflate, Source, Piece, Z_NO_FLUSH) = Expected);
  WriteLn(' ', Outcome, ' ', Length(Source) - Z.total_in, ' ', Z.msg, ' ', inflateEnd(Z));
end;

procedure TestBuffers(const Plain: string);
var
  Small, Back: string;
  Size, BackSize: Cardinal;
begin
  Size := Length(Plain) + 20;
  Small := StringOfChar(' ', Size);
  Write(compress(PChar(Small), Size, PChar(Plain), Length(Plain)), ' ', Size < Length(Plain) div 4);
  BackSize := Length(Plain);
  Back := StringOfChar(' ', BackSize);
  Write(' ', uncompress(PChar(Back), BackSize, PChar(Small), Size), ' ', Back = Plain);
  Dec(BackSize);
  Write(' ', uncompress(PChar(Back), BackSize, PChar(Small), Size));
  Size := 9;
  WriteLn(' ', compress2(PChar(Small), Size, PChar(Plain), Length(Plain), 1));
end;

procedure TestStreams(const Plain: string);
var
  Small, First: string;
  Level: Integer;
begin
  for Level in [0, 1, 6, 9] do
  begin
    deflateInit(Z, Level);
    Small := Pumped(@deflate, Plain, 1000, Z_FINISH);
    Write(Outcome, ' ', HexStr(Z.adler, 8), ' ', HexStr(Ord(Small[1]), 2), ' ', deflateEnd(Z), ' ');
    ShowInflated(Small + 'more', Plain, 1 + Level * Level * 300);
  end;
  deflateInit2(Z, 6, Z_DEFLATED, -15, 8, Z_DEFAULT_STRATEGY);
  First := Pumped(@deflate, 'first', 99, Z_SYNC_FLUSH);
  Small := First + Pumped(@deflate, Plain, 99, Z_FINISH);
  deflateEnd(Z);
  ShowInflated(First, 'first', 99, -15);
  ShowInflated(Small + 'more', 'first' + Plain, 99, -15);
  deflateInit(Z, 6);
  First := Pumped(@deflate, 'first', 99, Z_FULL_FLUSH);
  Small := First + Pumped(@deflate, 'first again', 99, Z_FINISH);
  deflateEnd(Z);
  inflateInit(Z);
  Pumped(@inflate, Copy(Small, 1, 2), 99, Z_NO_FLUSH);
  Z.next_in := @Small[3];
  Z.avail_in := Length(Small) - 2;
  Write(inflateSync(Z), ' ');
  WriteLn(Pumped(@inflate, Copy(Small, Length(Small) - Z.avail_in + 1), 99, Z_NO_FLUSH));
  inflateEnd(Z);
end;

procedure TestDictionary(const Words: string);
var
  Small: string;
begin
  deflateInit(Z, 9);
  deflateSetDictionary(Z, PChar(Words), Length(Words));
  Small := Pumped(@deflate, Words, 999, Z_FINISH);
  deflateEnd(Z);
  inflateInit(Z);
  Pumped(@inflate, Small, 999, Z_NO_FLUSH);
  Write(Length(Small) < 80, ' ', Outcome, ' ', inflateSetDictionary(Z, 'wrong', 5));
  Write(' ', inflateSetDictionary(Z, PChar(Words), Length(Words)), ' ');
  WriteLn(Pumped(@inflate, Copy(Small, Z.total_in + 1), 999, Z_NO_FLUSH) = Words, ' ', Outcome);
  inflateEnd(Z);
end;

procedure TestFiles;
var
  F: gzFile;
  Line: array[0..19] of Char;
begin
  F := gzopen('a.gz', 'wb9');
  WriteLn(gzputs(F, PChar(Lines(9000))), ' ', gzputc(F, '!'), ' ', gzclose(F));
  {$ifdef KILOPASCAL}
  // fpc cannot read the file back, so these values follow from what was written, and from zlib's manual.
  F := gzopen('a.gz', 'a');
  gzputs(F, 'more');
  gzclose(F);
  F := gzopen('a.gz', 'rb');
  Expect(gzgets(F, Line, SizeOf(Line)), 'line 0'#10);
  Expect(gzseek(F, Length(Lines(9000)), 0), Length(Lines(9000)));
  Expect(gzgets(F, Line, SizeOf(Line)), '!more');
  Expect(gzeof(F), 'at the end');
  Expect(gzrewind(F), 0);
  Expect(gzgetc(F), 'l');
  Expect(gzclose(F), Z_OK);
  {$endif}
  WriteLn(gzopen('none.gz', 'r') = nil);
end;

var
  Small: string;
begin
  Small := StringOfChar(' ', Length(Foreign) div 2);
  HexToBin(Foreign, PChar(Small), Length(Small));
  ShowInflated(Small, Lines(60), 1);
  ShowInflated(Small + 'more', Lines(60), 9999);
  ShowInflated(Copy(Small, 1, Length(Small) - 1) + 'x', Lines(60), 9999);
  ShowInflated(#$78#0, '', 9);
  TestBuffers(Lines(9000));
  TestStreams(Lines(9000));
  TestDictionary(Lines(60));
  TestFiles;
  WriteLn(zError(Z_BUF_ERROR), ' ', deflateInit(Z, 10), ' ', adler32(1, 'abc', 3), ' ', crc32(0, 'abc', 3));
end.
