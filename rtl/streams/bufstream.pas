// Streams that gather small reads and writes into large ones.
unit bufstream;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

var
  // The size of a new buffer, in kilobytes.
  DefaultBufferCapacity: Integer = 16;

type
  // A stream with a buffer in front of another stream.
  TBufStream = class(TOwnerStream)
  private
    FTotalPos: Int64;
    FBuffer: Pointer;
    FBufPos, FBufSize, FCapacity: Integer;
    procedure SetCapacity(const AValue: Integer);
  protected
    function GetPosition: Int64; override;
    function GetSize: Int64; override;
    // Raises EStreamError.
    procedure BufferError(const Msg: string);
    // Tops the buffer up from the source.
    procedure FillBuffer; virtual;
    // Writes the buffer to the source.
    procedure FlushBuffer; virtual;
  public
    // Makes a buffer of ACapacity bytes.
    constructor Create(ASource: TStream; ACapacity: Integer);
    // Makes a buffer of DefaultBufferCapacity kilobytes.
    constructor Create(ASource: TStream);
    // Frees the buffer.
    destructor Destroy; override;
    // The buffer's memory.
    property Buffer: Pointer read FBuffer;
    // How many bytes the buffer can hold.
    property Capacity: Integer read FCapacity write SetCapacity;
    // How many bytes of the buffer are used up.
    property BufferPos: Integer read FBufPos;
    // How many bytes the buffer holds.
    property BufferSize: Integer read FBufSize;
  end;

  // Reads ahead from another stream.
  TReadBufStream = class(TBufStream)
    // Skips forward; cannot go back.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // Reads up to ACount bytes.
    function Read(var ABuffer; ACount: LongInt): LongInt; override;
  end;

  // Holds back writes to another stream.
  TWriteBufStream = class(TBufStream)
    // Writes what is held back.
    destructor Destroy; override;
    // Tells the position; cannot move.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // Writes ACount bytes.
    function Write(const ABuffer; ACount: LongInt): LongInt; override;
  end;

  // A file stream that keeps recently used pages in memory.
  TBufferedFileStream = class(TFileStream)
  private type
    TPage = record
      Start: Int64;
      LastUse: QWord;
      Dirty: Boolean;
      Data: array of Byte;
    end;
    PPage = ^TPage;
  private
    FPages: array of TPage;
    FRecent: PPage;
    FPageSize: Integer;
    FPosition, FSize: Int64;
    FClock: QWord;
    procedure WriteBack(var Page: TPage);
    procedure Activate(Start: Int64);
    function Locate(Wanted: LongInt; out Available: LongInt): PByte;
  protected
    function GetPosition: Int64; override;
    function GetSize: Int64; override;
    procedure SetSize(NewSize: LongInt); override; overload;
    procedure SetSize(const NewSize: Int64); override; overload;
  public
    // Opens or creates a file.
    constructor Create(const AFileName: string; Mode: Word);
    // Opens a file, or creates it with the given permissions.
    constructor Create(const AFileName: string; Mode: Word; Rights: Cardinal);
    // Writes the changed pages and closes the file.
    destructor Destroy; override;
    // Moves the position.
    function Seek(Offset: LongInt; Origin: Word): LongInt; override; overload;
    // Moves the position.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override; overload;
    // Reads up to Count bytes.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // Writes Count bytes.
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // Writes the changed pages.
    procedure Flush;
    // Sets the size and number of the pages.
    procedure InitializeCache(const aCacheBlockSize: Integer; const aCacheBlockCount: Integer);
  end;

implementation

function Smaller(A, B: Int64): Int64; inline;
begin
  if A < B then
    Result := A
  else
    Result := B;
end;

constructor TBufStream.Create(ASource: TStream; ACapacity: Integer);
begin
  inherited Create(ASource);
  SetCapacity(ACapacity);
end;

constructor TBufStream.Create(ASource: TStream);
begin
  Create(ASource, DefaultBufferCapacity * 1024);
end;

destructor TBufStream.Destroy;
begin
  FreeMem(FBuffer);
  inherited Destroy;
end;

procedure TBufStream.SetCapacity(const AValue: Integer);
begin
  if AValue < FBufSize then
    BufferError('Capacity is less than actual buffer size.');
  ReallocMem(FBuffer, AValue);
  FCapacity := AValue;
end;

function TBufStream.GetPosition: Int64;
begin
  Result := FTotalPos;
end;

function TBufStream.GetSize: Int64;
begin
  Result := Source.Size;
end;

procedure TBufStream.BufferError(const Msg: string);
begin
  raise EStreamError.Create(Msg);
end;

procedure TBufStream.FillBuffer;
var
  Count: Integer;
begin
  Dec(FBufSize, FBufPos);
  Move(PByte(FBuffer)[FBufPos], FBuffer^, FBufSize);
  FBufPos := 0;
  while FBufSize < FCapacity do
  begin
    Count := Source.Read(PByte(FBuffer)[FBufSize], FCapacity - FBufSize);
    if Count <= 0 then
      Break;
    Inc(FBufSize, Count);
  end;
end;

procedure TBufStream.FlushBuffer;
var
  Count: Integer;
begin
  Count := FBufSize;
  FBufSize := 0;
  if Count > 0 then
    Source.WriteBuffer(FBuffer^, Count);
end;

function TReadBufStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  FakeSeekForward(Offset, Origin, FTotalPos);
  Result := FTotalPos;
end;

function TReadBufStream.Read(var ABuffer; ACount: LongInt): LongInt;
var
  Part: LongInt;
begin
  Result := 0;
  while Result < ACount do
  begin
    if FBufPos = FBufSize then
      FillBuffer;
    Part := Smaller(ACount - Result, FBufSize - FBufPos);
    if Part = 0 then
      Break;
    Move(PByte(FBuffer)[FBufPos], PByte(@ABuffer)[Result], Part);
    Inc(FBufPos, Part);
    Inc(Result, Part);
  end;
  Inc(FTotalPos, Result);
end;

destructor TWriteBufStream.Destroy;
begin
  FlushBuffer;
  inherited Destroy;
end;

function TWriteBufStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  if (Offset <> 0) or (Origin <> soCurrent) then
    BufferError('Invalid buffer seek operation');
  Result := FTotalPos;
end;

function TWriteBufStream.Write(const ABuffer; ACount: LongInt): LongInt;
var
  Part: LongInt;
begin
  Result := 0;
  while (Result < ACount) and (FCapacity > 0) do
  begin
    if FBufSize = FCapacity then
      FlushBuffer;
    Part := Smaller(ACount - Result, FCapacity - FBufSize);
    Move(PByte(@ABuffer)[Result], PByte(FBuffer)[FBufSize], Part);
    Inc(FBufSize, Part);
    Inc(Result, Part);
  end;
  Inc(FTotalPos, Result);
end;

constructor TBufferedFileStream.Create(const AFileName: string; Mode: Word);
begin
  Create(AFileName, Mode, &666);
end;

constructor TBufferedFileStream.Create(const AFileName: string; Mode: Word; Rights: Cardinal);
begin
  inherited Create(AFileName, Mode, Rights);
  FSize := inherited Seek(Int64(0), soEnd);
  InitializeCache(4096, 8);
end;

destructor TBufferedFileStream.Destroy;
begin
  try
    Flush;
  finally
    inherited Destroy;
  end;
end;

procedure TBufferedFileStream.InitializeCache(const aCacheBlockSize: Integer; const aCacheBlockCount: Integer);
var
  I: Integer;
begin
  if (aCacheBlockSize < 1) or (aCacheBlockCount < 1) then
    raise EStreamError.Create('The cache needs at least one page of one byte');
  Flush;
  FPageSize := aCacheBlockSize;
  SetLength(FPages, aCacheBlockCount);
  for I := 0 to High(FPages) do
  begin
    FPages[I].Start := -Int64(FPageSize);
    SetLength(FPages[I].Data, FPageSize);
  end;
  FRecent := @FPages[0];
end;

procedure TBufferedFileStream.WriteBack(var Page: TPage);
var
  Count: LongInt;
begin
  if not Page.Dirty then
    Exit;
  Page.Dirty := False;
  Count := Smaller(FPageSize, FSize - Page.Start);
  inherited Seek(Page.Start, soBeginning);
  if inherited Write(Page.Data[0], Count) <> Count then
    raise EWriteError.Create('Stream write error');
end;

procedure TBufferedFileStream.Flush;
var
  I: Integer;
begin
  for I := 0 to High(FPages) do
    WriteBack(FPages[I]);
end;

// Makes the page at Start the recent one, loading it over the longest unused if need be.
procedure TBufferedFileStream.Activate(Start: Int64);
var
  I: Integer;
begin
  for I := 0 to High(FPages) do
    if (FRecent^.Start <> Start) and ((FPages[I].Start = Start) or (FPages[I].LastUse < FRecent^.LastUse)) then
      FRecent := @FPages[I];
  Inc(FClock);
  FRecent^.LastUse := FClock;
  if FRecent^.Start = Start then
    Exit;
  WriteBack(FRecent^);
  FRecent^.Start := Start;
  FillChar(FRecent^.Data[0], FPageSize, 0);
  inherited Seek(Start, soBeginning);
  inherited Read(FRecent^.Data[0], FPageSize);
end;

// Steps over up to Wanted bytes within one page, and gives their address.
function TBufferedFileStream.Locate(Wanted: LongInt; out Available: LongInt): PByte;
begin
  if (FPosition < FRecent^.Start) or (FPosition >= FRecent^.Start + FPageSize) then
    Activate(FPosition - FPosition mod FPageSize);
  Result := @FRecent^.Data[FPosition - FRecent^.Start];
  Available := Smaller(Wanted, FRecent^.Start + FPageSize - FPosition);
  Inc(FPosition, Available);
end;

function TBufferedFileStream.Read(var Buffer; Count: LongInt): LongInt;
var
  Place: PByte;
  Part: LongInt;
begin
  Result := 0;
  while (Result < Count) and (FPosition < FSize) do
  begin
    Place := Locate(Smaller(Count - Result, FSize - FPosition), Part);
    Move(Place^, PByte(@Buffer)[Result], Part);
    Inc(Result, Part);
  end;
end;

function TBufferedFileStream.Write(const Buffer; Count: LongInt): LongInt;
var
  Place: PByte;
  Part: LongInt;
begin
  Result := 0;
  while Result < Count do
  begin
    Place := Locate(Count - Result, Part);
    Move(PByte(@Buffer)[Result], Place^, Part);
    FRecent^.Dirty := True;
    if FPosition > FSize then
      FSize := FPosition;
    Inc(Result, Part);
  end;
end;

function TBufferedFileStream.GetPosition: Int64;
begin
  Result := FPosition;
end;

function TBufferedFileStream.GetSize: Int64;
begin
  Result := FSize;
end;

procedure TBufferedFileStream.SetSize(NewSize: LongInt);
begin
  SetSize(Int64(NewSize));
end;

procedure TBufferedFileStream.SetSize(const NewSize: Int64);
begin
  InitializeCache(FPageSize, Length(FPages));
  inherited SetSize(NewSize);
  FSize := NewSize;
  FPosition := NewSize;
end;

function TBufferedFileStream.Seek(Offset: LongInt; Origin: Word): LongInt;
begin
  Result := Seek(Int64(Offset), TSeekOrigin(Origin));
end;

function TBufferedFileStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  Result := Offset;
  case Origin of
    soCurrent: Inc(Result, FPosition);
    soEnd: Inc(Result, FSize);
  end;
  if Result < 0 then
    Exit(-1);
  FPosition := Result;
end;

end.
