// The MD2, MD4 and MD5 message digests.
unit md5;

{$mode objfpc}{$H+}{$Q-}{$R-}

interface

const
  // How many bytes of a file are read at a time.
  MDDefBufSize = 1024;

type
  // Chooses the algorithm.
  TMDVersion = (MD_VERSION_2, MD_VERSION_4, MD_VERSION_5);
  // The 128 bits of a digest.
  TMDDigest = array[0..15] of Byte;
  // A pointer to a digest.
  PMDDigest = ^TMDDigest;
  // A pointer to a context.
  PMDContext = ^TMDContext;
  // Mixes one block into a context.
  TMDHashFunc = procedure(Context: PMDContext; Buffer: Pointer);

  // A digest in the making.
  TMDContext = record
    // The algorithm.
    Version: TMDVersion;
    // The algorithm's block function.
    Hash: TMDHashFunc;
    // The size of a block.
    Align: PtrUInt;
    // The digest of the complete blocks.
    State: array[0..3] of Cardinal;
    // The number of bytes in Buffer.
    BufCnt: QWord;
    // The incomplete block.
    Buffer: array[0..63] of Byte;
    case Integer of
      // MD4 and MD5: the number of bytes so far.
      0: (Length: QWord);
      // MD2: the checksum of the complete blocks.
      1: (Checksum: array[0..15] of Byte);
  end;

  // An MD2 digest.
  TMD2Digest = TMDDigest;
  // A pointer to an MD2 digest.
  PMD2Digset = ^TMD2Digest;
  // An MD2 digest in the making.
  TMD2Context = TMDContext;
  // A pointer to an MD2 context.
  PMD2Context = ^TMD2Context;
  // An MD4 digest.
  TMD4Digest = TMDDigest;
  // A pointer to an MD4 digest.
  PMD4Digset = ^TMD4Digest;
  // An MD4 digest in the making.
  TMD4Context = TMDContext;
  // A pointer to an MD4 context.
  PMD4Context = ^TMD4Context;
  // An MD5 digest.
  TMD5Digest = TMDDigest;
  // A pointer to an MD5 digest.
  PMD5Digset = ^TMD5Digest;
  // An MD5 digest in the making.
  TMD5Context = TMDContext;
  // A pointer to an MD5 context.
  PMD5Context = ^TMD5Context;

// Starts a digest.
procedure MDInit(out Context: TMDContext; const Version: TMDVersion);
// Adds bytes to a digest.
procedure MDUpdate(var Context: TMDContext; var Buf; const BufLen: PtrUInt);
// Ends a digest.
procedure MDFinal(var Context: TMDContext; out Digest: TMDDigest);
// The digest of a string's bytes.
function MDString(const S: string; const Version: TMDVersion): TMDDigest;
// The digest of a block of memory.
function MDBuffer(var Buf; const BufLen: PtrUInt; const Version: TMDVersion): TMDDigest;
// The digest of a file. One that cannot be opened counts as empty.
function MDFile(const Filename: RawByteString; const Version: TMDVersion; const Bufsize: PtrUInt = MDDefBufSize): TMDDigest;
// The digest of a file. One that cannot be opened counts as empty.
function MDFile(const Filename: UnicodeString; const Version: TMDVersion; const Bufsize: PtrUInt = MDDefBufSize): TMDDigest;
// A digest as 32 lower-case hexadecimal digits.
function MDPrint(const Digest: TMDDigest): string;
// Whether two digests are equal.
function MDMatch(const Digest1, Digest2: TMDDigest): Boolean;

// Starts an MD2 digest.
procedure MD2Init(out Context: TMD2Context);
// Adds bytes to an MD2 digest.
procedure MD2Update(var Context: TMD2Context; var Buf; const BufLen: PtrUInt);
// Ends an MD2 digest.
procedure MD2Final(var Context: TMD2Context; out Digest: TMD2Digest);
// The MD2 digest of a string's bytes.
function MD2String(const S: string): TMD2Digest;
// The MD2 digest of a block of memory.
function MD2Buffer(var Buf; const BufLen: PtrUInt): TMD2Digest;
// The MD2 digest of a file.
function MD2File(const Filename: RawByteString; const Bufsize: PtrUInt = MDDefBufSize): TMD2Digest;
// The MD2 digest of a file.
function MD2File(const Filename: UnicodeString; const Bufsize: PtrUInt = MDDefBufSize): TMD2Digest;
// An MD2 digest as 32 lower-case hexadecimal digits.
function MD2Print(const Digest: TMD2Digest): string;
// Whether two MD2 digests are equal.
function MD2Match(const Digest1, Digest2: TMD2Digest): Boolean;

// Starts an MD4 digest.
procedure MD4Init(out Context: TMD4Context);
// Adds bytes to an MD4 digest.
procedure MD4Update(var Context: TMD4Context; var Buf; const BufLen: PtrUInt);
// Ends an MD4 digest.
procedure MD4Final(var Context: TMD4Context; out Digest: TMD4Digest);
// The MD4 digest of a string's bytes.
function MD4String(const S: string): TMD4Digest;
// The MD4 digest of a block of memory.
function MD4Buffer(var Buf; const BufLen: PtrUInt): TMD4Digest;
// The MD4 digest of a file.
function MD4File(const Filename: RawByteString; const Bufsize: PtrUInt = MDDefBufSize): TMD4Digest;
// The MD4 digest of a file.
function MD4File(const Filename: UnicodeString; const Bufsize: PtrUInt = MDDefBufSize): TMD4Digest;
// An MD4 digest as 32 lower-case hexadecimal digits.
function MD4Print(const Digest: TMD4Digest): string;
// Whether two MD4 digests are equal.
function MD4Match(const Digest1, Digest2: TMD4Digest): Boolean;

// Starts an MD5 digest.
procedure MD5Init(out Context: TMD5Context);
// Adds bytes to an MD5 digest.
procedure MD5Update(var Context: TMD5Context; var Buf; const BufLen: PtrUInt);
// Ends an MD5 digest.
procedure MD5Final(var Context: TMD5Context; out Digest: TMD5Digest);
// The MD5 digest of a string's bytes.
function MD5String(const S: string): TMD5Digest;
// The MD5 digest of a block of memory.
function MD5Buffer(var Buf; const BufLen: PtrUInt): TMD5Digest;
// The MD5 digest of a file.
function MD5File(const Filename: RawByteString; const Bufsize: PtrUInt = MDDefBufSize): TMD5Digest;
// The MD5 digest of a file.
function MD5File(const Filename: UnicodeString; const Bufsize: PtrUInt = MDDefBufSize): TMD5Digest;
// An MD5 digest as 32 lower-case hexadecimal digits.
function MD5Print(const Digest: TMD5Digest): string;
// Whether two MD5 digests are equal.
function MD5Match(const Digest1, Digest2: TMD5Digest): Boolean;
// The digest that 32 hexadecimal digits spell; zeros for any other text.
function StrToMD5(const MD5String: string): TMDDigest;

implementation

uses kpDigest;

{$I blocks.inc}

procedure MixBlock(Context, Block: Pointer);
begin
  PMDContext(Context)^.Hash(PMDContext(Context), Block);
end;

procedure AddBytes(Context: Pointer; Data: PByte; Size: PtrUInt);
begin
  MDUpdate(PMDContext(Context)^, Data^, Size);
end;

procedure MDInit(out Context: TMDContext; const Version: TMDVersion);
begin
  FillChar(Context, SizeOf(Context), 0);
  Context.Version := Version;
  case Version of
    MD_VERSION_2: Context.Hash := @MixMD2;
    MD_VERSION_4: Context.Hash := @MixMD4;
    MD_VERSION_5: Context.Hash := @MixMD5;
  end;
  if Version = MD_VERSION_2 then
    Context.Align := 16
  else
  begin
    Context.Align := 64;
    AddState(Context, $67452301, $EFCDAB89, $98BADCFE, $10325476);
  end;
end;

procedure MDUpdate(var Context: TMDContext; var Buf; const BufLen: PtrUInt);
begin
  if Context.Version <> MD_VERSION_2 then
    Inc(Context.Length, BufLen);
  FeedBlocks(@Context, @MixBlock, Context.Align, @Context.Buffer[0], Context.BufCnt, @Buf, BufLen);
end;

procedure MDFinal(var Context: TMDContext; out Digest: TMDDigest);
begin
  if Context.Version = MD_VERSION_2 then
  begin
    FillChar(Context.Buffer[Context.BufCnt], 16 - Context.BufCnt, Byte(16 - Context.BufCnt));
    MixBlock(@Context, @Context.Buffer);
    MixBlock(@Context, @Context.Checksum);
  end
  else
    FeedPadding(@Context, @AddBytes, Context.BufCnt, Context.Length * 8);
  Move(Context.State, Digest, SizeOf(Digest));
  FillChar(Context, SizeOf(Context), 0);
end;

function MDString(const S: string; const Version: TMDVersion): TMDDigest;
begin
  Result := MDBuffer(PChar(S)^, Length(S), Version);
end;

function MDBuffer(var Buf; const BufLen: PtrUInt; const Version: TMDVersion): TMDDigest;
var
  Context: TMDContext;
begin
  MDInit(Context, Version);
  MDUpdate(Context, Buf, BufLen);
  MDFinal(Context, Result);
end;

function MDFile(const Filename: RawByteString; const Version: TMDVersion; const Bufsize: PtrUInt): TMDDigest;
var
  Context: TMDContext;
begin
  MDInit(Context, Version);
  FeedFile(@Context, @AddBytes, Filename, Bufsize);
  MDFinal(Context, Result);
end;

function MDFile(const Filename: UnicodeString; const Version: TMDVersion; const Bufsize: PtrUInt): TMDDigest;
begin
  Result := MDFile(ToSingleByteFileSystemEncodedFileName(Filename), Version, Bufsize);
end;

function MDPrint(const Digest: TMDDigest): string;
begin
  Result := DigestText(Digest);
end;

function MDMatch(const Digest1, Digest2: TMDDigest): Boolean;
begin
  Result := CompareByte(Digest1, Digest2, SizeOf(TMDDigest)) = 0;
end;

procedure MD2Init(out Context: TMD2Context);
begin
  MDInit(Context, MD_VERSION_2);
end;

procedure MD2Update(var Context: TMD2Context; var Buf; const BufLen: PtrUInt);
begin
  MDUpdate(Context, Buf, BufLen);
end;

procedure MD2Final(var Context: TMD2Context; out Digest: TMD2Digest);
begin
  MDFinal(Context, Digest);
end;

function MD2String(const S: string): TMD2Digest;
begin
  Result := MDString(S, MD_VERSION_2);
end;

function MD2Buffer(var Buf; const BufLen: PtrUInt): TMD2Digest;
begin
  Result := MDBuffer(Buf, BufLen, MD_VERSION_2);
end;

function MD2File(const Filename: RawByteString; const Bufsize: PtrUInt): TMD2Digest;
begin
  Result := MDFile(Filename, MD_VERSION_2, Bufsize);
end;

function MD2File(const Filename: UnicodeString; const Bufsize: PtrUInt): TMD2Digest;
begin
  Result := MDFile(Filename, MD_VERSION_2, Bufsize);
end;

function MD2Print(const Digest: TMD2Digest): string;
begin
  Result := MDPrint(Digest);
end;

function MD2Match(const Digest1, Digest2: TMD2Digest): Boolean;
begin
  Result := MDMatch(Digest1, Digest2);
end;

procedure MD4Init(out Context: TMD4Context);
begin
  MDInit(Context, MD_VERSION_4);
end;

procedure MD4Update(var Context: TMD4Context; var Buf; const BufLen: PtrUInt);
begin
  MDUpdate(Context, Buf, BufLen);
end;

procedure MD4Final(var Context: TMD4Context; out Digest: TMD4Digest);
begin
  MDFinal(Context, Digest);
end;

function MD4String(const S: string): TMD4Digest;
begin
  Result := MDString(S, MD_VERSION_4);
end;

function MD4Buffer(var Buf; const BufLen: PtrUInt): TMD4Digest;
begin
  Result := MDBuffer(Buf, BufLen, MD_VERSION_4);
end;

function MD4File(const Filename: RawByteString; const Bufsize: PtrUInt): TMD4Digest;
begin
  Result := MDFile(Filename, MD_VERSION_4, Bufsize);
end;

function MD4File(const Filename: UnicodeString; const Bufsize: PtrUInt): TMD4Digest;
begin
  Result := MDFile(Filename, MD_VERSION_4, Bufsize);
end;

function MD4Print(const Digest: TMD4Digest): string;
begin
  Result := MDPrint(Digest);
end;

function MD4Match(const Digest1, Digest2: TMD4Digest): Boolean;
begin
  Result := MDMatch(Digest1, Digest2);
end;

procedure MD5Init(out Context: TMD5Context);
begin
  MDInit(Context, MD_VERSION_5);
end;

procedure MD5Update(var Context: TMD5Context; var Buf; const BufLen: PtrUInt);
begin
  MDUpdate(Context, Buf, BufLen);
end;

procedure MD5Final(var Context: TMD5Context; out Digest: TMD5Digest);
begin
  MDFinal(Context, Digest);
end;

function MD5String(const S: string): TMD5Digest;
begin
  Result := MDString(S, MD_VERSION_5);
end;

function MD5Buffer(var Buf; const BufLen: PtrUInt): TMD5Digest;
begin
  Result := MDBuffer(Buf, BufLen, MD_VERSION_5);
end;

function MD5File(const Filename: RawByteString; const Bufsize: PtrUInt): TMD5Digest;
begin
  Result := MDFile(Filename, MD_VERSION_5, Bufsize);
end;

function MD5File(const Filename: UnicodeString; const Bufsize: PtrUInt): TMD5Digest;
begin
  Result := MDFile(Filename, MD_VERSION_5, Bufsize);
end;

function MD5Print(const Digest: TMD5Digest): string;
begin
  Result := MDPrint(Digest);
end;

function MD5Match(const Digest1, Digest2: TMD5Digest): Boolean;
begin
  Result := MDMatch(Digest1, Digest2);
end;

function StrToMD5(const MD5String: string): TMDDigest;
var
  I, Fault: Integer;
begin
  Fault := Ord(Length(MD5String) <> 2 * SizeOf(Result));
  for I := 0 to High(Result) do
    if Fault = 0 then
      Val('$' + Copy(MD5String, 2 * I + 1, 2), Result[I], Fault);
  if Fault <> 0 then
    FillChar(Result, SizeOf(Result), 0);
end;

end.
