// The record and the constants of zlib's interface.
unit ZBase;

{$mode objfpc}{$H-}

interface

{$i constantsh.inc}
  // The greatest and the usual memory level and window size.
  MAX_MEM_LEVEL = 9; DEF_MEM_LEVEL = 8; MAX_WBITS = 15; DEF_WBITS = 15;
  // The lengths of a copy, and the header's flag for a dictionary.
  MIN_MATCH = 3; MAX_MATCH = 258; PRESET_DICT = 32;
  // The version of zlib that has this interface.
  ZLIB_VERSION = '1.1.2';

type
  // Any number of bytes.
  TByteArray = array[0..MaxLongint - 1] of Byte;
  // A pointer to a TByteArray.
  PByteArray = ^TByteArray;
  // A compression or decompression that is under way. The program supplies input at next_in and room at next_out.
  z_stream = record
    next_in: PByte;
    avail_in: Cardinal;
    total_in: QWord;
    next_out: PByte;
    avail_out: Cardinal;
    total_out: QWord;
    msg: string;
    state: Pointer;
    data_type: SmallInt;
    adler, reserved: Cardinal;
  end;
  // A pointer to a z_stream.
  z_streamp = ^z_stream;

// ZLIB_VERSION.
function zlibVersion: string;
// The words for a result.
function zError(Err: Integer): string;
// Gives a stream a state, and clears its counts.
procedure kp_BeginStream(var Stream: z_stream; State: TObject);
// Frees a stream's state.
function kp_EndStream(var Stream: z_stream): Integer;
// Notes that input has been used.
procedure kp_TakeInput(var Stream: z_stream; Count: Int64);
// Notes that room has been filled.
procedure kp_TakeRoom(var Stream: z_stream; Count: Int64);
// Points a stream at whole buffers.
procedure kp_AimStream(out Stream: z_stream; Source: PByte; SourceLen: Cardinal; Dest: PByte; DestLen: Cardinal);
// Frees that stream, and turns the outcome of its one call into that of compress or uncompress.
function kp_ConcludeStream(var Stream: z_stream; Outcome: Integer; var DestLen: Cardinal): Integer;

implementation

function zlibVersion: string;
begin
  Result := ZLIB_VERSION;
end;

function zError(Err: Integer): string;
const
  Texts: array[Z_VERSION_ERROR..Z_NEED_DICT] of PChar = ('incompatible version', 'buffer error', 'insufficient memory',
    'data error', 'stream error', 'file error', '', 'stream end', 'need dictionary');
begin
  if (Err >= Low(Texts)) and (Err <= High(Texts)) then Result := Texts[Err]
  else WriteStr(Result, 'Unknown zlib error ', Err);
end;

procedure kp_BeginStream(var Stream: z_stream; State: TObject);
begin
  Stream.state := State;
  Stream.total_in := 0;
  Stream.total_out := 0;
  Stream.msg := '';
  Stream.data_type := Z_UNKNOWN;
  Stream.adler := 1;
end;

function kp_EndStream(var Stream: z_stream): Integer;
begin
  if Stream.state = nil then Exit(Z_STREAM_ERROR);
  TObject(Stream.state).Free;
  Stream.state := nil;
  Result := Z_OK;
end;

procedure kp_TakeInput(var Stream: z_stream; Count: Int64);
begin
  Inc(Stream.next_in, Count);
  Stream.avail_in := Stream.avail_in - Count;
  Stream.total_in := Int64(Stream.total_in) + Count;
end;

procedure kp_TakeRoom(var Stream: z_stream; Count: Int64);
begin
  Inc(Stream.next_out, Count);
  Dec(Stream.avail_out, Count);
  Inc(Stream.total_out, Count);
end;

procedure kp_AimStream(out Stream: z_stream; Source: PByte; SourceLen: Cardinal; Dest: PByte; DestLen: Cardinal);
begin
  Stream := Default(z_stream);
  Stream.next_in := Source;
  Stream.avail_in := SourceLen;
  Stream.next_out := Dest;
  Stream.avail_out := DestLen;
end;

function kp_ConcludeStream(var Stream: z_stream; Outcome: Integer; var DestLen: Cardinal): Integer;
begin
  kp_EndStream(Stream);
  case Outcome of
    Z_STREAM_END: Result := Z_OK;
    Z_OK: Result := Z_BUF_ERROR;
  else
    Result := Outcome;
  end;
  if Result = Z_OK then DestLen := Stream.total_out;
end;

end.
