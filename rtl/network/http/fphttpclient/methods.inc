// The methods of HTTP, each with its several places for the response.

type
  TClientClass = class of TFPCustomHTTPClient;

  // Owns an object for as long as it is referred to, which as a function's result is at least one statement.
  ITemporary = interface
    function Client: TFPCustomHTTPClient;
    function Stream: TStream;
  end;

  TTemporary = class(TInterfacedObject, ITemporary)
    Owned: TObject;
    constructor Create(AOwned: TObject);
    destructor Destroy; override;
    function Client: TFPCustomHTTPClient;
    function Stream: TStream;
  end;

constructor TTemporary.Create(AOwned: TObject);
begin
  Owned := AOwned;
end;

destructor TTemporary.Destroy;
begin
  Owned.Free;
  inherited Destroy;
end;

function TTemporary.Client: TFPCustomHTTPClient;
begin
  Result := Owned as TFPCustomHTTPClient;
end;

function TTemporary.Stream: TStream;
begin
  Result := Owned as TStream;
end;

function Temporary(Kind: TClientClass): ITemporary;
begin
  Result := TTemporary.Create(Kind.Create(nil));
end;

function InMemory(const Bytes: RawByteString): ITemporary;
begin
  Result := TTemporary.Create(TRawByteStringStream.Create(Bytes));
end;

function OnDisk(const FileName: string; Mode: Word): ITemporary;
begin
  Result := TTemporary.Create(TFileStream.Create(FileName, Mode));
end;

function BytesIn(const Memory: ITemporary): RawByteString;
begin
  Result := (Memory.Stream as TRawByteStringStream).DataString;
end;

function TFPCustomHTTPClient.Fetch(const Method, URL: string; const Allowed: array of Integer): RawByteString;
var
  Body: ITemporary;
begin
  Body := InMemory('');
  HTTPMethod(Method, URL, Body.Stream, Allowed);
  Result := BytesIn(Body);
end;

procedure TFPCustomHTTPClient.Fetch(const Method, URL: string; Response: TStrings; const Allowed: array of Integer);
begin
  Response.Text := Fetch(Method, URL, Allowed);
end;

procedure TFPCustomHTTPClient.Fetch(const Method, URL, LocalFileName: string; const Allowed: array of Integer);
begin
  HTTPMethod(Method, URL, OnDisk(LocalFileName, fmCreate).Stream, Allowed);
end;

class procedure TFPCustomHTTPClient.Head(AURL: string; Headers: TStrings);
var
  Holder: ITemporary;
begin
  Holder := Temporary(Self);
  Holder.Client.HTTPMethod('HEAD', AURL, nil, [200]);
  Headers.Assign(Holder.Client.ResponseHeaders);
end;

procedure TFPCustomHTTPClient.Get(const URL: string; Response: TStream);
begin
  HTTPMethod('GET', URL, Response, [200]);
end;

procedure TFPCustomHTTPClient.Get(const URL: string; Response: TStrings);
begin
  Fetch('GET', URL, Response, [200]);
end;

procedure TFPCustomHTTPClient.Get(const URL: string; const LocalFileName: string);
begin
  Fetch('GET', URL, LocalFileName, [200]);
end;

function TFPCustomHTTPClient.Get(const URL: string): RawByteString;
begin
  Result := Fetch('GET', URL, [200]);
end;

class procedure TFPCustomHTTPClient.SimpleGet(const URL: string; Response: TStream);
begin
  Temporary(Self).Client.Get(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimpleGet(const URL: string; Response: TStrings);
begin
  Temporary(Self).Client.Get(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimpleGet(const URL: string; const LocalFileName: string);
begin
  Temporary(Self).Client.Get(URL, LocalFileName);
end;

class function TFPCustomHTTPClient.SimpleGet(const URL: string): RawByteString;
begin
  Result := Temporary(Self).Client.Get(URL);
end;

procedure TFPCustomHTTPClient.Post(const URL: string; Response: TStream);
begin
  HTTPMethod('POST', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Post(const URL: string; Response: TStrings);
begin
  Fetch('POST', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Post(const URL: string; const LocalFileName: string);
begin
  Fetch('POST', URL, LocalFileName, []);
end;

function TFPCustomHTTPClient.Post(const URL: string): RawByteString;
begin
  Result := Fetch('POST', URL, []);
end;

class procedure TFPCustomHTTPClient.SimplePost(const URL: string; Response: TStream);
begin
  Temporary(Self).Client.Post(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimplePost(const URL: string; Response: TStrings);
begin
  Temporary(Self).Client.Post(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimplePost(const URL: string; const LocalFileName: string);
begin
  Temporary(Self).Client.Post(URL, LocalFileName);
end;

class function TFPCustomHTTPClient.SimplePost(const URL: string): RawByteString;
begin
  Result := Temporary(Self).Client.Post(URL);
end;

procedure TFPCustomHTTPClient.Put(const URL: string; Response: TStream);
begin
  HTTPMethod('PUT', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Put(const URL: string; Response: TStrings);
begin
  Fetch('PUT', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Put(const URL: string; const LocalFileName: string);
begin
  Fetch('PUT', URL, LocalFileName, []);
end;

function TFPCustomHTTPClient.Put(const URL: string): RawByteString;
begin
  Result := Fetch('PUT', URL, []);
end;

class procedure TFPCustomHTTPClient.SimplePut(const URL: string; Response: TStream);
begin
  Temporary(Self).Client.Put(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimplePut(const URL: string; Response: TStrings);
begin
  Temporary(Self).Client.Put(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimplePut(const URL: string; const LocalFileName: string);
begin
  Temporary(Self).Client.Put(URL, LocalFileName);
end;

class function TFPCustomHTTPClient.SimplePut(const URL: string): RawByteString;
begin
  Result := Temporary(Self).Client.Put(URL);
end;

procedure TFPCustomHTTPClient.Delete(const URL: string; Response: TStream);
begin
  HTTPMethod('DELETE', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Delete(const URL: string; Response: TStrings);
begin
  Fetch('DELETE', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Delete(const URL: string; const LocalFileName: string);
begin
  Fetch('DELETE', URL, LocalFileName, []);
end;

function TFPCustomHTTPClient.Delete(const URL: string): RawByteString;
begin
  Result := Fetch('DELETE', URL, []);
end;

class procedure TFPCustomHTTPClient.SimpleDelete(const URL: string; Response: TStream);
begin
  Temporary(Self).Client.Delete(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimpleDelete(const URL: string; Response: TStrings);
begin
  Temporary(Self).Client.Delete(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimpleDelete(const URL: string; const LocalFileName: string);
begin
  Temporary(Self).Client.Delete(URL, LocalFileName);
end;

class function TFPCustomHTTPClient.SimpleDelete(const URL: string): RawByteString;
begin
  Result := Temporary(Self).Client.Delete(URL);
end;

procedure TFPCustomHTTPClient.Options(const URL: string; Response: TStream);
begin
  HTTPMethod('OPTIONS', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Options(const URL: string; Response: TStrings);
begin
  Fetch('OPTIONS', URL, Response, []);
end;

procedure TFPCustomHTTPClient.Options(const URL: string; const LocalFileName: string);
begin
  Fetch('OPTIONS', URL, LocalFileName, []);
end;

function TFPCustomHTTPClient.Options(const URL: string): RawByteString;
begin
  Result := Fetch('OPTIONS', URL, []);
end;

class procedure TFPCustomHTTPClient.SimpleOptions(const URL: string; Response: TStream);
begin
  Temporary(Self).Client.Options(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimpleOptions(const URL: string; Response: TStrings);
begin
  Temporary(Self).Client.Options(URL, Response);
end;

class procedure TFPCustomHTTPClient.SimpleOptions(const URL: string; const LocalFileName: string);
begin
  Temporary(Self).Client.Options(URL, LocalFileName);
end;

class function TFPCustomHTTPClient.SimpleOptions(const URL: string): RawByteString;
begin
  Result := Temporary(Self).Client.Options(URL);
end;
