// Components that look up hosts, networks and services, over NetDB.
unit Resolve;

{$mode objfpc}{$H+}

interface

uses Sockets, Classes;

const
  // The names of the look-ups, for messages.
  SErrHostByName = 'Host by name'; SErrHostByAddr = 'Host by address'; SErrNetByName = 'Net by name';
  SErrServByName = 'Service by name'; SErrServByPort = 'Service by port';

type
  // The same as in_addr.
  THostAddr = in_addr;
  // The same as in_addr.
  TNetAddr = in_addr;
  // A pointer to a in_addr.
  PHostAddr = ^in_addr;
  // A pointer to a in_addr.
  PNetAddr = ^in_addr;

  // What all look-ups give: a name and aliases.
  TResolver = class(TComponent)
  private
    FName: string;
    FAliases: TStringList;
    FRaiseOnError: Boolean;
    FLastError: Integer;
    function GetAlias(Index: Integer): string;
    function GetAliasCount: Integer;
    function GetSortAliases: Boolean;
    procedure SetSortAliases(Value: Boolean);
    function Noted(Found: Boolean; const Operation, AName, AAliases: string): Boolean;
  protected
    // Raises an error if the last look-up failed and RaiseOnError is set.
    procedure CheckOperation(Msg: string);
    // Forgets the last result.
    function NameLookup(const S: string): Boolean; virtual;
  public
    constructor Create(AOwner: TComponent); override;
    destructor Destroy; override;
    // Forgets the last result.
    procedure ClearData; virtual;
    // The name that was found.
    property ResolvedName: string read FName;
    // Its other names.
    property Aliases[Index: Integer]: string read GetAlias;
    // The number of those.
    property AliasCount: Integer read GetAliasCount;
    // Whether the aliases are sorted.
    property SortAliases: Boolean read GetSortAliases write SetSortAliases;
    // Whether a look-up that fails raises an exception.
    property RaiseOnError: Boolean read FRaiseOnError write FRaiseOnError;
    // One if the last look-up failed, else zero.
    property LastError: Integer read FLastError;
  end;

  // Looks up hosts in the hosts file, and then in the DNS.
  THostResolver = class(TResolver)
  private
    FAddresses: array of THostAddr;
    function GetAddress(Index: Integer): THostAddr;
    function GetNetAddress(Index: Integer): THostAddr;
    function GetAddressCount: Integer;
    function GetAddressAsString: string;
  public
    procedure ClearData; override;
    // Finds a host by name.
    function NameLookup(const S: string): Boolean; override;
    // Finds a host by its address as text.
    function AddressLookup(const S: string): Boolean; virtual;
    // Finds a host by its address in host order.
    function AddressLookup(const Address: THostAddr): Boolean; virtual;
    // The first address, in host order.
    property HostAddress: THostAddr index 0 read GetAddress;
    // The first address, in network order.
    property NetHostAddress: THostAddr index 0 read GetNetAddress;
    // The first address, as text.
    property AddressAsString: string read GetAddressAsString;
    // The number of addresses.
    property AddressCount: Integer read GetAddressCount;
    // The addresses, in host order.
    property Addresses[Index: Integer]: THostAddr read GetAddress;
    // The addresses, in network order.
    property NetAddresses[Index: Integer]: THostAddr read GetNetAddress;
  end;

  // Looks up networks.
  TNetResolver = class(TResolver)
  private
    FAddress: TNetAddr;
    FAddressType: Integer;
    function GetNetAddress: TNetAddr;
    function GetAddressAsString: string;
  public
    procedure ClearData; override;
    // Finds a network by name.
    function NameLookup(const S: string): Boolean; override;
    // Finds a network by its address as text.
    function AddressLookup(const S: string): Boolean; virtual;
    // Finds a network by its address in host order.
    function AddressLookup(const Address: TNetAddr): Boolean; virtual;
    // The address, in host order.
    property NetAddress: TNetAddr read FAddress;
    // The address, in network order.
    property NetNetAddress: TNetAddr read GetNetAddress;
    // The address, as text.
    property AddressAsString: string read GetAddressAsString;
    // Always zero.
    property AddressType: Integer read FAddressType;
  end;

  // Looks up services.
  TServiceResolver = class(TResolver)
  private
    FProtocol: string;
    FPort: Integer;
    function GetNetPort: Integer;
  public
    procedure ClearData; override;
    // Finds a service of any protocol by name.
    function NameLookup(const S: string): Boolean; override;
    // Finds a service by name.
    function NameLookup(const S, Proto: string): Boolean;
    // Finds a service by port.
    function PortLookup(APort: LongInt; Proto: string): Boolean;
    // The service's protocol.
    property Protocol: string read FProtocol;
    // Its port.
    property Port: Integer read FPort;
    // Its port, in network order.
    property NetPort: Integer read GetNetPort;
  end;

implementation

uses SysUtils, NetDB;

constructor TResolver.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FAliases := TStringList.Create;
end;

destructor TResolver.Destroy;
begin
  FAliases.Free;
  inherited Destroy;
end;

function TResolver.GetAlias(Index: Integer): string;
begin
  Result := FAliases[Index];
end;

function TResolver.GetAliasCount: Integer;
begin
  Result := FAliases.Count;
end;

function TResolver.GetSortAliases: Boolean;
begin
  Result := FAliases.Sorted;
end;

procedure TResolver.SetSortAliases(Value: Boolean);
begin
  FAliases.Sorted := Value;
end;

function TResolver.Noted(Found: Boolean; const Operation, AName, AAliases: string): Boolean;
begin
  ClearData;
  FName := AName;
  FAliases.CommaText := AAliases;
  FLastError := Ord(not Found);
  CheckOperation(Operation);
  Result := Found;
end;

procedure TResolver.CheckOperation(Msg: string);
begin
  if FRaiseOnError and (FLastError <> 0) then raise Exception.CreateFmt('%s: nothing was found', [Msg]);
end;

function TResolver.NameLookup(const S: string): Boolean;
begin
  ClearData;
  FName := S;
  Result := True;
end;

procedure TResolver.ClearData;
begin
  FName := '';
  FAliases.Clear;
end;

function THostResolver.GetAddress(Index: Integer): THostAddr;
begin
  if (Index >= 0) and (Index < Length(FAddresses)) then Result := FAddresses[Index] else Result := NoAddress;
end;

function THostResolver.GetNetAddress(Index: Integer): THostAddr;
begin
  Result := HostToNet(Addresses[Index]);
end;

function THostResolver.GetAddressCount: Integer;
begin
  Result := Length(FAddresses);
end;

function THostResolver.GetAddressAsString: string;
begin
  Result := HostAddrToStr(HostAddress);
end;

procedure THostResolver.ClearData;
begin
  inherited ClearData;
  FAddresses := nil;
end;

function THostResolver.NameLookup(const S: string): Boolean;
var
  Host: THostEntry;
  Found: array[0..MaxResolveAddr - 1] of THostAddr;
  I, Count: Integer;
begin
  Count := 1;
  Host.Name := S;
  if GetHostByName(S, Host) then Found[0] := HostToNet(Host.Addr) else Count := ResolveName(S, Found);
  Result := Noted(Count > 0, SErrHostByName, Host.Name, Host.Aliases);
  for I := 0 to Count - 1 do
    Insert(NetToHost(Found[I]), FAddresses, I);
end;

function THostResolver.AddressLookup(const S: string): Boolean;
begin
  Result := AddressLookup(StrToHostAddr(S));
end;

function THostResolver.AddressLookup(const Address: THostAddr): Boolean;
var
  Host: THostEntry;
begin
  Result := GetHostByAddr(Address, Host) or ResolveHostByAddr(Address, Host);
  if Noted(Result, SErrHostByAddr, Host.Name, Host.Aliases) then FAddresses := [Host.Addr];
end;

function TNetResolver.GetNetAddress: TNetAddr;
begin
  Result := HostToNet(FAddress);
end;

function TNetResolver.GetAddressAsString: string;
begin
  Result := HostAddrToStr(FAddress);
end;

procedure TNetResolver.ClearData;
begin
  inherited ClearData;
  FAddress := NoAddress;
end;

function TNetResolver.NameLookup(const S: string): Boolean;
var
  Network: TNetworkEntry;
begin
  Result := GetNetworkByName(S, Network);
  if Noted(Result, SErrNetByName, Network.Name, Network.Aliases) then FAddress := Network.Addr;
end;

function TNetResolver.AddressLookup(const S: string): Boolean;
begin
  Result := AddressLookup(StrToHostAddr(S));
end;

function TNetResolver.AddressLookup(const Address: TNetAddr): Boolean;
var
  Network: TNetworkEntry;
begin
  Result := GetNetworkByAddr(Address, Network);
  if Noted(Result, SErrNetByName, Network.Name, Network.Aliases) then FAddress := Network.Addr;
end;

function TServiceResolver.GetNetPort: Integer;
begin
  Result := htons(FPort);
end;

procedure TServiceResolver.ClearData;
begin
  inherited ClearData;
  FProtocol := '';
  FPort := 0;
end;

function TServiceResolver.NameLookup(const S: string): Boolean;
begin
  Result := NameLookup(S, '');
end;

function TServiceResolver.NameLookup(const S, Proto: string): Boolean;
var
  Service: TServiceEntry;
begin
  Result := GetServiceByName(S, Proto, Service);
  if not Noted(Result, SErrServByName, Service.Name, Service.Aliases) then Exit;
  FProtocol := Service.Protocol;
  FPort := Service.Port;
end;

function TServiceResolver.PortLookup(APort: LongInt; Proto: string): Boolean;
var
  Service: TServiceEntry;
begin
  Result := GetServiceByPort(APort, Proto, Service);
  if not Noted(Result, SErrServByPort, Service.Name, Service.Aliases) then Exit;
  FProtocol := Service.Protocol;
  FPort := Service.Port;
end;

end.
