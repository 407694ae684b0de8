// An HTTP/1.1 client. For https the program must also name the unit OpenSSLSockets.
unit FPHTTPClient;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, SSockets, HTTPDefs, URIParser, kpHTTPHooks, kpHTTPWire;

const
  // The first value of MaxRedirects.
  DefMaxRedirects = 16;

type
  // A request that fails, or a response with a status that is not allowed.
  EHTTPClient = class(EHTTP);
  // Can change where a redirection leads.
  TRedirectEvent = procedure(Sender: TObject; const ASrc: string; var ADest: string) of object;
  // Can set UserName and Password after status 401, and ask for another try.
  TPasswordEvent = procedure(Sender: TObject; var RepeatRequest: Boolean) of object;
  // Told how much of a body has come. ContentLength is -1 if that is not known.
  TDataEvent = procedure(Sender: TObject; const ContentLength, CurrentPos: Int64) of object;
  // Supplies the handler of a connection.
  TGetSocketHandlerEvent = TSupplyEvent;
  // Can adjust the handler of a connection.
  TSocketHandlerCreatedEvent = TAdjustEvent;

  // The proxy of a client. It counts once it has a host and a port.
  TProxyData = class(TPersistent)
  private
    FHost, FUserName, FPassword: string;
    FPort: Word;
  protected
    // The line that identifies the user to the proxy, if any.
    function GetProxyHeaders: string; virtual;
  public
    procedure Assign(Source: TPersistent); override;
    // Its name or address.
    property Host: string read FHost write FHost;
    // Its port.
    property Port: Word read FPort write FPort;
    // The user's name there.
    property UserName: string read FUserName write FUserName;
    // The user's password there.
    property Password: string read FPassword write FPassword;
  end;

{$i clienth.inc}

type
  // The client, with its properties published.
  TFPHTTPClient = class(TFPCustomHTTPClient)
  published
    property KeepConnection;
    property Connected;
    property IOTimeout;
    property ConnectTimeout;
    property RequestHeaders;
    property RequestBody;
    property ResponseHeaders;
    property HTTPVersion;
    property ServerHTTPVersion;
    property ResponseStatusCode;
    property ResponseStatusText;
    property Cookies;
    property AllowRedirect;
    property MaxRedirects;
    property OnRedirect;
    property UserName;
    property Password;
    property OnPassword;
    property OnDataReceived;
    property OnHeaders;
    property OnGetSocketHandler;
    property AfterSocketHandlerCreate;
    property Proxy;
  end;

// Encodes a part of a URL or of a form.
function EncodeURLElement(S: string): string;
// Decodes the %XX in a part of a URL.
function DecodeURLElement(const S: string): string;

implementation

uses BaseUnix, Base64, Sockets, SSLSockets, HTTPProtocol, kpHTTPText;

function EncodeURLElement(S: string): string;
begin
  Result := PercentEncoded(S, AlwaysPlain + [',']);
end;

function DecodeURLElement(const S: string): string;
begin
  Result := PercentDecoded(S);
end;

function BasicCredentials(const Header, UserName, Password: string): string;
begin
  if UserName = '' then Result := '' else Result := Header + ': Basic ' + EncodeStringBase64(UserName + ':' + Password);
end;

function TProxyData.GetProxyHeaders: string;
begin
  Result := BasicCredentials(HeaderProxyAuthorization, FUserName, FPassword);
end;

procedure TProxyData.Assign(Source: TPersistent);
begin
  if not (Source is TProxyData) then inherited Assign(Source);
  FHost := TProxyData(Source).FHost;
  FPort := TProxyData(Source).FPort;
  FUserName := TProxyData(Source).FUserName;
  FPassword := TProxyData(Source).FPassword;
end;

{$i client.inc}
{$i exchange.inc}
{$i methods.inc}
{$i forms.inc}

end.
