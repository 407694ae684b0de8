// Compresses a buffer into a zlib stream.
unit ZCompres;

{$mode objfpc}

interface

// DestLen gives the room, and gets the size. A thousandth more than SourceLen, and 12 bytes, is always enough.
function compress(Dest: PByte; var DestLen: Cardinal; const Source: array of Byte; SourceLen: Cardinal): Integer;
// The same at a level from 0 to 9.
function compress2(Dest: PByte; var DestLen: Cardinal; const Source: array of Byte; SourceLen: Cardinal;
  Level: Integer): Integer;

implementation

uses ZBase, ZDeflate;

function compress(Dest: PByte; var DestLen: Cardinal; const Source: array of Byte; SourceLen: Cardinal): Integer;
begin
  Result := compress2(Dest, DestLen, Source, SourceLen, Z_DEFAULT_COMPRESSION);
end;

function compress2(Dest: PByte; var DestLen: Cardinal; const Source: array of Byte; SourceLen: Cardinal;
  Level: Integer): Integer;
var
  Stream: z_stream;
begin
  kp_AimStream(Stream, PByte(@Source), SourceLen, Dest, DestLen);
  Result := deflateInit(Stream, Level);
  if Result = Z_OK then Result := kp_ConcludeStream(Stream, deflate(Stream, Z_FINISH), DestLen);
end;

end.
