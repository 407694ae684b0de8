// Reading, checking and making certificates and keys.

procedure Require(Worked: Boolean; const Aim: string);
begin
  if not Worked then raise ESSLSocketError.CreateFmt('OpenSSL cannot %s: %s', [Aim, TakeErrorText]);
end;

function BytesIn(Data: TSSLData): RawByteString;
var
  Bytes: TBytes;
begin
  Bytes := Data.Value;
  if Bytes = nil then Bytes := GetFileContents(Data.FileName);
  SetString(Result, PChar(Bytes), Length(Bytes));
end;

// The caller frees the buffer, and keeps Bytes alive until then.
function BufferOver(const Bytes: RawByteString): Pointer;
begin
  Result := BIO_new_mem_buf(PChar(Bytes), Length(Bytes));
end;

function IsPem(const Bytes: RawByteString): Boolean;
begin
  Result := Pos('-----BEGIN ', Bytes) > 0;
end;

type
  // Takes the certificate with that number in a file.
  TCertificateUse = function(Context, Certificate: Pointer; Index: Integer): Boolean;

procedure UseCertificates(Context: Pointer; Data: TSSLData; Use: TCertificateUse);
var
  Bytes: RawByteString;
  Buffer, Certificate: Pointer;
  Count: Integer = 0;
  Taken: Boolean = True;
begin
  if Data.Empty then Exit;
  Bytes := BytesIn(Data);
  Buffer := BufferOver(Bytes);
  while Taken do
  begin
    if IsPem(Bytes) then Certificate := PEM_read_bio_X509(Buffer, nil, nil, nil)
    else Certificate := d2i_X509_bio(Buffer, nil);
    if Certificate = nil then Break;
    Taken := Use(Context, Certificate, Count);
    X509_free(Certificate);
    Inc(Count);
  end;
  BIO_free(Buffer);
  Require(Taken and (Count > 0), Trim('use the certificate ' + Data.FileName));
  ERR_clear_error();
end;

function AddTrusted(Context, Certificate: Pointer; Index: Integer): Boolean;
begin
  Result := X509_STORE_add_cert(SSL_CTX_get_cert_store(Context), Certificate) = 1;
end;

function AddOwn(Context, Certificate: Pointer; Index: Integer): Boolean;
begin
  if Index = 0 then Result := SSL_CTX_use_certificate(Context, Certificate) = 1
  else Result := SSL_CTX_ctrl(Context, AddToChain, 1, Certificate) = 1;
end;

procedure Trust(Context: Pointer; Data: TSSLData);
begin
  UseCertificates(Context, Data, @AddTrusted);
end;

procedure UseKey(Context: Pointer; Data: TSSLData; const Password: string);
var
  Bytes: RawByteString;
  Buffer, Key: Pointer;
  Taken: Boolean;
begin
  Bytes := BytesIn(Data);
  Buffer := BufferOver(Bytes);
  // The password is never nil, or OpenSSL would ask for one on the terminal.
  if IsPem(Bytes) then Key := PEM_read_bio_PrivateKey(Buffer, nil, nil, PChar(Password))
  else Key := d2i_PrivateKey_bio(Buffer, nil);
  Taken := (Key <> nil) and (SSL_CTX_use_PrivateKey(Context, Key) = 1);
  EVP_PKEY_free(Key);
  BIO_free(Buffer);
  Require(Taken, Trim('use the key ' + Data.FileName));
end;

procedure UsePfx(Context: Pointer; Data: TSSLData; const Password: string);
var
  Bytes: RawByteString;
  Buffer, Bundle: Pointer;
  Key: Pointer = nil;
  Certificate: Pointer = nil;
  Chain: Pointer = nil;
  Taken: Boolean;
begin
  Bytes := BytesIn(Data);
  Buffer := BufferOver(Bytes);
  Bundle := d2i_PKCS12_bio(Buffer, nil);
  Taken := (Bundle <> nil) and (PKCS12_parse(Bundle, PChar(Password), @Key, @Certificate, @Chain) = 1) and
    AddOwn(Context, Certificate, 0) and (SSL_CTX_ctrl(Context, TakeChain, 0, Chain) = 1) and
    (SSL_CTX_use_PrivateKey(Context, Key) = 1);
  X509_free(Certificate);
  EVP_PKEY_free(Key);
  PKCS12_free(Bundle);
  BIO_free(Buffer);
  Require(Taken, Trim('use the PFX data ' + Data.FileName));
end;

procedure UseIdentity(Context: Pointer; Data: TCertificateData);
begin
  if not Data.PFX.Empty then UsePfx(Context, Data.PFX, Data.KeyPassword);
  UseCertificates(Context, Data.Certificate, @AddOwn);
  if not Data.PrivateKey.Empty then UseKey(Context, Data.PrivateKey, Data.KeyPassword)
  else if not Data.Certificate.Empty then UseKey(Context, Data.Certificate, Data.KeyPassword);
end;

// What is wrong with the other end's certificate, if anything.
function ObjectionTo(Session: Pointer): string;
var
  Certificate: Pointer;
begin
  Certificate := SSL_get1_peer_certificate(Session);
  if Certificate = nil then Exit('there is none');
  X509_free(Certificate);
  if SSL_get_verify_result(Session) = 0 then Result := ''
  else Result := X509_verify_cert_error_string(SSL_get_verify_result(Session));
end;

function NewKey(Bits: Integer): Pointer;
const
  Rsa = 6;
var
  Maker: Pointer;
  Worked: Boolean;
begin
  Result := nil;
  Maker := EVP_PKEY_CTX_new_id(Rsa, nil);
  Worked := (Maker <> nil) and (EVP_PKEY_keygen_init(Maker) = 1) and
    (EVP_PKEY_CTX_ctrl_str(Maker, 'rsa_keygen_bits', PChar(IntToStr(Bits))) = 1) and (EVP_PKEY_keygen(Maker, @Result) = 1);
  EVP_PKEY_CTX_free(Maker);
  Require(Worked, 'make a key');
end;

procedure AddToSubject(Certificate: Pointer; const Field, Value: string);
const
  Utf8Text = $1000;
begin
  if Value <> '' then
    Require(X509_NAME_add_entry_by_txt(X509_get_subject_name(Certificate), PChar(Field), Utf8Text, PChar(Value), -1,
      -1, 0) = 1, 'name a certificate "' + Value + '"');
end;

procedure AddHostName(Certificate: Pointer; const Name: string);
const
  AlternativeName = 85;
  Kinds: array[Boolean] of string = ('DNS:', 'IP:');
var
  Extension: Pointer;
  Address: in_addr;
begin
  Extension := X509V3_EXT_conf_nid(nil, nil, AlternativeName, PChar(Kinds[TryStrToHostAddr(Name, Address)] + Name));
  Require(Extension <> nil, 'make a certificate for "' + Name + '"');
  X509_add_ext(Certificate, Extension, -1);
  X509_EXTENSION_free(Extension);
end;

procedure SetMoment(Field: Pointer; Moment: TDateTime; DaysIfUnset: Integer);
begin
  if Moment = 0 then Moment := Now + DaysIfUnset;
  X509_gmtime_adj(Field, Round((Moment - Now) * SecsPerDay));
end;

function Encoded(Item: Pointer; Encode: TEncoder): TBytes;
var
  Target: PByte;
begin
  Result := nil;
  SetLength(Result, Encode(Item, nil));
  Target := PByte(Result);
  Encode(Item, @Target);
end;

function TOpenSSLX509Certificate.CreateCertificateAndKey: TCertAndKey;
const
  ThirdVersion = 2;
  UsualKeySize = 2048;
var
  Key, Made: Pointer;
  Name: string;
begin
  LoadOpenSSL;
  Name := HostName;
  if Name = '' then Name := 'localhost';
  if KeySize = 0 then Key := NewKey(UsualKeySize) else Key := NewKey(KeySize);
  Made := X509_new();
  try
    X509_set_version(Made, ThirdVersion);
    ASN1_INTEGER_set(X509_get_serialNumber(Made), GetRealSerial);
    SetMoment(X509_getm_notBefore(Made), ValidFrom, -1);
    SetMoment(X509_getm_notAfter(Made), ValidTo, 31);
    AddToSubject(Made, 'C', Country);
    AddToSubject(Made, 'O', Organization);
    if CommonName = '' then AddToSubject(Made, 'CN', Name) else AddToSubject(Made, 'CN', CommonName);
    AddHostName(Made, Name);
    X509_set_issuer_name(Made, X509_get_subject_name(Made));
    X509_set_pubkey(Made, Key);
    Require(X509_sign(Made, Key, EVP_sha256()) > 0, 'sign a certificate');
    Result.Certificate := Encoded(Made, i2d_X509);
    Result.PrivateKey := Encoded(Key, i2d_PrivateKey);
  finally
    X509_free(Made);
    EVP_PKEY_free(Key);
  end;
end;
