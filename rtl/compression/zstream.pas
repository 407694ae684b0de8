// Streams that compress and decompress, in the zlib, raw DEFLATE and gzip formats.
unit ZStream;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, kpDeflate;

type
  // How hard to compress.
  TCompressionLevel = (clNone, clFastest, clDefault, clMax);
  // Which way a gzip file is used.
  TGzOpenMode = (gzOpenRead, gzOpenWrite);
  // Any failure of these streams.
  EZlibError = class(EStreamError);
  // A gzip file is bad or misused.
  EGzFileError = class(EZlibError);
  // A compression stream is misused.
  ECompressionError = class(EZlibError);
  // Compressed data is bad.
  EDecompressionError = class(EZlibError);

  // The base of the two streams.
  TCustomZlibStream = class(TOwnerStream)
  protected
    FOnProgress: TNotifyEvent;
    FChecksum: LongWord;
    FSkipHeader: Boolean;
    procedure Progress(Sender: TObject);
  public
    // Works on another stream, from its position.
    constructor Create(Stream: TStream);
    // Called after each read or write.
    property OnProgress: TNotifyEvent read FOnProgress write FOnProgress;
  end;

  // Compresses what is written to it. The data is complete after Flush or Free.
  TCompressionStream = class(TCustomZlibStream)
  private
    FCoder: TDeflate;
    FFinished: Boolean;
  protected
    Raw_Written: Int64;
    function GetPosition: Int64; override;
  public
    // Writes to Dest, in raw DEFLATE if the header is skipped.
    constructor Create(Level: TCompressionLevel; Dest: TStream; ASkipHeader: Boolean = False);
    // Ends the data.
    destructor Destroy; override;
    // Compresses bytes.
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // Ends the data; nothing more can be written.
    procedure Flush;
    // The compressed size as a percentage of the raw one.
    function Get_CompressionRate: Single;
  end;

  // Decompresses what is read from it.
  TDecompressionStream = class(TCustomZlibStream)
  private
    FCoder: TInflate;
    FStart: Int64;
    FStarted, FFinished: Boolean;
    function BigEndian(Count: Integer): LongWord;
    procedure Require(Condition: Boolean);
  protected
    procedure Reset;
    function GetPosition: Int64; override;
  public
    // Reads from ASource, raw DEFLATE if the header is skipped.
    constructor Create(ASource: TStream; ASkipHeader: Boolean = False);
    // Frees the stream.
    destructor Destroy; override;
    // Decompresses Count bytes, or fewer at the end.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // Moves by decompressing, if need be from the start. The end cannot be sought.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // The compressed size as a percentage of the raw one.
    function Get_CompressionRate: Single;
  end;

  // A gzip file. One that is not compressed is read as it is.
  TGZFileStream = class(TStream)
  private
    FFile: TStream;
    FEncoder: TCompressionStream;
    FDecoder: TInflate;
    FPosition: Int64;
    FChecksum: LongWord;
    FFinished: Boolean;
    function LittleEndian(Count: Integer): LongWord;
    procedure StartReading;
  public
    // Opens a file to read, or makes one to write.
    constructor Create(FileName: AnsiString; FileMode: TGzOpenMode);
    // Ends and closes the file.
    destructor Destroy; override;
    // Decompresses Count bytes, or fewer at the end.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // Compresses bytes.
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // Moves within a file that is being read. The end cannot be sought.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
  end;

implementation

uses Adler, CRC;

procedure TCustomZlibStream.Progress(Sender: TObject);
begin
  if Assigned(FOnProgress) then
    FOnProgress(Sender);
end;

constructor TCustomZlibStream.Create(Stream: TStream);
begin
  inherited Create(Stream);
  FChecksum := 1;
end;

function TCompressionStream.GetPosition: Int64;
begin
  Result := Raw_Written;
end;

constructor TCompressionStream.Create(Level: TCompressionLevel; Dest: TStream; ASkipHeader: Boolean);
const
  Efforts: array[TCompressionLevel] of Integer = (0, 4, 64, 1024);
  Headers: array[TCompressionLevel] of Word = ($7801, $7801, $789C, $78DA);
begin
  inherited Create(Dest);
  FSkipHeader := ASkipHeader;
  if not ASkipHeader then
    Dest.WriteWord(NtoBE(Headers[Level]));
  FCoder := TDeflate.Create(Dest, Efforts[Level]);
end;

destructor TCompressionStream.Destroy;
begin
  try
    if FCoder <> nil then
      Flush;
  finally
    FCoder.Free;
    inherited Destroy;
  end;
end;

function TCompressionStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  if FFinished then
    raise ECompressionError.Create('stream error');
  FCoder.Write(@Buffer, Count);
  if Count > 0 then
    FChecksum := Adler32(FChecksum, @Buffer, Count);
  Inc(Raw_Written, Count);
  Progress(Self);
  Result := Count;
end;

procedure TCompressionStream.Flush;
begin
  if FFinished then
    Exit;
  FFinished := True;
  FCoder.Finish;
  if not FSkipHeader then
    Source.WriteDWord(NtoBE(FChecksum));
end;

function TCompressionStream.Get_CompressionRate: Single;
begin
  Result := 100 * FCoder.TotalOut / Raw_Written;
end;

function TDecompressionStream.BigEndian(Count: Integer): LongWord;
var
  I: Integer;
begin
  Result := 0;
  for I := 1 to Count do
    Result := Result shl 8 or FCoder.ReadByte;
end;

procedure TDecompressionStream.Require(Condition: Boolean);
begin
  if not Condition then
    raise EDecompressionError.Create('data error');
end;

procedure TDecompressionStream.Reset;
begin
  if FCoder <> nil then
    Source.Position := FStart;
  FreeAndNil(FCoder);
  FCoder := TInflate.Create(Source, EDecompressionError);
  FChecksum := 1;
  FStarted := FSkipHeader;
  FFinished := FSkipHeader;
end;

function TDecompressionStream.GetPosition: Int64;
begin
  Result := FCoder.TotalOut;
end;

constructor TDecompressionStream.Create(ASource: TStream; ASkipHeader: Boolean);
begin
  inherited Create(ASource);
  FSkipHeader := ASkipHeader;
  FStart := ASource.Position;
  Reset;
end;

destructor TDecompressionStream.Destroy;
begin
  FCoder.Free;
  inherited Destroy;
end;

function TDecompressionStream.Read(var Buffer; Count: LongInt): LongInt;
var
  Header: LongWord;
begin
  if not FStarted then
  begin
    Header := BigEndian(2);
    Require((Header mod 31 = 0) and (Header and $8F20 = $0800));
    FStarted := True;
  end;
  Result := FCoder.Read(@Buffer, Count);
  if Result > 0 then
    FChecksum := Adler32(FChecksum, @Buffer, Result);
  if (Result < Count) and not FFinished then
  begin
    FFinished := True;
    Require(BigEndian(4) = FChecksum);
  end;
  Progress(Self);
end;

function TDecompressionStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  Result := Offset;
  if Origin = soCurrent then
    Inc(Result, GetPosition);
  if (Origin = soEnd) or (Result < 0) then
    raise EDecompressionError.Create('Seek in deflate compressed stream failed.');
  if Result < GetPosition then
    Reset;
  if Result > GetPosition then
    Discard(Result - GetPosition);
end;

function TDecompressionStream.Get_CompressionRate: Single;
begin
  Result := 100 * FCoder.TotalIn / FCoder.TotalOut;
end;

function TGZFileStream.LittleEndian(Count: Integer): LongWord;
var
  I: Integer;
begin
  Result := 0;
  for I := 0 to Count - 1 do
    Result := Result or LongWord(FDecoder.ReadByte) shl (8 * I);
end;

procedure TGZFileStream.StartReading;
var
  Header: array[0..9] of Byte;
begin
  FreeAndNil(FDecoder);
  FFile.Position := 0;
  FPosition := 0;
  FChecksum := 0;
  FFinished := False;
  if (FFile.Read(Header, SizeOf(Header)) = SizeOf(Header)) and CompareMem(@Header, @GzipHeader, 3) then
  begin
    FFile.Position := 2;
    FDecoder := TInflate.Create(FFile, EGzFileError);
    FDecoder.SkipGzipHeader;
  end
  else
    FFile.Position := 0;
end;

constructor TGZFileStream.Create(FileName: AnsiString; FileMode: TGzOpenMode);
const
  Modes: array[TGzOpenMode] of Word = (fmOpenRead or fmShareDenyNone, fmCreate);
begin
  try
    FFile := TFileStream.Create(FileName, Modes[FileMode]);
  except
    on EStreamError do
      raise EGzFileError.CreateFmt('Could not open gzip compressed file %s.', [FileName]);
  end;
  if FileMode = gzOpenRead then
    StartReading
  else
  begin
    FFile.WriteBuffer(GzipHeader, SizeOf(GzipHeader));
    FEncoder := TCompressionStream.Create(clDefault, FFile, True);
  end;
end;

destructor TGZFileStream.Destroy;
begin
  try
    if FEncoder <> nil then
    begin
      FreeAndNil(FEncoder);
      FFile.WriteDWord(FChecksum);
      FFile.WriteDWord(LongWord(FPosition));
    end;
  finally
    FDecoder.Free;
    FFile.Free;
    inherited Destroy;
  end;
end;

function TGZFileStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  if FEncoder <> nil then
    raise EGzFileError.Create('Gzip compressed file was opened for writing.');
  if FDecoder = nil then
    Result := FFile.Read(Buffer, Count)
  else
    Result := FDecoder.Read(@Buffer, Count);
  Inc(FPosition, Result);
  if Result > 0 then
    FChecksum := CRC32(FChecksum, @Buffer, Result);
  if (FDecoder = nil) or (Result = Count) or FFinished then
    Exit;
  FFinished := True;
  if LittleEndian(4) <> FChecksum then
    raise EGzFileError.Create('data error');
end;

function TGZFileStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  if FEncoder = nil then
    raise EGzFileError.Create('Gzip compressed file was opened for reading.');
  Result := FEncoder.Write(Buffer, Count);
  Inc(FPosition, Result);
  if Result > 0 then
    FChecksum := CRC32(FChecksum, @Buffer, Result);
end;

function TGZFileStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  Result := Offset;
  if Origin = soCurrent then
    Inc(Result, FPosition);
  if (Origin = soEnd) or (Result < 0) or (FEncoder <> nil) and (Result <> FPosition) then
    raise EGzFileError.Create('Seek in deflate compressed stream failed.');
  if Result < FPosition then
    StartReading;
  if Result > FPosition then
    Discard(Result - FPosition);
end;

end.
