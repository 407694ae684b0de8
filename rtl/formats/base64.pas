// Base64 (RFC 4648) for strings and streams.
unit base64;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

type
  // Writes the Base64 form of what it is given to another stream.
  TBase64EncodingStream = class(TOwnerStream)
  protected
    TotalBytesProcessed, BytesWritten: LongWord;
    Buf: array[0..2] of Byte;
    BufSize: Integer;
  public
    // Flushes, then frees the stream.
    destructor Destroy; override;
    // Writes an incomplete last group with padding. False if there was none.
    function Flush: Boolean;
    // Encodes Count bytes.
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // Tells the length of the encoded text; cannot move.
    function Seek(Offset: LongInt; Origin: Word): LongInt; override;
  end;

  // Strict decoding refuses foreign characters and bad padding; MIME skips the former and stops at the first '='.
  TBase64DecodingMode = (bdmStrict, bdmMIME);

  // Reads Base64 text from another stream and gives the bytes.
  TBase64DecodingStream = class(TOwnerStream)
  private
    FMode: TBase64DecodingMode;
    // The number of bytes in Buf.
    FHeld: Integer;
    // Text read ahead from the source.
    FText: array[0..1023] of Char;
    FTextPos, FTextEnd: Integer;
    FEnded: Boolean;
    procedure SetMode(AValue: TBase64DecodingMode);
    function HasText: Boolean;
    function ReadGroup(out Bits: Cardinal): Integer;
    procedure CheckPadding(Digits: Integer);
    procedure DecodeGroup;
    function MeasureRest: Int64;
  protected
    CurPos, DecodedSize, ReadBase64ByteCount: Int64;
    Buf: array[0..2] of Byte;
    BufPos: Integer;
    FEOF: Boolean;
    function GetSize: Int64; override;
    function GetPosition: Int64; override;
  public
    // Decodes in MIME mode.
    constructor Create(ASource: TStream);
    // Decodes in the given mode.
    constructor Create(ASource: TStream; AMode: TBase64DecodingMode);
    // Starts afresh at the source's current position.
    procedure Reset;
    // Decodes up to Count bytes.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // Raises EStreamError: the stream cannot seek.
    function Seek(Offset: LongInt; Origin: Word): LongInt; override;
    // Whether the last byte was read.
    property EOF: Boolean read FEOF;
    // How faulty text is treated.
    property Mode: TBase64DecodingMode read FMode write SetMode;
  end;

  // Faulty text in strict mode.
  EBase64DecodingException = class(Exception);

// The Base64 form of a string's bytes.
function EncodeStringBase64(const s: string): string;
// The bytes that Base64 text stands for. Missing padding is supplied.
function DecodeStringBase64(const s: string; strict: Boolean = False): string;

implementation

const
  Alphabet: array[0..63] of Char = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  InvalidOperation = 'Invalid stream operation';
  Truncated = 'Input stream was truncated at non-4 byte boundary';
  EarlyPadding = 'Unexpected padding character ''='' before end of input stream';
  ForeignCharacter = 'Non-valid Base64 Encoding character in input';

// The value of a digit, or -1.
function DigitValue(C: Char): Integer; inline;
begin
  case C of
    'A'..'Z': Result := Ord(C) - Ord('A');
    'a'..'z': Result := Ord(C) - Ord('a') + 26;
    '0'..'9': Result := Ord(C) - Ord('0') + 52;
    '+': Result := 62;
    '/': Result := 63;
  else
    Result := -1;
  end;
end;

function Encode(Data: PByte; Count: SizeInt): string;
var
  Target: PChar;
  Bits: Cardinal;
begin
  Result := StringOfChar('=', (Count + 2) div 3 * 4);
  Target := PChar(Result);
  while Count > 0 do
  begin
    Bits := Data[0] shl 16;
    if Count > 1 then
      Bits := Bits or (Data[1] shl 8);
    if Count > 2 then
    begin
      Bits := Bits or Data[2];
      Target[3] := Alphabet[Bits and 63];
    end;
    if Count > 1 then
      Target[2] := Alphabet[(Bits shr 6) and 63];
    Target[1] := Alphabet[(Bits shr 12) and 63];
    Target[0] := Alphabet[Bits shr 18];
    Inc(Data, 3);
    Inc(Target, 4);
    Dec(Count, 3);
  end;
end;

// Writes the Base64 form of some bytes, and gives its length.
function WriteEncoded(Target: TStream; Data: PByte; Count: SizeInt): SizeInt;
var
  Text: string;
begin
  Text := Encode(Data, Count);
  Result := Length(Text);
  if Result > 0 then
    Target.WriteBuffer(Text[1], Result);
end;

destructor TBase64EncodingStream.Destroy;
begin
  Flush;
  inherited Destroy;
end;

function TBase64EncodingStream.Flush: Boolean;
begin
  Result := BufSize > 0;
  Inc(BytesWritten, WriteEncoded(Source, @Buf[0], BufSize));
  BufSize := 0;
end;

function TBase64EncodingStream.Write(const Buffer; Count: LongInt): LongInt;
var
  Data: PByte;
  Taken: LongInt;
begin
  Result := Count;
  Inc(TotalBytesProcessed, Count);
  Data := @Buffer;
  while Count > 0 do
  begin
    if (BufSize = 0) and (Count >= 3) then
    begin
      Taken := Count - Count mod 3;
      Inc(BytesWritten, WriteEncoded(Source, Data, Taken));
    end
    else
    begin
      Taken := 1;
      Buf[BufSize] := Data^;
      Inc(BufSize);
      if BufSize = 3 then
        Flush;
    end;
    Inc(Data, Taken);
    Dec(Count, Taken);
  end;
end;

function TBase64EncodingStream.Seek(Offset: LongInt; Origin: Word): LongInt;
begin
  Result := BytesWritten + 4 * Ord(BufSize > 0);
  if Offset <> Result * Ord(Origin = soFromBeginning) then
    raise EStreamError.Create(InvalidOperation);
end;

constructor TBase64DecodingStream.Create(ASource: TStream);
begin
  Create(ASource, bdmMIME);
end;

constructor TBase64DecodingStream.Create(ASource: TStream; AMode: TBase64DecodingMode);
begin
  inherited Create(ASource);
  FMode := AMode;
  Reset;
end;

procedure TBase64DecodingStream.Reset;
begin
  CurPos := 0;
  DecodedSize := -1;
  ReadBase64ByteCount := 0;
  BufPos := 0;
  FHeld := 0;
  FTextPos := 0;
  FTextEnd := 0;
  FEnded := False;
  FEOF := False;
end;

procedure TBase64DecodingStream.SetMode(AValue: TBase64DecodingMode);
begin
  FMode := AValue;
  DecodedSize := -1;
end;

function TBase64DecodingStream.HasText: Boolean;
begin
  if FTextPos >= FTextEnd then
  begin
    FTextPos := 0;
    FTextEnd := Source.Read(FText, SizeOf(FText));
  end;
  Result := FTextPos < FTextEnd;
end;

// Checks the rest of a group that has a '=' after Digits digits.
procedure TBase64DecodingStream.CheckPadding(Digits: Integer);
var
  I: Integer;
begin
  for I := Digits to 3 do
  begin
    if not HasText then
      raise EBase64DecodingException.Create(Truncated);
    if FText[FTextPos] <> '=' then
      raise EBase64DecodingException.Create(EarlyPadding);
    Inc(FTextPos);
  end;
  if (Digits < 2) or HasText then
    raise EBase64DecodingException.Create(EarlyPadding);
end;

// Reads up to four digits and gives their number; 0 for a group that is cut short without padding.
function TBase64DecodingStream.ReadGroup(out Bits: Cardinal): Integer;
var
  Value: Integer;
begin
  Bits := 0;
  Result := 0;
  while Result < 4 do
  begin
    if not HasText then
    begin
      if (Result > 0) and (FMode = bdmStrict) then
        raise EBase64DecodingException.Create(Truncated);
      Exit(0);
    end;
    if FText[FTextPos] = '=' then
    begin
      if FMode = bdmStrict then
        CheckPadding(Result);
      Exit;
    end;
    Value := DigitValue(FText[FTextPos]);
    Inc(FTextPos);
    if Value >= 0 then
    begin
      Bits := Bits or Cardinal(Value shl (18 - 6 * Result));
      Inc(Result);
    end
    else if FMode = bdmStrict then
      raise EBase64DecodingException.Create(ForeignCharacter);
  end;
end;

procedure TBase64DecodingStream.DecodeGroup;
var
  Bits: Cardinal;
  Digits: Integer;
begin
  Digits := ReadGroup(Bits);
  Inc(ReadBase64ByteCount, Digits);
  FEnded := Digits < 4;
  FHeld := Digits * 3 div 4;
  BufPos := 0;
  Buf[0] := Byte(Bits shr 16);
  Buf[1] := Byte(Bits shr 8);
  Buf[2] := Byte(Bits);
end;

function TBase64DecodingStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  Result := 0;
  repeat
    // Decoding one group ahead lets EOF turn true with the last byte.
    if (BufPos = FHeld) and not FEnded then
      DecodeGroup;
    if (BufPos = FHeld) or (Result >= Count) then
      Break;
    PByte(@Buffer)[Result] := Buf[BufPos];
    Inc(BufPos);
    Inc(Result);
  until False;
  Inc(CurPos, Result);
  FEOF := (BufPos = FHeld) and ((CurPos > 0) or (FMode = bdmStrict));
end;

// The number of bytes in the text that is not yet decoded.
function TBase64DecodingStream.MeasureRest: Int64;
var
  Start: Int64;
  Scout: TBase64DecodingStream;
  Skipped: array[0..1023] of Byte;
begin
  Start := Source.Position;
  Source.Position := Start - (FTextEnd - FTextPos);
  Scout := TBase64DecodingStream.Create(Source, FMode);
  try
    repeat
    until Scout.Read(Skipped, SizeOf(Skipped)) = 0;
    Result := Scout.CurPos;
  finally
    Scout.Free;
    Source.Position := Start;
  end;
end;

function TBase64DecodingStream.GetSize: Int64;
begin
  if DecodedSize < 0 then
    if FEnded then
      DecodedSize := CurPos + FHeld - BufPos
    else
      DecodedSize := CurPos + FHeld - BufPos + MeasureRest;
  Result := DecodedSize;
end;

function TBase64DecodingStream.GetPosition: Int64;
begin
  Result := CurPos;
end;

function TBase64DecodingStream.Seek(Offset: LongInt; Origin: Word): LongInt;
begin
  Result := 0;
  raise EStreamError.Create(InvalidOperation);
end;

function EncodeStringBase64(const s: string): string;
begin
  Result := Encode(PByte(s), Length(s));
end;

function DecodeStringBase64(const s: string; strict: Boolean): string;
var
  Padded: string;
  Text: TMemoryStream;
  Decoder: TBase64DecodingStream;
begin
  Result := '';
  if s = '' then
    Exit;
  Padded := s + StringOfChar('=', -Length(s) and 3);
  Text := TMemoryStream.Create;
  Decoder := TBase64DecodingStream.Create(Text);
  try
    Decoder.SourceOwner := True;
    if strict then
      Decoder.Mode := bdmStrict;
    Text.WriteBuffer(Padded[1], Length(Padded));
    Text.Position := 0;
    SetLength(Result, Length(Padded));
    SetLength(Result, Decoder.Read(Result[1], Length(Result)));
  finally
    Decoder.Free;
  end;
  if Result = '' then
    raise EStreamError.Create(InvalidOperation);
end;

end.
