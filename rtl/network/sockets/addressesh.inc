// Byte order, and addresses as text. "Host" routines take IPv4 addresses in this machine's order, "Net" ones in the
// network's. IPv6 addresses are always in the network's.

// Turns 32 bits into network order.
function htonl(Host: LongWord): LongWord; inline;
// Turns 32 bits into host order.
function NToHl(Net: LongWord): LongWord; inline;
// Turns 16 bits into network order.
function htons(Host: Word): Word; inline;
// Turns 16 bits into host order.
function NToHs(Net: Word): Word; inline;
// Turns an address into network order.
function HostToNet(Host: in_addr): in_addr;
// Turns 32 bits into network order.
function HostToNet(Host: LongInt): LongInt;
// Turns an address into host order.
function NetToHost(Net: in_addr): in_addr;
// Turns 32 bits into host order.
function NetToHost(Net: LongInt): LongInt;
// The same as htons.
function ShortHostToNet(Host: Word): Word;
// The same as NToHs.
function ShortNetToHost(Net: Word): Word;
// An address as four numbers with dots.
function HostAddrToStr(Entry: in_addr): AnsiString;
// An address as four numbers with dots.
function NetAddrToStr(Entry: in_addr): AnsiString;
// Reads four numbers with dots.
function TryStrToHostAddr(IP: AnsiString; out IP4: in_addr): Boolean;
// Reads four numbers with dots, or gives NoAddress.
function StrToHostAddr(IP: AnsiString): in_addr;
// Reads four numbers with dots, or gives NoAddress.
function StrToNetAddr(IP: AnsiString): in_addr;
// An IPv6 address in groups of four digits, with '::' for its longest run of zeros.
function HostAddrToStr6(Entry: in6_addr): AnsiString;
// The same as HostAddrToStr6.
function NetAddrToStr6(Entry: in6_addr): AnsiString;
// Reads an IPv6 address.
function TryStrToHostAddr6(IP: AnsiString; out IP6: in6_addr): Boolean;
// Reads an IPv6 address, or gives NoAddress6.
function StrToHostAddr6(IP: AnsiString): in6_addr;
// The same as StrToHostAddr6.
function StrToNetAddr6(IP: AnsiString): in6_addr;
// Makes the address of a local socket, and gives its size. A path that is too long gets a size that Linux refuses.
procedure Str2UnixSockAddr(const Addr: ShortString; var T: TUnixSockAddr; var Len: LongInt);
// The IPv4 socket address of a host in network order and a port.
function kp_InetAddress(Host: in_addr; Port: Word): TInetSockAddr;
