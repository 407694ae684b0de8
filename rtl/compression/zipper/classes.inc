// The entries, and the writing and reading of archives.

function TZipFileEntry.GetArchiveName: string;
begin
  if FArchiveName = '' then
    Result := FDiskName
  else
    Result := FArchiveName;
end;

constructor TZipFileEntry.Create(ACollection: TCollection);
begin
  inherited Create(ACollection);
  FOS := OS_UNIX;
  FLevel := clDefault;
  FDateTime := Now;
end;

function TZipFileEntry.IsDirectory: Boolean;
begin
  Result := ArchiveFileName.EndsWith('/') or (FOS = OS_UNIX) and (FAttributes shr 16 and UNIX_MASK = UNIX_DIR);
end;

function TZipFileEntry.IsLink: Boolean;
begin
  Result := (FOS = OS_UNIX) and (FAttributes shr 16 and UNIX_MASK = UNIX_LINK);
end;

procedure TZipFileEntry.Assign(Source: TPersistent);
var
  Other: TZipFileEntry;
begin
  Other := Source as TZipFileEntry;
  FArchiveName := Other.FArchiveName;
  FDiskName := Other.FDiskName;
  FStream := Other.FStream;
  FSize := Other.FSize;
  FDateTime := Other.FDateTime;
  FOS := Other.FOS;
  FAttributes := Other.FAttributes;
  FLevel := Other.FLevel;
end;

function TZipFileEntries.GetEntry(Index: Integer): TZipFileEntry;
begin
  Result := TZipFileEntry(Items[Index]);
end;

function TZipFileEntries.AddFileEntry(const ADiskFileName: string; const AArchiveFileName: string): TZipFileEntry;
begin
  Result := TZipFileEntry(Add);
  Result.DiskFileName := ADiskFileName;
  Result.ArchiveFileName := AArchiveFileName;
end;

function TZipFileEntries.AddFileEntry(const AStream: TStream; const AArchiveFileName: string): TZipFileEntry;
begin
  Result := AddFileEntry('', AArchiveFileName);
  Result.Stream := AStream;
end;

procedure TZipFileEntries.AddFileEntries(const List: TStrings);
var
  Name: string;
begin
  for Name in List do
    AddFileEntry(Name);
end;

function TFullZipFileEntries.GetFullEntry(Index: Integer): TFullZipFileEntry;
begin
  Result := TFullZipFileEntry(Items[Index]);
end;

function kp_TArchive.Transfer(Source, Target: TStream; Size: Int64): LongWord;
var
  Buffer: array[0..16383] of Byte;
  Done, Count: Int64;
begin
  Result := 0;
  Done := 0;
  while Done < Size do
  begin
    Count := Min(Size - Done, SizeOf(Buffer));
    Source.ReadBuffer(Buffer, Count);
    Target.WriteBuffer(Buffer, Count);
    Result := CRC32(Result, @Buffer[0], Count);
    Inc(Done, Count);
    if Assigned(FOnProgress) then
      FOnProgress(Self, 100 * Done / Size);
  end;
end;

procedure kp_TArchive.EndFile(Size, CompressedSize: Int64);
begin
  if Assigned(FOnEndFile) then
    FOnEndFile(Self, 100 * (Size - CompressedSize) / Max(Size, 1));
end;

constructor kp_TArchive.Create;
begin
  FFiles := TStringList.Create;
end;

destructor kp_TArchive.Destroy;
begin
  FFiles.Free;
  inherited Destroy;
end;

procedure kp_TArchive.Terminate;
begin
  FTerminated := True;
end;

procedure TZipper.Describe(Item: TZipFileEntry);
var
  Info: kp_TStat;
begin
  if Item.Stream <> nil then
  begin
    Item.Size := Item.Stream.Size - Item.Stream.Position;
    if Item.Attributes = 0 then
      Item.Attributes := LongWord(UNIX_FILE or UNIX_DEFAULT) shl 16;
    Exit;
  end;
  if kp_Stat(PChar(Item.DiskFileName), Info) < 0 then
    raise EZipError.CreateFmt('File "%s" does not exist.', [Item.DiskFileName]);
  Item.Attributes := Info.Mode shl 16;
  Item.DateTime := FileDateToDateTime(Info.ModifyTime div kp_Second);
  Item.Size := Info.Size * Ord(not Item.IsDirectory);
end;

function TZipper.Pack(Item: TZipFileEntry; Target: TStream): LongWord;
var
  Source, Encoder: TStream;
begin
  Source := Item.Stream;
  Encoder := nil;
  if Source = nil then
    Source := TFileStream.Create(Item.DiskFileName, fmOpenRead or fmShareDenyNone);
  try
    if Item.CompressionLevel = clNone then
      Exit(Transfer(Source, Target, Item.Size));
    Encoder := TCompressionStream.Create(Item.CompressionLevel, Target, True);
    Result := Transfer(Source, Encoder, Item.Size);
  finally
    Encoder.Free;
    if Source <> Item.Stream then
      Source.Free;
  end;
end;

procedure TZipper.WriteEntry(Item: TZipFileEntry; Target, Directory: TStream);
var
  Header: TCentralHeader;
  Name: string;
  Content: TMemoryStream;
begin
  if Assigned(FOnStartFile) then
    FOnStartFile(Self, Item.DiskFileName);
  Name := Item.ArchiveFileName;
  if Item.IsDirectory then
    Name := IncludeTrailingPathDelimiter(Name);
  Header := HeaderFor(Item, Length(Name), UseLanguageEncoding);
  Header.Offset := Narrow(Target.Position);
  Content := TMemoryStream.Create;
  try
    if Item.Size > 0 then
      Header.Facts.Checksum := Pack(Item, Content);
    Header.Facts.CompressedSize := Narrow(Content.Size);
    Target.WriteDWord(LocalSignature);
    Target.WriteBuffer(Header.Facts, SizeOf(Header.Facts));
    WriteText(Target, Name);
    Content.SaveToStream(Target);
  finally
    Content.Free;
  end;
  Directory.WriteBuffer(Header, SizeOf(Header));
  WriteText(Directory, Name);
  EndFile(Item.Size, Header.Facts.CompressedSize);
end;

procedure TZipper.DescribeAll;
var
  I: Integer;
begin
  FEntries.AddFileEntries(FFiles);
  FFiles.Clear;
  if FEntries.Count > High(Word) then
    raise EZipError.Create(NeedsZip64);
  for I := 0 to FEntries.Count - 1 do
    Describe(FEntries[I]);
end;

procedure TZipper.SetEntries(Value: TZipFileEntries);
begin
  if Value <> FEntries then
    FEntries.Assign(Value);
end;

constructor TZipper.Create;
begin
  inherited Create;
  FEntries := TZipFileEntries.Create(TZipFileEntry);
end;

destructor TZipper.Destroy;
begin
  FEntries.Free;
  inherited Destroy;
end;

procedure TZipper.SaveToStream(AStream: TStream);
var
  Directory: TMemoryStream;
  Tail: TEndRecord;
begin
  DescribeAll;
  FTerminated := False;
  Tail := Default(TEndRecord);
  Directory := TMemoryStream.Create;
  try
    while (Tail.Count < FEntries.Count) and not FTerminated do
    begin
      WriteEntry(FEntries[Tail.Count], AStream, Directory);
      Inc(Tail.Count);
    end;
    Tail.Offset := Narrow(AStream.Position);
    Tail.Size := Directory.Size;
    Directory.SaveToStream(AStream);
  finally
    Directory.Free;
  end;
  Tail.Signature := EndSignature;
  Tail.CountHere := Tail.Count;
  Tail.CommentSize := Min(Length(FFileComment), High(Word));
  AStream.WriteBuffer(Tail, SizeOf(Tail));
  WriteText(AStream, Copy(FFileComment, 1, Tail.CommentSize));
end;

procedure TZipper.SaveToFile(const AFileName: RawByteString);
var
  Target: TStream;
begin
  // A missing file must not cost the old archive.
  DescribeAll;
  Target := TFileStream.Create(AFileName, fmCreate);
  try
    SaveToStream(Target);
  finally
    Target.Free;
  end;
end;

procedure TZipper.ZipAllFiles;
begin
  if FFileName = '' then
    raise EZipError.Create(NoFileName);
  SaveToFile(FFileName);
end;

procedure TZipper.ZipFiles(FileList: TStrings);
begin
  FEntries.AddFileEntries(FileList);
  ZipAllFiles;
end;

procedure TZipper.ZipFiles(const AFileList: array of RawByteString);
var
  Name: RawByteString;
begin
  for Name in AFileList do
    FEntries.AddFileEntry(Name);
  ZipAllFiles;
end;

procedure TZipper.ZipFiles(AEntries: TZipFileEntries);
begin
  SetEntries(AEntries);
  ZipAllFiles;
end;

procedure TZipper.ZipFiles(const AZipFileName: RawByteString; FileList: TStrings);
begin
  FFileName := AZipFileName;
  ZipFiles(FileList);
end;

procedure TZipper.ZipFiles(const AZipFileName: RawByteString; const FileList: array of RawByteString);
begin
  FFileName := AZipFileName;
  ZipFiles(FileList);
end;

procedure TZipper.ZipFiles(const AZipFileName: RawByteString; AEntries: TZipFileEntries);
begin
  FFileName := AZipFileName;
  ZipFiles(AEntries);
end;

procedure TZipper.ZipFile(const AFileToBeZipped: RawByteString);
begin
  ZipFiles([AFileToBeZipped]);
end;

procedure TZipper.ZipFile(const AZipFileName, AFileToBeZipped: RawByteString);
begin
  ZipFiles(AZipFileName, [AFileToBeZipped]);
end;

class procedure TZipper.Zip(const AZipFileName, AFileToBeZipped: RawByteString);
begin
  Zip(AZipFileName, [AFileToBeZipped]);
end;

class procedure TZipper.Zip(const AZipFileName: RawByteString; const AFileList: array of RawByteString);
begin
  with Create do
    try
      ZipFiles(AZipFileName, AFileList);
    finally
      Free;
    end;
end;

class procedure TZipper.Zip(const AZipFileName: RawByteString; AFileList: TStrings);
begin
  with Create do
    try
      ZipFiles(AZipFileName, AFileList);
    finally
      Free;
    end;
end;

procedure TZipper.Clear;
begin
  FEntries.Clear;
  FFiles.Clear;
end;

procedure TUnZipper.Require(Condition: Boolean);
begin
  if not Condition then
    raise EZipError.CreateFmt('Corrupt ZIP file %s.', [FFileName]);
end;

function TUnZipper.ReadText(Size: Integer): string;
begin
  Result := '';
  SetLength(Result, Size);
  Require(FSource.Read(Pointer(Result)^, Size) = Size);
end;

procedure TUnZipper.ReadDirectory;
var
  Last: TEndRecord;
  Tail: string;
  At: Integer;
begin
  FSource.Position := Max(FSource.Size - SizeOf(Last) - High(Word), 0);
  Tail := ReadText(FSource.Size - FSource.Position);
  At := Length(Tail) - SizeOf(Last) + 1;
  while (At > 0) and (PLongWord(@Tail[At])^ <> EndSignature) do
    Dec(At);
  Require(At > 0);
  Move(Tail[At], Last, SizeOf(Last));
  FFileComment := Copy(Tail, At + SizeOf(Last), Last.CommentSize);
  FSource.Position := Narrow(Last.Offset);
  for At := 1 to Last.Count do
    ReadEntry;
end;

procedure TUnZipper.ReadEntry;
var
  Header: TCentralHeader;
begin
  Require((FSource.Read(Header, SizeOf(Header)) = SizeOf(Header)) and (Header.Signature = CentralSignature));
  with TFullZipFileEntry(FEntries.Add) do
  begin
    FArchiveName := ReadText(Header.Facts.NameSize);
    FDiskName := FArchiveName;
    FSize := Narrow(Header.Facts.Size);
    FCompressedSize := Narrow(Header.Facts.CompressedSize);
    FOffset := Narrow(Header.Offset);
    FFlags := Header.Facts.Flags;
    FMethod := Header.Facts.Method;
    FCRC32 := Header.Facts.Checksum;
    FOS := Hi(Header.MadeBy);
    FAttributes := Header.Attributes;
    FDateTime := FromDosTime(Header.Facts.Time);
  end;
  ReadText(Header.Facts.ExtraSize + Header.CommentSize);
end;

procedure TUnZipper.Unpack(Item: TFullZipFileEntry; Target: TStream);
var
  Facts: TFacts;
  Decoder: TStream;
  Checksum: LongWord;
begin
  if Odd(Item.BitFlags) then
    raise EZipError.CreateFmt('Cannot unzip item "%s": encryption is not supported.', [Item.ArchiveFileName]);
  if not (Item.CompressMethod in [0, Deflated]) then
    raise EZipError.CreateFmt('Unsupported compression format %d', [Item.CompressMethod]);
  FSource.Position := Item.FOffset;
  Require((FSource.ReadDWord = LocalSignature) and (FSource.Read(Facts, SizeOf(Facts)) = SizeOf(Facts)));
  ReadText(Facts.NameSize + Facts.ExtraSize);
  Decoder := FSource;
  if Item.CompressMethod = Deflated then
    Decoder := TDecompressionStream.Create(FSource, True);
  try
    Checksum := Transfer(Decoder, Target, Item.Size);
  finally
    if Decoder <> FSource then
      Decoder.Free;
  end;
  if Checksum <> Item.CRC32 then
    raise EZipError.CreateFmt('Invalid CRC checksum while unzipping %s.', [Item.ArchiveFileName]);
  EndFile(Item.Size, Item.CompressedSize);
end;

function TUnZipper.PathFor(Item: TFullZipFileEntry): string;
begin
  Result := StringReplace(Item.DiskFileName, '\', '/', [rfReplaceAll]).TrimLeft(['/']);
  if Flat then
    Result := ExtractFileName(Result);
  if Pos('/../', '/' + Result + '/') > 0 then
    raise EZipError.CreateFmt('Entry "%s" leads out of the output directory.', [Item.ArchiveFileName]);
  if FOutputPath <> '' then
    Result := IncludeTrailingPathDelimiter(FOutputPath) + Result;
end;

procedure TUnZipper.UnpackToFile(Item: TFullZipFileEntry);
var
  Path: string;
  Target: TStream;
begin
  Path := PathFor(Item);
  if Item.IsDirectory then
    Path := IncludeTrailingPathDelimiter(Path);
  if ExtractFileDir(Path) <> '' then
    ForceDirectories(ExtractFileDir(Path));
  if Item.IsDirectory then
    Exit;
  if Assigned(FOnStartFile) then
    FOnStartFile(Self, Path);
  Target := TFileStream.Create(Path, fmCreate);
  try
    Unpack(Item, Target);
  finally
    Target.Free;
  end;
  FileSetDate(Path, DateTimeToFileDate(Item.DateTime));
  if (Item.OS = OS_UNIX) and (Item.Attributes shr 16 <> 0) then
    kp_ChMod(PChar(Path), Item.Attributes shr 16 and &777);
end;

procedure TUnZipper.UnpackEntry(Item: TFullZipFileEntry);
var
  Target: TStream;
begin
  Target := nil;
  if Assigned(FOnCreateStream) and not Item.IsDirectory then
    FOnCreateStream(Self, Target, Item);
  if Target = nil then
  begin
    if not (Assigned(FOnCreateStream) and Item.IsDirectory) then
      UnpackToFile(Item);
    Exit;
  end;
  try
    Unpack(Item, Target);
  finally
    if Assigned(FOnDoneStream) then
      FOnDoneStream(Self, Target, Item)
    else
      Target.Free;
  end;
end;

procedure TUnZipper.ReadArchive(AndUnpack: Boolean);
var
  I: Integer;
begin
  FTerminated := False;
  if Assigned(FOnOpenInputStream) then
    FOnOpenInputStream(Self, FSource);
  if (FSource = nil) and (FFileName = '') then
    raise EZipError.Create(NoFileName);
  if FSource = nil then
    FSource := TFileStream.Create(FFileName, fmOpenRead or fmShareDenyNone);
  try
    FEntries.Clear;
    ReadDirectory;
    for I := 0 to FEntries.Count - 1 do
      if AndUnpack and not FTerminated and ((FFiles.Count = 0) or
        (FFiles.IndexOf(FEntries[I].ArchiveFileName) >= 0)) then
        UnpackEntry(FEntries[I]);
  finally
    if Assigned(FOnCloseInputStream) then
      FOnCloseInputStream(Self, FSource);
    FreeAndNil(FSource);
  end;
end;

constructor TUnZipper.Create;
begin
  inherited Create;
  FEntries := TFullZipFileEntries.Create(TFullZipFileEntry);
end;

destructor TUnZipper.Destroy;
begin
  FEntries.Free;
  inherited Destroy;
end;

procedure TUnZipper.Examine;
begin
  ReadArchive(False);
end;

procedure TUnZipper.UnZipAllFiles;
begin
  ReadArchive(True);
end;

procedure TUnZipper.UnZipAllFiles(const AZipFileName: RawByteString);
begin
  FFileName := AZipFileName;
  UnZipAllFiles;
end;

procedure TUnZipper.UnZipFiles(AFileList: TStrings);
begin
  FFiles.Assign(AFileList);
  UnZipAllFiles;
end;

procedure TUnZipper.UnZipFiles(const AZipFileName: RawByteString; FileList: TStrings);
begin
  FFileName := AZipFileName;
  UnZipFiles(FileList);
end;

procedure TUnZipper.UnZipFiles(const AZipFileName: RawByteString; const AFileList: array of RawByteString);
var
  Name: RawByteString;
begin
  FFiles.Clear;
  for Name in AFileList do
    FFiles.Add(Name);
  UnZipAllFiles(AZipFileName);
end;

procedure TUnZipper.UnZipFile(const AExtractFileName: RawByteString);
begin
  UnZipFiles(FFileName, [AExtractFileName]);
end;

procedure TUnZipper.UnZipFile(const AZipFileName, AExtractFileName: RawByteString);
begin
  UnZipFiles(AZipFileName, [AExtractFileName]);
end;

class procedure TUnZipper.Unzip(const AZipFileName: RawByteString);
begin
  Unzip(AZipFileName, []);
end;

class procedure TUnZipper.Unzip(const AZipFileName, AExtractFileName: RawByteString);
begin
  Unzip(AZipFileName, [AExtractFileName]);
end;

class procedure TUnZipper.Unzip(const AZipFileName: RawByteString; const AFileList: array of RawByteString);
begin
  with Create do
    try
      UnZipFiles(AZipFileName, AFileList);
    finally
      Free;
    end;
end;

procedure TUnZipper.Clear;
begin
  FEntries.Clear;
  FFiles.Clear;
end;
