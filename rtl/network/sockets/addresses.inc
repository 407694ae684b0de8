// Byte order, and addresses as text.

function htonl(Host: LongWord): LongWord;
begin
  Result := NtoBE(Host);
end;

function NToHl(Net: LongWord): LongWord;
begin
  Result := BEtoN(Net);
end;

function htons(Host: Word): Word;
begin
  Result := NtoBE(Host);
end;

function NToHs(Net: Word): Word;
begin
  Result := BEtoN(Net);
end;

function HostToNet(Host: in_addr): in_addr;
begin
  Result.s_addr := htonl(Host.s_addr);
end;

function HostToNet(Host: LongInt): LongInt;
begin
  Result := NtoBE(Host);
end;

function NetToHost(Net: in_addr): in_addr;
begin
  Result.s_addr := NToHl(Net.s_addr);
end;

function NetToHost(Net: LongInt): LongInt;
begin
  Result := BEtoN(Net);
end;

function ShortHostToNet(Host: Word): Word;
begin
  Result := htons(Host);
end;

function ShortNetToHost(Net: Word): Word;
begin
  Result := NToHs(Net);
end;

function HostAddrToStr(Entry: in_addr): AnsiString;
begin
  Result := NetAddrToStr(HostToNet(Entry));
end;

function NetAddrToStr(Entry: in_addr): AnsiString;
begin
  with Entry do
    WriteStr(Result, s_bytes[1], '.', s_bytes[2], '.', s_bytes[3], '.', s_bytes[4]);
end;

// Reads from one to MaxDigits digits.
function ScanNumber(var P: PChar; Base, MaxDigits: Integer; out Value: Integer): Boolean;
const
  Digits = '0123456789ABCDEF';
begin
  Result := False;
  Value := 0;
  while (MaxDigits > 0) and (Pos(UpCase(P^), Digits) in [1..Base]) do
  begin
    Value := Value * Base + Pos(UpCase(P^), Digits) - 1;
    Result := True;
    Inc(P);
    Dec(MaxDigits);
  end;
end;

function Skip(var P: PChar; C: Char): Boolean;
begin
  Result := P^ = C;
  Inc(P, Ord(Result));
end;

function TryStrToHostAddr(IP: AnsiString; out IP4: in_addr): Boolean;
var
  P: PChar;
  Part, Value: Integer;
  Found: in_addr;
begin
  IP4 := NoAddress;
  P := PChar(IP);
  for Part := 4 downto 1 do
  begin
    if not ScanNumber(P, 10, 3, Value) or (Value > High(Byte)) or ((Part > 1) and not Skip(P, '.')) then Exit(False);
    Found.s_bytes[Part] := Value;
  end;
  Result := P = PChar(IP) + Length(IP);
  if Result then IP4 := Found;
end;

function StrToHostAddr(IP: AnsiString): in_addr;
begin
  TryStrToHostAddr(IP, Result);
end;

function StrToNetAddr(IP: AnsiString): in_addr;
begin
  Result := HostToNet(StrToHostAddr(IP));
end;

function HostAddrToStr6(Entry: in6_addr): AnsiString;
var
  Group, Run, Longest, GapStart: Integer;
begin
  Run := 0;
  Longest := 0;
  GapStart := -1;
  for Group := 0 to 7 do
  begin
    if Entry.u6_addr16[Group] = 0 then Inc(Run) else Run := 0;
    if Run <= Longest then Continue;
    Longest := Run;
    GapStart := Group - Run + 1;
  end;
  Result := '';
  for Group := 0 to 7 do
    if Group = GapStart then
      Result := Result + '::'
    else if (Group < GapStart) or (Group >= GapStart + Longest) then
    begin
      if (Group > 0) and (Group <> GapStart + Longest) then Result := Result + ':';
      Result := Result + HexStr(NToHs(Entry.u6_addr16[Group]), 4);
    end;
end;

function NetAddrToStr6(Entry: in6_addr): AnsiString;
begin
  Result := HostAddrToStr6(Entry);
end;

// The bytes of groups that have single colons between them. The last two may be written as an IPv4 address.
function ScanGroups(const Source: AnsiString; EndsAddress: Boolean; out Bytes: ShortString): Boolean;
var
  P: PChar;
  Value: Integer;
  Tail: in_addr;
begin
  Bytes := '';
  if Source = '' then Exit(True);
  P := PChar(Source);
  repeat
    if EndsAddress and TryStrToHostAddr(P, Tail) then
    begin
      for Value := 4 downto 1 do
        Bytes := Bytes + Chr(Tail.s_bytes[Value]);
      Exit(True);
    end;
    if not ScanNumber(P, 16, 4, Value) then Exit(False);
    Bytes := Bytes + Chr(Value shr 8) + Chr(Value and $FF);
  until not Skip(P, ':');
  Result := P = PChar(Source) + Length(Source);
end;

function TryStrToHostAddr6(IP: AnsiString; out IP6: in6_addr): Boolean;
var
  Gap: Integer;
  Head, Tail: ShortString;
begin
  IP6 := NoAddress6;
  Gap := Pos('::', IP);
  Tail := '';
  if Gap = 0 then
    Result := ScanGroups(IP, True, Head) and (Length(Head) = SizeOf(IP6))
  else
    Result := ScanGroups(Copy(IP, 1, Gap - 1), False, Head) and ScanGroups(Copy(IP, Gap + 2), True, Tail) and
      (Length(Head) + Length(Tail) < SizeOf(IP6));
  if not Result then Exit;
  Move(Head[1], IP6, Length(Head));
  Move(Tail[1], PByte(@IP6)[SizeOf(IP6) - Length(Tail)], Length(Tail));
end;

function StrToHostAddr6(IP: AnsiString): in6_addr;
begin
  TryStrToHostAddr6(IP, Result);
end;

function StrToNetAddr6(IP: AnsiString): in6_addr;
begin
  Result := StrToHostAddr6(IP);
end;

procedure Str2UnixSockAddr(const Addr: ShortString; var T: TUnixSockAddr; var Len: LongInt);
begin
  T.family := AF_UNIX;
  T.path := Addr;
  Len := SizeOf(T.family) + Length(Addr) + 1;
  if Len > SizeOf(T) then Len := -1;
end;

function kp_InetAddress(Host: in_addr; Port: Word): TInetSockAddr;
begin
  Result := Default(TInetSockAddr);
  Result.sin_family := AF_INET;
  Result.sin_port := htons(Port);
  Result.sin_addr := Host;
end;
