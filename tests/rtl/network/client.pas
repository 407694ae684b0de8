// FPHTTPClient against a scripted server. What stands under KILOPASCAL follows RFC 9110 and 9112, where fpc does not.
{$mode objfpc}{$H+}
uses SysUtils, Classes, BaseUnix, Sockets, FPHTTPClient;
{$i ../expect.inc}
{$i loopback.inc}

var
  Listener: TSocket;
  Port: Word;
  Site: string;
  Client: TFPHTTPClient;

function Reply(const Status, Headers, Body: string): string;
begin
  Result := ('HTTP/1.1 ' + Status + '|' + Headers + 'Content-Length: ' + IntToStr(Length(Body)) + '||').Replace('|', #13#10) + Body;
end;

// Unless the path says otherwise, the response is the request, with '|' for each line end and P for the port.
function ReplyTo(const Request: string): string;
begin
  case Request.Split(' ')[1].Replace(Site + '/away', '/away') of
    '/chunks': Result := 'HTTP/1.1 200 OK|Transfer-Encoding: chunked||2;x=y|ab|A|0123456789|0||'.Replace('|', #13#10);
    '/endless': Result := 'HTTP/1.0 200 Fine|X-A: 1||rest'.Replace('|', #13#10);
    '/missing': Result := Reply('404 Not Found', '', 'gone');
    '/moved': Result := Reply('302 Found', 'Location: /here|Set-Cookie: a=b|', '');
    '/other': Result := Reply('303 See Other', 'Location: /here|', '');
    '/circle': Result := Reply('307 Again', 'Location: /circle|', '');
    '/cookies': Result := Reply('200 OK', 'Set-Cookie: a=b; Path=/|Set-Cookie: c=d|', '');
    '/away': Result := Reply('302 Found', 'Location: http://127.0.0.2:' + IntToStr(Port) + '/x|', '');
    '/short': Result := Reply('200 OK', '', 'whole').Replace('whole', 'wh');
    '/junk': Result := 'junk'#13#10#13#10;
  else
    Result := Reply('200 OK', '', Request.Replace(#13#10, '|').Replace(':' + IntToStr(Port), ':P'));
  end;
end;

function IsWhole(const Request: string): Boolean;
var
  Lines: TStringList;
begin
  Lines := TStringList.Create;
  Lines.Text := Request;
  Result := (Pos(#13#10#13#10, Request) > 0) and (Length(Request) - Pos(#13#10#13#10, Request) - 3 >=
    StrToIntDef(TFPHTTPClient.GetHeader(Lines, 'Content-Length'), 0));
  Lines.Free;
end;

procedure Serve;
var
  Peer: TSocket;
  Request, Piece: string;
begin
  repeat
    Peer := FpAccept(Listener, nil, nil);
    repeat
      Request := '';
      repeat
        Piece := Received(Peer);
        Request := Request + Piece;
      until (Piece = '') or IsWhole(Request);
      if Piece <> '' then SendText(Peer, ReplyTo(Request));
    until (Piece = '') or (Pos('/keep', Request) = 0);
    CloseSocket(Peer);
  until False;
end;

function Fresh: TFPHTTPClient;
begin
  Client.Free;
  Client := TFPHTTPClient.Create(nil);
  Result := Client;
end;

function FailureAt(const URL: string): string;
begin
  try
    Result := Client.Get(URL);
  except
    on E: Exception do Result := E.ClassName + ': ' + E.Message;
  end;
end;

const
  Host = ' HTTP/1.1|Host: 127.0.0.1:P|';
  Closing = 'Connection: close|';

procedure TestRequests;
var
  Fields: TStringList;
begin
  Expect(TFPHTTPClient.SimpleGet(Site + '/a/b%20c?x=%26#top'), 'GET /a/b%20c?x=%26' + Host + Closing + '|');
  Fresh.UserName := 'u';
  Client.Password := 'p';
  Client.AddHeader('A', 'b');
  Client.Cookies.Text := 'k=v'#10'l=w';
  Client.RequestBody := TStringStream.Create('body');
  Expect(Client.Put(Site), 'PUT / HTTP/1.1|Authorization: Basic dTpw|Host: 127.0.0.1:P|A: b|Content-Length: 4|' +
    Closing + 'Cookie: k=v; l=w||body');
  Fields := TStringList.Create;
  Fields.Text := 'a b=c&d'#10'e=f';
  Expect(Fresh.FormPost(Site + '/', Fields), 'POST /' + Host +
    'Content-Type: application/x-www-form-urlencoded|Content-Length: 15|' + Closing + '|a%20b=c%26d&e=f');
  Fresh.Proxy.Host := '127.0.0.1';
  Client.Proxy.Port := Port;
  Expect(Client.Delete(Site + '/p'), 'DELETE http://127.0.0.1:P/p' + Host + Closing + '|');
  Fresh.KeepConnection := True;
  Expect(Client.Get(Site + '/keep1'), 'GET /keep1' + Host + '|');
  Expect(Client.Connected, 'connected');
  Expect(Client.Get(Site + '/keep2'), 'GET /keep2' + Host + '|');
end;

procedure TestResponses;
begin
  Expect(Fresh.Get(Site + '/chunks'), 'ab0123456789');
  Expect(Client.Get(Site + '/endless'), 'rest');
  Expect(Client.ServerHTTPVersion + Client.ResponseStatusText + Client.ResponseHeaders.Text, '1.0FineX-A: 1'#10);
  Expect(Client.Post(Site + '/missing'), 'gone');
  Expect(Client.ResponseStatusCode, 404);
  Client.Get(Site + '/cookies');
  Expect(Client.Cookies.CommaText, 'a=b,Path=/,c=d');
  Expect(FailureAt(Site + '/missing'), 'EHTTPClient: Unexpected response status code: 404');
  Expect(FailureAt(Site + '/junk'), 'EHTTPClient: Invalid protocol version in response: "JUNK"');
  Fresh.AllowRedirect := True;
  Client.MaxRedirects := 2;
  Expect(Client.Post(Site + '/other'), 'GET /here' + Host + Closing + '|');
  Expect(Client.Get(Site + '/moved'), 'GET /here' + Host + Closing + 'Cookie: a=b||');
  Expect(FailureAt(Site + '/circle'), 'EHTTPClient: Maximum allowed redirects reached : 3');
end;

{$ifdef KILOPASCAL}
// The scripted server is also the proxy, so nothing is sent to the other host.
procedure TestSafety;
begin
  Fresh.AddHeader('A', 'b'#13#10'C: d');
  Expect(Client.Get(Site + '/a b'#13#10), 'GET /a%20b%0D%0A' + Host + 'A: b  C: d|' + Closing + '|');
  Expect(FailureAt(Site + '/short'), 'EHTTPClient: The connection ended within a message');
  Expect(FailureAt('https://127.0.0.1:' + IntToStr(Port)),
    'ESSLSocketError: TLS needs the unit OpenSSLSockets in a uses clause');
  Fresh.AllowRedirect := True;
  Client.UserName := 'u';
  Client.Cookies.Add('k=v');
  Client.Proxy.Host := '127.0.0.1';
  Client.Proxy.Port := Port;
  Expect(Client.Get(Site + '/away'), 'GET http://127.0.0.2:P/x HTTP/1.1|Host: 127.0.0.2:P|' + Closing + '|');
end;
{$endif}

var
  Child: TPid;
begin
  WriteLn(EncodeURLElement('a b,c_d/é'), ' ', DecodeURLElement('a+b%41'));
  Fresh;
  WriteLn(FailureAt('ftp://127.0.0.1/'));
  if IsWasm then
  begin
    Expect(FailureAt('http://127.0.0.1/'), NoNetwork);
    Exit;
  end;
  Listener := BoundSocket(SOCK_STREAM, Port);
  FpListen(Listener, 5);
  Site := 'http://127.0.0.1:' + IntToStr(Port);
  Child := StartChild(@Serve);
  TestRequests;
  TestResponses;
  {$ifdef KILOPASCAL}TestSafety;{$endif}
  StopChild(Child);
end.
