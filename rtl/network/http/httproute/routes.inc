// Routes: a pattern and a method, with the code that answers.

function WithoutFirstSlash(const Path: string): string;
begin
  Result := Copy(Path, 1 + Ord(Path.StartsWith('/')));
end;

function Normalised(const Pattern: string): string;
begin
  if Pattern = '/' then Result := Pattern else Result := IncludeHTTPPathDelimiter(WithoutFirstSlash(Pattern));
end;

function IsSame(const A, B: string; Options: TRouteOptions): Boolean;
begin
  Result := (A = B) or (not (roCaseSensitive in Options) and SameText(A, B));
end;

// A star takes the parts of the path that the rest of the pattern leaves over.
function Fits(const Pattern, Parts: TStringArray; Options: TRouteOptions; var Found: TStringArray): Boolean;
var
  First: Integer = 0;
  I, Taken: Integer;
  Value: string;
begin
  for I := 0 to High(Pattern) do
  begin
    Taken := 1;
    if Pattern[I].StartsWith('*') then Taken := Length(Parts) - First - (High(Pattern) - I);
    Value := string.Join('/', Copy(Parts, First, Taken));
    Inc(First, Taken);
    if not Pattern[I].StartsWith('*') and not Pattern[I].StartsWith(':') then
    begin
      if not IsSame(Pattern[I], Value, Options) then Exit(False);
    end
    else if Length(Pattern[I]) > 1 then
      Insert(Copy(Pattern[I], 2) + '=' + Value, Found, Length(Found));
  end;
  Result := First = Length(Parts);
end;

function PartsOf(const Path: string): TStringArray;
begin
  Result := (Path + '/').Split('/');
  SetLength(Result, Path.CountChar('/') + 1);
end;

procedure THTTPRoute.SetURLPattern(const Value: string);
begin
  FURLPattern := Normalised(Value);
end;

procedure THTTPRoute.DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
end;

procedure THTTPRoute.HandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  DoHandleRequest(ARequest, AResponse);
end;

function THTTPRoute.Matches(const APattern: string; AMethod: TRouteMethod; Options: TRouteOptions): Boolean;
begin
  Result := IsSame(FURLPattern, Normalised(APattern), Options) and MatchMethod(AMethod);
end;

// A path's final slash either means nothing, or stands before an empty parameter.
function THTTPRoute.MatchPattern(const Path: string; L: TStrings; Options: TRouteOptions): Boolean;
var
  Pattern, Parts, Found: TStringArray;
begin
  if FURLPattern = '' then Exit(roEmptyMatchesAll in Options);
  Pattern := PartsOf(Copy(FURLPattern, 1, Length(FURLPattern) - 1));
  Parts := PartsOf(WithoutFirstSlash(Path));
  if (Length(Parts) > Length(Pattern)) and (Parts[High(Parts)] = '') then SetLength(Parts, High(Parts));
  Found := nil;
  Result := (Length(Parts) >= Length(Pattern)) and Fits(Pattern, Parts, Options, Found);
  if Result and (L <> nil) then L.AddStrings(Found, True);
end;

function THTTPRoute.MatchMethod(const AMethod: TRouteMethod): Boolean;
begin
  Result := FMethod in [rmAll, AMethod];
end;

function THTTPRouteList.GetRoute(AIndex: Integer): THTTPRoute;
begin
  Result := THTTPRoute(Items[AIndex]);
end;

procedure THTTPRouteList.SetRoute(AIndex: Integer; Value: THTTPRoute);
begin
  Items[AIndex] := Value;
end;

constructor TRouteObject.Create;
begin
end;

procedure THTTPRouteCallback.DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  FCallBack(ARequest, AResponse);
end;

function Closure(Routine: TRouteCallBackEx; Data: Pointer): kp_TRouteClosure;
begin
  Result.Routine := Routine;
  Result.Data := Data;
end;

procedure THTTPRouteCallbackEx.DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  FTarget.Routine(FTarget.Data, ARequest, AResponse);
end;

procedure THTTPRouteEvent.DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  FEvent(ARequest, AResponse);
end;

procedure THTTPRouteInterface.DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  FIntf.HandleRequest(ARequest, AResponse);
end;

procedure THTTPRouteObject.DoHandleRequest(ARequest: TRequest; AResponse: TResponse);
begin
  with FObjectClass.Create do
    try
      HandleRequest(ARequest, AResponse);
    finally
      Free;
    end;
end;
