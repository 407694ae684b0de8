// Looks up hosts, networks, services and protocols in the files of /etc, and hosts in the DNS.
//
// The Get routines read files, and have addresses in host order. The Resolve routines ask name servers.
unit NetDB;

{$mode objfpc}{$H+}

interface

uses Sockets;

const
  // The port of name servers.
  DNSPort = 53;
  // Sizes for the arrays that programs pass.
  MaxResolveAddr = 10; MaxRecursion = 10; MaxIP4Mapped = 10;
  // The files in EtcPath.
  SServicesFile = 'services'; SHostsFile = 'hosts'; SNetworksFile = 'networks'; SProtocolFile = 'protocols';
  SResolveFile = 'resolv.conf';

type
  // The same as in_addr.
  THostAddr = in_addr;
  // The same as in_addr.
  TNetAddr = in_addr;
  // The same as in6_addr.
  THostAddr6 = in6_addr;
  // The addresses of name servers, in network order.
  TDNSServerArray = array of THostAddr;
  // A service. Here and below, Aliases has commas between its names.
  TServiceEntry = record
    Name, Protocol: string;
    Port: Word;
    Aliases: string;
  end;
  // A host.
  THostEntry = record
    Name: string;
    Addr: THostAddr;
    Aliases: string;
  end;
  // A pointer to a THostEntry.
  PHostEntry = ^THostEntry;
  // Several hosts.
  THostEntryArray = array of THostEntry;
  // A host with an IPv6 address.
  THostEntry6 = record
    Name: string;
    Addr: THostAddr6;
    Aliases: string;
  end;
  // A pointer to a THostEntry6.
  PHostEntry6 = ^THostEntry6;
  // Several hosts with IPv6 addresses.
  THostEntry6Array = array of THostEntry6;
  // A network.
  TNetworkEntry = record
    Name: string;
    Addr: TNetAddr;
    Aliases: string;
  end;
  // A pointer to a TNetworkEntry.
  PNetworkEntry = ^TNetworkEntry;
  // A protocol.
  TProtocolEntry = record
    Name: string;
    Number: Integer;
    Aliases: string;
  end;
  // A pointer to a TProtocolEntry.
  PProtocolEntry = ^TProtocolEntry;
  // A list of hosts.
  PHostListEntry = ^THostListEntry;
  // A host in a list.
  THostListEntry = record
    Entry: THostEntry;
    Next: PHostListEntry;
  end;

var
  // The folder of the files, with a final slash.
  EtcPath: string = '/etc/';
  // The name servers, which are read from resolv.conf when the program starts.
  DNSServers: TDNSServerArray;
  // The options line of resolv.conf. Only ndots counts.
  DNSOptions: string;
  // The domains in which short names are sought, with blanks between them.
  DefaultDomainList: string;
  // Whether resolv.conf is read again when it has changed.
  CheckResolveFileAge: Boolean;
  // Has no effect: the hosts file is read for each look-up.
  CheckHostsFileAge: Boolean;
  // The seconds that a name server has to answer.
  TimeOutS: LongInt = 5;
  // Further microseconds for that.
  TimeOutMS: LongInt;

// Reads the settings from a file like resolv.conf, and returns the number of name servers.
function GetDNSServers(FN: string): Integer;
// Gets the addresses of a name, in network order. Returns how many, or -1 if there are none.
function ResolveName(HostName: string; var Addresses: array of THostAddr): Integer;
// The same for IPv6.
function ResolveName6(HostName: string; var Addresses: array of THostAddr6): Integer;
// Gets the names of an address in host order. Returns how many, or -1 if there are none.
function ResolveAddress(HostAddr: THostAddr; var Addresses: array of string): Integer;
// The same for IPv6.
function ResolveAddress6(HostAddr: THostAddr6; var Addresses: array of string): Integer;
// Whether an IPv6 address stands for one of IPv4.
function IN6_IS_ADDR_V4MAPPED(HostAddr: THostAddr6): Boolean;
// Asks for a host by name. Its address is in network order.
function ResolveHostByName(HostName: string; var H: THostEntry): Boolean;
// Asks for a host by an address in host order.
function ResolveHostByAddr(HostAddr: THostAddr; var H: THostEntry): Boolean;
// Asks for an IPv6 host by name.
function ResolveHostByName6(HostName: string; var H: THostEntry6): Boolean;
// Asks for an IPv6 host by address.
function ResolveHostByAddr6(HostAddr: THostAddr6; var H: THostEntry6): Boolean;

// Finds a host by its name or an alias.
function GetHostByName(HostName: string; var H: THostEntry): Boolean;
// Finds a host by address.
function GetHostByAddr(Addr: THostAddr; var H: THostEntry): Boolean;
// Finds a network by its name or an alias.
function GetNetworkByName(NetName: string; var N: TNetworkEntry): Boolean;
// Finds a network by address.
function GetNetworkByAddr(Addr: THostAddr; var N: TNetworkEntry): Boolean;
// Finds a service by its name or an alias. An empty protocol stands for any.
function GetServiceByName(const Name, Proto: string; var E: TServiceEntry): Boolean;
// Finds a service by port. An empty protocol stands for any.
function GetServiceByPort(Port: Word; const Proto: string; var E: TServiceEntry): Boolean;
// Finds a protocol by its name or an alias.
function GetProtocolByName(ProtoName: string; var H: TProtocolEntry): Boolean;
// Finds a protocol by number.
function GetProtocolByNumber(Proto: Integer; var H: TProtocolEntry): Boolean;
// Lists the IPv4 hosts of a file, the last first.
function ProcessHosts(FileName: string): PHostListEntry;
// Frees a list, and returns its length.
function FreeHostsList(var List: PHostListEntry): Integer;
// Copies a list to an array.
procedure HostsListToArray(var List: PHostListEntry; var Hosts: THostEntryArray; FreeList: Boolean);

implementation

uses SysUtils, kpDNS;

{$i files.inc}
{$i resolving.inc}

initialization
  GetDNSServers(EtcPath + SResolveFile);
end.
