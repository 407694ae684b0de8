// The checksum of the zlib format.
unit Adler;

{$mode objfpc}

interface

// Adds bytes to a checksum. With nil it gives the first value, 1.
function Adler32(Adler: Cardinal; Buf: PByte; Len: Cardinal): Cardinal;

implementation

function Adler32(Adler: Cardinal; Buf: PByte; Len: Cardinal): Cardinal;
const
  Modulus = 65521;
  // Sums of so many bytes fit in 64 bits.
  Batch = 1 shl 20;
var
  Sum, SumOfSums: QWord;
  I: Int64;
begin
  if Buf = nil then Exit(1);
  Sum := Adler and $FFFF;
  SumOfSums := Adler shr 16;
  for I := 0 to Int64(Len) - 1 do
  begin
    Inc(Sum, Buf[I]);
    Inc(SumOfSums, Sum);
    if I mod Batch = 0 then
    begin
      Sum := Sum mod Modulus;
      SumOfSums := SumOfSums mod Modulus;
    end;
  end;
  Result := SumOfSums mod Modulus shl 16 or Sum mod Modulus;
end;

end.
