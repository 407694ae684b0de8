// Line readers, a window on a stream, byte-order helpers, and filers that know their position.
unit StreamEx;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

const
  // The smallest buffer of a line reader.
  MIN_BUFFER_SIZE = 128;
  // The usual buffer of a line reader.
  BUFFER_SIZE = 4096;
  // The permissions of a file that a line reader creates.
  FILE_RIGHTS = 438;

type
  // A binary component reader that can move in its stream.
  TBidirBinaryObjectReader = class(TBinaryObjectReader)
  protected
    function GetPosition: LongInt;
    procedure SetPosition(const AValue: LongInt);
  public
    // The offset in the stream of the next byte.
    property Position: LongInt read GetPosition write SetPosition;
  end;

  // A binary component writer that can move in its stream.
  TBidirBinaryObjectWriter = class(TBinaryObjectWriter)
  protected
    function GetPosition: LongInt;
    procedure SetPosition(const AValue: LongInt);
  public
    // The offset in the stream of the next byte.
    property Position: LongInt read GetPosition write SetPosition;
  end;

  // A TReader with Delphi's extra members.
  TDelphiReader = class(TReader)
  protected
    function GetPosition: LongInt;
    procedure SetPosition(const AValue: LongInt);
    function CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectReader; override;
  public
    // The driver that decodes the stream.
    function GetDriver: TBidirBinaryObjectReader;
    // Reads a length byte and that many characters.
    function ReadStr: string;
    // Reads raw bytes.
    procedure Read(var Buf; Count: LongInt); override;
    // The offset in the stream of the next byte.
    property Position: LongInt read GetPosition write SetPosition;
  end;

  // A TWriter with Delphi's extra members.
  TDelphiWriter = class(TWriter)
  protected
    function GetPosition: LongInt;
    procedure SetPosition(const AValue: LongInt);
    function CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectWriter; override;
  public
    // The driver that encodes the stream.
    function GetDriver: TBidirBinaryObjectWriter;
    // Does nothing, since bytes go straight to the stream.
    procedure FlushBuffer;
    // Writes raw bytes.
    procedure Write(const Buf; Count: LongInt); override;
    // Writes a length byte and the characters.
    procedure WriteStr(const Value: string);
    // Writes the tag of a value.
    procedure WriteValue(Value: TValueType);
    // The offset in the stream of the next byte.
    property Position: LongInt read GetPosition write SetPosition;
  end;

  // Reads text line by line. A line ends with LF, CR or CR LF.
  TTextReader = class(TObject)
  protected
    function IsEof: Boolean; virtual; abstract;
  public
    // Makes a reader.
    constructor Create; virtual;
    // Goes back to the start.
    procedure Reset; virtual; abstract;
    // Lets go of the text's source.
    procedure Close; virtual; abstract;
    // Reads the next line, without its ending.
    procedure ReadLine(out AString: string); virtual; abstract; overload;
    // The next line, without its ending.
    function ReadLine: string; overload;
    // Whether all text was read.
    property Eof: Boolean read IsEof;
  end;

  // Reads the lines of a stream.
  TStreamReader = class(TTextReader)
  private
    FStream: TStream;
    FOwnsStream: Boolean;
    FBuffer: array of Char;
    FNext, FFilled: Integer;
  protected
    function IsEof: Boolean; override;
  public
    // Reads AStream through a buffer of the given size.
    constructor Create(AStream: TStream; ABufferSize: Integer; AOwnsStream: Boolean); virtual;
    // Reads AStream, without owning it.
    constructor Create(AStream: TStream); virtual;
    // Closes the reader.
    destructor Destroy; override;
    // Goes back to the start.
    procedure Reset; override;
    // Lets go of the text's source.
    procedure Close; override;
    // Reads the next line, without its ending.
    procedure ReadLine(out AString: string); override; overload;
    // The stream that is read.
    property BaseStream: TStream read FStream;
    // Whether closing frees the stream.
    property OwnsStream: Boolean read FOwnsStream write FOwnsStream;
  end;

  // A reader of a stream that it opened itself.
  kp_TOwningReader = class(TTextReader)
  private
    FReader: TStreamReader;
  protected
    function IsEof: Boolean; override;
  public
    // Closes the reader.
    destructor Destroy; override;
    // Goes back to the start.
    procedure Reset; override;
    // Lets go of the text's source.
    procedure Close; override;
    // Reads the next line, without its ending.
    procedure ReadLine(out AString: string); override; overload;
  end;

  // Reads the lines of a string.
  TStringReader = class(kp_TOwningReader)
    // Reads AString through a buffer of the given size.
    constructor Create(const AString: string; ABufferSize: Integer); virtual;
    // Reads AString.
    constructor Create(const AString: string); virtual;
  end;

  // Reads the lines of a file.
  TFileReader = class(kp_TOwningReader)
    // Opens a file with a mode, permissions and a buffer size.
    constructor Create(const AFileName: TFileName; AMode: Word; ARights: Cardinal; ABufferSize: Integer); virtual;
    // Opens a file with a mode and a buffer size.
    constructor Create(const AFileName: TFileName; AMode: Word; ABufferSize: Integer); virtual;
    // Opens a file with a buffer size.
    constructor Create(const AFileName: TFileName; ABufferSize: Integer); virtual;
    // Opens a file.
    constructor Create(const AFileName: TFileName); virtual;
  end;

  // A part of another stream, seen as a stream of its own.
  TWindowedStream = class(TOwnerStream)
  private
    FStart, FSize, FPosition: Int64;
  protected
    function GetSize: Int64; override;
    procedure SetSize(const NewSize: Int64); override; overload;
  public
    // Shows aSize bytes, in which aStream's current position has the offset aPositionHere.
    constructor Create(aStream: TStream; const aSize: Int64; const aPositionHere: Int64 = 0);
    // Reads up to the window's end.
    function Read(var aBuffer; aCount: LongInt): LongInt; override;
    // Writes inside the window.
    function Write(const aBuffer; aCount: LongInt): LongInt; override;
    // Moves inside the window.
    function Seek(const aOffset: Int64; aOrigin: TSeekOrigin): Int64; override; overload;
  end;

  // Reads and writes numbers in a stated byte order.
  TStreamHelper = class helper for TStream
    // Reads 2 bytes, the least significant first.
    function ReadWordLE: Word;
    // Writes 2 bytes, the least significant first.
    procedure WriteWordLE(w: Word);
    // Reads 4 bytes, the least significant first.
    function ReadDWordLE: DWord;
    // Writes 4 bytes, the least significant first.
    procedure WriteDWordLE(dw: DWord);
    // Reads 8 bytes, the least significant first.
    function ReadQWordLE: QWord;
    // Writes 8 bytes, the least significant first.
    procedure WriteQWordLE(dq: QWord);
    // Reads 2 bytes, the most significant first.
    function ReadWordBE: Word;
    // Writes 2 bytes, the most significant first.
    procedure WriteWordBE(w: Word);
    // Reads 4 bytes, the most significant first.
    function ReadDWordBE: DWord;
    // Writes 4 bytes, the most significant first.
    procedure WriteDWordBE(dw: DWord);
    // Reads 8 bytes, the most significant first.
    function ReadQWordBE: QWord;
    // Writes 8 bytes, the most significant first.
    procedure WriteQWordBE(dq: QWord);
    // Reads the bytes of a Single.
    function ReadSingle: Single;
    // Writes the bytes of a Single.
    procedure WriteSingle(s: Single);
    // Reads the bytes of a Double.
    function ReadDouble: Double;
    // Writes the bytes of a Double.
    procedure WriteDouble(d: Double);
  end;

implementation

function TBidirBinaryObjectReader.GetPosition: LongInt;
begin
  Result := FStream.Position - Ord(FNextTag >= 0);
end;

procedure TBidirBinaryObjectReader.SetPosition(const AValue: LongInt);
begin
  FStream.Position := AValue;
  FNextTag := -1;
end;

function TBidirBinaryObjectWriter.GetPosition: LongInt;
begin
  Result := FStream.Position;
end;

procedure TBidirBinaryObjectWriter.SetPosition(const AValue: LongInt);
begin
  FStream.Position := AValue;
end;

function TDelphiReader.CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectReader;
begin
  Result := TBidirBinaryObjectReader.Create(Stream, BufSize);
end;

function TDelphiReader.GetDriver: TBidirBinaryObjectReader;
begin
  Result := Driver as TBidirBinaryObjectReader;
end;

function TDelphiReader.GetPosition: LongInt;
begin
  Result := GetDriver.Position;
end;

procedure TDelphiReader.SetPosition(const AValue: LongInt);
begin
  GetDriver.Position := AValue;
end;

function TDelphiReader.ReadStr: string;
begin
  Result := GetDriver.ReadStr;
end;

procedure TDelphiReader.Read(var Buf; Count: LongInt);
begin
  GetDriver.Read(Buf, Count);
end;

function TDelphiWriter.CreateDriver(Stream: TStream; BufSize: Integer): TAbstractObjectWriter;
begin
  Result := TBidirBinaryObjectWriter.Create(Stream, BufSize);
end;

function TDelphiWriter.GetDriver: TBidirBinaryObjectWriter;
begin
  Result := Driver as TBidirBinaryObjectWriter;
end;

function TDelphiWriter.GetPosition: LongInt;
begin
  Result := GetDriver.Position;
end;

procedure TDelphiWriter.SetPosition(const AValue: LongInt);
begin
  GetDriver.Position := AValue;
end;

procedure TDelphiWriter.FlushBuffer;
begin
end;

procedure TDelphiWriter.Write(const Buf; Count: LongInt);
begin
  GetDriver.Write(Buf, Count);
end;

procedure TDelphiWriter.WriteStr(const Value: string);
begin
  GetDriver.WriteStr(Value);
end;

procedure TDelphiWriter.WriteValue(Value: TValueType);
begin
  GetDriver.WriteValue(Value);
end;

constructor TTextReader.Create;
begin
  inherited Create;
end;

function TTextReader.ReadLine: string;
begin
  ReadLine(Result);
end;

constructor TStreamReader.Create(AStream: TStream; ABufferSize: Integer; AOwnsStream: Boolean);
begin
  inherited Create;
  if AStream = nil then
    raise EArgumentException.Create('Parameter AStream cannot be nil');
  FStream := AStream;
  FOwnsStream := AOwnsStream;
  if ABufferSize < MIN_BUFFER_SIZE then
    ABufferSize := MIN_BUFFER_SIZE;
  SetLength(FBuffer, ABufferSize);
end;

constructor TStreamReader.Create(AStream: TStream);
begin
  Create(AStream, BUFFER_SIZE, False);
end;

destructor TStreamReader.Destroy;
begin
  Close;
  inherited Destroy;
end;

function TStreamReader.IsEof: Boolean;
begin
  if FStream = nil then
    Exit(True);
  if FNext >= FFilled then
  begin
    FNext := 0;
    FFilled := FStream.Read(FBuffer[0], Length(FBuffer));
  end;
  Result := FNext >= FFilled;
end;

procedure TStreamReader.Reset;
begin
  FNext := 0;
  FFilled := 0;
  if FStream <> nil then
    FStream.Position := 0;
end;

procedure TStreamReader.Close;
begin
  if FOwnsStream then
    FreeAndNil(FStream);
end;

procedure TStreamReader.ReadLine(out AString: string);
var
  Start: Integer;
  Part: string;
begin
  AString := '';
  repeat
    if IsEof then
      Exit;
    Start := FNext;
    while (FNext < FFilled) and not (FBuffer[FNext] in [#10, #13]) do
      Inc(FNext);
    SetString(Part, PChar(@FBuffer[Start]), FNext - Start);
    AString := AString + Part;
  until FNext < FFilled;
  Inc(FNext);
  if (FBuffer[FNext - 1] = #13) and not IsEof and (FBuffer[FNext] = #10) then
    Inc(FNext);
end;

destructor kp_TOwningReader.Destroy;
begin
  FReader.Free;
  inherited Destroy;
end;

function kp_TOwningReader.IsEof: Boolean;
begin
  Result := FReader.IsEof;
end;

procedure kp_TOwningReader.Reset;
begin
  FReader.Reset;
end;

procedure kp_TOwningReader.Close;
begin
  FReader.Close;
end;

procedure kp_TOwningReader.ReadLine(out AString: string);
begin
  FReader.ReadLine(AString);
end;

constructor TStringReader.Create(const AString: string; ABufferSize: Integer);
begin
  inherited Create;
  FReader := TStreamReader.Create(TStringStream.Create(AString), ABufferSize, True);
end;

constructor TStringReader.Create(const AString: string);
begin
  Create(AString, BUFFER_SIZE);
end;

constructor TFileReader.Create(const AFileName: TFileName; AMode: Word; ARights: Cardinal; ABufferSize: Integer);
begin
  inherited Create;
  FReader := TStreamReader.Create(TFileStream.Create(AFileName, AMode, ARights), ABufferSize, True);
end;

constructor TFileReader.Create(const AFileName: TFileName; AMode: Word; ABufferSize: Integer);
begin
  Create(AFileName, AMode, FILE_RIGHTS, ABufferSize);
end;

constructor TFileReader.Create(const AFileName: TFileName; ABufferSize: Integer);
begin
  Create(AFileName, fmOpenRead or fmShareDenyWrite, ABufferSize);
end;

constructor TFileReader.Create(const AFileName: TFileName);
begin
  Create(AFileName, BUFFER_SIZE);
end;

constructor TWindowedStream.Create(aStream: TStream; const aSize: Int64; const aPositionHere: Int64);
begin
  inherited Create(aStream);
  FStart := aStream.Position - aPositionHere;
  FSize := aSize;
  FPosition := aPositionHere;
end;

function TWindowedStream.GetSize: Int64;
begin
  Result := FSize;
end;

procedure TWindowedStream.SetSize(const NewSize: Int64);
begin
  if NewSize <> FSize then
    raise EWriteError.Create('Cannot change the size of a windowed stream');
end;

function TWindowedStream.Read(var aBuffer; aCount: LongInt): LongInt;
begin
  if aCount > FSize - FPosition then
    aCount := FSize - FPosition;
  Source.Position := FStart + FPosition;
  Result := Source.Read(aBuffer, aCount);
  Inc(FPosition, Result);
end;

function TWindowedStream.Write(const aBuffer; aCount: LongInt): LongInt;
begin
  if aCount > FSize - FPosition then
    raise EWriteError.Create('Cannot write outside allocated window.');
  Source.Position := FStart + FPosition;
  Result := Source.Write(aBuffer, aCount);
  Inc(FPosition, Result);
end;

function TWindowedStream.Seek(const aOffset: Int64; aOrigin: TSeekOrigin): Int64;
begin
  Result := aOffset;
  case aOrigin of
    soCurrent: Inc(Result, FPosition);
    soEnd: Inc(Result, FSize);
  end;
  if (Result < 0) or (Result > FSize) then
    raise EReadError.Create('Cannot seek outside allocated window.');
  FPosition := Result;
  Source.Position := FStart + FPosition;
end;

function TStreamHelper.ReadWordLE: Word;
begin
  Result := LEtoN(ReadWord);
end;

procedure TStreamHelper.WriteWordLE(w: Word);
begin
  WriteWord(NtoLE(w));
end;

function TStreamHelper.ReadDWordLE: DWord;
begin
  Result := LEtoN(ReadDWord);
end;

procedure TStreamHelper.WriteDWordLE(dw: DWord);
begin
  WriteDWord(NtoLE(dw));
end;

function TStreamHelper.ReadQWordLE: QWord;
begin
  Result := LEtoN(ReadQWord);
end;

procedure TStreamHelper.WriteQWordLE(dq: QWord);
begin
  WriteQWord(NtoLE(dq));
end;

function TStreamHelper.ReadWordBE: Word;
begin
  Result := BEtoN(ReadWord);
end;

procedure TStreamHelper.WriteWordBE(w: Word);
begin
  WriteWord(NtoBE(w));
end;

function TStreamHelper.ReadDWordBE: DWord;
begin
  Result := BEtoN(ReadDWord);
end;

procedure TStreamHelper.WriteDWordBE(dw: DWord);
begin
  WriteDWord(NtoBE(dw));
end;

function TStreamHelper.ReadQWordBE: QWord;
begin
  Result := BEtoN(ReadQWord);
end;

procedure TStreamHelper.WriteQWordBE(dq: QWord);
begin
  WriteQWord(NtoBE(dq));
end;

function TStreamHelper.ReadSingle: Single;
begin
  ReadBuffer(Result, SizeOf(Result));
end;

procedure TStreamHelper.WriteSingle(s: Single);
begin
  WriteBuffer(s, SizeOf(s));
end;

function TStreamHelper.ReadDouble: Double;
begin
  ReadBuffer(Result, SizeOf(Result));
end;

procedure TStreamHelper.WriteDouble(d: Double);
begin
  WriteBuffer(d, SizeOf(d));
end;

end.
