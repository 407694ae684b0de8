// Every table of CPAll, as checksums; decoding and encoding; tables from files.
{$mode objfpc}{$H+}{$Q-}{$R-}
uses SysUtils, Charset, CPAll, UnixCP;

procedure ShowTable(const Table: TUnicodeMap);
var
  Sum: LongWord = 0;
  I: Integer;
begin
  for I := 0 to Table.LastChar do
    Sum := LongWord(Sum * 31 + Table.Map[I].Unicode * 4 + Ord(Table.Map[I].Flag));
  for I := 0 to Table.ReverseMapLength - 1 do
    Sum := LongWord(Sum * 31 + PLongWord(Table.ReverseMap)[I]);
  WriteLn(Table.CPName, ' ', Table.CP, ' ', Table.LastChar, ' ', Table.ReverseMapLength, ' ', Sum);
end;

procedure ShowDecoded(const Bytes: string; Table: PUnicodeMap);
var
  Units: array[0..9] of Word;
  I: Integer;
begin
  for I := 0 to GetUnicode(PChar(Bytes), Length(Bytes), Table, @Units[0]) - 1 do
    Write(Units[I], ' ');
  WriteLn(GetUnicode(PChar(Bytes), Length(Bytes), Table, nil));
end;

function FromText: PUnicodeMap;
var
  F: Text;
begin
  Assign(F, 'map.txt');
  Rewrite(F);
  WriteLn(F, '# A comment'#10'0x41'#9'0x0391'#9'#ALPHA'#10'0x42'#9'      '#9'#UNDEFINED'#10'0x44'#9'0x0391'#9'#ALPHA');
  WriteLn(F, '0x81'#9'      '#9'#DBCS LEAD BYTE'#10'0x8140'#9'0x3000'#9'#SPACE');
  Close(F);
  Result := LoadUnicodeMapping('mine', 'map.txt', 7);
end;

procedure SaveAsBinary(const Table: TUnicodeMap);
var
  Header: TSerializedMapHeader;
  F: file;
begin
  Header.CPName := 'copy';
  Header.CP := 8;
  Header.LastChar := Table.LastChar;
  Header.MapLength := (Table.LastChar + 1) * SizeOf(TUnicodeCharMapping);
  Header.ReverseMapLength := Table.ReverseMapLength * SizeOf(TReverseCharMapping);
  Assign(F, 'copy_le.bcm');
  Rewrite(F, 1);
  BlockWrite(F, Header, SizeOf(Header));
  BlockWrite(F, Table.Map^, Header.MapLength);
  BlockWrite(F, Table.ReverseMap^, Header.ReverseMapLength);
  Close(F);
end;

var
  CP: Word;
  Table: PUnicodeMap;
  Buffer: array[0..1] of Char;
  Name: string;
begin
  for CP in Word do
    if MappingAvailable(CP) and (CP <> 3021) then ShowTable(GetMap(CP)^);
  Table := GetMap('cp1252');
  WriteLn(MappingAvailable('CP1252'), ' ', GetUnicode(#$80, Table), ' ', GetAscii($4E00, Table), Ord(GetAscii($20AC, Table)[1]));
  WriteLn(GetAscii($20AC, Table, nil, 0), ' ', GetAscii($20AC, Table, Buffer, 0));
  ShowDecoded('a'#$80#$81, Table);
  ShowDecoded('a'#$80, GetMap(20127));
  RegisterMapping(FromText);
  ShowTable(GetMap('mine')^);
  ShowDecoded('A'#$81#$40#$81, GetMap(7));
  WriteLn(GetAscii($3000, GetMap(7), Buffer, 2), Buffer[1], ' ', GetAscii($3000, GetMap(7), Buffer, 1));
  SaveAsBinary(GetMap(437)^);
  WriteLn(RegisterBinaryMapping('.', 'copy'), RegisterBinaryMapping('.', 'none'), LoadBinaryUnicodeMapping(@Buffer, 2) = nil);
  ShowTable(GetMap(8)^);
  for Name in TStringArray.Create('UTF-8', 'CP1251', 'windows-1252', 'LATIN1', 'iso8859-15', 'IBM437', 'GBK', 'none') do
    Write(GetCodepageByName(Name), ' ');
  WriteLn(UnixCpMap[GetCodepageData(1252)].Name, ' ', UnixCpMap[GetCodepageData(65001)].Name, ' ', GetCodepageData(7));
end.
