// FPHTTPApp with routes and a module, asked over loopback. What stands under KILOPASCAL follows RFC 9112, where fpc
// does not.
{$mode objfpc}{$H+}
uses SysUtils, Classes, BaseUnix, Sockets, HTTPProtocol, HTTPDefs, HTTPRoute, FPHTTP, FPWeb, FPHTTPApp, FPHTTPClient;
{$i ../expect.inc}
{$i loopback.inc}

type
  TShop = class(TFPWebModule)
    constructor CreateNew(AOwner: TComponent; CreateMode: Integer); override;
    procedure Buy(Sender: TObject; ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
  end;

constructor TShop.CreateNew(AOwner: TComponent; CreateMode: Integer);
begin
  inherited CreateNew(AOwner, CreateMode);
  with Actions.Add do
  begin
    Name := 'buy';
    OnRequest := @Buy;
  end;
end;

procedure TShop.Buy(Sender: TObject; ARequest: TRequest; AResponse: TResponse; var Handled: Boolean);
begin
  AResponse.Content := 'bought ' + ARequest.GetNextPathInfo;
  Handled := True;
end;

procedure Describe(ARequest: TRequest; AResponse: TResponse);
begin
  with ARequest do
    AResponse.Content := string.Join(' ', [Method, PathInfo, RouteParams['id'], RouteParams['rest'], RemoteAddress,
      QueryFields.CommaText, CookieFields.CommaText, CustomHeaders.CommaText, UserAgent, ContentFields.Values['a']]);
end;

procedure Upload(ARequest: TRequest; AResponse: TResponse);
begin
  AResponse.Contents.LoadFromStream(ARequest.Files.FileByName('f').Stream);
  AResponse.Contents.Add(ARequest.Files[0].FileName + ' ' + ARequest.ContentFields.Values['a']);
end;

procedure Act(ARequest: TRequest; AResponse: TResponse);
begin
  case ARequest.QueryString of
    'fail': raise Exception.Create('<bad>');
    'move': AResponse.SendRedirect('/x');
    'split': AResponse.Location := 'a'#13#10'B: c';
    'quit': Application.Terminate;
    'stream':
    begin
      AResponse.Code := 201;
      AResponse.ContentStream := TStringStream.Create('abc');
      AResponse.FreeContentStream := True;
      AResponse.SetCustomHeader('X-B', '1');
      AResponse.Cookies.Add.Name := 'k';
    end;
  end;
end;

var
  Port: Word;

procedure Serve;
begin
  HTTPRouter.RegisterRoute('/item/:id/*rest', @Describe);
  HTTPRouter.RegisterRoute('/upload', rmPost, @Upload);
  HTTPRouter.RegisterRoute('/act', rmGet, @Act);
  RegisterHTTPModule('shop', TShop, True);
  Application.Address := '127.0.0.1';
  Application.Port := Port;
  Application.Initialize;
  Application.Run;
end;

procedure RunHandler;
begin
  Application.HTTPHandler.Run;
end;

// '|' stands for a line end.
function Ask(const Request: string): string;
var
  Sock: TSocket;
  Piece: string;
begin
  Sock := ConnectionTo(Port);
  SendText(Sock, Request.Replace('|', #13#10));
  Result := '';
  repeat
    Piece := Received(Sock);
    Result := Result + Piece;
  until Piece = '';
  CloseSocket(Sock);
  Result := Result.Replace(#13#10, '|');
end;

function BodyOf(const Response: string): string;
begin
  Result := Trim(Copy(Response, Pos('||', Response) + 2));
end;

procedure ShowPatterns;
var
  Route: THTTPRoute;
  Pattern, Path: string;
  Found: TStringList;
begin
  Route := THTTPRoute.Create(nil);
  Found := TStringList.Create;
  for Pattern in TStringArray.Create('', '/', '*', '/a', '/a/*r', '/a/:x', '/:x/:y', '/a/*r/c', '/*/b') do
  begin
    Route.URLPattern := Pattern;
    Write(Route.URLPattern, ':');
    for Path in TStringArray.Create('/', '/a', '/a/', '/A/b', '/a/b/', '/a/x/y/c') do
    begin
      Found.Clear;
      if Route.MatchPattern(Path, Found, []) then Write(' ', Path, '[', Found.CommaText, ']');
    end;
    WriteLn;
  end;
end;

procedure ShowCookie;
begin
  with TCookie.Create(nil) do
  begin
    Name := 'a b';
    Value := 'c;d';
    Path := '/';
    Expires := EncodeDate(2030, 1, 2) + 0.5;
    HttpOnly := True;
    SameSite := ssLax;
    WriteLn(AsString);
  end;
end;

procedure TestUpload;
var
  Fields: TStringList;
  Response: TStringStream;
begin
  Fields := TStringList.Create;
  Fields.Add('a=b c');
  Response := TStringStream.Create('');
  TFPHTTPClient.Create(nil).StreamFormPost(Format('http://127.0.0.1:%d/upload', [Port]), Fields, 'f', 'x/y.txt',
    TStringStream.Create('--data'), Response);
  Expect(Response.DataString, '--data'#10'y.txt b c'#10);
end;

var
  Child: TPid;
  Status: cint;
  Silent: TSocket;
begin
  ShowPatterns;
  ShowCookie;
  WriteLn(HTTPEncode('a b_c,~é'), ' ', HTTPDecode('a+b%41'), ' ', HeaderName(HeaderType('content-md5')));
  if IsWasm then
  begin
    Application.Address := '127.0.0.1';
    Expect(FailureOf(@RunHandler), NoNetwork);
    Exit;
  end;
  BoundSocket(SOCK_STREAM, Port);
  Child := StartChild(@Serve);
  Expect(BodyOf(Ask('GET /item/7/a/b?x=1&y=a+b%21 HTTP/1.1|Cookie: a=b%21; c=d|X-A: 1|User-Agent: u||')),
    'GET /item/7/a/b 7 a/b 127.0.0.1 x=1,"y=a b!" a=b!,c=d X-A=1 u');
  Expect(BodyOf(Ask('POST /item/7 HTTP/1.1|Content-Type: application/x-www-form-urlencoded|Content-Length: 7||a=%41+c')),
    'POST /item/7 7  127.0.0.1     A c');
  Expect(Ask('GET /act?stream HTTP/1.1||'),
    'HTTP/1.1 201 Created|Status: 201 OK|Set-Cookie: k=|Content-Length: 3|Content-Type: text/html|X-B: 1||abc');
  Expect(Ask('GET /ACT/?move HTTP/1.1||'),
    'HTTP/1.1 307 Temporary Redirect|Status: 307 Temporary Redirect|Content-Type: text/html|Location: /x||');
  Expect(Ask('GET /act?fail HTTP/1.1||').Split('|')[1], 'Status: 500 Application error Exception');
  Expect(Ask('GET /none HTTP/1.1||').Split('|')[0], 'HTTP/1.1 404 Not Found');
  Expect(Ask('PUT /act HTTP/1.1||').Split('|')[0], 'HTTP/1.1 405 Method Not Allowed');
  Expect(BodyOf(Ask('GET /shop/buy/tea HTTP/1.1||')), 'bought tea');
  TestUpload;
  {$ifdef KILOPASCAL}
  Silent := ConnectionTo(Port);
  Expect(Pos('&lt;bad&gt;', Ask('GET /act?fail HTTP/1.1||')) > 0, 'escaped');
  Expect(Pos('|Location: a  B: c|', Ask('GET /act?split HTTP/1.1||')) > 0, 'on one line');
  Expect(Ask('junk||'), 'HTTP/1.1 400 Bad Request|Content-Length: 0||');
  Expect(Ask('POST /upload HTTP/1.1|Content-Length: -1||').Split('|')[0], 'HTTP/1.1 400 Bad Request');
  Expect(BodyOf(Ask('HEAD /item/1 HTTP/1.1||')), '');
  Expect(BodyOf(Ask('PUT /item/1 HTTP/1.1|Content-Type: application/x-www-form-urlencoded|Transfer-Encoding: chunked||' +
    '2|a=|1|z|0||')), 'PUT /item/1 1  127.0.0.1   Transfer-Encoding=chunked  z');
  CloseSocket(Silent);
  {$endif}
  Ask('GET /act?quit HTTP/1.1||');
  Expect(FpWaitPid(Child, Status, 0), Child);
  Expect(Status, 0);
end.
