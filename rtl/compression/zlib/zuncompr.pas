// Decompresses a zlib stream that lies in a buffer.
unit ZUncompr;

{$mode objfpc}

interface

// DestLen gives the room, and gets the size. Too little room gives Z_BUF_ERROR.
function uncompress(Dest: PByte; var DestLen: Cardinal; const Source: array of Byte; SourceLen: Cardinal): Integer;

implementation

uses ZBase, ZInflate;

function uncompress(Dest: PByte; var DestLen: Cardinal; const Source: array of Byte; SourceLen: Cardinal): Integer;
var
  Stream: z_stream;
begin
  kp_AimStream(Stream, PByte(@Source), SourceLen, Dest, DestLen);
  inflateInit(Stream);
  Result := kp_ConcludeStream(Stream, inflate(Stream, Z_FINISH), DestLen);
end;

end.
