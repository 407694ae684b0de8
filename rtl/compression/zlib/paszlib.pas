// All of zlib's interface in one unit.
unit PasZLib;

{$mode objfpc}{$H-}

interface

uses ZBase;

{$i constantsh.inc}
  // The version that programs pass.
  ZLIB_VERSION = '1.2';
  // No pointer.
  Z_NULL = nil;

type
  // A compression or decompression that is under way.
  TZStream = z_stream;
  // A pointer to a TZStream.
  PZStream = ^TZStream;
  // An open gzip file.
  gzFile = Pointer;
  // A position in it.
  z_off_t = LongInt;

// The same as in ZBase.
function zlibVersion: string;
// The same as in ZBase.
function zError(Err: LongInt): string;
// The same as in ZDeflate.
function deflateInit(var Strm: TZStream; Level: LongInt): LongInt;
// The same as in ZDeflate.
function deflateInit_(var Strm: TZStream; Level: LongInt; Version: PChar; Stream_Size: LongInt): LongInt;
// The same as in ZDeflate.
function deflateInit2(var Strm: TZStream; Level, Method, WindowBits, MemLevel, Strategy: LongInt): LongInt;
// The same as in ZDeflate.
function deflateInit2_(var Strm: TZStream; Level, Method, WindowBits, MemLevel, Strategy: LongInt; Version: PChar;
  Stream_Size: LongInt): LongInt;
// The same as in ZDeflate.
function deflate(var Strm: TZStream; Flush: LongInt): LongInt;
// The same as in ZDeflate.
function deflateEnd(var Strm: TZStream): LongInt;
// The same as in ZDeflate.
function deflateReset(var Strm: TZStream): LongInt;
// The same as in ZDeflate.
function deflateSetDictionary(var Strm: TZStream; Dictionary: PChar; DictLength: Cardinal): LongInt;
// The same as in ZDeflate.
function deflateCopy(var Dest, Source: TZStream): LongInt;
// The same as in ZDeflate.
function deflateParams(var Strm: TZStream; Level, Strategy: LongInt): LongInt;
// The same as in ZInflate.
function inflateInit(var Strm: TZStream): LongInt;
// The same as in ZInflate.
function inflateInit_(var Strm: TZStream; Version: PChar; Stream_Size: LongInt): LongInt;
// The same as in ZInflate.
function inflateInit2(var Strm: TZStream; WindowBits: LongInt): LongInt;
// The same as in ZInflate.
function inflateInit2_(var Strm: TZStream; WindowBits: LongInt; Version: PChar; Stream_Size: LongInt): LongInt;
// The same as in ZInflate.
function inflate(var Strm: TZStream; Flush: LongInt): LongInt;
// The same as in ZInflate.
function inflateEnd(var Strm: TZStream): LongInt;
// The same as in ZInflate.
function inflateReset(var Strm: TZStream): LongInt;
// The same as in ZInflate.
function inflateSync(var Strm: TZStream): LongInt;
// The same as in ZInflate.
function inflateSetDictionary(var Strm: TZStream; Dictionary: PChar; DictLength: Cardinal): LongInt;
// The same as in ZCompres.
function compress(Dest: PChar; var DestLen: Cardinal; Source: PChar; SourceLen: Cardinal): LongInt;
// The same as in ZCompres.
function compress2(Dest: PChar; var DestLen: Cardinal; Source: PChar; SourceLen: Cardinal; Level: LongInt): LongInt;
// The same as in ZUncompr.
function uncompress(Dest: PChar; var DestLen: Cardinal; Source: PChar; SourceLen: Cardinal): LongInt;
// The same as in GzIO.
function gzopen(Path, Mode: PChar): gzFile;
// The same as in GzIO.
function gzsetparams(F: gzFile; Level, Strategy: LongInt): LongInt;
// The same as in GzIO.
function gzread(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
// The same as in GzIO.
function gzwrite(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
// The same as in GzIO.
function gzputs(F: gzFile; S: PChar): LongInt;
// The same as in GzIO.
function gzgets(F: gzFile; Buf: PChar; Len: LongInt): PChar;
// The same as in GzIO.
function gzputc(F: gzFile; C: Char): LongInt;
// The same as in GzIO.
function gzgetc(F: gzFile): Char;
// The same as in GzIO.
function gzflush(F: gzFile; Flush: LongInt): LongInt;
// The same as in GzIO.
function gzseek(F: gzFile; Offset: z_off_t; Whence: LongInt): z_off_t;
// The same as in GzIO.
function gzrewind(F: gzFile): LongInt;
// The same as in GzIO.
function gztell(F: gzFile): z_off_t;
// The same as in GzIO.
function gzeof(F: gzFile): LongBool;
// The same as in GzIO.
function gzclose(F: gzFile): LongInt;
// The same as in GzIO.
function gzerror(F: gzFile; var ErrNum: SmallInt): string;
// The same as in Adler.
function adler32(TheAdler: Cardinal; Buf: PChar; Len: Cardinal): Cardinal;
// The same as in CRC.
function crc32(TheCrc: Cardinal; Buf: PChar; Len: Cardinal): Cardinal;
// The same as in CRC.
function get_crc_table: Pointer;

implementation

uses Adler, CRC, GzIO, ZCompres, ZDeflate, ZInflate, ZUncompr;

function zlibVersion: string;
begin
  Result := ZBase.zlibVersion;
end;

function zError(Err: LongInt): string;
begin
  Result := ZBase.zError(Err);
end;

function deflateInit(var Strm: TZStream; Level: LongInt): LongInt;
begin
  Result := ZDeflate.deflateInit(Strm, Level);
end;

function deflateInit_(var Strm: TZStream; Level: LongInt; Version: PChar; Stream_Size: LongInt): LongInt;
begin
  Result := ZDeflate.deflateInit_(@Strm, Level, Version, Stream_Size);
end;

function deflateInit2(var Strm: TZStream; Level, Method, WindowBits, MemLevel, Strategy: LongInt): LongInt;
begin
  Result := ZDeflate.deflateInit2(Strm, Level, Method, WindowBits, MemLevel, Strategy);
end;

function deflateInit2_(var Strm: TZStream; Level, Method, WindowBits, MemLevel, Strategy: LongInt; Version: PChar;
  Stream_Size: LongInt): LongInt;
begin
  Result := ZDeflate.deflateInit2_(Strm, Level, Method, WindowBits, MemLevel, Strategy, Version, Stream_Size);
end;

function deflate(var Strm: TZStream; Flush: LongInt): LongInt;
begin
  Result := ZDeflate.deflate(Strm, Flush);
end;

function deflateEnd(var Strm: TZStream): LongInt;
begin
  Result := ZDeflate.deflateEnd(Strm);
end;

function deflateReset(var Strm: TZStream): LongInt;
begin
  Result := ZDeflate.deflateReset(Strm);
end;

function deflateSetDictionary(var Strm: TZStream; Dictionary: PChar; DictLength: Cardinal): LongInt;
begin
  Result := ZDeflate.deflateSetDictionary(Strm, PByte(Dictionary), DictLength);
end;

function deflateCopy(var Dest, Source: TZStream): LongInt;
begin
  Result := ZDeflate.deflateCopy(@Dest, @Source);
end;

function deflateParams(var Strm: TZStream; Level, Strategy: LongInt): LongInt;
begin
  Result := ZDeflate.deflateParams(Strm, Level, Strategy);
end;

function inflateInit(var Strm: TZStream): LongInt;
begin
  Result := ZInflate.inflateInit(Strm);
end;

function inflateInit_(var Strm: TZStream; Version: PChar; Stream_Size: LongInt): LongInt;
begin
  Result := ZInflate.inflateInit_(@Strm, Version, Stream_Size);
end;

function inflateInit2(var Strm: TZStream; WindowBits: LongInt): LongInt;
begin
  Result := ZInflate.inflateInit2(Strm, WindowBits);
end;

function inflateInit2_(var Strm: TZStream; WindowBits: LongInt; Version: PChar; Stream_Size: LongInt): LongInt;
begin
  Result := ZInflate.inflateInit2_(Strm, WindowBits, Version, Stream_Size);
end;

function inflate(var Strm: TZStream; Flush: LongInt): LongInt;
begin
  Result := ZInflate.inflate(Strm, Flush);
end;

function inflateEnd(var Strm: TZStream): LongInt;
begin
  Result := ZInflate.inflateEnd(Strm);
end;

function inflateReset(var Strm: TZStream): LongInt;
begin
  Result := ZInflate.inflateReset(Strm);
end;

function inflateSync(var Strm: TZStream): LongInt;
begin
  Result := ZInflate.inflateSync(Strm);
end;

function inflateSetDictionary(var Strm: TZStream; Dictionary: PChar; DictLength: Cardinal): LongInt;
begin
  Result := ZInflate.inflateSetDictionary(Strm, PByte(Dictionary), DictLength);
end;

function compress(Dest: PChar; var DestLen: Cardinal; Source: PChar; SourceLen: Cardinal): LongInt;
begin
  Result := ZCompres.compress(PByte(Dest), DestLen, PByteArray(Source)^, SourceLen);
end;

function compress2(Dest: PChar; var DestLen: Cardinal; Source: PChar; SourceLen: Cardinal; Level: LongInt): LongInt;
begin
  Result := ZCompres.compress2(PByte(Dest), DestLen, PByteArray(Source)^, SourceLen, Level);
end;

function uncompress(Dest: PChar; var DestLen: Cardinal; Source: PChar; SourceLen: Cardinal): LongInt;
begin
  Result := ZUncompr.uncompress(PByte(Dest), DestLen, PByteArray(Source)^, SourceLen);
end;

function gzopen(Path, Mode: PChar): gzFile;
begin
  Result := GzIO.gzopen(Path, Mode);
end;

function gzsetparams(F: gzFile; Level, Strategy: LongInt): LongInt;
begin
  Result := GzIO.gzsetparams(F, Level, Strategy);
end;

function gzread(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
begin
  Result := GzIO.gzread(F, Buf, Len);
end;

function gzwrite(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
begin
  Result := GzIO.gzwrite(F, Buf, Len);
end;

function gzputs(F: gzFile; S: PChar): LongInt;
begin
  Result := GzIO.gzputs(F, S);
end;

function gzgets(F: gzFile; Buf: PChar; Len: LongInt): PChar;
begin
  Result := GzIO.gzgets(F, Buf, Len);
end;

function gzputc(F: gzFile; C: Char): LongInt;
begin
  Result := GzIO.gzputc(F, C);
end;

function gzgetc(F: gzFile): Char;
begin
  Result := Chr(Byte(GzIO.gzgetc(F)));
end;

function gzflush(F: gzFile; Flush: LongInt): LongInt;
begin
  Result := GzIO.gzflush(F, Flush);
end;

function gzseek(F: gzFile; Offset: z_off_t; Whence: LongInt): z_off_t;
begin
  Result := GzIO.gzseek(F, Offset, Whence);
end;

function gzrewind(F: gzFile): LongInt;
begin
  Result := GzIO.gzrewind(F);
end;

function gztell(F: gzFile): z_off_t;
begin
  Result := GzIO.gztell(F);
end;

function gzeof(F: gzFile): LongBool;
begin
  Result := GzIO.gzeof(F);
end;

function gzclose(F: gzFile): LongInt;
begin
  Result := GzIO.gzclose(F);
end;

function gzerror(F: gzFile; var ErrNum: SmallInt): string;
begin
  Result := GzIO.gzerror(F, ErrNum);
end;

function adler32(TheAdler: Cardinal; Buf: PChar; Len: Cardinal): Cardinal;
begin
  Result := Adler.adler32(TheAdler, PByte(Buf), Len);
end;

function crc32(TheCrc: Cardinal; Buf: PChar; Len: Cardinal): Cardinal;
begin
  Result := CRC.crc32(TheCrc, PByte(Buf), Len);
end;

function get_crc_table: Pointer;
begin
  Result := CRC.get_crc_table;
end;

end.
