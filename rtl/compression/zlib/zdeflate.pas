// Compression through zlib's interface. The bytes differ from zlib's, and any inflater reads them.
unit ZDeflate;

{$mode objfpc}{$H-}

interface

uses ZBase;

// Starts a zlib stream.
function deflateInit(var Strm: z_stream; Level: Integer): Integer;
// The same; the last two arguments have no effect.
function deflateInit_(Strm: z_streamp; Level: Integer; const Version: string; Stream_Size: Integer): Integer;
// Starts a stream. Negative WindowBits leave out the header and the checksum.
function deflateInit2(var Strm: z_stream; Level, Method, WindowBits, MemLevel, Strategy: Integer): Integer;
// The same; the last two arguments have no effect.
function deflateInit2_(var Strm: z_stream; Level, Method, WindowBits, MemLevel, Strategy: Integer; const Version: string;
  Stream_Size: Integer): Integer;
// Compresses as much as input and room allow. With Z_FINISH it gives Z_STREAM_END once all is written.
function deflate(var Strm: z_stream; Flush: Integer): Integer;
// Frees a stream.
function deflateEnd(var Strm: z_stream): Integer;
// Before the first input, gives bytes that it may refer to.
function deflateSetDictionary(var Strm: z_stream; Dictionary: PByte; DictLength: Cardinal): Integer;
// Makes a second stream in the same state.
function deflateCopy(Dest, Source: z_streamp): Integer;
// Starts again with the same settings.
function deflateReset(var Strm: z_stream): Integer;
// Changes the level.
function deflateParams(var Strm: z_stream; Level, Strategy: Integer): Integer;

implementation

uses Classes, Math, Adler, kpDeflate;

type
  TStage = (stFresh, stRunning, stFinished);

  // Output waits in Pending until the program has room for it.
  TState = class
    Coder: TDeflate;
    Pending: TMemoryStream;
    Delivered: Int64;
    Level, WindowBits: Integer;
    Stage: TStage;
    HasDictionary, IsFlushed: Boolean;
    constructor Create(ALevel, AWindowBits: Integer);
    destructor Destroy; override;
    procedure PutHeader(DictionarySum: Cardinal);
    procedure Deliver(var Strm: z_stream);
    procedure Encode(var Strm: z_stream; Flush: Integer);
  end;

const
  Efforts: array[Z_DEFAULT_COMPRESSION..Z_BEST_COMPRESSION] of Word = (64, 0, 4, 8, 16, 24, 32, 64, 128, 512, 1024);

constructor TState.Create(ALevel, AWindowBits: Integer);
begin
  Level := ALevel;
  WindowBits := AWindowBits;
  Pending := TMemoryStream.Create;
  Coder := TDeflate.Create(Pending, Efforts[Level]);
  Coder.Reach := 1 shl Abs(WindowBits);
end;

destructor TState.Destroy;
begin
  Coder.Free;
  Pending.Free;
  inherited Destroy;
end;

procedure TState.PutHeader(DictionarySum: Cardinal);
const
  LevelHints: array[Low(Efforts)..High(Efforts)] of Byte = (2, 0, 0, 1, 1, 1, 1, 2, 3, 3, 3);
var
  Header: Word;
begin
  Header := (WindowBits - 8) shl 12 + Z_DEFLATED shl 8 + LevelHints[Level] shl 6 + PRESET_DICT * Ord(HasDictionary);
  Pending.WriteWord(NtoBE(Word(Header + 31 - Header mod 31)));
  if HasDictionary then Pending.WriteDWord(NtoBE(DictionarySum));
end;

procedure TState.Deliver(var Strm: z_stream);
var
  Count: Int64;
begin
  Count := Min(Pending.Size - Delivered, Int64(Strm.avail_out));
  Move(PByte(Pending.Memory)[Delivered], Strm.next_out^, Count);
  kp_TakeRoom(Strm, Count);
  Inc(Delivered, Count);
  if Delivered < Pending.Size then Exit;
  Pending.Size := 0;
  Delivered := 0;
end;

procedure TState.Encode(var Strm: z_stream; Flush: Integer);
var
  Count: Integer;
begin
  while (Strm.avail_in > 0) and (Pending.Size = 0) do
  begin
    Count := Min(Int64(Strm.avail_in), WindowSize);
    Coder.Write(Strm.next_in, Count);
    Strm.adler := Adler32(Strm.adler, Strm.next_in, Count);
    kp_TakeInput(Strm, Count);
    IsFlushed := False;
    Deliver(Strm);
  end;
  if Strm.avail_in > 0 then Exit;
  if Flush = Z_FINISH then
  begin
    Coder.Finish;
    if WindowBits > 0 then Pending.WriteDWord(NtoBE(Strm.adler));
    Stage := stFinished;
  end
  else if (Flush <> Z_NO_FLUSH) and not IsFlushed then
  begin
    Coder.Flush;
    IsFlushed := True;
  end;
  if Flush = Z_FULL_FLUSH then Coder.Preset(nil, 0);
  Deliver(Strm);
end;

function deflateInit(var Strm: z_stream; Level: Integer): Integer;
begin
  Result := deflateInit2(Strm, Level, Z_DEFLATED, MAX_WBITS, DEF_MEM_LEVEL, Z_DEFAULT_STRATEGY);
end;

function deflateInit_(Strm: z_streamp; Level: Integer; const Version: string; Stream_Size: Integer): Integer;
begin
  if Strm = nil then Result := Z_STREAM_ERROR else Result := deflateInit(Strm^, Level);
end;

function AreValid(Level, Strategy: Integer): Boolean;
begin
  Result := InRange(Level, Low(Efforts), High(Efforts)) and InRange(Strategy, Z_DEFAULT_STRATEGY, Z_HUFFMAN_ONLY);
end;

function deflateInit2(var Strm: z_stream; Level, Method, WindowBits, MemLevel, Strategy: Integer): Integer;
begin
  if not AreValid(Level, Strategy) or (Method <> Z_DEFLATED) or not InRange(Abs(WindowBits), 8, MAX_WBITS) or
    not InRange(MemLevel, 1, MAX_MEM_LEVEL) then
    Exit(Z_STREAM_ERROR);
  kp_BeginStream(Strm, TState.Create(Level, WindowBits));
  Result := Z_OK;
end;

function deflateInit2_(var Strm: z_stream; Level, Method, WindowBits, MemLevel, Strategy: Integer; const Version: string;
  Stream_Size: Integer): Integer;
begin
  Result := deflateInit2(Strm, Level, Method, WindowBits, MemLevel, Strategy);
end;

function deflate(var Strm: z_stream; Flush: Integer): Integer;
var
  State: TState absolute Strm.state;
  Before: QWord;
begin
  if (State = nil) or (Strm.next_out = nil) or not InRange(Flush, Z_NO_FLUSH, Z_FINISH) or
    ((Strm.next_in = nil) and (Strm.avail_in > 0)) or ((State.Stage = stFinished) and (Flush <> Z_FINISH)) then
    Exit(Z_STREAM_ERROR);
  if (Strm.avail_out = 0) or ((State.Stage = stFinished) and (Strm.avail_in > 0)) then Exit(Z_BUF_ERROR);
  Before := Strm.total_in + Strm.total_out;
  if State.Stage = stFresh then
  begin
    if State.WindowBits > 0 then State.PutHeader(Strm.adler);
    Strm.adler := 1;
    State.Stage := stRunning;
  end;
  State.Deliver(Strm);
  if State.Stage = stRunning then State.Encode(Strm, Flush);
  if (State.Stage = stFinished) and (State.Pending.Size = 0) then Result := Z_STREAM_END
  else if Strm.total_in + Strm.total_out = Before then Result := Z_BUF_ERROR
  else Result := Z_OK;
end;

function deflateEnd(var Strm: z_stream): Integer;
var
  WasRunning: Boolean;
begin
  WasRunning := (Strm.state <> nil) and (TState(Strm.state).Stage = stRunning);
  Result := kp_EndStream(Strm);
  if WasRunning then Result := Z_DATA_ERROR;
end;

function deflateSetDictionary(var Strm: z_stream; Dictionary: PByte; DictLength: Cardinal): Integer;
var
  State: TState absolute Strm.state;
begin
  if (State = nil) or (Dictionary = nil) or (State.Stage <> stFresh) then Exit(Z_STREAM_ERROR);
  State.Coder.Preset(Dictionary, DictLength);
  State.HasDictionary := True;
  Strm.adler := Adler32(1, Dictionary, DictLength);
  Result := Z_OK;
end;

function deflateCopy(Dest, Source: z_streamp): Integer;
var
  Old, Twin: TState;
begin
  if (Dest = nil) or (Source = nil) or (Source^.state = nil) then Exit(Z_STREAM_ERROR);
  Old := TState(Source^.state);
  Twin := TState.Create(Old.Level, Old.WindowBits);
  Twin.Coder.CopyState(Old.Coder);
  Twin.Pending.CopyFrom(Old.Pending, 0);
  Twin.Delivered := Old.Delivered;
  Twin.Stage := Old.Stage;
  Twin.HasDictionary := Old.HasDictionary;
  Twin.IsFlushed := Old.IsFlushed;
  Dest^ := Source^;
  Dest^.state := Twin;
  Result := Z_OK;
end;

function deflateReset(var Strm: z_stream): Integer;
var
  Old: TState;
begin
  Old := TState(Strm.state);
  if Old = nil then Exit(Z_STREAM_ERROR);
  kp_BeginStream(Strm, TState.Create(Old.Level, Old.WindowBits));
  Old.Free;
  Result := Z_OK;
end;

function deflateParams(var Strm: z_stream; Level, Strategy: Integer): Integer;
begin
  if (Strm.state = nil) or not AreValid(Level, Strategy) then Exit(Z_STREAM_ERROR);
  TState(Strm.state).Level := Level;
  TState(Strm.state).Coder.Effort := Efforts[Level];
  Result := Z_OK;
end;

end.
