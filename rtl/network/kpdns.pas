// Asks a name server one question (RFC 1035), over UDP and, if the answer is cut short, over TCP.
unit kpDNS;

{$mode objfpc}{$H+}

interface

uses Sockets, SysUtils;

type
  // What is asked for: an IPv4 address, a name for an address, or an IPv6 address.
  TRecordKind = (rkAddress = 1, rkName = 12, rkAddress6 = 28);

  // The records found, as raw addresses or as names. Name is that of their owner, after any aliases.
  TAnswer = record
    Name: string;
    Values: TStringArray;
  end;

var
  // The port of the name servers.
  NameServerPort: Word = 53;

// False if the server does not answer in time, or fails. A name that does not exist gives True and no values.
function AskNameServer(Server: in_addr; const Name: string; Kind: TRecordKind; Milliseconds: Integer;
  out Answer: TAnswer): Boolean;

implementation

uses BaseUnix;

const
  HeaderSize = 12;
  MaxNameSize = 255;
  MaxLabelSize = 63;
  InternetClass = 1;

type
  EMalformed = class(Exception);

function TwoBytes(Value: Word): string;
begin
  Result := Chr(Hi(Value)) + Chr(Lo(Value));
end;

function MakeQuery(const Name: string; Kind: TRecordKind; out Query: string): Boolean;
const
  WantsRecursion = $100;
var
  Id: Word;
  Part: string;
begin
  kp_RandomBytes(@Id, SizeOf(Id));
  Query := TwoBytes(Id) + TwoBytes(WantsRecursion) + TwoBytes(1) + StringOfChar(#0, 6);
  for Part in Name.Split('.') do
  begin
    if (Part = '') or (Length(Part) > MaxLabelSize) then Exit(False);
    Query := Query + Chr(Length(Part)) + Part;
  end;
  Query := Query + #0 + TwoBytes(Ord(Kind)) + TwoBytes(InternetClass);
  Result := (Name <> '') and (Length(Name) < MaxNameSize - 1);
end;

{ Replies. At counts from zero. }

function Take(const Reply: string; var At: Integer; Count: Integer): string;
begin
  if At + Count > Length(Reply) then raise EMalformed.Create('');
  Result := Copy(Reply, At + 1, Count);
  Inc(At, Count);
end;

function TakeNumber(const Reply: string; var At: Integer; Size: Integer): Integer;
var
  C: Char;
begin
  Result := 0;
  for C in Take(Reply, At, Size) do
    Result := Result shl 8 + Ord(C);
end;

// A name may end with a pointer to the rest of an earlier one. Each must lead further back, so none can loop.
function TakeName(const Reply: string; var At: Integer): string;
const
  PointerMark = $C0;
var
  Start, Size, Target: Integer;
begin
  Result := '';
  Start := At;
  repeat
    Size := TakeNumber(Reply, At, 1);
    if Size = 0 then Exit;
    if Result <> '' then Result := Result + '.';
    if Size <= MaxLabelSize then Result := Result + Take(Reply, At, Size);
  until Size > MaxLabelSize;
  Target := (Size - PointerMark) shl 8 + TakeNumber(Reply, At, 1);
  if (Target < 0) or (Target >= Start) then raise EMalformed.Create('');
  Result := Result + TakeName(Reply, Target);
end;

procedure ReadRecords(const Reply: string; At: Integer; Kind: TRecordKind; var Answer: TAnswer);
const
  CountAt = 6;
  Alias = 5;
var
  I, Found, DataAt: Integer;
  Owner, Data: string;
begin
  DataAt := CountAt;
  for I := 1 to TakeNumber(Reply, DataAt, 2) do
  begin
    Owner := TakeName(Reply, At);
    Found := TakeNumber(Reply, At, 2);
    // The class, and the time to live.
    Take(Reply, At, 6);
    DataAt := At + 2;
    Data := Take(Reply, DataAt, TakeNumber(Reply, At, 2));
    if Found in [Alias, Ord(rkName)] then Data := TakeName(Reply, At);
    At := DataAt;
    if not SameText(Owner, Answer.Name) then Continue;
    if Found = Alias then Answer.Name := Data
    else if Found = Ord(Kind) then Insert(Data, Answer.Values, Length(Answer.Values));
  end;
end;

function IsReplyTo(const Reply, Query: string): Boolean;
const
  IsReply = $80;
begin
  Result := (Length(Reply) >= Length(Query)) and (Copy(Reply, 1, 2) = Copy(Query, 1, 2)) and
    (Ord(Reply[3]) and IsReply <> 0) and
    SameText(Copy(Reply, HeaderSize + 1, Length(Query) - HeaderSize), Copy(Query, HeaderSize + 1));
end;

{ Transport }

// One datagram, or what has arrived of a stream. Empty after an error or the deadline.
function Receive(Sock: TSocket; Deadline: QWord): string;
var
  Request: TPollFd;
  Left: Int64;
  Ready: Integer;
begin
  Request.fd := Sock;
  Request.events := POLLIN;
  repeat
    Left := Int64(Deadline) - Int64(GetTickCount64);
    if Left <= 0 then Exit('');
    Ready := FpPoll(@Request, 1, Left);
  until Ready > 0;
  SetLength(Result, High(Word));
  Result := Copy(Result, 1, FpRecv(Sock, Pointer(Result), Length(Result), 0));
end;

// Over TCP a message follows its size.
function ReceiveFramed(Sock: TSocket; Deadline: QWord): string;
var
  Piece: string;
begin
  Result := '';
  repeat
    Piece := Receive(Sock, Deadline);
    if Piece = '' then Exit('');
    Result := Result + Piece;
  until (Length(Result) >= 2) and (Length(Result) - 2 >= Ord(Result[1]) shl 8 + Ord(Result[2]));
  Delete(Result, 1, 2);
end;

function Exchange(Server: in_addr; Transport: Integer; const Query: string; Milliseconds: Integer): string;
var
  Sock: TSocket;
  Address: TInetSockAddr;
  Limit: TTimeVal;
  Deadline: QWord;
  Sent: string;
begin
  Result := '';
  Sock := FpSocket(AF_INET, Transport, 0);
  if Sock < 0 then Exit;
  Deadline := GetTickCount64 + Milliseconds;
  Limit.tv_sec := Milliseconds div 1000;
  Limit.tv_usec := Milliseconds mod 1000 * 1000 + 1;
  FpSetSockOpt(Sock, SOL_SOCKET, SO_SNDTIMEO, @Limit, SizeOf(Limit));
  Address := kp_InetAddress(Server, NameServerPort);
  if Transport = SOCK_STREAM then Sent := TwoBytes(Length(Query)) + Query else Sent := Query;
  if (FpConnect(Sock, @Address, SizeOf(Address)) = 0) and
    (FpSend(Sock, Pointer(Sent), Length(Sent), MSG_NOSIGNAL) = Length(Sent)) then
    repeat
      if Transport = SOCK_STREAM then Result := ReceiveFramed(Sock, Deadline) else Result := Receive(Sock, Deadline);
    until (Result = '') or IsReplyTo(Result, Query);
  CloseSocket(Sock);
end;

function AskNameServer(Server: in_addr; const Name: string; Kind: TRecordKind; Milliseconds: Integer;
  out Answer: TAnswer): Boolean;
const
  IsCutShort = 2;
  Success = 0;
  NoSuchName = 3;
var
  Query, Reply: string;
begin
  Answer.Name := Name;
  if not MakeQuery(Name, Kind, Query) then Exit(True);
  Reply := Exchange(Server, SOCK_DGRAM, Query, Milliseconds);
  if (Reply <> '') and (Ord(Reply[3]) and IsCutShort <> 0) then
    Reply := Exchange(Server, SOCK_STREAM, Query, Milliseconds);
  Result := (Reply <> '') and (Ord(Reply[4]) and $F in [Success, NoSuchName]);
  if Result then
    try
      ReadRecords(Reply, Length(Query), Kind, Answer);
    except
      on EMalformed do Result := False;
    end;
end;

end.
