// Look-ups in the DNS, by the settings of resolv.conf.

var
  SettingsFile: string;
  SettingsAge: Int64;

function GetDNSServers(FN: string): Integer;
var
  Words: TStringArray;
  Server: THostAddr;
begin
  SettingsFile := FN;
  SettingsAge := FileAge(FN);
  DNSServers := nil;
  for Words in LinesOf(FN) do
    case Words[0] of
      'nameserver': if TryStrToHostAddr(Words[1], Server) then Insert(HostToNet(Server), DNSServers, Length(DNSServers));
      'domain', 'search': DefaultDomainList := string.Join(' ', Copy(Words, 1, MaxInt));
      'options': DNSOptions := string.Join(' ', Copy(Words, 1, MaxInt));
    end;
  Result := Length(DNSServers);
end;

// The first server that answers is believed.
function Ask(const Name: string; Kind: TRecordKind; out Answer: TAnswer): Boolean;
var
  Server: THostAddr;
begin
  for Server in DNSServers do
    if AskNameServer(Server, Name, Kind, TimeOutS * 1000 + TimeOutMS div 1000, Answer) then Exit(Answer.Values <> nil);
  Result := False;
end;

// A name with few dots is tried in the default domains first, and one with a final dot only as it is.
function Candidates(const Name: string): TStringArray;
var
  Item: string;
  EnoughDots: Integer = 1;
begin
  if Name.EndsWith('.') then Exit([Copy(Name, 1, Length(Name) - 1)]);
  for Item in DNSOptions.Split(' ') do
    if Item.StartsWith('ndots:') then EnoughDots := StrToIntDef(Item.Substring(Length('ndots:')), 1);
  Result := nil;
  for Item in DefaultDomainList.Split([' ', #9], TStringSplitOptions.ExcludeEmpty) do
    Insert(Name + '.' + Item.TrimRight(['.']), Result, Length(Result));
  if Name.CountChar('.') >= EnoughDots then Insert(Name, Result, 0) else Insert(Name, Result, Length(Result));
end;

function Search(const Name: string; Kind: TRecordKind; out Answer: TAnswer): Boolean;
var
  Candidate: string;
begin
  if CheckResolveFileAge and (FileAge(SettingsFile) <> SettingsAge) then GetDNSServers(SettingsFile);
  for Candidate in Candidates(Name) do
    if Ask(Candidate, Kind, Answer) then Exit(True);
  Result := False;
end;

// Stores at most Room addresses of Size bytes each.
function FindAddresses(const Name: string; Kind: TRecordKind; Target: PByte; Size, Room: Integer): Integer;
var
  Answer: TAnswer;
  Value: string;
begin
  if not Search(Name, Kind, Answer) then Exit(-1);
  Result := 0;
  for Value in Answer.Values do
    if (Length(Value) = Size) and (Result < Room) then
    begin
      Move(Value[1], Target[Result * Size], Size);
      Inc(Result);
    end;
end;

function FindNames(const Question: string; var Names: array of string): Integer;
var
  Answer: TAnswer;
begin
  if not Search(Question, rkName, Answer) then Exit(-1);
  Result := 0;
  while (Result < Length(Names)) and (Result < Length(Answer.Values)) do
  begin
    Names[Result] := Answer.Values[Result];
    Inc(Result);
  end;
end;

function ResolveName(HostName: string; var Addresses: array of THostAddr): Integer;
begin
  Result := FindAddresses(HostName, rkAddress, PByte(@Addresses), SizeOf(THostAddr), Length(Addresses));
end;

function ResolveName6(HostName: string; var Addresses: array of THostAddr6): Integer;
begin
  Result := FindAddresses(HostName, rkAddress6, PByte(@Addresses), SizeOf(THostAddr6), Length(Addresses));
end;

function ResolveAddress(HostAddr: THostAddr; var Addresses: array of string): Integer;
begin
  // The question has the numbers backwards, which is how they lie in host order.
  Result := FindNames(NetAddrToStr(HostAddr) + '.in-addr.arpa.', Addresses);
end;

function ResolveAddress6(HostAddr: THostAddr6; var Addresses: array of string): Integer;
var
  Question: string = 'ip6.arpa.';
  Part: Byte;
begin
  for Part in HostAddr.u6_addr8 do
    Question := LowerCase(HexStr(Part and $F, 1) + '.' + HexStr(Part shr 4, 1)) + '.' + Question;
  Result := FindNames(Question, Addresses);
end;

function IN6_IS_ADDR_V4MAPPED(HostAddr: THostAddr6): Boolean;
begin
  HostAddr.u6_addr32[3] := 0;
  Result := HostAddrToStr6(HostAddr) = HostAddrToStr6(StrToHostAddr6('::ffff:0.0.0.0'));
end;

function ResolveHostByName(HostName: string; var H: THostEntry): Boolean;
begin
  Result := ResolveName(HostName, H.Addr) > 0;
  if not Result then Exit;
  H.Name := HostName;
  H.Aliases := '';
end;

function ResolveHostByName6(HostName: string; var H: THostEntry6): Boolean;
begin
  Result := ResolveName6(HostName, H.Addr) > 0;
  if not Result then Exit;
  H.Name := HostName;
  H.Aliases := '';
end;

// The first name is the host's, and the others are its aliases.
function SplitNames(const Names: array of string; Count: Integer; var Name, Aliases: string): Boolean;
begin
  Result := Count > 0;
  if not Result then Exit;
  Name := Names[0];
  Aliases := string.Join(',', Names[1..Count - 1]);
end;

function ResolveHostByAddr(HostAddr: THostAddr; var H: THostEntry): Boolean;
var
  Names: array[1..MaxResolveAddr] of string;
begin
  Result := SplitNames(Names, ResolveAddress(HostAddr, Names), H.Name, H.Aliases);
  if Result then H.Addr := HostAddr;
end;

function ResolveHostByAddr6(HostAddr: THostAddr6; var H: THostEntry6): Boolean;
var
  Names: array[1..MaxResolveAddr] of string;
begin
  Result := SplitNames(Names, ResolveAddress6(HostAddr, Names), H.Name, H.Aliases);
  if Result then H.Addr := HostAddr;
end;
