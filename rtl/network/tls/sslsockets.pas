// The socket handler for TLS, apart from its implementation. Naming the unit OpenSSLSockets supplies one.
unit SSLSockets;

{$mode objfpc}{$H+}

interface

uses SysUtils, SSockets, SSLBase;

type
  // A failure of TLS.
  ESSLSocketError = class(ESocketError);
  // Has the last word on the other end's certificate. Allow comes in as the outcome of the checks.
  TVerifyCertificateEvent = procedure(Sender: TObject; var Allow: Boolean) of object;
  TSSLSocketHandler = class;
  // An implementation of TLS.
  TSSLSocketHandlerClass = class of TSSLSocketHandler;

  // Encrypts a connection.
  TSSLSocketHandler = class(TSocketHandler)
  private
    FCertificateData: TCertificateData;
    FCertGenerator: TX509Certificate;
    FSSLType: TSSLType;
    FSSLActive, FVerifyPeerCert, FVerifiesClients, FSendHostAsSNI: Boolean;
    FRemoteHostName: string;
    FOnVerifyCertificate: TVerifyCertificateEvent;
    function GetCertGenerator: TX509Certificate;
    procedure SetCertificateData(Source: TCertificateData);
    procedure SetVerifyPeerCert(Value: Boolean);
    function GetText(Index: Integer): string;
    procedure SetText(Index: Integer; const Value: string);
    function GetFile(Index: Integer): TSSLData;
    procedure SetFile(Index: Integer; Source: TSSLData);
  protected
    // What is wrong with the other end's certificate, if anything. DoVerifyCert reads it.
    kp_Objection: string;
    // Sets SSLActive.
    procedure SetSSLActive(AValue: Boolean);
    // Whether the other end is accepted, after the checks and OnVerifyCertificate.
    function DoVerifyCert: Boolean; virtual;
    // Whether VerifyPeerCert has been set to True, which makes a server ask clients for certificates.
    property kp_VerifiesClients: Boolean read FVerifiesClients;
  public
    constructor Create; override;
    destructor Destroy; override;
    // Chooses the implementation.
    class procedure SetDefaultHandlerClass(AClass: TSSLSocketHandlerClass);
    // The implementation, or nil.
    class function GetDefaultHandlerClass: TSSLSocketHandlerClass;
    // Makes a handler of that implementation.
    class function GetDefaultHandler: TSSLSocketHandler;
    // Makes the object for CertificateData.
    function CreateCertificateData: TCertificateData; virtual;
    // Makes the object for CertGenerator.
    function CreateCertGenerator: TX509Certificate; virtual;
    // Fills CertificateData with a new certificate and key.
    function CreateSelfSignedCertificate: Boolean; virtual;
    // What makes that certificate.
    property CertGenerator: TX509Certificate read GetCertGenerator;
    // Whether the handshake has succeeded.
    property SSLActive: Boolean read FSSLActive;
  published
    // The version of the protocol.
    property SSLType: TSSLType read FSSLType write FSSLType;
    // Whether a client checks the server's certificate and name. It starts as True.
    property VerifyPeerCert: Boolean read FVerifyPeerCert write SetVerifyPeerCert;
    // Whether a client tells the server which name it wants.
    property SendHostAsSNI: Boolean read FSendHostAsSNI write FSendHostAsSNI;
    // This end's certificate, and those that it trusts beside the system's.
    property CertificateData: TCertificateData read FCertificateData write SetCertificateData;
    // The name that the server's certificate must have, if not the one that was connected to.
    property RemoteHostName: string read FRemoteHostName write FRemoteHostName;
    // The same as in CertificateData.
    property KeyPassword: string index 0 read GetText write SetText;
    // The same as in CertificateData.
    property CipherList: string index 1 read GetText write SetText;
    // The same as in CertificateData.
    property Certificate: TSSLData index 0 read GetFile write SetFile;
    // The same as in CertificateData.
    property TrustedCertificate: TSSLData index 1 read GetFile write SetFile;
    // The same as in CertificateData.
    property PrivateKey: TSSLData index 2 read GetFile write SetFile;
    // The same as in CertificateData.
    property PFX: TSSLData index 3 read GetFile write SetFile;
    // The same as in CertificateData.
    property CertCA: TSSLData index 4 read GetFile write SetFile;
    // Can accept or refuse the other end.
    property OnVerifyCertificate: TVerifyCertificateEvent read FOnVerifyCertificate write FOnVerifyCertificate;
  end;

implementation

var
  DefaultClass: TSSLSocketHandlerClass;

constructor TSSLSocketHandler.Create;
begin
  inherited Create;
  FCertificateData := CreateCertificateData;
  FVerifyPeerCert := True;
  FSendHostAsSNI := True;
end;

destructor TSSLSocketHandler.Destroy;
begin
  FCertificateData.Free;
  FCertGenerator.Free;
  inherited Destroy;
end;

function TSSLSocketHandler.GetCertGenerator: TX509Certificate;
begin
  if FCertGenerator = nil then FCertGenerator := CreateCertGenerator;
  Result := FCertGenerator;
end;

procedure TSSLSocketHandler.SetCertificateData(Source: TCertificateData);
begin
  FCertificateData.Assign(Source);
end;

procedure TSSLSocketHandler.SetVerifyPeerCert(Value: Boolean);
begin
  FVerifyPeerCert := Value;
  FVerifiesClients := Value;
end;

function TSSLSocketHandler.GetText(Index: Integer): string;
begin
  if Index = 0 then Result := FCertificateData.KeyPassword else Result := FCertificateData.CipherList;
end;

procedure TSSLSocketHandler.SetText(Index: Integer; const Value: string);
begin
  if Index = 0 then FCertificateData.KeyPassword := Value else FCertificateData.CipherList := Value;
end;

function TSSLSocketHandler.GetFile(Index: Integer): TSSLData;
begin
  case Index of
    0: Result := FCertificateData.Certificate;
    1: Result := FCertificateData.TrustedCertificate;
    2: Result := FCertificateData.PrivateKey;
    3: Result := FCertificateData.PFX;
  else
    Result := FCertificateData.CertCA;
  end;
end;

procedure TSSLSocketHandler.SetFile(Index: Integer; Source: TSSLData);
begin
  GetFile(Index).Assign(Source);
end;

procedure TSSLSocketHandler.SetSSLActive(AValue: Boolean);
begin
  FSSLActive := AValue;
end;

function TSSLSocketHandler.DoVerifyCert: Boolean;
begin
  Result := kp_Objection = '';
  if Assigned(FOnVerifyCertificate) then FOnVerifyCertificate(Self, Result);
end;

class procedure TSSLSocketHandler.SetDefaultHandlerClass(AClass: TSSLSocketHandlerClass);
begin
  DefaultClass := AClass;
end;

class function TSSLSocketHandler.GetDefaultHandlerClass: TSSLSocketHandlerClass;
begin
  Result := DefaultClass;
end;

class function TSSLSocketHandler.GetDefaultHandler: TSSLSocketHandler;
begin
  if DefaultClass = nil then raise ESSLSocketError.Create('TLS needs the unit OpenSSLSockets in a uses clause');
  Result := DefaultClass.Create;
end;

function TSSLSocketHandler.CreateCertificateData: TCertificateData;
begin
  Result := TCertificateData.Create;
end;

function TSSLSocketHandler.CreateCertGenerator: TX509Certificate;
begin
  Result := nil;
  raise ESSLSocketError.CreateFmt('%s cannot make certificates', [ClassName]);
end;

function TSSLSocketHandler.CreateSelfSignedCertificate: Boolean;
var
  Made: TCertAndKey;
begin
  if CertGenerator.HostName = '' then CertGenerator.HostName := FCertificateData.HostName;
  Made := CertGenerator.CreateCertificateAndKey;
  Certificate.Value := Made.Certificate;
  PrivateKey.Value := Made.PrivateKey;
  Result := True;
end;

end.
