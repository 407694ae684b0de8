// Streams over the two ends of a pipe. WebAssembly cannot make pipes.
unit Pipes;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

const
  // The message of EPipeCreation.
  EPipeMsg = 'Failed to create pipe.';
  // The message of EPipeSeek.
  ENoSeekMsg = 'Cannot seek on pipes';

type
  // Any failure of a pipe.
  EPipeError = class(EStreamError);
  // A seek that a pipe cannot do.
  EPipeSeek = class(EPipeError);
  // A pipe could not be made.
  EPipeCreation = class(EPipeError);

  // The reading end of a pipe.
  TInputPipeStream = class(THandleStream)
  private
    FPosition: Int64;
    function GetNumBytesAvailable: DWord;
  protected
    function GetPosition: Int64; override;
    procedure InvalidSeek; override;
  public
    // Closes this end.
    destructor Destroy; override;
    // Raises EStreamError.
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // Skips forward; any other move raises EPipeSeek.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // Waits for data and reads at most Count bytes; zero once the other end is closed.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // How much can be read without waiting.
    property NumBytesAvailable: DWord read GetNumBytesAvailable;
  end;

  // The writing end of a pipe.
  TOutputPipeStream = class(THandleStream)
  public
    // Closes this end.
    destructor Destroy; override;
    // Raises EStreamError.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // Raises EStreamError.
    function Read(var Buffer; Count: LongInt): LongInt; override;
  end;

// Makes a pipe, and tells whether that worked.
function CreatePipeHandles(var InHandle, OutHandle: THandle; APipeBufferSize: Cardinal = 1024): Boolean;
// Makes a pipe, or raises EPipeCreation.
procedure CreatePipeStreams(var InPipe: TInputPipeStream; var OutPipe: TOutputPipeStream);

implementation

uses BaseUnix;

function TInputPipeStream.GetNumBytesAvailable: DWord;
const
  BytesWaiting = $541B;
begin
  if FpIOCtl(Handle, BytesWaiting, @Result) < 0 then
    Result := 0;
end;

function TInputPipeStream.GetPosition: Int64;
begin
  Result := FPosition;
end;

procedure TInputPipeStream.InvalidSeek;
begin
  raise EPipeSeek.Create(ENoSeekMsg);
end;

destructor TInputPipeStream.Destroy;
begin
  FileClose(Handle);
  inherited Destroy;
end;

function TInputPipeStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  WriteNotImplemented;
  Result := 0;
end;

function TInputPipeStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  FakeSeekForward(Offset, Origin, FPosition);
  Result := FPosition;
end;

function TInputPipeStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  Result := inherited Read(Buffer, Count);
  Inc(FPosition, Result);
end;

destructor TOutputPipeStream.Destroy;
begin
  FileClose(Handle);
  inherited Destroy;
end;

function TOutputPipeStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  InvalidSeek;
  Result := 0;
end;

function TOutputPipeStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  ReadNotImplemented;
  Result := 0;
end;

function CreatePipeHandles(var InHandle, OutHandle: THandle; APipeBufferSize: Cardinal): Boolean;
var
  Ends: TFilDes;
begin
  Result := FpPipe(Ends) = 0;
  if not Result then
    Exit;
  InHandle := Ends[0];
  OutHandle := Ends[1];
end;

procedure CreatePipeStreams(var InPipe: TInputPipeStream; var OutPipe: TOutputPipeStream);
var
  InHandle, OutHandle: THandle;
begin
  if not CreatePipeHandles(InHandle, OutHandle) then
    raise EPipeCreation.Create(EPipeMsg);
  InPipe := TInputPipeStream.Create(InHandle);
  OutPipe := TOutputPipeStream.Create(OutHandle);
end;

end.
