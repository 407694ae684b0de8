// Posting forms.

function EncodedForm(Fields: TStrings): RawByteString;
var
  I: Integer;
  Name, Value: string;
begin
  Result := '';
  for I := 0 to Fields.Count - 1 do
  begin
    Fields.GetNameValue(I, Name, Value);
    if I > 0 then Result := Result + '&';
    Result := Result + EncodeURLElement(Name) + '=' + EncodeURLElement(Value);
  end;
end;

procedure TFPCustomHTTPClient.PostBody(const URL, ContentType: string; Body, Response: TStream);
begin
  FRequestBody := Body;
  try
    AddHeader(HeaderContentType, ContentType);
    Post(URL, Response);
  finally
    FRequestBody := nil;
  end;
end;

procedure TFPCustomHTTPClient.FormPost(const URL: string; FormData: RawByteString; const Response: TStream);
begin
  PostBody(URL, 'application/x-www-form-urlencoded', InMemory(FormData).Stream, Response);
end;

function TFPCustomHTTPClient.FormPost(const URL: string; const FormData: RawByteString): RawByteString;
var
  Response: ITemporary;
begin
  Response := InMemory('');
  FormPost(URL, FormData, Response.Stream);
  Result := BytesIn(Response);
end;

procedure TFPCustomHTTPClient.FormPost(const URL: string; const FormData: RawByteString; const Response: TStrings);
begin
  Response.Text := FormPost(URL, FormData);
end;

procedure TFPCustomHTTPClient.FormPost(const URL: string; FormData: TStrings; const Response: TStream);
begin
  FormPost(URL, EncodedForm(FormData), Response);
end;

procedure TFPCustomHTTPClient.FormPost(const URL: string; FormData: TStrings; const Response: TStrings);
begin
  FormPost(URL, EncodedForm(FormData), Response);
end;

function TFPCustomHTTPClient.FormPost(const URL: string; FormData: TStrings): RawByteString;
begin
  Result := FormPost(URL, EncodedForm(FormData));
end;

class procedure TFPCustomHTTPClient.SimpleFormPost(const URL: string; const FormData: RawByteString;
  const Response: TStream);
begin
  Temporary(Self).Client.FormPost(URL, FormData, Response);
end;

class procedure TFPCustomHTTPClient.SimpleFormPost(const URL: string; const FormData: RawByteString;
  const Response: TStrings);
begin
  Temporary(Self).Client.FormPost(URL, FormData, Response);
end;

class function TFPCustomHTTPClient.SimpleFormPost(const URL: string; const FormData: RawByteString): RawByteString;
begin
  Result := Temporary(Self).Client.FormPost(URL, FormData);
end;

class procedure TFPCustomHTTPClient.SimpleFormPost(const URL: string; FormData: TStrings; const Response: TStream);
begin
  Temporary(Self).Client.FormPost(URL, FormData, Response);
end;

class procedure TFPCustomHTTPClient.SimpleFormPost(const URL: string; FormData: TStrings; const Response: TStrings);
begin
  Temporary(Self).Client.FormPost(URL, FormData, Response);
end;

class function TFPCustomHTTPClient.SimpleFormPost(const URL: string; FormData: TStrings): RawByteString;
begin
  Result := Temporary(Self).Client.FormPost(URL, FormData);
end;

procedure TFPCustomHTTPClient.FileFormPost(const AURL, AFieldName, AFileName: string; const Response: TStream);
begin
  FileFormPost(AURL, nil, AFieldName, AFileName, Response);
end;

procedure TFPCustomHTTPClient.FileFormPost(const AURL: string; FormData: TStrings; AFieldName, AFileName: string;
  const Response: TStream);
begin
  StreamFormPost(AURL, FormData, AFieldName, AFileName, OnDisk(AFileName, fmOpenRead or fmShareDenyWrite).Stream, Response);
end;

procedure TFPCustomHTTPClient.StreamFormPost(const AURL, AFieldName, AFileName: string; const AStream, Response: TStream);
begin
  StreamFormPost(AURL, nil, AFieldName, AFileName, AStream, Response);
end;

function Quoted(const Name: string): string;
begin
  Result := '"' + PercentEncoded(Name, [#0..#255] - [#10, #13, '"']) + '"';
end;

procedure TFPCustomHTTPClient.StreamFormPost(const AURL: string; FormData: TStrings; const AFieldName, AFileName: string;
  const AStream, Response: TStream);
var
  Body: TRawByteStringStream;
  Number: QWord;
  Boundary, PartStart, Field, Value: string;
  I: Integer;
begin
  kp_RandomBytes(@Number, SizeOf(Number));
  Boundary := 'boundary' + HexStr(Number, 16);
  PartStart := '--' + Boundary + CRLF + 'Content-Disposition: form-data; name=';
  Body := TRawByteStringStream.Create('');
  try
    if FormData <> nil then
      for I := 0 to FormData.Count - 1 do
      begin
        FormData.GetNameValue(I, Field, Value);
        Body.WriteString(PartStart + Quoted(Field) + CRLF + CRLF + Value + CRLF);
      end;
    Body.WriteString(PartStart + Quoted(AFieldName) + '; filename=' + Quoted(ExtractFileName(AFileName)) + CRLF +
      'Content-Type: application/octet-stream' + CRLF + CRLF);
    Body.CopyFrom(AStream, 0);
    Body.WriteString(CRLF + '--' + Boundary + '--' + CRLF);
    PostBody(AURL, 'multipart/form-data; boundary=' + Boundary, Body, Response);
  finally
    Body.Free;
  end;
end;

class procedure TFPCustomHTTPClient.SimpleFileFormPost(const AURL, AFieldName, AFileName: string; const Response: TStream);
begin
  Temporary(Self).Client.FileFormPost(AURL, AFieldName, AFileName, Response);
end;
