// Look-ups in files of the test's own and, natively, at its own name server. fpc can only ask port 53, so the
// server is there when fpc compiles this.
{$mode objfpc}{$H+}
uses SysUtils, BaseUnix, Sockets, NetDB, Resolve {$ifdef KILOPASCAL}, kpDNS{$endif};
{$i ../expect.inc}
{$i loopback.inc}

procedure Save(const Name, Lines: string);
var
  F: Text;
begin
  Assign(F, Name);
  Rewrite(F);
  Write(F, Lines.Replace('|', #10));
  Close(F);
end;

procedure ShowFiles;
var
  Host: THostEntry;
  Network: TNetworkEntry;
  Service: TServiceEntry;
  Protocol: TProtocolEntry;
  List: PHostListEntry;
begin
  WriteLn(GetHostByName('ALPHA', Host), ' ', Host.Name, ' ', HostAddrToStr(Host.Addr), ' ', Host.Aliases);
  WriteLn(GetHostByAddr(StrToHostAddr('127.1.0.2'), Host), ' ', Host.Name, ' ', GetHostByName('comment', Host));
  WriteLn(GetNetworkByName('near', Network), ' ', HostAddrToStr(Network.Addr));
  WriteLn(GetServiceByName('www', '', Service), ' ', Service.Name, ' ', Service.Port, ' ', Service.Protocol);
  WriteLn(GetServiceByPort(7, 'udp', Service), ' ', Service.Name, ' ', GetServiceByName('http', 'udp', Service));
  WriteLn(GetProtocolByName('tcp', Protocol), ' ', Protocol.Number, ' ', Protocol.Aliases);
  WriteLn(GetProtocolByNumber(17, Protocol), ' ', Protocol.Name, ' ', GetProtocolByNumber(9, Protocol));
  List := ProcessHosts('hosts');
  Write(List^.Entry.Name, ' ');
  WriteLn(FreeHostsList(List));
  with THostResolver.Create(nil) do
    WriteLn(NameLookup('a1'), ' ', ResolvedName, ' ', AddressAsString, ' ', AddressCount, ' ', AliasCount);
  with TServiceResolver.Create(nil) do
    WriteLn(NameLookup('http', 'tcp'), ' ', Port, ' ', NetPort, ' ', Protocol);
end;

var
  Server: TSocket;

function Answer(Kind: Byte; const Data: string; const Owner: string = #$C0#12): string;
begin
  Result := Owner + #0 + Chr(Kind) + #0#1#0#0#0#9#0 + Chr(Length(Data)) + Data;
end;

procedure ServeNames;
var
  Query, Reply: string;
  Answers: TStringArray;
  Client: TInetSockAddr;
  Size: TSockLen;
begin
  repeat
    Size := SizeOf(Client);
    Query := StringOfChar(' ', 512);
    Query := Copy(Query, 1, FpRecvFrom(Server, Pointer(Query), Length(Query), 0, @Client, @Size));
    case Copy(Query, 13, Length(Query) - 14) of
      #3'two'#4'test'#0#0#1: Answers := [Answer(1, #127#2#0#1), Answer(1, #127#2#0#2)];
      #3'two'#4'test'#0#0#28: Answers := [Answer(28, StringOfChar(#0, 15) + #1)];
      #3'aka'#4'test'#0#0#1: Answers := [Answer(5, #3'two'#$C0#16), Answer(1, #127#2#0#1, #3'two'#$C0#16)];
      #4'loop'#4'test'#0#0#1: Answers := [Answer(1, #127#2#0#1, #$C0 + Chr(Length(Query)))];
      #1'1'#1'0'#1'2'#3'127'#7'in-addr'#4'arpa'#0#0#12: Answers := [Answer(12, #3'two'#4'test'#0)];
    else
      Answers := nil;
    end;
    Reply := Copy(Query, 1, 2) + #$81 + Chr($80 + 3 * Ord(Answers = nil)) + #0#1#0 + Chr(Length(Answers)) + #0#0#0#0 +
      Copy(Query, 13) + string.Join('', Answers);
    FpSendTo(Server, Pointer(Reply), Length(Reply), 0, @Client, Size);
  until False;
end;

procedure TestNameServer;
var
  Child: TPid;
  Four: array[1..3] of THostAddr;
  Six: array[1..3] of THostAddr6;
  Names: array[1..3] of string;
  Host: THostEntry;
  Address: TInetSockAddr;
begin
  {$ifdef KILOPASCAL}
  Server := BoundSocket(SOCK_DGRAM, NameServerPort);
  {$else}
  Server := FpSocket(AF_INET, SOCK_DGRAM, 0);
  Address := Loopback(DNSPort);
  Address.sin_addr := StrToNetAddr('127.53.53.53');
  DNSServers[0] := Address.sin_addr;
  if FpBind(Server, @Address, SizeOf(Address)) < 0 then Halt(2);
  {$endif}
  Child := StartChild(@ServeNames);
  Expect(ResolveName('two.test', Four), 2);
  Expect(NetAddrToStr(Four[2]), '127.2.0.2');
  Expect(ResolveName('aka.test', Four) > 0, 'found by its alias');
  Expect(NetAddrToStr(Four[1]), '127.2.0.1');
  Expect(ResolveName('none.test', Four), -1);
  Expect(ResolveName6('two.test', Six), 1);
  Expect(NetAddrToStr6(Six[1]), '::0001');
  Expect(ResolveAddress(StrToHostAddr('127.2.0.1'), Names), 1);
  Expect(Names[1], 'two.test');
  Expect(ResolveHostByName('two.test', Host), 'found');
  Expect(NetAddrToStr(Host.Addr), '127.2.0.1');
  Expect(ResolveHostByAddr(StrToHostAddr('127.2.0.1'), Host), 'found');
  Expect(Host.Name + ' ' + HostAddrToStr(Host.Addr), 'two.test 127.2.0.1');
  with THostResolver.Create(nil) do
  begin
    Expect(NameLookup('two.test'), 'found');
    Expect(AddressAsString, '127.2.0.1');
  end;
  {$ifdef KILOPASCAL}
  // As resolv.conf(5) and RFC 1035 say: a short name is completed, and a name that points to itself is refused.
  Expect(ResolveName('two', Four), 2);
  Expect(ResolveName('loop.test', Four), -1);
  {$endif}
  StopChild(Child);
end;

begin
  Save('hosts', '# comment|127.1.0.1'#9'alpha a1 a2 # comment||127.1.0.2 beta|::1 six|');
  Save('networks', 'near 127.1.0.0 close|');
  Save('services', 'echo 7/tcp|echo 7/udp|http'#9'80/tcp www # comment|');
  Save('protocols', 'tcp 6 TCP|udp 17 UDP|');
  Save('resolv.conf', 'search test|nameserver 127.0.0.1|options ndots:1|');
  EtcPath := GetCurrentDir + '/';
  CheckHostsFileAge := True;
  WriteLn(GetDNSServers('resolv.conf'), ' ', NetAddrToStr(DNSServers[0]), ' ', DefaultDomainList, ' ', DNSOptions);
  ShowFiles;
  if not IsWasm then TestNameServer;
end.
