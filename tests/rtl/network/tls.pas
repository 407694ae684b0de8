// HTTPS between our client and our server, with certificates made on the spot. It needs the system's OpenSSL.
// The installed fpc has no OpenSSLSockets: the expected texts are OpenSSL's own, for what RFC 9110 says to refuse.
program TLS;
{$mode objfpc}{$H+}
uses SysUtils, BaseUnix, Sockets, SSockets, SSLBase, SSLSockets, OpenSSLSockets, FPHTTPClient, FPHTTPServer;
{$i ../expect.inc}
{$i loopback.inc}

type
  TTrust = (trNothing, trCertificate, trOtherName, trAnything, trByEvent);

  TEnds = class
    Trust: TTrust;
    procedure Answer(Sender: TObject; var ARequest: TFPHTTPConnectionRequest; var AResponse: TFPHTTPConnectionResponse);
    procedure Prepare(Sender: TObject; AHandler: TSocketHandler);
    procedure Overrule(Sender: TObject; var Allow: Boolean);
  end;

var
  Port: Word;
  Identity: TCertAndKey;
  Ends: TEnds;

procedure TEnds.Answer(Sender: TObject; var ARequest: TFPHTTPConnectionRequest; var AResponse: TFPHTTPConnectionResponse);
begin
  AResponse.Content := UpperCase(ARequest.Content);
end;

procedure TEnds.Prepare(Sender: TObject; AHandler: TSocketHandler);
begin
  with AHandler as TSSLSocketHandler do
  begin
    if Trust in [trCertificate, trOtherName] then CertCA.Value := Identity.Certificate;
    if Trust = trOtherName then RemoteHostName := 'other.test';
    if Trust = trAnything then VerifyPeerCert := False;
    if Trust = trByEvent then OnVerifyCertificate := @Overrule;
  end;
end;

procedure TEnds.Overrule(Sender: TObject; var Allow: Boolean);
begin
  Allow := not Allow;
end;

procedure MakeIdentity;
begin
  with TOpenSSLX509Certificate.Create do
  begin
    HostName := '127.0.0.1';
    Identity := CreateCertificateAndKey;
  end;
end;

procedure Serve;
begin
  with TFPHttpServer.Create(nil) do
  begin
    Address := '127.0.0.1';
    Port := TLS.Port;
    UseSSL := True;
    CertificateData.Certificate.Value := Identity.Certificate;
    CertificateData.PrivateKey.Value := Identity.PrivateKey;
    OnRequest := @Ends.Answer;
    Active := True;
  end;
end;

function Posted(Trust: TTrust; const Body: string): string;
begin
  Ends.Trust := Trust;
  with TFPHTTPClient.Create(nil) do
  begin
    AfterSocketHandlerCreate := @Ends.Prepare;
    try
      Result := Trim(FormPost(Format('https://127.0.0.1:%d/', [Port]), Body));
    except
      on E: ESSLSocketError do Result := E.Message.Replace('self signed', 'self-signed').ToLower;
    end;
    Free;
  end;
end;

var
  Child: TPid;
begin
  if IsWasm then
  begin
    Expect(FailureOf(@MakeIdentity),
      'ESSLSocketError: TLS needs OpenSSL 3 or 1.1: WebAssembly programs cannot load libraries');
    Exit;
  end;
  Ends := TEnds.Create;
  MakeIdentity;
  BoundSocket(SOCK_STREAM, Port);
  Child := StartChild(@Serve);
  CloseSocket(ConnectionTo(Port));
  Expect(Posted(trNothing, 'a'), 'the certificate is not trusted: self-signed certificate');
  Expect(Posted(trOtherName, 'a'), 'the certificate is not trusted: hostname mismatch');
  Expect(Posted(trCertificate, StringOfChar('a', 100000)) = StringOfChar('A', 100000), 'whole');
  Expect(Posted(trAnything, 'b'), 'B');
  Expect(Posted(trByEvent, 'c'), 'C');
  StopChild(Child);
end.
