// The files of /etc. A line has two fields and then aliases.

type
  TLines = array of TStringArray;

// The words of each line that has at least two. A missing file has none.
function LinesOf(const FileName: string): TLines;
var
  Source: Text;
  Line: string;
  Words: TStringArray;
begin
  Result := nil;
  Assign(Source, FileName);
  {$push}{$I-}
  Reset(Source);
  if IOResult <> 0 then Exit;
  while not EOF(Source) do
  begin
    ReadLn(Source, Line);
    Words := Copy(Line, 1, Pos('#', Line + '#') - 1).Split([' ', #9], TStringSplitOptions.ExcludeEmpty);
    if Length(Words) >= 2 then Insert(Words, Result, Length(Result));
  end;
  InOutRes := 0;
  Close(Source);
  {$pop}
end;

function AliasesIn(const Words: TStringArray): string;
begin
  Result := string.Join(',', Copy(Words, 2, MaxInt));
end;

function IsCalled(const Wanted, Name, Aliases: string): Boolean;
var
  Alias: string;
begin
  Result := SameText(Wanted, Name);
  for Alias in Aliases.Split(',') do
    Result := Result or ((Alias <> '') and SameText(Wanted, Alias));
end;

function HostsIn(const FileName: string): THostEntryArray;
var
  Words: TStringArray;
  Host: THostEntry;
begin
  Result := nil;
  for Words in LinesOf(FileName) do
  begin
    Host.Name := Words[1];
    Host.Aliases := AliasesIn(Words);
    if TryStrToHostAddr(Words[0], Host.Addr) then Insert(Host, Result, Length(Result));
  end;
end;

// Each Find routine takes the first entry that has the name or, if that is empty, the number.
function FindHost(const Name: string; Address: Int64; var Found: THostEntry): Boolean;
var
  Host: THostEntry;
begin
  for Host in HostsIn(EtcPath + SHostsFile) do
    if IsCalled(Name, Host.Name, Host.Aliases) or (Host.Addr.s_addr = Address) then
    begin
      Found := Host;
      Exit(True);
    end;
  Result := False;
end;

function FindNetwork(const Name: string; Address: Int64; var Found: TNetworkEntry): Boolean;
var
  Words: TStringArray;
  Network: TNetworkEntry;
  Digits: string;
begin
  for Words in LinesOf(EtcPath + SNetworksFile) do
  begin
    Network.Name := Words[0];
    Network.Aliases := AliasesIn(Words);
    Digits := Words[1];
    while Digits.CountChar('.') < 3 do
      Digits := Digits + '.0';
    if TryStrToHostAddr(Digits, Network.Addr) and
      (IsCalled(Name, Network.Name, Network.Aliases) or (Network.Addr.s_addr = Address)) then
    begin
      Found := Network;
      Exit(True);
    end;
  end;
  Result := False;
end;

function FindService(const Name: string; Port: Integer; const Protocol: string; var Found: TServiceEntry): Boolean;
var
  Words, Parts: TStringArray;
  Number: Integer;
begin
  for Words in LinesOf(EtcPath + SServicesFile) do
  begin
    Parts := Words[1].Split('/');
    if (Length(Parts) = 2) and TryStrToInt(Parts[0], Number) and ((Protocol = '') or SameText(Protocol, Parts[1])) and
      (IsCalled(Name, Words[0], AliasesIn(Words)) or (Number = Port)) then
    begin
      Found.Name := Words[0];
      Found.Port := Word(Number);
      Found.Protocol := Parts[1];
      Found.Aliases := AliasesIn(Words);
      Exit(True);
    end;
  end;
  Result := False;
end;

function FindProtocol(const Name: string; Wanted: Integer; var Found: TProtocolEntry): Boolean;
var
  Words: TStringArray;
  Number: Integer;
begin
  for Words in LinesOf(EtcPath + SProtocolFile) do
    if TryStrToInt(Words[1], Number) and (IsCalled(Name, Words[0], AliasesIn(Words)) or (Number = Wanted)) then
    begin
      Found.Name := Words[0];
      Found.Number := Number;
      Found.Aliases := AliasesIn(Words);
      Exit(True);
    end;
  Result := False;
end;

const
  NoNumber = -1;

function GetHostByName(HostName: string; var H: THostEntry): Boolean;
begin
  Result := FindHost(HostName, NoNumber, H);
end;

function GetHostByAddr(Addr: THostAddr; var H: THostEntry): Boolean;
begin
  Result := FindHost('', Addr.s_addr, H);
end;

function GetNetworkByName(NetName: string; var N: TNetworkEntry): Boolean;
begin
  Result := FindNetwork(NetName, NoNumber, N);
end;

function GetNetworkByAddr(Addr: THostAddr; var N: TNetworkEntry): Boolean;
begin
  Result := FindNetwork('', Addr.s_addr, N);
end;

function GetServiceByName(const Name, Proto: string; var E: TServiceEntry): Boolean;
begin
  Result := FindService(Name, NoNumber, Proto, E);
end;

function GetServiceByPort(Port: Word; const Proto: string; var E: TServiceEntry): Boolean;
begin
  Result := FindService('', Port, Proto, E);
end;

function GetProtocolByName(ProtoName: string; var H: TProtocolEntry): Boolean;
begin
  Result := FindProtocol(ProtoName, NoNumber, H);
end;

function GetProtocolByNumber(Proto: Integer; var H: TProtocolEntry): Boolean;
begin
  Result := FindProtocol('', Proto, H);
end;

function ProcessHosts(FileName: string): PHostListEntry;
var
  Host: THostEntry;
  Item: PHostListEntry;
begin
  Result := nil;
  for Host in HostsIn(FileName) do
  begin
    New(Item);
    Item^.Entry := Host;
    Item^.Next := Result;
    Result := Item;
  end;
end;

function FreeHostsList(var List: PHostListEntry): Integer;
var
  Item: PHostListEntry;
begin
  Result := 0;
  while List <> nil do
  begin
    Item := List;
    List := Item^.Next;
    Dispose(Item);
    Inc(Result);
  end;
end;

procedure HostsListToArray(var List: PHostListEntry; var Hosts: THostEntryArray; FreeList: Boolean);
var
  Item: PHostListEntry;
begin
  Hosts := nil;
  Item := List;
  while Item <> nil do
  begin
    Insert(Item^.Entry, Hosts, Length(Hosts));
    Item := Item^.Next;
  end;
  if FreeList then FreeHostsList(List);
end;
