// Readers, writers, the list of formats, and an image's use of them.

constructor TFPCustomImageHandler.Create;
begin
end;

procedure TFPCustomImageHandler.Announce(Stage: TProgressStage);
var
  GoesOn: Boolean = True;
begin
  Progress(Stage, 100 * Ord(Stage = psEnding), False, Rect(0, 0, 0, 0), '', GoesOn);
end;

procedure TFPCustomImageHandler.Progress(Stage: TProgressStage; PercentDone: Byte; RedrawNow: Boolean; const R: TRect;
  const Msg: AnsiString; var Continue: Boolean);
var
  Listeners: array[0..1] of TProgressEvent;
  Listener: TProgressEvent;
begin
  Listeners[0] := FOnProgress;
  Listeners[1] := nil;
  if FImage <> nil then Listeners[1] := @FImage.Progress;
  for Listener in Listeners do
    if Assigned(Listener) then Listener(Self, Stage, PercentDone, RedrawNow, R, Msg, Continue);
end;

constructor TFPCustomImageReader.Create;
begin
  inherited Create;
  FDefaultImageClass := TFPMemoryImage;
end;

class function TFPCustomImageReader.InternalSize(Str: TStream): TPoint;
begin
  Result := Point(-1, -1);
end;

function TFPCustomImageReader.ImageRead(Str: TStream; Img: TFPCustomImage): TFPCustomImage;
begin
  if Str = nil then Refuse(StrNoStream, []);
  if not InternalCheck(Str) then raise FPImageException.Create('Wrong image format');
  Result := Img;
  if Img = nil then Result := FDefaultImageClass.Create(0, 0);
  FStream := Str;
  FImage := Result;
  try
    try
      Announce(psStarting);
      InternalRead(Str, Result);
      Announce(psEnding);
    except
      if Img = nil then Result.Free;
      raise;
    end;
  finally
    FStream := nil;
    FImage := nil;
  end;
end;

function TFPCustomImageReader.CheckContents(Str: TStream): Boolean;
var
  Start: Int64;
begin
  Start := Str.Position;
  Result := InternalCheck(Str);
  Str.Position := Start;
end;

class function TFPCustomImageReader.ImageSize(Str: TStream): TPoint;
var
  Start: Int64;
begin
  Start := Str.Position;
  Result := InternalSize(Str);
  Str.Position := Start;
end;

procedure TFPCustomImageWriter.ImageWrite(Str: TStream; Img: TFPCustomImage);
begin
  if Img = nil then Refuse(StrNoImageToWrite, []);
  if Str = nil then Refuse(StrNoStream, []);
  FStream := Str;
  FImage := Img;
  try
    Announce(psStarting);
    InternalWrite(Str, Img);
    Announce(psEnding);
  finally
    FStream := nil;
    FImage := nil;
  end;
end;

{ The list of formats }

function TIHData.GetDefaultExt: string;
begin
  Result := Copy(FExtension, 1, Pos(';', FExtension + ';') - 1);
end;

constructor TImageHandlersManager.Create;
begin
  FUnknown := TIHData.Create;
end;

destructor TImageHandlersManager.Destroy;
var
  Item: TIHData;
begin
  for Item in FFormats do
    Item.Free;
  FUnknown.Free;
  inherited Destroy;
end;

function TImageHandlersManager.Named(const ATypeName: string): TIHData;
begin
  for Result in FFormats do
    if SameText(Result.TypeName, ATypeName) then Exit;
  Result := FUnknown;
end;

function TImageHandlersManager.Entered(const ATypeName, TheExtensions: string): TIHData;
begin
  Result := Named(ATypeName);
  if Result <> FUnknown then Exit;
  Result := TIHData.Create;
  Result.FTypeName := ATypeName;
  Result.FExtension := LowerCase(TheExtensions);
  Insert(Result, FFormats, Count);
end;

function TImageHandlersManager.GetCount: Integer;
begin
  Result := Length(FFormats);
end;

function TImageHandlersManager.GetReader(const TypeName: string): TFPCustomImageReaderClass;
begin
  Result := Named(TypeName).Reader;
end;

function TImageHandlersManager.GetWriter(const TypeName: string): TFPCustomImageWriterClass;
begin
  Result := Named(TypeName).Writer;
end;

function TImageHandlersManager.GetExtensions(const TypeName: string): string;
begin
  Result := Named(TypeName).Extension;
end;

function TImageHandlersManager.GetDefaultExtension(const TypeName: string): string;
begin
  Result := Named(TypeName).DefaultExt;
end;

function TImageHandlersManager.GetTypeName(Index: Integer): string;
begin
  if InRange(Index, 0, Count - 1) then Result := FFormats[Index].TypeName else Result := '';
end;

procedure TImageHandlersManager.RegisterImageHandlers(const ATypeName, TheExtensions: string;
  AReader: TFPCustomImageReaderClass; AWriter: TFPCustomImageWriterClass);
begin
  if Named(ATypeName) <> FUnknown then Refuse(StrTypeAlreadyExist, [ATypeName]);
  RegisterImageReader(ATypeName, TheExtensions, AReader);
  RegisterImageWriter(ATypeName, TheExtensions, AWriter);
end;

procedure TImageHandlersManager.RegisterImageReader(const ATypeName, TheExtensions: string;
  AReader: TFPCustomImageReaderClass);
begin
  if ImageReader[ATypeName] <> nil then Refuse(StrTypeReaderAlreadyExist, [ATypeName]);
  Entered(ATypeName, TheExtensions).FReader := AReader;
end;

procedure TImageHandlersManager.RegisterImageWriter(const ATypeName, TheExtensions: string;
  AWriter: TFPCustomImageWriterClass);
begin
  if ImageWriter[ATypeName] <> nil then Refuse(StrTypeWriterAlreadyExist, [ATypeName]);
  Entered(ATypeName, TheExtensions).FWriter := AWriter;
end;

procedure TImageHandlersManager.UnregisterImageHandlers(const ATypeName: string; ARemoveReader, ARemoveWriter: Boolean);
var
  Item: TIHData;
begin
  Item := Named(ATypeName);
  if ARemoveReader then Item.FReader := nil;
  if ARemoveWriter then Item.FWriter := nil;
  if (Item = FUnknown) or (Item.Reader <> nil) or (Item.Writer <> nil) then Exit;
  Delete(FFormats, IndexQWord(FFormats[0], Count, PtrUInt(Item)), 1);
  Item.Free;
end;

{ An image's files }

class function TFPCustomImage.FindHandlerFromStream(Str: TStream): TIHData;
begin
  for Result in ImageHandlers.FFormats do
    if Result.Reader <> nil then
      with Result.Reader.Create do
        try
          if CheckContents(Str) then Exit;
        finally
          Free;
        end;
  Result := nil;
end;

function OrUnknown(Item: TIHData): TIHData;
begin
  if Item = nil then Result := ImageHandlers.FUnknown else Result := Item;
end;

class function TFPCustomImage.FindReaderFromStream(Str: TStream): TFPCustomImageReaderClass;
begin
  Result := OrUnknown(FindHandlerFromStream(Str)).Reader;
end;

class function TFPCustomImage.FindHandlerFromExtension(Extension: string): TIHData;
begin
  Extension := LowerCase(Extension.TrimLeft(['.']));
  for Result in ImageHandlers.FFormats do
    if (Extension <> '') and (Pos(';' + Extension + ';', ';' + Result.Extension + ';') > 0) then Exit;
  Result := nil;
end;

class function TFPCustomImage.FindReaderFromExtension(const Extension: string): TFPCustomImageReaderClass;
begin
  Result := OrUnknown(FindHandlerFromExtension(Extension)).Reader;
end;

class function TFPCustomImage.FindReaderFromFileName(const FileName: string): TFPCustomImageReaderClass;
begin
  Result := FindReaderFromExtension(ExtractFileExt(FileName));
end;

class function TFPCustomImage.FindWriterFromExtension(const Extension: string): TFPCustomImageWriterClass;
begin
  Result := OrUnknown(FindHandlerFromExtension(Extension)).Writer;
end;

class function TFPCustomImage.FindWriterFromFileName(const FileName: string): TFPCustomImageWriterClass;
begin
  Result := FindWriterFromExtension(ExtractFileExt(FileName));
end;

procedure TFPCustomImage.LoadFromStream(Str: TStream; Handler: TFPCustomImageReader);
begin
  Handler.ImageRead(Str, Self);
end;

// Reads a file or, if Source is given, that, and says so in the message of any error.
procedure LoadWith(Kind: TFPCustomImageReaderClass; Image: TFPCustomImage; const FileName: string; Source: TStream);
var
  Reader: TFPCustomImageReader;
begin
  if Kind = nil then Refuse(StrNoCorrectReaderFound, []);
  Reader := Kind.Create;
  try
    try
      if Source = nil then Image.LoadFromFile(FileName, Reader) else Image.LoadFromStream(Source, Reader);
    except
      on E: Exception do Refuse(StrReadWithError, [E.Message]);
    end;
  finally
    Reader.Free;
  end;
end;

procedure TFPCustomImage.LoadFromStream(Str: TStream);
begin
  LoadWith(FindReaderFromStream(Str), Self, '', Str);
end;

function OpenedImage(const FileName: string): TStream;
begin
  if not FileExists(FileName) then Refuse(StrNoFile, [FileName]);
  Result := TFileStream.Create(FileName, fmOpenRead or fmShareDenyWrite);
end;

procedure TFPCustomImage.LoadFromFile(const FileName: string; Handler: TFPCustomImageReader);
var
  Source: TStream;
begin
  Source := OpenedImage(FileName);
  try
    if Handler = nil then LoadFromStream(Source) else LoadFromStream(Source, Handler);
  finally
    Source.Free;
  end;
end;

function TFPCustomImage.LoadFromFile(const FileName: string): Boolean;
begin
  Result := FindReaderFromFileName(FileName) <> nil;
  if Result then LoadWith(FindReaderFromFileName(FileName), Self, FileName, nil) else LoadFromFile(FileName, nil);
end;

procedure TFPCustomImage.SaveToStream(Str: TStream; Handler: TFPCustomImageWriter);
begin
  Handler.ImageWrite(Str, Self);
end;

// The file is touched only when the writer has succeeded.
procedure TFPCustomImage.SaveToFile(const FileName: string; Handler: TFPCustomImageWriter);
var
  Bytes: TMemoryStream;
begin
  Bytes := TMemoryStream.Create;
  try
    SaveToStream(Bytes, Handler);
    Bytes.SaveToFile(FileName);
  finally
    Bytes.Free;
  end;
end;

function TFPCustomImage.SaveToFile(const FileName: string): Boolean;
var
  Writer: TFPCustomImageWriter;
begin
  Result := FindWriterFromFileName(FileName) <> nil;
  if not Result then Exit;
  Writer := FindWriterFromFileName(FileName).Create;
  try
    try
      SaveToFile(FileName, Writer);
    except
      on E: Exception do Refuse(StrWriteWithError, [E.Message]);
    end;
  finally
    Writer.Free;
  end;
end;
