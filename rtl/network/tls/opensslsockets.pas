// TLS through the system's OpenSSL, which is loaded on first use. Naming this unit lets the HTTP units use it.
unit OpenSSLSockets;

{$mode objfpc}{$H+}

interface

uses SysUtils, SSockets, SSLBase, SSLSockets;

type
  // Makes self-signed certificates with OpenSSL.
  TOpenSSLX509Certificate = class(TX509Certificate)
  public
    function CreateCertificateAndKey: TCertAndKey; override; overload;
  end;

  // Encrypts a connection with OpenSSL. A handshake that fails raises ESSLSocketError with the reason.
  TOpenSSLSocketHandler = class(TSSLSocketHandler)
  private
    // OpenSSL works on two buffers, and the inherited handler moves their bytes: so time limits hold, and a closed
    // connection raises no signal.
    FContext, FSession, FIncoming, FOutgoing: Pointer;
    FSSLLastErrorString: string;
    procedure Configure(IsServer: Boolean);
    procedure ExpectHost(const Name: string);
    function SendOutgoing: Boolean;
    function ShouldRetry(var Outcome: Integer): Boolean;
    procedure ShakeHands(Verifies: Boolean);
    procedure Release;
  public
    destructor Destroy; override;
    function CreateCertGenerator: TX509Certificate; override;
    function Connect: Boolean; override;
    function Accept: Boolean; override;
    function Close: Boolean; override;
    function Shutdown(BiDirectional: Boolean): Boolean; override;
    function Recv(const Buffer; Count: Integer): Integer; override;
    function Send(const Buffer; Count: Integer): Integer; override;
    function BytesAvailable: Integer; override;
    // Why the last operation failed.
    property SSLLastErrorString: string read FSSLLastErrorString;
  end;

implementation

uses BaseUnix, Sockets, kpOpenSSL;

{$i certificates.inc}

const
  RecordSize = 16384;

destructor TOpenSSLSocketHandler.Destroy;
begin
  Release;
  inherited Destroy;
end;

procedure TOpenSSLSocketHandler.Release;
begin
  SetSSLActive(False);
  if FSession <> nil then SSL_free(FSession);
  if FContext <> nil then SSL_CTX_free(FContext);
  FSession := nil;
  FContext := nil;
end;

procedure TOpenSSLSocketHandler.Configure(IsServer: Boolean);
const
  Versions: array[TSSLType] of Word = (0, $002, $300, $301, $302, $303);
begin
  CheckSocket;
  LoadOpenSSL;
  Release;
  Socket.WriteFlags := Socket.WriteFlags or MSG_NOSIGNAL;
  FContext := SSL_CTX_new(TLS_method());
  Require(FContext <> nil, 'start TLS');
  if SSLType <> stAny then
    Require((SSL_CTX_ctrl(FContext, SetLowestVersion, Versions[SSLType], nil) = 1) and
      (SSL_CTX_ctrl(FContext, SetHighestVersion, Versions[SSLType], nil) = 1), 'use that version of the protocol');
  if (CipherList <> '') and (CipherList <> 'DEFAULT') then
    Require(SSL_CTX_set_cipher_list(FContext, PChar(CipherList)) = 1, 'use those ciphers');
  UseIdentity(FContext, CertificateData);
  Trust(FContext, CertCA);
  Trust(FContext, TrustedCertificate);
  // A server that asks for certificates trusts only those that it was given.
  if not IsServer and VerifyPeerCert then SSL_CTX_set_default_verify_paths(FContext);
  if IsServer and kp_VerifiesClients then SSL_CTX_set_verify(FContext, RequirePeerCertificate, nil);
  FSession := SSL_new(FContext);
  Require(FSession <> nil, 'start TLS');
  FIncoming := BIO_new(BIO_s_mem());
  FOutgoing := BIO_new(BIO_s_mem());
  SSL_set_bio(FSession, FIncoming, FOutgoing);
end;

procedure TOpenSSLSocketHandler.ExpectHost(const Name: string);
begin
  if X509_VERIFY_PARAM_set1_ip_asc(SSL_get0_param(FSession), PChar(Name)) = 1 then Exit;
  Require(SSL_set1_host(FSession, PChar(Name)) = 1, 'check the name "' + Name + '"');
  if SendHostAsSNI then SSL_ctrl(FSession, SetServerName, 0, PChar(Name));
end;

function TOpenSSLSocketHandler.SendOutgoing: Boolean;
var
  Piece: array[0..RecordSize - 1] of Byte;
  Size, Done, Sent: Integer;
begin
  repeat
    Size := BIO_read(FOutgoing, @Piece, SizeOf(Piece));
    Done := 0;
    while Done < Size do
    begin
      Sent := inherited Send(Piece[Done], Size - Done);
      if Sent <= 0 then Exit(False);
      Inc(Done, Sent);
    end;
  until Size <= 0;
  Result := True;
end;

// Does the transfers that a call of OpenSSL has asked for. If it is not to be repeated, Outcome becomes a count,
// zero for the end of the connection, or -1.
function TOpenSSLSocketHandler.ShouldRetry(var Outcome: Integer): Boolean;
var
  Piece: array[0..RecordSize - 1] of Byte;
  Need: Integer;
begin
  Result := False;
  Need := SSL_get_error(FSession, Outcome);
  FSSLLastErrorString := '';
  if not (Need in [NeedsNothing, NeedsInput, PeerHasClosed]) then
  begin
    FSSLLastErrorString := TakeErrorText;
    SendOutgoing;
    FLastError := ESysEPROTO;
    Outcome := -1;
    Exit;
  end;
  if not SendOutgoing then
    Outcome := -1
  else if Need = PeerHasClosed then
    Outcome := 0
  else if Need = NeedsInput then
  begin
    Outcome := inherited Recv(Piece, SizeOf(Piece));
    Result := (Outcome > 0) and (BIO_write(FIncoming, @Piece, Outcome) = Outcome);
  end;
  if Outcome < 0 then FSSLLastErrorString := SysErrorMessage(FLastError)
  else if Outcome = 0 then FSSLLastErrorString := 'the connection was closed';
end;

// A client's handshake succeeds whatever the certificate, so the verdict is read here, before any data passes.
procedure TOpenSSLSocketHandler.ShakeHands(Verifies: Boolean);
var
  Outcome: Integer;
begin
  ERR_clear_error();
  repeat
    Outcome := SSL_do_handshake(FSession);
  until not ShouldRetry(Outcome);
  if Outcome <> 1 then raise ESSLSocketError.Create('The TLS handshake failed: ' + FSSLLastErrorString);
  kp_Objection := '';
  if Verifies then kp_Objection := ObjectionTo(FSession);
  if not DoVerifyCert then
  begin
    if kp_Objection = '' then kp_Objection := 'the program refused it';
    FSSLLastErrorString := kp_Objection;
    raise ESSLSocketError.Create('The certificate is not trusted: ' + kp_Objection);
  end;
  SetSSLActive(True);
end;

function TOpenSSLSocketHandler.CreateCertGenerator: TX509Certificate;
begin
  Result := TOpenSSLX509Certificate.Create;
end;

function TOpenSSLSocketHandler.Connect: Boolean;
var
  Name: string;
begin
  Configure(False);
  Name := RemoteHostName;
  if (Name = '') and (Socket is TInetSocket) then Name := TInetSocket(Socket).Host;
  if Name <> '' then ExpectHost(Name)
  else if VerifyPeerCert then raise ESSLSocketError.Create('Checking a certificate needs RemoteHostName');
  SSL_set_connect_state(FSession);
  ShakeHands(VerifyPeerCert);
  Result := True;
end;

function TOpenSSLSocketHandler.Accept: Boolean;
begin
  if CertificateData.NeedCertificateData then CreateSelfSignedCertificate;
  Configure(True);
  SSL_set_accept_state(FSession);
  ShakeHands(kp_VerifiesClients);
  Result := True;
end;

function TOpenSSLSocketHandler.Close: Boolean;
begin
  Result := Shutdown(False);
end;

function TOpenSSLSocketHandler.Shutdown(BiDirectional: Boolean): Boolean;
var
  Rest: array[Byte] of Byte;
begin
  Result := SSLActive and (SSL_shutdown(FSession) >= 0) and SendOutgoing;
  while Result and BiDirectional and (Recv(Rest, SizeOf(Rest)) > 0) do ;
  Release;
end;

function TOpenSSLSocketHandler.Recv(const Buffer; Count: Integer): Integer;
begin
  if not SSLActive then raise ESSLSocketError.Create('There is no TLS connection');
  if Count <= 0 then Exit(0);
  ERR_clear_error();
  repeat
    Result := SSL_read(FSession, @Buffer, Count);
  until not ShouldRetry(Result);
end;

function TOpenSSLSocketHandler.Send(const Buffer; Count: Integer): Integer;
begin
  if not SSLActive then raise ESSLSocketError.Create('There is no TLS connection');
  if Count <= 0 then Exit(0);
  ERR_clear_error();
  repeat
    Result := SSL_write(FSession, @Buffer, Count);
  until not ShouldRetry(Result);
end;

function TOpenSSLSocketHandler.BytesAvailable: Integer;
begin
  if SSLActive then Result := SSL_pending(FSession) else Result := 0;
end;

initialization
  TSSLSocketHandler.SetDefaultHandlerClass(TOpenSSLSocketHandler);
end.
