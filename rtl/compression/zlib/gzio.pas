// Reads and writes gzip files through zlib's interface. A file that is not compressed is read as it is.
unit GzIO;

{$mode objfpc}{$H-}

interface

const
  // The origins of gzseek, which refuses SEEK_END.
  SEEK_SET = 0; SEEK_CUR = 1; SEEK_END = 2;

type
  // An open file.
  gzFile = Pointer;
  // A position in the uncompressed data.
  z_off_t = Int64;

// Opens a file, or gives nil. Mode has 'r', 'w' or 'a', and may have a digit for the level.
function gzopen(Path, Mode: string): gzFile;
// Reads at most Len bytes. Returns how many, or -1.
function gzread(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
// The next byte, or -1.
function gzgetc(F: gzFile): LongInt;
// Reads a line with its end, or Len - 1 bytes of it. Gives nil at the end of the file.
function gzgets(F: gzFile; Buf: PChar; Len: LongInt): PChar;
// Writes bytes, and returns how many.
function gzwrite(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
// Writes a byte and returns it, or -1.
function gzputc(F: gzFile; C: Char): LongInt;
// Writes a text, and returns its length.
function gzputs(F: gzFile; S: PChar): LongInt;
// Passes on all that has been written.
function gzflush(F: gzFile; Flush: LongInt): LongInt;
// Moves the position and returns it, or -1. While writing it only moves forward, and writes zeros.
function gzseek(F: gzFile; Offset: z_off_t; Whence: LongInt): z_off_t;
// The position.
function gztell(F: gzFile): z_off_t;
// Goes back to the start of a file that is being read.
function gzrewind(F: gzFile): LongInt;
// Whether a read has met the end.
function gzeof(F: gzFile): Boolean;
// Changes the level.
function gzsetparams(F: gzFile; Level, Strategy: LongInt): LongInt;
// The words and the number of the file's error.
function gzerror(F: gzFile; var ErrNum: SmallInt): string;
// Ends and closes a file.
function gzclose(F: gzFile): LongInt;

implementation

uses SysUtils, Classes, Math, CRC, ZBase, ZDeflate, kpDeflate;

const
  Magic = $8B1F;

type
  EDamaged = class(Exception);

  TGzFile = class
    Disk: TFileStream;
    Position: Int64;
    // These two describe the present member.
    Checksum, Size: Cardinal;
    Error: Integer;
    destructor Destroy; override;
    procedure Note(Data: PByte; Count: Integer);
  end;

  TGzReader = class(TGzFile)
    // Nil for a file that is not compressed.
    Coder: TInflate;
    HasEnded: Boolean;
    destructor Destroy; override;
    function Number(Bytes: Integer): Cardinal;
    procedure StartMember;
    procedure EndMember;
    procedure Rewind;
    function Read(Target: PByte; Count: Integer): Integer;
  end;

  TGzWriter = class(TGzFile)
    Stream: z_stream;
    constructor Create(Target: TFileStream; Level: Integer);
    destructor Destroy; override;
    procedure Store(const Data; Count: Integer);
    procedure Pump(Data: PByte; Count: Cardinal; Flush: Integer);
  end;

destructor TGzFile.Destroy;
begin
  Disk.Free;
  inherited Destroy;
end;

procedure TGzFile.Note(Data: PByte; Count: Integer);
begin
  if Count > 0 then Checksum := CRC32(Checksum, Data, Count);
  Size := Cardinal(Size + Count);
  Inc(Position, Count);
end;

{ Reading }

destructor TGzReader.Destroy;
begin
  Coder.Free;
  inherited Destroy;
end;

function TGzReader.Number(Bytes: Integer): Cardinal;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to Bytes - 1 do
    Result := Result or Cardinal(Coder.ReadByte) shl (8 * I);
end;

procedure TGzReader.StartMember;
begin
  Coder.Restart;
  Coder.SkipGzipHeader;
  Checksum := 0;
  Size := 0;
end;

// Another member may follow. Anything else after the last is ignored.
procedure TGzReader.EndMember;
begin
  if (Number(4) <> Checksum) or (Number(4) <> Size) then raise EDamaged.Create('');
  HasEnded := (Disk.Size - Coder.TotalIn < 2) or (Number(2) <> Magic);
  if not HasEnded then StartMember;
end;

procedure TGzReader.Rewind;
begin
  FreeAndNil(Coder);
  Position := 0;
  Error := Z_OK;
  HasEnded := False;
  Disk.Position := 0;
  if (Disk.Size >= 2) and (Disk.ReadWord = Magic) then Coder := TInflate.Create(Disk, EDamaged);
  Disk.Position := 0;
  if Coder <> nil then
    try
      Number(2);
      StartMember;
    except
      on EDamaged do Error := Z_DATA_ERROR;
    end;
end;

function TGzReader.Read(Target: PByte; Count: Integer): Integer;
var
  Got: Integer;
begin
  Result := 0;
  try
    while (Result < Count) and not HasEnded and (Error = Z_OK) do
    begin
      if Coder = nil then Got := Disk.Read(Target[Result], Count - Result)
      else Got := Coder.Read(Target + Result, Count - Result);
      Note(Target + Result, Got);
      Inc(Result, Got);
      if Result < Count then
        if Coder = nil then HasEnded := True else EndMember;
    end;
  except
    on EDamaged do Error := Z_DATA_ERROR;
  end;
  if Error <> Z_OK then Result := -1;
end;

{ Writing }

constructor TGzWriter.Create(Target: TFileStream; Level: Integer);
begin
  Disk := Target;
  deflateInit2(Stream, Level, Z_DEFLATED, -MAX_WBITS, DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY);
  Store(GzipHeader, SizeOf(GzipHeader));
end;

destructor TGzWriter.Destroy;
begin
  deflateEnd(Stream);
  inherited Destroy;
end;

procedure TGzWriter.Store(const Data; Count: Integer);
begin
  if Disk.Write(Data, Count) <> Count then Error := Z_ERRNO;
end;

procedure TGzWriter.Pump(Data: PByte; Count: Cardinal; Flush: Integer);
var
  Room: array[0..16383] of Byte;
begin
  Note(Data, Count);
  Stream.next_in := Data;
  Stream.avail_in := Count;
  repeat
    Stream.next_out := @Room[0];
    Stream.avail_out := SizeOf(Room);
    if deflate(Stream, Flush) = Z_STREAM_ERROR then Error := Z_STREAM_ERROR;
    Store(Room, SizeOf(Room) - Stream.avail_out);
  until Stream.avail_out > 0;
end;

{ The interface }

function OpenToAppend(const Path: string): TFileStream;
begin
  if not FileExists(Path) then Exit(TFileStream.Create(Path, fmCreate));
  Result := TFileStream.Create(Path, fmOpenWrite);
  Result.Seek(0, soEnd);
end;

function gzopen(Path, Mode: string): gzFile;
var
  Level: Integer = Z_DEFAULT_COMPRESSION;
  Letter: Char;
  Disk: TFileStream;
begin
  Result := nil;
  for Letter in Mode do
    if Letter in ['0'..'9'] then Level := Ord(Letter) - Ord('0');
  try
    if Pos('w', Mode) > 0 then Exit(TGzWriter.Create(TFileStream.Create(Path, fmCreate), Level));
    if Pos('a', Mode) > 0 then Exit(TGzWriter.Create(OpenToAppend(Path), Level));
    if Pos('r', Mode) = 0 then Exit;
    Disk := TFileStream.Create(Path, fmOpenRead or fmShareDenyNone);
  except
    on EStreamError do Exit;
  end;
  Result := TGzReader.Create;
  TGzReader(Result).Disk := Disk;
  TGzReader(Result).Rewind;
end;

function gzread(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
begin
  if TObject(F) is TGzReader then Result := TGzReader(F).Read(Buf, Min(Int64(Len), MaxInt)) else Result := Z_STREAM_ERROR;
end;

function gzgetc(F: gzFile): LongInt;
var
  Value: Byte;
begin
  if gzread(F, @Value, 1) = 1 then Result := Value else Result := -1;
end;

function gzgets(F: gzFile; Buf: PChar; Len: LongInt): PChar;
var
  Count: Integer = 0;
begin
  if (Buf = nil) or (Len <= 0) then Exit(nil);
  while (Count < Len - 1) and ((Count = 0) or (Buf[Count - 1] <> #10)) and (gzread(F, Buf + Count, 1) = 1) do
    Inc(Count);
  Buf[Count] := #0;
  if (Count = 0) and (Len > 1) then Result := nil else Result := Buf;
end;

function gzwrite(F: gzFile; Buf: Pointer; Len: Cardinal): LongInt;
begin
  if not (TObject(F) is TGzWriter) then Exit(Z_STREAM_ERROR);
  TGzWriter(F).Pump(Buf, Len, Z_NO_FLUSH);
  if TGzWriter(F).Error = Z_OK then Result := Len else Result := 0;
end;

function gzputc(F: gzFile; C: Char): LongInt;
begin
  if gzwrite(F, @C, 1) = 1 then Result := Ord(C) else Result := -1;
end;

function gzputs(F: gzFile; S: PChar): LongInt;
begin
  Result := gzwrite(F, S, StrLen(S));
end;

function gzflush(F: gzFile; Flush: LongInt): LongInt;
begin
  if not (TObject(F) is TGzWriter) then Exit(Z_STREAM_ERROR);
  TGzWriter(F).Pump(nil, 0, Min(Flush, Z_FULL_FLUSH));
  Result := TGzWriter(F).Error;
end;

function gzseek(F: gzFile; Offset: z_off_t; Whence: LongInt): z_off_t;
var
  Filler: array[0..4095] of Byte;
  Count: Integer;
begin
  if (F = nil) or (Whence = SEEK_END) then Exit(-1);
  if Whence = SEEK_CUR then Inc(Offset, gztell(F));
  if (Offset < 0) or ((Offset < gztell(F)) and (gzrewind(F) < 0)) then Exit(-1);
  FillChar(Filler, SizeOf(Filler), 0);
  while gztell(F) < Offset do
  begin
    Count := Min(Offset - gztell(F), SizeOf(Filler));
    if TObject(F) is TGzReader then Count := gzread(F, @Filler, Count) else Count := gzwrite(F, @Filler, Count);
    if Count <= 0 then Exit(-1);
  end;
  Result := Offset;
end;

function gztell(F: gzFile): z_off_t;
begin
  if F = nil then Result := -1 else Result := TGzFile(F).Position;
end;

function gzrewind(F: gzFile): LongInt;
begin
  if not (TObject(F) is TGzReader) then Exit(-1);
  TGzReader(F).Rewind;
  Result := 0;
end;

function gzeof(F: gzFile): Boolean;
begin
  Result := (TObject(F) is TGzReader) and (TGzReader(F).HasEnded or (TGzReader(F).Error <> Z_OK));
end;

function gzsetparams(F: gzFile; Level, Strategy: LongInt): LongInt;
begin
  if TObject(F) is TGzWriter then Result := deflateParams(TGzWriter(F).Stream, Level, Strategy)
  else Result := Z_STREAM_ERROR;
end;

function gzerror(F: gzFile; var ErrNum: SmallInt): string;
begin
  if F = nil then ErrNum := Z_STREAM_ERROR else ErrNum := TGzFile(F).Error;
  Result := zError(ErrNum);
end;

function gzclose(F: gzFile): LongInt;
var
  Writer: TGzWriter absolute F;
begin
  if F = nil then Exit(Z_STREAM_ERROR);
  if TObject(F) is TGzWriter then
  begin
    Writer.Pump(nil, 0, Z_FINISH);
    Writer.Store(Writer.Checksum, SizeOf(Cardinal));
    Writer.Store(Writer.Size, SizeOf(Cardinal));
  end;
  Result := TGzFile(F).Error;
  TObject(F).Free;
end;

end.
