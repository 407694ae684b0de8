// Message authentication codes as RFC 2104 defines them, over MD5 and SHA-1.
unit HMAC;

{$mode objfpc}{$H+}

interface

uses MD5, SHA1;

type
  // A code made with MD5.
  THMACMD5Digest = TMD5Digest;
  // A code made with SHA-1.
  THMACSHA1Digest = TSHA1Digest;

// The code of a message.
function HMACMD5Digest(const AKey, AMessage: string): THMACMD5Digest;
// A code in hexadecimal.
function HMACMD5Print(const ADigest: THMACMD5Digest): string;
// Whether two codes are equal.
function HMACMD5Match(const ADigest1, ADigest2: THMACMD5Digest): Boolean;
// The code of a message, in hexadecimal.
function HMACMD5(const AKey, AMessage: string): string;
// The code of a message.
function HMACSHA1Digest(const AKey, AMessage: string): THMACSHA1Digest;
// A code in hexadecimal.
function HMACSHA1Print(const ADigest: THMACSHA1Digest): string;
// Whether two codes are equal.
function HMACSHA1Match(const ADigest1, ADigest2: THMACSHA1Digest): Boolean;
// The code of a message, in hexadecimal.
function HMACSHA1(const AKey, AMessage: string): string;

implementation

type
  THash = function(const Data: string): string;

function RawMD5(const Data: string): string;
var
  Digest: TMD5Digest;
begin
  Digest := MD5String(Data);
  SetString(Result, PChar(@Digest), SizeOf(Digest));
end;

function RawSHA1(const Data: string): string;
var
  Digest: TSHA1Digest;
begin
  Digest := SHA1String(Data);
  SetString(Result, PChar(@Digest), SizeOf(Digest));
end;

function Authenticate(Hash: THash; Key: string; const Message: string): string;
const
  BlockSize = 64;
var
  Inner, Outer: string;
  I: Integer;
begin
  if Length(Key) > BlockSize then
    Key := Hash(Key);
  Inner := StringOfChar(#$36, BlockSize + Length(Message));
  Move(Pointer(Message)^, PChar(Inner)[BlockSize], Length(Message));
  Outer := StringOfChar(#$5C, BlockSize);
  for I := 1 to Length(Key) do
  begin
    Inner[I] := Chr(Ord(Inner[I]) xor Ord(Key[I]));
    Outer[I] := Chr(Ord(Outer[I]) xor Ord(Key[I]));
  end;
  Result := Hash(Outer + Hash(Inner));
end;

function HMACMD5Digest(const AKey, AMessage: string): THMACMD5Digest;
begin
  Move(Authenticate(@RawMD5, AKey, AMessage)[1], Result, SizeOf(Result));
end;

function HMACMD5Print(const ADigest: THMACMD5Digest): string;
begin
  Result := MD5Print(ADigest);
end;

function HMACMD5Match(const ADigest1, ADigest2: THMACMD5Digest): Boolean;
begin
  Result := MD5Match(ADigest1, ADigest2);
end;

function HMACMD5(const AKey, AMessage: string): string;
begin
  Result := MD5Print(HMACMD5Digest(AKey, AMessage));
end;

function HMACSHA1Digest(const AKey, AMessage: string): THMACSHA1Digest;
begin
  Move(Authenticate(@RawSHA1, AKey, AMessage)[1], Result, SizeOf(Result));
end;

function HMACSHA1Print(const ADigest: THMACSHA1Digest): string;
begin
  Result := SHA1Print(ADigest);
end;

function HMACSHA1Match(const ADigest1, ADigest2: THMACSHA1Digest): Boolean;
begin
  Result := SHA1Match(ADigest1, ADigest2);
end;

function HMACSHA1(const AKey, AMessage: string): string;
begin
  Result := SHA1Print(HMACSHA1Digest(AKey, AMessage));
end;

end.
