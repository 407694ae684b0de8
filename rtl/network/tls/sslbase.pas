// Certificates and keys, for any implementation of TLS.
unit SSLBase;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

const
  // The last indexes of a TCertificateData's files and texts.
  SSLDataCount = 4; StrDataCount = 2;

type
  // The version of the protocol. stAny takes the best that both ends have.
  TSSLType = (stAny, stSSLv2, stSSLv3, stTLSv1, stTLSv1_1, stTLSv1_2);

  // Certificates or a key, as PEM or DER, in memory or in a file.
  TSSLData = class(TPersistent)
  private
    FFileName: string;
    FValue: TBytes;
  public
    // Whether there are neither bytes nor a file.
    function Empty: Boolean;
    procedure Assign(Source: TPersistent); override;
    // The file, which is read if there is no Value.
    property FileName: string read FFileName write FFileName;
    // The bytes.
    property Value: TBytes read FValue write FValue;
  end;

  // What one end proves itself with, and whom it trusts.
  TCertificateData = class(TPersistent)
  private
    FTexts: array[0..StrDataCount] of string;
    FFiles: array[0..SSLDataCount] of TSSLData;
    procedure SetFile(Index: Integer; Source: TSSLData);
    function GetFile(Index: Integer): TSSLData;
  public
    constructor Create;
    destructor Destroy; override;
    procedure Assign(Source: TPersistent); override;
    // Whether there is neither a certificate nor a PFX file.
    function NeedCertificateData: Boolean;
  published
    // The password of the key.
    property KeyPassword: string read FTexts[0] write FTexts[0];
    // The ciphers up to TLS 1.2, as OpenSSL lists them.
    property CipherList: string read FTexts[1] write FTexts[1];
    // The name in a certificate that is made on the spot.
    property HostName: string read FTexts[2] write FTexts[2];
    // This end's certificate, and then its chain.
    property Certificate: TSSLData index 0 read GetFile write SetFile;
    // Certificates that are trusted.
    property TrustedCertificate: TSSLData index 1 read GetFile write SetFile;
    // The key of this end's certificate.
    property PrivateKey: TSSLData index 2 read GetFile write SetFile;
    // A certificate with its key, as PKCS #12.
    property PFX: TSSLData index 3 read GetFile write SetFile;
    // Authorities that are trusted.
    property CertCA: TSSLData index 4 read GetFile write SetFile;
  end;

  // A certificate and its key, as DER.
  TCertAndKey = record
    Certificate, PrivateKey: TBytes;
  end;

  // Makes self-signed certificates. What is left empty gets a default.
  TX509Certificate = class
  private
    FCountry, FHostName, FCommonName, FOrganization: string;
    FKeySize, FVersion, FSerial: Integer;
    FValidFrom, FValidTo: TDateTime;
  protected
    // Serial, or a random number if that is zero.
    function GetRealSerial: Integer;
  public
    // Makes a certificate and its key.
    function CreateCertificateAndKey: TCertAndKey; virtual; abstract;
    // The same, into two variables.
    procedure CreateCertificateAndKey(var ACertificate, AKey: TBytes);
    // The subject's country, in two letters.
    property Country: string read FCountry write FCountry;
    // The name or address that the certificate is for.
    property HostName: string read FHostName write FHostName;
    // The subject's name.
    property CommonName: string read FCommonName write FCommonName;
    // The subject's organisation.
    property Organization: string read FOrganization write FOrganization;
    // The bits of the RSA key.
    property KeySize: Integer read FKeySize write FKeySize;
    // When the certificate starts to count, in local time.
    property ValidFrom: TDateTime read FValidFrom write FValidFrom;
    // When it ends.
    property ValidTo: TDateTime read FValidTo write FValidTo;
    // Has no effect: certificates have version 3.
    property Version: Integer read FVersion write FVersion;
    // The serial number.
    property Serial: Integer read FSerial write FSerial;
  end;

implementation

function TSSLData.Empty: Boolean;
begin
  Result := (FValue = nil) and (FFileName = '');
end;

procedure TSSLData.Assign(Source: TPersistent);
begin
  if not (Source is TSSLData) then inherited Assign(Source);
  FFileName := TSSLData(Source).FFileName;
  FValue := TSSLData(Source).FValue;
end;

constructor TCertificateData.Create;
var
  I: Integer;
begin
  CipherList := 'DEFAULT';
  for I := 0 to High(FFiles) do
    FFiles[I] := TSSLData.Create;
end;

destructor TCertificateData.Destroy;
var
  Item: TSSLData;
begin
  for Item in FFiles do
    Item.Free;
  inherited Destroy;
end;

function TCertificateData.GetFile(Index: Integer): TSSLData;
begin
  Result := FFiles[Index];
end;

procedure TCertificateData.SetFile(Index: Integer; Source: TSSLData);
begin
  FFiles[Index].Assign(Source);
end;

procedure TCertificateData.Assign(Source: TPersistent);
var
  I: Integer;
begin
  if not (Source is TCertificateData) then inherited Assign(Source);
  FTexts := TCertificateData(Source).FTexts;
  for I := 0 to High(FFiles) do
    SetFile(I, TCertificateData(Source).FFiles[I]);
end;

function TCertificateData.NeedCertificateData: Boolean;
begin
  Result := Certificate.Empty and PFX.Empty;
end;

function TX509Certificate.GetRealSerial: Integer;
begin
  if FSerial <> 0 then Exit(FSerial);
  kp_RandomBytes(@Result, SizeOf(Result));
  Result := Result and MaxInt or 1;
end;

procedure TX509Certificate.CreateCertificateAndKey(var ACertificate, AKey: TBytes);
begin
  with CreateCertificateAndKey() do
  begin
    ACertificate := Certificate;
    AKey := PrivateKey;
  end;
end;

end.
