// Requests, and the forms in them.

constructor TRequest.Create;
begin
  inherited Create;
  FHandleGetOnPost := True;
  FRouteParams := TStringList.Create;
  FFiles := CreateUploadedFiles;
end;

destructor TRequest.Destroy;
begin
  if FFiles <> nil then DeleteTempUploadedFiles;
  FFiles.Free;
  FRouteParams.Free;
  inherited Destroy;
end;

function TRequest.GetRouteParam(AParam: string): string;
begin
  Result := FRouteParams.Values[AParam];
end;

procedure TRequest.SetRouteParam(AParam: string; const AValue: string);
begin
  FRouteParams.Values[AParam] := AValue;
end;

function TRequest.GetLocalPathPrefix: string;
var
  I: Integer;
begin
  Result := '';
  for I := 1 to PathInfo.CountChar('/') do
    Result := Result + '../';
end;

function TRequest.GetHeaderLine: string;
begin
  Result := FCommand + ' ' + FURI;
  if HttpVersion <> '' then Result := Result + ' HTTP/' + HttpVersion;
end;

function TRequest.GetNextPathInfo: string;
var
  Rest, Later: string;
begin
  Rest := Copy(PathInfo, Ord(PathInfo.StartsWith('/')) + Length(IncludeHTTPPathDelimiter(FReturnedPathInfo)) + 1);
  SplitAt('/', Rest, Result, Later);
  FReturnedPathInfo := IncludeHTTPPathDelimiter(FReturnedPathInfo) + Result;
end;

procedure TRequest.ParseFirstHeaderLine(const Line: string);
var
  Rest, Version, Path, Asked: string;
begin
  FCommandLine := Line;
  SplitAt(' ', Line, FCommand, Rest);
  SplitAt(' ', Rest, FURI, Version);
  HttpVersion := Copy(Version, Pos('/', Version) + 1);
  SplitAt('?', FURI, Path, Asked);
  Query := Asked;
end;

function TRequest.CreateUploadedFiles: TUploadedFiles;
begin
  Result := UploadedFilesClass.Create(UploadedFileClass);
end;

function TRequest.RequestUploadDir: string;
begin
  Result := DefaultRequestUploadDir;
end;

function TRequest.GetTempUploadFileName(const AName, AFileName: string; ASize: Int64): string;
var
  Number: QWord;
begin
  Result := RequestUploadDir;
  if Result = '' then Result := GetTempDir;
  kp_RandomBytes(@Number, SizeOf(Number));
  Result := IncludeTrailingPathDelimiter(Result) + 'upload' + HexStr(Number, 16) + '.tmp';
end;

procedure TRequest.DeleteTempUploadedFiles;
begin
  FFiles.DeleteTempUploadedFiles;
end;

function TRequest.SaveUpload(const Name, FileName, Data: string): TUploadedFile;
var
  Handle: THandle;
  Written: SizeInt;
begin
  Result := TUploadedFile(FFiles.Add);
  Result.FieldName := Name;
  Result.FileName := FileName;
  Result.Size := Length(Data);
  Result.LocalFileName := GetTempUploadFileName(Name, FileName, Length(Data));
  Handle := FileCreate(Result.LocalFileName, &600);
  Written := kp_Write(Handle, Pointer(Data), Length(Data));
  FileClose(Handle);
  if (Handle < 0) or (Written <> Length(Data)) then raise EHTTP.Create('An uploaded file cannot be stored');
end;

// A part starts with the end of its boundary's line. A file's field has the file's name as its value.
procedure TRequest.TakePart(const Part: string; SL: TStrings);
var
  HeadSize: SizeInt;
  Line, Key, Value, Disposition, Kind, Description, Name, FileName: string;
  Upload: TUploadedFile;
begin
  HeadSize := Pos(CRLF + CRLF, Part);
  if HeadSize = 0 then Exit;
  for Line in Copy(Part, 1, HeadSize).Split(#10) do
    if SplitAt(':', Line, Key, Value) then
      case LowerCase(Key) of
        'content-disposition': Disposition := Value;
        'content-type': Kind := Value;
        'content-description': Description := Value;
      end;
  if not FindParameter(Disposition, 'name', Name) then Exit;
  Value := Copy(Part, HeadSize + 2 * Length(CRLF));
  if FindParameter(Disposition, 'filename', FileName) and (FileName <> '') then
  begin
    Upload := SaveUpload(Name, FileName, Value);
    Upload.ContentType := Kind;
    Upload.Description := Description;
    SplitAt(';', Disposition, Upload.FDisposition, Value);
    Value := FileName;
  end;
  SL.Add(Name + '=' + Value);
end;

procedure TRequest.ProcessMultiPart(Stream: TStream; const Boundary: string; SL: TStrings);
var
  Body, Mark: string;
  Start, Finish: SizeInt;
begin
  if not FindParameter(Boundary, 'boundary', Mark) then Exit;
  Mark := CRLF + '--' + Mark;
  Body := CRLF + RestOf(Stream);
  Finish := Pos(Mark, Body);
  while Finish > 0 do
  begin
    Start := Finish + Length(Mark);
    Finish := Pos(Mark, Body, Start);
    if Finish > 0 then TakePart(Copy(Body, Start, Finish - Start), SL);
  end;
end;

procedure TRequest.ProcessQueryString(const FQueryString: string; SL: TStrings);
begin
  AddFields(FQueryString, '&', SL);
end;

procedure TRequest.ProcessURLEncoded(Stream: TStream; SL: TStrings);
begin
  ProcessQueryString(RestOf(Stream), SL);
end;

procedure TRequest.HandleUnknownEncoding(const AContentType: string; Stream: TStream);
begin
  if Assigned(FOnUnknownEncoding) then FOnUnknownEncoding(Self, AContentType, Stream);
end;

procedure TRequest.ReadContent;
begin
end;

procedure TRequest.InitRequestVars;
begin
  if FHandleGetOnPost or not SameText(Method, 'POST') then InitGetVars;
  if ContentLength > 0 then InitPostVars;
end;

procedure TRequest.InitPostVars;
var
  Body: TStream;
  Kind, Parameters: string;
begin
  if not FContentRead then ReadContent;
  SplitAt(';', LowerCase(ContentType), Kind, Parameters);
  Body := TRawByteStringStream.Create(Content);
  try
    if Kind = 'multipart/form-data' then ProcessMultiPart(Body, ContentType, ContentFields)
    else if Kind = 'application/x-www-form-urlencoded' then ProcessURLEncoded(Body, ContentFields)
    else HandleUnknownEncoding(ContentType, Body);
  finally
    Body.Free;
  end;
end;

procedure TRequest.InitGetVars;
begin
  ProcessQueryString(QueryString, QueryFields);
end;

procedure TRequest.InitContent(var AContent: string);
begin
  Content := AContent;
  FContentRead := True;
end;
