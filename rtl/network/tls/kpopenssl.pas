// The routines of OpenSSL 3 or 1.1 that TLS needs, found in the system's library at run time.
unit kpOpenSSL;

{$mode objfpc}{$H+}

interface

const
  // Commands of SSL_ctrl and SSL_CTX_ctrl.
  SetServerName = 55; TakeChain = 88; AddToChain = 89; SetLowestVersion = 123; SetHighestVersion = 124;
  // Results of SSL_get_error.
  NeedsNothing = 0; NeedsInput = 2; PeerHasClosed = 6;
  // A mode of SSL_CTX_set_verify.
  RequirePeerCertificate = 3;

type
  // Gives the size of something as DER, and stores it unless Target is nil.
  TEncoder = function(Item: Pointer; Target: PPointer): LongInt; cdecl;

var
  // Settings for connections.
  TLS_method: function: Pointer; cdecl;
  SSL_CTX_new: function(Method: Pointer): Pointer; cdecl;
  SSL_CTX_free: procedure(Context: Pointer); cdecl;
  SSL_CTX_ctrl: function(Context: Pointer; Command: LongInt; Number: Int64; Data: Pointer): Int64; cdecl;
  SSL_CTX_set_cipher_list: function(Context: Pointer; List: PChar): LongInt; cdecl;
  SSL_CTX_set_default_verify_paths: function(Context: Pointer): LongInt; cdecl;
  SSL_CTX_set_verify: procedure(Context: Pointer; Mode: LongInt; Callback: Pointer); cdecl;
  SSL_CTX_get_cert_store: function(Context: Pointer): Pointer; cdecl;
  SSL_CTX_use_certificate: function(Context, Certificate: Pointer): LongInt; cdecl;
  SSL_CTX_use_PrivateKey: function(Context, Key: Pointer): LongInt; cdecl;
  // Connections.
  SSL_new: function(Context: Pointer): Pointer; cdecl;
  SSL_free: procedure(Session: Pointer); cdecl;
  SSL_ctrl: function(Session: Pointer; Command: LongInt; Number: Int64; Data: Pointer): Int64; cdecl;
  SSL_set_bio: procedure(Session, Incoming, Outgoing: Pointer); cdecl;
  SSL_set_connect_state: procedure(Session: Pointer); cdecl;
  SSL_set_accept_state: procedure(Session: Pointer); cdecl;
  SSL_set1_host: function(Session: Pointer; Name: PChar): LongInt; cdecl;
  SSL_get0_param: function(Session: Pointer): Pointer; cdecl;
  SSL_do_handshake: function(Session: Pointer): LongInt; cdecl;
  SSL_get_error: function(Session: Pointer; Outcome: LongInt): LongInt; cdecl;
  SSL_get_verify_result: function(Session: Pointer): Int64; cdecl;
  SSL_get1_peer_certificate: function(Session: Pointer): Pointer; cdecl;
  SSL_read: function(Session, Buffer: Pointer; Count: LongInt): LongInt; cdecl;
  SSL_write: function(Session, Buffer: Pointer; Count: LongInt): LongInt; cdecl;
  SSL_pending: function(Session: Pointer): LongInt; cdecl;
  SSL_shutdown: function(Session: Pointer): LongInt; cdecl;
  // Buffers and errors.
  BIO_s_mem: function: Pointer; cdecl;
  BIO_new: function(Kind: Pointer): Pointer; cdecl;
  BIO_new_mem_buf: function(Data: Pointer; Count: LongInt): Pointer; cdecl;
  BIO_free: function(Buffer: Pointer): LongInt; cdecl;
  BIO_read: function(Buffer, Data: Pointer; Count: LongInt): LongInt; cdecl;
  BIO_write: function(Buffer, Data: Pointer; Count: LongInt): LongInt; cdecl;
  ERR_get_error: function: QWord; cdecl;
  ERR_reason_error_string: function(Code: QWord): PChar; cdecl;
  ERR_clear_error: procedure; cdecl;
  // Stored forms.
  PEM_read_bio_X509: function(Buffer, Reused, Callback, Password: Pointer): Pointer; cdecl;
  PEM_read_bio_PrivateKey: function(Buffer, Reused, Callback, Password: Pointer): Pointer; cdecl;
  d2i_X509_bio: function(Buffer, Reused: Pointer): Pointer; cdecl;
  d2i_PrivateKey_bio: function(Buffer, Reused: Pointer): Pointer; cdecl;
  d2i_PKCS12_bio: function(Buffer, Reused: Pointer): Pointer; cdecl;
  PKCS12_parse: function(Bundle: Pointer; Password: PChar; Key, Certificate, Chain: PPointer): LongInt; cdecl;
  PKCS12_free: procedure(Bundle: Pointer); cdecl;
  i2d_X509: TEncoder;
  i2d_PrivateKey: TEncoder;
  // Keys.
  EVP_PKEY_CTX_new_id: function(Kind: LongInt; Engine: Pointer): Pointer; cdecl;
  EVP_PKEY_CTX_ctrl_str: function(Maker: Pointer; Name, Value: PChar): LongInt; cdecl;
  EVP_PKEY_CTX_free: procedure(Maker: Pointer); cdecl;
  EVP_PKEY_keygen_init: function(Maker: Pointer): LongInt; cdecl;
  EVP_PKEY_keygen: function(Maker: Pointer; Key: PPointer): LongInt; cdecl;
  EVP_PKEY_free: procedure(Key: Pointer); cdecl;
  EVP_sha256: function: Pointer; cdecl;
  // Certificates.
  X509_new: function: Pointer; cdecl;
  X509_free: procedure(Certificate: Pointer); cdecl;
  X509_set_version: function(Certificate: Pointer; Version: Int64): LongInt; cdecl;
  X509_get_serialNumber: function(Certificate: Pointer): Pointer; cdecl;
  X509_getm_notBefore: function(Certificate: Pointer): Pointer; cdecl;
  X509_getm_notAfter: function(Certificate: Pointer): Pointer; cdecl;
  X509_get_subject_name: function(Certificate: Pointer): Pointer; cdecl;
  X509_set_issuer_name: function(Certificate, Name: Pointer): LongInt; cdecl;
  X509_set_pubkey: function(Certificate, Key: Pointer): LongInt; cdecl;
  X509_add_ext: function(Certificate, Extension: Pointer; Place: LongInt): LongInt; cdecl;
  X509_sign: function(Certificate, Key, Digest: Pointer): LongInt; cdecl;
  X509_gmtime_adj: function(Time: Pointer; Seconds: Int64): Pointer; cdecl;
  X509_NAME_add_entry_by_txt: function(Name: Pointer; Field: PChar; Kind: LongInt; Value: PChar;
    Count, Place, Group: LongInt): LongInt; cdecl;
  X509V3_EXT_conf_nid: function(Settings, Context: Pointer; Kind: LongInt; Value: PChar): Pointer; cdecl;
  X509_EXTENSION_free: procedure(Extension: Pointer); cdecl;
  X509_STORE_add_cert: function(Store, Certificate: Pointer): LongInt; cdecl;
  X509_VERIFY_PARAM_set1_ip_asc: function(Checks: Pointer; Address: PChar): LongInt; cdecl;
  X509_verify_cert_error_string: function(Code: Int64): PChar; cdecl;
  ASN1_INTEGER_set: function(Target: Pointer; Value: Int64): LongInt; cdecl;

// Finds the routines, or raises ESSLSocketError.
procedure LoadOpenSSL;
// The reason for the first error that OpenSSL has noted. It forgets them all.
function TakeErrorText: string;

implementation

uses SSLSockets;

var
  Lib: TLibHandle;
  IsLoaded: Boolean;

procedure Bind(out Routine; const Name: string; const OlderName: string = '');
begin
  Pointer(Routine) := GetProcedureAddress(Lib, Name);
  if Pointer(Routine) = nil then Pointer(Routine) := GetProcedureAddress(Lib, OlderName);
  if Pointer(Routine) = nil then raise ESSLSocketError.Create('The installed OpenSSL lacks ' + Name);
end;

procedure LoadOpenSSL;
begin
  if IsLoaded then Exit;
  Lib := LoadLibrary('libssl.so.3');
  if Lib = NilHandle then Lib := LoadLibrary('libssl.so.1.1');
  if Lib = NilHandle then raise ESSLSocketError.Create('TLS needs OpenSSL 3 or 1.1: ' + GetLoadErrorStr);
  Bind(TLS_method, 'TLS_method');
  Bind(SSL_CTX_new, 'SSL_CTX_new');
  Bind(SSL_CTX_free, 'SSL_CTX_free');
  Bind(SSL_CTX_ctrl, 'SSL_CTX_ctrl');
  Bind(SSL_CTX_set_cipher_list, 'SSL_CTX_set_cipher_list');
  Bind(SSL_CTX_set_default_verify_paths, 'SSL_CTX_set_default_verify_paths');
  Bind(SSL_CTX_set_verify, 'SSL_CTX_set_verify');
  Bind(SSL_CTX_get_cert_store, 'SSL_CTX_get_cert_store');
  Bind(SSL_CTX_use_certificate, 'SSL_CTX_use_certificate');
  Bind(SSL_CTX_use_PrivateKey, 'SSL_CTX_use_PrivateKey');
  Bind(SSL_new, 'SSL_new');
  Bind(SSL_free, 'SSL_free');
  Bind(SSL_ctrl, 'SSL_ctrl');
  Bind(SSL_set_bio, 'SSL_set_bio');
  Bind(SSL_set_connect_state, 'SSL_set_connect_state');
  Bind(SSL_set_accept_state, 'SSL_set_accept_state');
  Bind(SSL_set1_host, 'SSL_set1_host');
  Bind(SSL_get0_param, 'SSL_get0_param');
  Bind(SSL_do_handshake, 'SSL_do_handshake');
  Bind(SSL_get_error, 'SSL_get_error');
  Bind(SSL_get_verify_result, 'SSL_get_verify_result');
  Bind(SSL_get1_peer_certificate, 'SSL_get1_peer_certificate', 'SSL_get_peer_certificate');
  Bind(SSL_read, 'SSL_read');
  Bind(SSL_write, 'SSL_write');
  Bind(SSL_pending, 'SSL_pending');
  Bind(SSL_shutdown, 'SSL_shutdown');
  Bind(BIO_s_mem, 'BIO_s_mem');
  Bind(BIO_new, 'BIO_new');
  Bind(BIO_new_mem_buf, 'BIO_new_mem_buf');
  Bind(BIO_free, 'BIO_free');
  Bind(BIO_read, 'BIO_read');
  Bind(BIO_write, 'BIO_write');
  Bind(ERR_get_error, 'ERR_get_error');
  Bind(ERR_reason_error_string, 'ERR_reason_error_string');
  Bind(ERR_clear_error, 'ERR_clear_error');
  Bind(PEM_read_bio_X509, 'PEM_read_bio_X509');
  Bind(PEM_read_bio_PrivateKey, 'PEM_read_bio_PrivateKey');
  Bind(d2i_X509_bio, 'd2i_X509_bio');
  Bind(d2i_PrivateKey_bio, 'd2i_PrivateKey_bio');
  Bind(d2i_PKCS12_bio, 'd2i_PKCS12_bio');
  Bind(PKCS12_parse, 'PKCS12_parse');
  Bind(PKCS12_free, 'PKCS12_free');
  Bind(i2d_X509, 'i2d_X509');
  Bind(i2d_PrivateKey, 'i2d_PrivateKey');
  Bind(EVP_PKEY_CTX_new_id, 'EVP_PKEY_CTX_new_id');
  Bind(EVP_PKEY_CTX_ctrl_str, 'EVP_PKEY_CTX_ctrl_str');
  Bind(EVP_PKEY_CTX_free, 'EVP_PKEY_CTX_free');
  Bind(EVP_PKEY_keygen_init, 'EVP_PKEY_keygen_init');
  Bind(EVP_PKEY_keygen, 'EVP_PKEY_keygen');
  Bind(EVP_PKEY_free, 'EVP_PKEY_free');
  Bind(EVP_sha256, 'EVP_sha256');
  Bind(X509_new, 'X509_new');
  Bind(X509_free, 'X509_free');
  Bind(X509_set_version, 'X509_set_version');
  Bind(X509_get_serialNumber, 'X509_get_serialNumber');
  Bind(X509_getm_notBefore, 'X509_getm_notBefore');
  Bind(X509_getm_notAfter, 'X509_getm_notAfter');
  Bind(X509_get_subject_name, 'X509_get_subject_name');
  Bind(X509_set_issuer_name, 'X509_set_issuer_name');
  Bind(X509_set_pubkey, 'X509_set_pubkey');
  Bind(X509_add_ext, 'X509_add_ext');
  Bind(X509_sign, 'X509_sign');
  Bind(X509_gmtime_adj, 'X509_gmtime_adj');
  Bind(X509_NAME_add_entry_by_txt, 'X509_NAME_add_entry_by_txt');
  Bind(X509V3_EXT_conf_nid, 'X509V3_EXT_conf_nid');
  Bind(X509_EXTENSION_free, 'X509_EXTENSION_free');
  Bind(X509_STORE_add_cert, 'X509_STORE_add_cert');
  Bind(X509_VERIFY_PARAM_set1_ip_asc, 'X509_VERIFY_PARAM_set1_ip_asc');
  Bind(X509_verify_cert_error_string, 'X509_verify_cert_error_string');
  Bind(ASN1_INTEGER_set, 'ASN1_INTEGER_set');
  IsLoaded := True;
end;

function TakeErrorText: string;
begin
  Result := ERR_reason_error_string(ERR_get_error());
  if Result = '' then Result := 'no reason is known';
  ERR_clear_error();
end;

end.
