// Between TStream and the COM interface IStream.

procedure StoreCount(Dest: PDWord; Count: DWORD);
begin
  if Dest <> nil then
    Dest^ := Count;
end;

constructor TStreamAdapter.Create(Stream: TStream; Ownership: TStreamOwnership);
begin
  FStream := Stream;
  FOwnership := Ownership;
end;

destructor TStreamAdapter.Destroy;
begin
  if FOwnership = soOwned then
    FStream.Free;
  inherited;
end;

function TStreamAdapter.Status(Valid: Boolean; Failure: HResult): HResult;
begin
  if FReverted then
    Result := STG_E_REVERTED
  else if Valid then
    Result := S_OK
  else
    Result := Failure;
end;

function TStreamAdapter.Read(Buffer: Pointer; Count: DWORD; Done: PDWord): HResult; stdcall;
begin
  Result := Status(Buffer <> nil, STG_E_INVALIDPOINTER);
  if Result = S_OK then
    StoreCount(Done, FStream.Read(Buffer^, Count));
end;

function TStreamAdapter.Write(Buffer: Pointer; Count: DWORD; Done: PDWord): HResult; stdcall;
begin
  Result := Status(Buffer <> nil, STG_E_INVALIDPOINTER);
  if Result = S_OK then
    StoreCount(Done, FStream.Write(Buffer^, Count));
end;

function TStreamAdapter.Seek(Offset: LargeInt; Origin: DWORD; out Position: LargeUInt): HResult; stdcall;
begin
  Result := Status(Origin <= STREAM_SEEK_END, STG_E_INVALIDFUNCTION);
  if Result = S_OK then
    Position := FStream.Seek(Offset, TSeekOrigin(Origin));
end;

function TStreamAdapter.SetSize(Size: LargeUInt): HResult; stdcall;
begin
  Result := Status;
  if Result = S_OK then
    FStream.Size := Size;
end;

function TStreamAdapter.CopyTo(Dest: IStream; Count: LargeUInt; out Taken, Written: LargeUInt): HResult; stdcall;
var
  Buffer: array[0..4095] of Byte;
  Size, Moved: DWORD;
begin
  Result := Status;
  Taken := 0;
  Written := 0;
  while (Result = S_OK) and (Taken < Count) do
  begin
    Size := SizeOf(Buffer);
    if Count - Taken < Size then
      Size := Count - Taken;
    Size := FStream.Read(Buffer, Size);
    if Size = 0 then
      Break;
    Moved := 0;
    Result := Dest.Write(@Buffer, Size, @Moved);
    Inc(Taken, Size);
    Inc(Written, Moved);
  end;
end;

function TStreamAdapter.Commit(Flags: DWORD): HResult; stdcall;
begin
  Result := Status;
end;

function TStreamAdapter.Revert: HResult; stdcall;
begin
  FReverted := True;
  Result := S_OK;
end;

function TStreamAdapter.LockRegion(Offset, Count: LargeUInt; Kind: DWORD): HResult; stdcall;
begin
  Result := STG_E_INVALIDFUNCTION;
end;

function TStreamAdapter.UnlockRegion(Offset, Count: LargeUInt; Kind: DWORD): HResult; stdcall;
begin
  Result := STG_E_INVALIDFUNCTION;
end;

function TStreamAdapter.Stat(out Info: TStatStg; Flags: DWORD): HResult; stdcall;
begin
  Result := Status(Flags <= STATFLAG_NOOPEN, STG_E_INVALIDFLAG);
  Info := Default(TStatStg);
  Info.dwType := STGTY_STREAM;
  Info.cbSize := FStream.Size;
end;

function TStreamAdapter.Clone(out Other: IStream): HResult; stdcall;
begin
  Result := Status(False, STG_E_UNIMPLEMENTEDFUNCTION);
end;

constructor TProxyStream.Create(const Stream: IStream);
begin
  FStream := Stream;
end;

function TProxyStream.GetIStream: IStream;
begin
  Result := FStream;
end;

function TProxyStream.Read(var Buffer; Count: LongInt): LongInt;
begin
  Result := 0;
  Check(FStream.Read(@Buffer, Count, @Result));
end;

function TProxyStream.Write(const Buffer; Count: LongInt): LongInt;
begin
  Result := 0;
  Check(FStream.Write(@Buffer, Count, @Result));
end;

function TProxyStream.Seek(const Offset: Int64; Origin: TSeekOrigin): Int64;
begin
  Result := 0;
  Check(FStream.Seek(Offset, Ord(Origin), QWord(Result)));
end;
