// The names of HTTP's headers, and the encoding of URLs and forms.
unit HTTPProtocol;

{$mode objfpc}{$H+}

interface

const
  // The names of the headers.
  HeaderAccept = 'Accept'; HeaderAcceptCharset = 'Accept-Charset'; HeaderAcceptEncoding = 'Accept-Encoding';
  HeaderAcceptLanguage = 'Accept-Language'; HeaderAcceptRanges = 'Accept-Ranges'; HeaderAge = 'Age';
  HeaderAllow = 'Allow'; HeaderAuthorization = 'Authorization'; HeaderCacheControl = 'Cache-Control';
  HeaderConnection = 'Connection'; HeaderContentEncoding = 'Content-Encoding';
  HeaderContentLanguage = 'Content-Language'; HeaderContentLength = 'Content-Length';
  HeaderContentLocation = 'Content-Location'; HeaderContentMD5 = 'Content-MD5'; HeaderContentRange = 'Content-Range';
  HeaderContentType = 'Content-Type'; HeaderDate = 'Date'; HeaderETag = 'ETag'; HeaderExpires = 'Expires';
  HeaderExpect = 'Expect'; HeaderFrom = 'From'; HeaderHost = 'Host'; HeaderIfMatch = 'If-Match';
  HeaderIfModifiedSince = 'If-Modified-Since'; HeaderIfNoneMatch = 'If-None-Match'; HeaderIfRange = 'If-Range';
  HeaderIfUnModifiedSince = 'If-Unmodified-Since'; HeaderLastModified = 'Last-Modified'; HeaderLocation = 'Location';
  HeaderMaxForwards = 'Max-Forwards'; HeaderPragma = 'Pragma'; HeaderProxyAuthenticate = 'Proxy-Authenticate';
  HeaderProxyAuthorization = 'Proxy-Authorization'; HeaderRange = 'Range'; HeaderReferer = 'Referer';
  HeaderRetryAfter = 'Retry-After'; HeaderServer = 'Server'; HeaderTE = 'TE'; HeaderTrailer = 'Trailer';
  HeaderTransferEncoding = 'Transfer-Encoding'; HeaderUpgrade = 'Upgrade'; HeaderUserAgent = 'User-Agent';
  HeaderVary = 'Vary'; HeaderVia = 'Via'; HeaderWarning = 'Warning'; HeaderWWWAuthenticate = 'WWW-Authenticate';
  HeaderXRequestedWith = 'X-Requested-With'; HeaderCookie = 'Cookie'; HeaderSetCookie = 'Set-Cookie';
  // Patterns for dates and cookies.
  HTTPDateFmt = '"%s", dd "%s" yyyy hh:mm:ss'; SCookieExpire = ' "Expires=""%s", dd "%s" yyyy hh:mm:ss "GMT"';
  SCookieDomain = ' Domain=%s'; SCookiePath = ' Path=%s'; SCookieSecure = ' Secure'; SCookieHttpOnly = ' HttpOnly';
  SCookieSameSite = ' SameSite';

type
  // A standard header.
  THeader = (hhUnknown, hhAccept, hhAcceptCharset, hhAcceptEncoding, hhAcceptLanguage, hhAcceptRanges, hhAge, hhAllow,
    hhAuthorization, hhCacheControl, hhConnection, hhContentEncoding, hhContentLanguage, hhContentLength,
    hhContentLocation, hhContentMD5, hhContentRange, hhContentType, hhDate, hhETag, hhExpires, hhExpect, hhFrom, hhHost,
    hhIfMatch, hhIfModifiedSince, hhIfNoneMatch, hhIfRange, hhIfUnModifiedSince, hhLastModified, hhLocation,
    hhMaxForwards, hhPragma, hhProxyAuthenticate, hhProxyAuthorization, hhRange, hhReferer, hhRetryAfter, hhServer, hhTE,
    hhTrailer, hhTransferEncoding, hhUpgrade, hhUserAgent, hhVary, hhVia, hhWarning, hhWWWAuthenticate);
  // Standard headers.
  THeaders = set of THeader;
  // A kind of message.
  THeaderDirection = (hdRequest, hdResponse);
  // Kinds of message.
  THeaderDirections = set of THeaderDirection;
  // A text for each header.
  THeadersArray = array[THeader] of string;

const
  // The months in dates.
  HTTPMonths: array[1..12] of string[3] = ('Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov',
    'Dec');
  // The days in dates.
  HTTPDays: array[1..7] of string[3] = ('Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat');
  // The name of each header.
  HTTPHeaderNames: THeadersArray = (
    '', HeaderAccept, HeaderAcceptCharset, HeaderAcceptEncoding, HeaderAcceptLanguage, HeaderAcceptRanges, HeaderAge,
    HeaderAllow, HeaderAuthorization, HeaderCacheControl, HeaderConnection, HeaderContentEncoding,
    HeaderContentLanguage, HeaderContentLength, HeaderContentLocation, HeaderContentMD5, HeaderContentRange,
    HeaderContentType, HeaderDate, HeaderETag, HeaderExpires, HeaderExpect, HeaderFrom, HeaderHost, HeaderIfMatch,
    HeaderIfModifiedSince, HeaderIfNoneMatch, HeaderIfRange, HeaderIfUnModifiedSince, HeaderLastModified,
    HeaderLocation, HeaderMaxForwards, HeaderPragma, HeaderProxyAuthenticate, HeaderProxyAuthorization, HeaderRange,
    HeaderReferer, HeaderRetryAfter, HeaderServer, HeaderTE, HeaderTrailer, HeaderTransferEncoding, HeaderUpgrade,
    HeaderUserAgent, HeaderVary, HeaderVia, HeaderWarning, HeaderWWWAuthenticate);
  // The messages in which each header may stand.
  HTTPHeaderDirections: array[THeader] of THeaderDirections = (
    [], [hdRequest], [hdRequest], [hdRequest], [hdRequest], [hdResponse], [hdResponse], [hdResponse], [hdRequest],
    [hdRequest, hdResponse], [hdRequest, hdResponse], [hdRequest, hdResponse], [hdRequest, hdResponse],
    [hdRequest, hdResponse], [hdRequest, hdResponse], [hdRequest, hdResponse], [hdRequest, hdResponse],
    [hdRequest, hdResponse], [hdRequest, hdResponse], [hdResponse], [hdRequest, hdResponse], [hdRequest], [hdRequest],
    [hdRequest], [hdRequest], [hdRequest], [hdRequest], [hdRequest], [hdRequest], [hdRequest, hdResponse],
    [hdResponse], [hdRequest], [hdRequest, hdResponse], [hdResponse], [hdRequest], [hdRequest, hdResponse],
    [hdRequest], [hdResponse], [hdResponse], [hdRequest], [hdRequest, hdResponse], [hdRequest, hdResponse],
    [hdRequest, hdResponse], [hdRequest], [hdRequest, hdResponse], [hdRequest, hdResponse], [hdRequest, hdResponse],
    [hdResponse]);

// The name of a header.
function HeaderName(AHeader: THeader): string;
// The header of a name, in any case.
function HeaderType(AHeader: string): THeader;
// Decodes %XX, and '+' to a space.
function HTTPDecode(const AStr: string): string;
// Encodes a name or a value of a form.
function HTTPEncode(const AStr: string): string;
// Ends a path that is not empty with a slash.
function IncludeHTTPPathDelimiter(const AStr: string): string;
// Removes a path's final slash.
function ExcludeHTTPPathDelimiter(const AStr: string): string;

implementation

uses SysUtils, kpHTTPText;

function HeaderName(AHeader: THeader): string;
begin
  Result := HTTPHeaderNames[AHeader];
end;

function HeaderType(AHeader: string): THeader;
begin
  for Result in THeader do
    if SameText(HTTPHeaderNames[Result], AHeader) then Exit;
  Result := hhUnknown;
end;

function HTTPDecode(const AStr: string): string;
begin
  Result := PercentDecoded(AStr.Replace('+', ' '));
end;

function HTTPEncode(const AStr: string): string;
begin
  Result := PercentEncoded(AStr, AlwaysPlain + [' ', '@', '_']).Replace(' ', '+');
end;

function IncludeHTTPPathDelimiter(const AStr: string): string;
begin
  if (AStr = '') or AStr.EndsWith('/') then Result := AStr else Result := AStr + '/';
end;

function ExcludeHTTPPathDelimiter(const AStr: string): string;
begin
  Result := Copy(AStr, 1, Length(AStr) - Ord(AStr.EndsWith('/')));
end;

end.
