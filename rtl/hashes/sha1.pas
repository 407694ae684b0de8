// The SHA-1 message digest (RFC 3174).
unit sha1;

{$mode objfpc}{$H+}{$Q-}{$R-}

interface

type
  // The 160 bits of a digest.
  TSHA1Digest = array[0..19] of Byte;

  // A digest in the making.
  TSHA1Context = record
    // The digest of the complete blocks.
    State: array[0..4] of Cardinal;
    // The incomplete block.
    Buffer: array[0..63] of Byte;
    // The number of bytes in Buffer.
    BufCnt: PtrUInt;
    // The number of bytes so far.
    Length: QWord;
  end;

// Starts a digest.
procedure SHA1Init(out ctx: TSHA1Context);
// Adds bytes to a digest.
procedure SHA1Update(var ctx: TSHA1Context; const Buf; BufLen: PtrUInt);
// Ends a digest.
procedure SHA1Final(var ctx: TSHA1Context; out Digest: TSHA1Digest);
// The digest of a string's bytes.
function SHA1String(const S: string): TSHA1Digest;
// The digest of a block of memory.
function SHA1Buffer(const Buf; BufLen: PtrUInt): TSHA1Digest;
// The digest of a file. Raises EFileNotFoundException if it cannot be opened.
function SHA1File(const Filename: string; const Bufsize: PtrUInt = 1024): TSHA1Digest;
// A digest as 40 lower-case hexadecimal digits.
function SHA1Print(const Digest: TSHA1Digest): string;
// Whether two digests are equal.
function SHA1Match(const Digest1, Digest2: TSHA1Digest): Boolean;

implementation

uses SysUtils, kpDigest;

procedure MixBlock(Context, Block: Pointer);
var
  Words: array[0..79] of Cardinal;
  State: PCardinal;
  A, B, C, D, E, Mixed: Cardinal;
  I: Integer;
begin
  for I := 0 to 15 do
    Words[I] := BEtoN(PCardinal(Block)[I]);
  for I := 16 to 79 do
    Words[I] := RolDWord(Words[I - 3] xor Words[I - 8] xor Words[I - 14] xor Words[I - 16], 1);
  State := @TSHA1Context(Context^).State[0];
  A := State[0];
  B := State[1];
  C := State[2];
  D := State[3];
  E := State[4];
  for I := 0 to 79 do
  begin
    if I < 20 then
      Mixed := (D xor (B and (C xor D))) + $5A827999
    else if I < 40 then
      Mixed := (B xor C xor D) + $6ED9EBA1
    else if I < 60 then
      Mixed := ((B and C) or (D and (B or C))) + $8F1BBCDC
    else
      Mixed := (B xor C xor D) + $CA62C1D6;
    Mixed := Mixed + RolDWord(A, 5) + E + Words[I];
    E := D;
    D := C;
    C := RolDWord(B, 30);
    B := A;
    A := Mixed;
  end;
  Inc(State[0], A);
  Inc(State[1], B);
  Inc(State[2], C);
  Inc(State[3], D);
  Inc(State[4], E);
end;

procedure AddBytes(Context: Pointer; Data: PByte; Size: PtrUInt);
begin
  SHA1Update(TSHA1Context(Context^), Data^, Size);
end;

procedure SHA1Init(out ctx: TSHA1Context);
const
  // The initial hash value of FIPS 180.
  Fresh: TSHA1Context = (State: ($67452301, $EFCDAB89, $98BADCFE, $10325476, $C3D2E1F0));
begin
  ctx := Fresh;
end;

procedure SHA1Update(var ctx: TSHA1Context; const Buf; BufLen: PtrUInt);
begin
  Inc(ctx.Length, BufLen);
  FeedBlocks(@ctx, @MixBlock, SizeOf(ctx.Buffer), @ctx.Buffer[0], ctx.BufCnt, @Buf, BufLen);
end;

procedure SHA1Final(var ctx: TSHA1Context; out Digest: TSHA1Digest);
var
  I: Integer;
begin
  FeedPadding(@ctx, @AddBytes, ctx.BufCnt, NtoBE(QWord(ctx.Length * 8)));
  for I := 0 to High(ctx.State) do
    PCardinal(@Digest)[I] := NtoBE(ctx.State[I]);
  FillChar(ctx, SizeOf(ctx), 0);
end;

function SHA1String(const S: string): TSHA1Digest;
begin
  Result := SHA1Buffer(PChar(S)^, Length(S));
end;

function SHA1Buffer(const Buf; BufLen: PtrUInt): TSHA1Digest;
var
  Context: TSHA1Context;
begin
  SHA1Init(Context);
  SHA1Update(Context, Buf, BufLen);
  SHA1Final(Context, Result);
end;

function SHA1File(const Filename: string; const Bufsize: PtrUInt): TSHA1Digest;
var
  Context: TSHA1Context;
begin
  SHA1Init(Context);
  if not FeedFile(@Context, @AddBytes, Filename, Bufsize) then
    raise EFileNotFoundException.Create('File not found');
  SHA1Final(Context, Result);
end;

function SHA1Print(const Digest: TSHA1Digest): string;
begin
  Result := DigestText(Digest);
end;

function SHA1Match(const Digest1, Digest2: TSHA1Digest): Boolean;
begin
  Result := CompareByte(Digest1, Digest2, SizeOf(TSHA1Digest)) = 0;
end;

end.
