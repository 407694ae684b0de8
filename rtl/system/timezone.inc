// Local time. Natively it comes from the zone file (RFC 8536) that $TZ names, or from /etc/localtime.

var
  ZoneFile: PByte;
  ZoneFileSize: SizeInt;
  ZoneFileSought: Boolean;

function OpenZoneFile: LongInt;
var
  Name: PChar;
begin
  Name := kp_GetEnv('TZ');
  if Name = nil then Exit(kp_Open('/etc/localtime', kp_OpenRead));
  if Name^ = ':' then Inc(Name);
  if Name^ = '/' then Result := kp_Open(Name, kp_OpenRead)
  else Result := kp_Open(PChar('/usr/share/zoneinfo/' + AnsiString(Name)), kp_OpenRead);
end;

procedure LoadZoneFile;
const
  MaxSize = 16384;
var
  Handle: LongInt;
begin
  ZoneFileSought := True;
  Handle := OpenZoneFile;
  if Handle < 0 then Exit;
  ZoneFile := kp_Keep(SysGetMem(MaxSize));
  ZoneFileSize := kp_Read(Handle, ZoneFile, MaxSize);
  kp_Close(Handle);
end;

// Reads the file's first block, whose 32-bit times list the changes up to 2037.
function ZoneOffset(UnixSeconds: Int64): LongInt;
const
  HeaderSize = 44; ChangeCountOffset = 32; KindCountOffset = 36; KindSize = 6;
var
  Changes, Kinds, Passed, Kind: SizeInt;
  Times: PLongInt;
  KindOfChange: PByte;
begin
  if (ZoneFileSize < HeaderSize) or (CompareByte(ZoneFile^, PChar('TZif')^, 4) <> 0) then Exit(0);
  Changes := BEtoN(PLongWord(ZoneFile + ChangeCountOffset)^);
  Kinds := BEtoN(PLongWord(ZoneFile + KindCountOffset)^);
  if HeaderSize + Changes * 5 + Kinds * KindSize > ZoneFileSize then Exit(0);
  Times := PLongInt(ZoneFile + HeaderSize);
  KindOfChange := PByte(Times + Changes);
  Passed := Changes;
  while (Passed > 0) and (BEtoN(Times[Passed - 1]) > UnixSeconds) do
    Dec(Passed);
  if Passed = 0 then Kind := 0 else Kind := KindOfChange[Passed - 1];
  if Kind >= Kinds then Exit(0);
  Result := BEtoN(PLongInt(KindOfChange + Changes + Kind * KindSize)^);
end;

function kp_LocalOffset(UnixSeconds: Int64): LongInt;
begin
  if kp_IsWasm then Exit(EnvironmentNumber('KP_UTC_OFFSET', 0));
  if not ZoneFileSought then LoadZoneFile;
  Result := ZoneOffset(UnixSeconds);
end;
