// What the md5 and sha1 units share: cutting data into blocks, padding, reading files and printing digests.
unit kpDigest;

{$mode objfpc}{$H+}

interface

type
  // Mixes one block into a context.
  TBlockMixer = procedure(Context, Block: Pointer);
  // Adds bytes to a context.
  TDataSink = procedure(Context: Pointer; Data: PByte; Size: PtrUInt);

// Passes each complete block to Mix, and keeps the last Held bytes in Pending.
procedure FeedBlocks(Context: Pointer; Mix: TBlockMixer; BlockSize: PtrUInt; Pending: PByte; var Held: PtrUInt; Data: PByte; Size: PtrUInt);
// Ends a message of 64-byte blocks with a one bit, zeros and Trailer.
procedure FeedPadding(Context: Pointer; Add: TDataSink; Held: PtrUInt; Trailer: QWord);
// Passes a file's contents to Add. False if it cannot be opened.
function FeedFile(Context: Pointer; Add: TDataSink; const FileName: RawByteString; BufferSize: PtrUInt): Boolean;
// Bytes as lower-case hexadecimal digits.
function DigestText(const Digest: array of Byte): string;

implementation

procedure FeedBlocks(Context: Pointer; Mix: TBlockMixer; BlockSize: PtrUInt; Pending: PByte; var Held: PtrUInt; Data: PByte; Size: PtrUInt);
var
  Part: PtrUInt;
begin
  while Size > 0 do
  begin
    Part := BlockSize - Held;
    if Part > Size then
      Part := Size;
    if Part = BlockSize then
      Mix(Context, Data)
    else
    begin
      Move(Data^, Pending[Held], Part);
      Held := (Held + Part) mod BlockSize;
      if Held = 0 then
        Mix(Context, Pending);
    end;
    Inc(Data, Part);
    Dec(Size, Part);
  end;
end;

procedure FeedPadding(Context: Pointer; Add: TDataSink; Held: PtrUInt; Trailer: QWord);
var
  Padding: array[0..63] of Byte;
begin
  FillChar(Padding, SizeOf(Padding), 0);
  Padding[0] := $80;
  Add(Context, @Padding[0], (119 - Held) mod 64 + 1);
  Add(Context, PByte(@Trailer), SizeOf(Trailer));
end;

function FeedFile(Context: Pointer; Add: TDataSink; const FileName: RawByteString; BufferSize: PtrUInt): Boolean;
var
  Source: file;
  Buffer: array of Byte;
  Count: Int64;
  OldMode: Byte;
begin
  OldMode := FileMode;
  FileMode := 0;
  Assign(Source, FileName);
  {$push}{$I-}
  Reset(Source, 1);
  {$pop}
  FileMode := OldMode;
  Result := IOResult = 0;
  if not Result then
    Exit;
  SetLength(Buffer, BufferSize + 1);
  repeat
    BlockRead(Source, Buffer[0], Length(Buffer), Count);
    Add(Context, @Buffer[0], Count);
  until Count = 0;
  Close(Source);
end;

function DigestText(const Digest: array of Byte): string;
var
  Part: Byte;
begin
  Result := '';
  for Part in Digest do
    Result := Result + LowerCase(HexStr(Part, 2));
end;

end.
