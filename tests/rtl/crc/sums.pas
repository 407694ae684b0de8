// The checksums of the usual sample.
{$mode objfpc}{$H+}
uses CRC;
const
  Sample: PChar = '123456789';
begin
  WriteLn(HexStr(CRC32(CRC32(CRC32(0, nil, 0), PByte(Sample), 4), PByte(Sample) + 4, 5), 8));
  WriteLn(HexStr(CRC64(CRC64(0, nil, 0), PByte(Sample), 9), 16));
  WriteLn(HexStr(Get_CRC64_Table[128], 16), ' ', CRC64(0, nil, 0));
end.
