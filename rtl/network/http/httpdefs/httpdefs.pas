// The requests and responses of a web server, with their cookies and uploaded files.
unit HTTPDefs;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, HTTPProtocol;

const
  // Older names for the constants of HTTPProtocol.
  fieldAccept = 'Accept'; FieldAcceptCharset = 'Accept-Charset'; FieldAcceptEncoding = 'Accept-Encoding';
  FieldAcceptLanguage = 'Accept-Language'; FieldAcceptRanges = 'Accept-Ranges'; FieldAge = 'Age';
  FieldAllow = 'Allow'; FieldAuthorization = 'Authorization'; FieldCacheControl = 'Cache-Control';
  FieldConnection = 'Connection'; FieldContentEncoding = 'Content-Encoding';
  FieldContentLanguage = 'Content-Language'; FieldContentLength = 'Content-Length';
  FieldContentLocation = 'Content-Location'; FieldContentMD5 = 'Content-MD5'; FieldContentRange = 'Content-Range';
  FieldContentType = 'Content-Type'; FieldDate = 'Date'; FieldETag = 'ETag'; FieldExpires = 'Expires';
  FieldExpect = 'Expect'; FieldFrom = 'From'; FieldHost = 'Host'; FieldIfMatch = 'If-Match';
  FieldIfModifiedSince = 'If-Modified-Since'; FieldIfNoneMatch = 'If-None-Match'; FieldIfRange = 'If-Range';
  FieldIfUnModifiedSince = 'If-Unmodified-Since'; FieldLastModified = 'Last-Modified'; FieldLocation = 'Location';
  FieldMaxForwards = 'Max-Forwards'; FieldPragma = 'Pragma'; FieldProxyAuthenticate = 'Proxy-Authenticate';
  FieldProxyAuthorization = 'Proxy-Authorization'; FieldRange = 'Range'; FieldReferer = 'Referer';
  FieldRetryAfter = 'Retry-After'; FieldServer = 'Server'; FieldTE = 'TE'; FieldTrailer = 'Trailer';
  FieldTransferEncoding = 'Transfer-Encoding'; FieldUpgrade = 'Upgrade'; FieldUserAgent = 'User-Agent';
  FieldVary = 'Vary'; FieldVia = 'Via'; FieldWarning = 'Warning'; FieldWWWAuthenticate = 'WWW-Authenticate';
  FieldXRequestedWith = 'X-Requested-With'; FieldCookie = 'Cookie'; FieldSetCookie = 'Set-Cookie';

type
  // An error that has a status for the response.
  EHTTP = class(Exception)
  private
    FStatusCode: Integer;
    FStatusText: string;
    function GetStatusCode: Integer;
  public
    // The status. Unless it is set, HelpContext stands for it.
    property StatusCode: Integer read GetStatusCode write FStatusCode;
    // The words for it.
    property StatusText: string read FStatusText write FStatusText;
  end;
  // The same as EHTTP.
  HTTPError = EHTTP;

{$i itemsh.inc}
{$i headerh.inc}
{$i messagesh.inc}

// The same as in HTTPProtocol.
function HTTPDecode(const AStr: string): string;
// The same as in HTTPProtocol.
function HTTPEncode(const AStr: string): string;
// The same as in HTTPProtocol.
function IncludeHTTPPathDelimiter(const AStr: string): string;

implementation

uses kpHTTPText;

function EHTTP.GetStatusCode: Integer;
begin
  if FStatusCode = 0 then Result := HelpContext else Result := FStatusCode;
end;

function HTTPDecode(const AStr: string): string;
begin
  Result := HTTPProtocol.HTTPDecode(AStr);
end;

function HTTPEncode(const AStr: string): string;
begin
  Result := HTTPProtocol.HTTPEncode(AStr);
end;

function IncludeHTTPPathDelimiter(const AStr: string): string;
begin
  Result := HTTPProtocol.IncludeHTTPPathDelimiter(AStr);
end;

{$i items.inc}
{$i header.inc}
{$i request.inc}
{$i response.inc}

end.
