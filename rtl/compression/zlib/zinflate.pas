// Decompression through zlib's interface.
unit ZInflate;

{$mode objfpc}{$H-}

interface

uses ZBase;

// Starts reading a zlib stream.
function inflateInit(var Z: z_stream): Integer;
// The same; the last two arguments have no effect.
function inflateInit_(Z: z_streamp; const Version: string; Stream_Size: Integer): Integer;
// Starts reading a stream. With negative WindowBits it has no header and no checksum.
function inflateInit2(var Z: z_stream; WindowBits: Integer): Integer;
// The same; the last two arguments have no effect.
function inflateInit2_(var Z: z_stream; W: Integer; const Version: string; Stream_Size: Integer): Integer;
// Decompresses as much as input and room allow. It gives Z_STREAM_END at the end, and leaves later input unused.
function inflate(var Z: z_stream; F: Integer): Integer;
// Frees a stream.
function inflateEnd(var Z: z_stream): Integer;
// Starts again with the same settings.
function inflateReset(var Z: z_stream): Integer;
// Supplies the dictionary after Z_NEED_DICT.
function inflateSetDictionary(var Z: z_stream; Dictionary: PByte; DictLength: Cardinal): Integer;
// Skips input up to the next place where the compressor was flushed, to go on after damage.
function inflateSync(var Z: z_stream): Integer;

implementation

uses SysUtils, Math, Adler, kpDeflate;

type
  EDamaged = class(Exception);
  TStage = (stHeader, stDictionarySum, stDictionary, stData, stChecksum, stDone, stDamaged);

  TState = class
    Coder: TInflate;
    WindowBits: Integer;
    Stage: TStage;
    // After inflateSync the checksum cannot come right.
    HasSkipped: Boolean;
    // The last four bytes that inflateSync has seen.
    Recent: Cardinal;
    constructor Create(AWindowBits: Integer);
    destructor Destroy; override;
    function TakeNumber(Size: Integer; out Value: Cardinal): Boolean;
    procedure TakeHeader(Header: Cardinal);
    function Decode(var Z: z_stream): Boolean;
    function Advance(var Z: z_stream): Boolean;
  end;

constructor TState.Create(AWindowBits: Integer);
begin
  WindowBits := AWindowBits;
  Coder := TInflate.Create(nil, EDamaged);
  Recent := High(Recent);
  if WindowBits < 0 then Stage := stData;
end;

destructor TState.Destroy;
begin
  Coder.Free;
  inherited Destroy;
end;

function TState.TakeNumber(Size: Integer; out Value: Cardinal): Boolean;
var
  I: Integer;
begin
  Value := 0;
  Result := Coder.Unread >= Size;
  if Result then
    for I := 1 to Size do
      Value := Value shl 8 or Coder.ReadByte;
end;

procedure TState.TakeHeader(Header: Cardinal);
begin
  if Header shr 8 and $F <> Z_DEFLATED then raise EDamaged.Create('unknown compression method');
  if Header shr 12 + 8 > WindowBits then raise EDamaged.Create('invalid window size');
  if Header mod 31 <> 0 then raise EDamaged.Create('incorrect header check');
  if Header and PRESET_DICT = 0 then Stage := stData else Stage := stDictionarySum;
end;

// False if it has stopped for want of input.
function TState.Decode(var Z: z_stream): Boolean;
var
  Count: Integer = 0;
begin
  try
    Result := Coder.ReadFed(Z.next_out, Min(Int64(Z.avail_out), MaxInt), Count);
  finally
    if Count > 0 then Z.adler := Adler32(Z.adler, Z.next_out, Count);
    kp_TakeRoom(Z, Count);
  end;
  if not Coder.HasEnded then Exit;
  if WindowBits < 0 then Stage := stDone else Stage := stChecksum;
end;

// Does what the input that has been fed allows. False if it needs more.
function TState.Advance(var Z: z_stream): Boolean;
var
  Value: Cardinal;
begin
  Result := True;
  if (Stage = stHeader) and TakeNumber(2, Value) then TakeHeader(Value);
  if (Stage = stDictionarySum) and TakeNumber(4, Z.adler) then Stage := stDictionary;
  if Stage = stData then Result := Decode(Z);
  if (Stage = stChecksum) and TakeNumber(4, Value) then
  begin
    if (Value <> Z.adler) and not HasSkipped then raise EDamaged.Create('incorrect data check');
    Stage := stDone;
  end;
  if Stage in [stHeader, stDictionarySum, stChecksum] then Result := False;
end;

function inflateInit(var Z: z_stream): Integer;
begin
  Result := inflateInit2(Z, DEF_WBITS);
end;

function inflateInit_(Z: z_streamp; const Version: string; Stream_Size: Integer): Integer;
begin
  if Z = nil then Result := Z_STREAM_ERROR else Result := inflateInit(Z^);
end;

function inflateInit2(var Z: z_stream; WindowBits: Integer): Integer;
begin
  if not InRange(Abs(WindowBits), 8, MAX_WBITS) then Exit(Z_STREAM_ERROR);
  kp_BeginStream(Z, TState.Create(WindowBits));
  Result := Z_OK;
end;

function inflateInit2_(var Z: z_stream; W: Integer; const Version: string; Stream_Size: Integer): Integer;
begin
  Result := inflateInit2(Z, W);
end;

// The decoder keeps input only when it cannot yet use it. Whatever else was fed goes back to the program.
function inflate(var Z: z_stream; F: Integer): Integer;
var
  State: TState absolute Z.state;
  Before: QWord;
  Fed: Integer;
  HasEnough: Boolean = False;
begin
  if (State = nil) or ((Z.next_in = nil) and (Z.avail_in > 0)) then Exit(Z_STREAM_ERROR);
  Before := Z.total_in + Z.total_out;
  if not (State.Stage in [stDictionary, stDone, stDamaged]) then
    try
      repeat
        Fed := State.Coder.Feed(Z.next_in, Min(Int64(Z.avail_in), Min(Int64(Z.avail_out), WindowSize) + 1024));
        kp_TakeInput(Z, Fed);
        HasEnough := State.Advance(Z);
      until HasEnough or (Z.avail_in = 0);
      if HasEnough then kp_TakeInput(Z, -State.Coder.GiveBack(Fed));
    except
      on E: EDamaged do
      begin
        kp_TakeInput(Z, -State.Coder.GiveBack(Fed));
        State.Stage := stDamaged;
        Z.msg := E.Message;
      end;
    end;
  case State.Stage of
    stDone: Result := Z_STREAM_END;
    stDictionary: Result := Z_NEED_DICT;
    stDamaged: Result := Z_DATA_ERROR;
  else
    if (F = Z_FINISH) or (Z.total_in + Z.total_out = Before) then Result := Z_BUF_ERROR else Result := Z_OK;
  end;
end;

function inflateEnd(var Z: z_stream): Integer;
begin
  Result := kp_EndStream(Z);
end;

function inflateReset(var Z: z_stream): Integer;
var
  Old: TState;
begin
  Old := TState(Z.state);
  if Old = nil then Exit(Z_STREAM_ERROR);
  Result := inflateInit2(Z, Old.WindowBits);
  Old.Free;
end;

function inflateSetDictionary(var Z: z_stream; Dictionary: PByte; DictLength: Cardinal): Integer;
var
  State: TState absolute Z.state;
begin
  if (State = nil) or (State.Stage <> stDictionary) then Exit(Z_STREAM_ERROR);
  if Adler32(1, Dictionary, DictLength) <> Z.adler then Exit(Z_DATA_ERROR);
  State.Coder.Preset(Dictionary, DictLength);
  State.Stage := stData;
  Z.adler := 1;
  Result := Z_OK;
end;

function inflateSync(var Z: z_stream): Integer;
const
  // The end of an empty stored block.
  FlushMark = $0000FFFF;
var
  State: TState absolute Z.state;
begin
  if State = nil then Exit(Z_STREAM_ERROR);
  if Z.avail_in = 0 then Exit(Z_BUF_ERROR);
  State.Stage := stDamaged;
  repeat
    State.Recent := Cardinal(State.Recent shl 8) or Z.next_in^;
    kp_TakeInput(Z, 1);
  until (State.Recent = FlushMark) or (Z.avail_in = 0);
  if State.Recent <> FlushMark then Exit(Z_DATA_ERROR);
  State.Coder.GiveBack(MaxInt);
  State.Coder.Restart;
  State.Stage := stData;
  State.HasSkipped := True;
  Result := Z_OK;
end;

end.
