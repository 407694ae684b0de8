// The application's properties that belong to its handler.

function TCustomWebApplication.GetHandleGetOnPost: Boolean;
begin
  Result := FWebHandler.HandleGetOnPost;
end;

procedure TCustomWebApplication.SetHandleGetOnPost(Value: Boolean);
begin
  FWebHandler.HandleGetOnPost := Value;
end;

function TCustomWebApplication.GetRedirectOnError: Boolean;
begin
  Result := FWebHandler.RedirectOnError;
end;

procedure TCustomWebApplication.SetRedirectOnError(Value: Boolean);
begin
  FWebHandler.RedirectOnError := Value;
end;

function TCustomWebApplication.GetRedirectOnErrorURL: string;
begin
  Result := FWebHandler.RedirectOnErrorURL;
end;

procedure TCustomWebApplication.SetRedirectOnErrorURL(const Value: string);
begin
  FWebHandler.RedirectOnErrorURL := Value;
end;

function TCustomWebApplication.GetApplicationURL: string;
begin
  Result := FWebHandler.ApplicationURL;
end;

procedure TCustomWebApplication.SetApplicationURL(const Value: string);
begin
  FWebHandler.ApplicationURL := Value;
end;

function TCustomWebApplication.GetLegacyRouting: Boolean;
begin
  Result := FWebHandler.LegacyRouting;
end;

procedure TCustomWebApplication.SetLegacyRouting(Value: Boolean);
begin
  FWebHandler.LegacyRouting := Value;
end;

function TCustomWebApplication.GetAllowDefaultModule: Boolean;
begin
  Result := FWebHandler.AllowDefaultModule;
end;

procedure TCustomWebApplication.SetAllowDefaultModule(Value: Boolean);
begin
  FWebHandler.AllowDefaultModule := Value;
end;

function TCustomWebApplication.GetDefaultModuleName: string;
begin
  Result := FWebHandler.DefaultModuleName;
end;

procedure TCustomWebApplication.SetDefaultModuleName(const Value: string);
begin
  FWebHandler.DefaultModuleName := Value;
end;

function TCustomWebApplication.GetModuleVariable: string;
begin
  Result := FWebHandler.ModuleVariable;
end;

procedure TCustomWebApplication.SetModuleVariable(const Value: string);
begin
  FWebHandler.ModuleVariable := Value;
end;

function TCustomWebApplication.GetPreferModuleName: Boolean;
begin
  Result := FWebHandler.PreferModuleName;
end;

procedure TCustomWebApplication.SetPreferModuleName(Value: Boolean);
begin
  FWebHandler.PreferModuleName := Value;
end;

function TCustomWebApplication.GetOnGetModule: TGetModuleEvent;
begin
  Result := FWebHandler.OnGetModule;
end;

procedure TCustomWebApplication.SetOnGetModule(Value: TGetModuleEvent);
begin
  FWebHandler.OnGetModule := Value;
end;

function TCustomWebApplication.GetEmail: string;
begin
  Result := FWebHandler.Email;
end;

procedure TCustomWebApplication.SetEmail(const Value: string);
begin
  FWebHandler.Email := Value;
end;

function TCustomWebApplication.GetAdministrator: string;
begin
  Result := FWebHandler.Administrator;
end;

procedure TCustomWebApplication.SetAdministrator(const Value: string);
begin
  FWebHandler.Administrator := Value;
end;

function TCustomWebApplication.GetOnShowRequestException: TOnShowRequestException;
begin
  Result := FWebHandler.OnShowRequestException;
end;

procedure TCustomWebApplication.SetOnShowRequestException(Value: TOnShowRequestException);
begin
  FWebHandler.OnShowRequestException := Value;
end;

function TCustomWebApplication.GetOnUnknownRequestEncoding: TOnUnknownEncodingEvent;
begin
  Result := FWebHandler.OnUnknownRequestEncoding;
end;

procedure TCustomWebApplication.SetOnUnknownRequestEncoding(Value: TOnUnknownEncodingEvent);
begin
  FWebHandler.OnUnknownRequestEncoding := Value;
end;
