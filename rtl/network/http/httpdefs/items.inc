// Cookies and uploaded files.

const
  NoExpiry = -1;

function HTTPDate(Moment: TDateTime): string;
var
  Parts: TSystemTime;
begin
  DateTimeToSystemTime(Moment, Parts);
  Result := Format('%s, %.2d %s %.4d %.2d:%.2d:%.2d GMT', [HTTPDays[DayOfWeek(Moment)], Parts.Day,
    HTTPMonths[Parts.Month], Parts.Year, Parts.Hour, Parts.Minute, Parts.Second]);
end;

constructor TCookie.Create(ACollection: TCollection);
begin
  inherited Create(ACollection);
  FExpires := NoExpiry;
end;

function TCookie.GetAsString: string;
const
  SameSiteNames: array[ssNone..ssLax] of string = ('None', 'Strict', 'Lax');
begin
  Result := HTTPEncode(FName) + '=' + HTTPEncode(FValue);
  if FDomain <> '' then Result := Result + '; Domain=' + FDomain;
  if FPath <> '' then Result := Result + '; Path=' + FPath;
  if FExpires > NoExpiry then Result := Result + '; Expires=' + HTTPDate(FExpires);
  if FHttpOnly then Result := Result + '; HttpOnly';
  if FSecure then Result := Result + '; Secure';
  if FSameSite <> ssEmpty then Result := Result + '; SameSite=' + SameSiteNames[FSameSite];
end;

procedure TCookie.Assign(Source: TPersistent);
var
  Other: TCookie absolute Source;
begin
  if not (Source is TCookie) then inherited Assign(Source);
  FName := Other.FName;
  FValue := Other.FValue;
  FDomain := Other.FDomain;
  FPath := Other.FPath;
  FExpires := Other.FExpires;
  FSecure := Other.FSecure;
  FHttpOnly := Other.FHttpOnly;
  FSameSite := Other.FSameSite;
end;

procedure TCookie.Expire;
begin
  FExpires := UnixDateDelta;
end;

function TCookies.GetCookie(Index: Integer): TCookie;
begin
  Result := TCookie(GetItem(Index));
end;

procedure TCookies.SetCookie(Index: Integer; Value: TCookie);
begin
  SetItem(Index, Value);
end;

function TCookies.Add: TCookie;
begin
  Result := TCookie(inherited Add);
end;

function TCookies.IndexOfCookie(AName: string): Integer;
begin
  if FindCookie(AName) = nil then Result := -1 else Result := FindCookie(AName).Index;
end;

// Of several with one name, the last is the one that a browser keeps.
function TCookies.FindCookie(AName: string): TCookie;
var
  Item: TCollectionItem;
begin
  Result := nil;
  for Item in Self do
    if SameText(TCookie(Item).Name, AName) then Result := TCookie(Item);
end;

function TCookies.CookieByName(AName: string): TCookie;
begin
  Result := FindCookie(AName);
  if Result = nil then raise EHTTP.CreateFmt('There is no cookie "%s"', [AName]);
end;

destructor TUploadedFile.Destroy;
begin
  FreeStream;
  inherited Destroy;
end;

procedure TUploadedFile.DeleteTempUploadedFile;
begin
  FreeStream;
  if FLocalFileName <> '' then DeleteFile(FLocalFileName);
end;

function TUploadedFile.GetStream: TStream;
begin
  if FStream = nil then FStream := TFileStream.Create(FLocalFileName, fmOpenRead or fmShareDenyWrite);
  Result := FStream;
end;

procedure TUploadedFile.FreeStream;
begin
  FreeAndNil(FStream);
end;

function TUploadedFiles.GetFile(Index: Integer): TUploadedFile;
begin
  Result := TUploadedFile(GetItem(Index));
end;

procedure TUploadedFiles.SetFile(Index: Integer; Value: TUploadedFile);
begin
  SetItem(Index, Value);
end;

procedure TUploadedFiles.DeleteTempUploadedFiles;
var
  I: Integer;
begin
  for I := 0 to Count - 1 do
    Files[I].DeleteTempUploadedFile;
end;

function TUploadedFiles.First: TUploadedFile;
begin
  if Count = 0 then Result := nil else Result := Files[0];
end;

function TUploadedFiles.Last: TUploadedFile;
begin
  if Count = 0 then Result := nil else Result := Files[Count - 1];
end;

function TUploadedFiles.IndexOfFile(AName: string): Integer;
begin
  for Result := 0 to Count - 1 do
    if SameText(Files[Result].FieldName, AName) then Exit;
  Result := -1;
end;

function TUploadedFiles.FindFile(AName: string): TUploadedFile;
begin
  if IndexOfFile(AName) < 0 then Result := nil else Result := Files[IndexOfFile(AName)];
end;

function TUploadedFiles.FileByName(AName: string): TUploadedFile;
begin
  Result := FindFile(AName);
  if Result = nil then raise EHTTP.CreateFmt('No file was uploaded as "%s"', [AName]);
end;
