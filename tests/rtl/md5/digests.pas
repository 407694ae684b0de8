// MD2, MD4, MD5 and SHA-1 around the block boundaries, in pieces and from files.
program digests;
{$mode objfpc}{$H+}
uses md5, sha1;

const
  Sizes: array of Integer = (0, 3, 15, 16, 55, 56, 63, 64, 65, 300);

var
  Data: string;
  Size, I: Integer;
  Context: TMDContext;
  Digest: TMDDigest;
  ShaContext: TSHA1Context;
  ShaDigest: TSHA1Digest;
  F: Text;
begin
  for Size in Sizes do
  begin
    SetLength(Data, Size);
    for I := 1 to Size do
      Data[I] := Chr(I * 37 mod 256);
    WriteLn(MD2Print(MD2String(Data)), ' ', MD4Print(MD4String(Data)), ' ', MD5Print(MD5String(Data)), ' ', SHA1Print(SHA1String(Data)));
  end;
  MD5Init(Context);
  SHA1Init(ShaContext);
  for I := 0 to 2 do
  begin
    MD5Update(Context, Data[1 + 100 * I], 100);
    SHA1Update(ShaContext, Data[1 + 100 * I], 100);
  end;
  MD5Final(Context, Digest);
  SHA1Final(ShaContext, ShaDigest);
  WriteLn(MD5Match(Digest, MD5Buffer(Data[1], 300)), SHA1Match(ShaDigest, SHA1Buffer(Data[1], 300)), MD5Match(Digest, MD5String('')));
  Assign(F, 'digests.tmp');
  Rewrite(F);
  Write(F, Data);
  Close(F);
  WriteLn(MD5Print(MD5File('digests.tmp', 7)), ' ', SHA1Print(SHA1File('digests.tmp')));
  Erase(F);
  WriteLn(MD5Print(MD5File('digests.tmp')), ' ', IOResult);
  WriteLn(MD5Print(StrToMD5('00112233445566778899AAbbccddeeff')), ' ', MD5Print(StrToMD5('0011')), ' ', MD5Print(StrToMD5('00112233445566778899AAbbccddeexx')));
end.
