// TObject, apart from its interfaces.

type
  TInstanceProc = procedure(Instance: Pointer);
  TMessageHandler = procedure(Instance: Pointer; var Message);

  // What vAutoTable points to in a class with managed fields.
  PInstanceOperations = ^TInstanceOperations;
  TInstanceOperations = record
    Initialize, Finalize: TInstanceProc;
  end;

  PPublishedMethod = ^TPublishedMethod;
  TPublishedMethod = packed record
    Name: PShortString;
    Code: CodePointer;
  end;

  PPublishedField = ^TPublishedField;
  TPublishedField = packed record
    Offset: SizeUInt;
    ClassIndex: Word;
    Name: ShortString;
  end;

  PNumberedMessage = ^TNumberedMessage;
  TNumberedMessage = record
    Number: LongWord;
    Method: CodePointer;
  end;

function TVmt.GetParent: PVmt;
begin
  Result := nil;
  if vParentRef <> nil then
    Result := vParentRef^;
end;

function SameName(const A, B: ShortString): Boolean;
var
  I: SizeInt;
begin
  if Length(A) <> Length(B) then
    Exit(False);
  for I := 1 to Length(A) do
    if UpCase(A[I]) <> UpCase(B[I]) then
      Exit(False);
  Result := True;
end;

function kp_Inherits(Vmt, Ancestor: PVmt): Boolean;
begin
  while (Vmt <> nil) and (Vmt <> Ancestor) do
    Vmt := Vmt^.vParent;
  Result := Vmt <> nil;
end;

function kp_Is(Instance: PPVmt; Ancestor: PVmt): Boolean; inline;
begin
  Result := (Instance <> nil) and ((Instance^ = Ancestor) or kp_Inherits(Instance^, Ancestor));
end;

constructor TObject.Create;
begin
end;

destructor TObject.Destroy;
begin
end;

procedure TObject.Free;
begin
  if Self <> nil then
    Destroy;
end;

procedure SetInterfaceTables(Vmt: PVmt; Instance: PByte);
var
  Entry: PInterfaceEntry;
  I: SizeInt;
begin
  while (Vmt <> nil) and (Vmt^.vIntfTable <> nil) do
  begin
    Entry := @Vmt^.vIntfTable^.Entries[0];
    for I := 1 to Vmt^.vIntfTable^.EntryCount do
    begin
      if Entry^.IType = etStandard then
        PPointer(Instance + Entry^.IOffset)^ := Entry^.VTable;
      Inc(Entry);
    end;
    Vmt := Vmt^.vParent;
  end;
end;

function SetUpInstance(Vmt: PVmt; Instance: Pointer): TObject; inline;
var
  Operations: PInstanceOperations;
begin
  FillChar(Instance^, Vmt^.vInstanceSize, 0);
  PPVmt(Instance)^ := Vmt;
  if Vmt^.vIntfTable <> nil then
    SetInterfaceTables(Vmt, Instance);
  Operations := Vmt^.vAutoTable;
  if (Operations <> nil) and Assigned(Operations^.Initialize) then
    Operations^.Initialize(Instance);
  Result := TObject(Instance);
end;

class function TObject.InitInstance(Instance: Pointer): TObject;
begin
  Result := SetUpInstance(PVmt(Self), Instance);
end;

class function TObject.NewInstance: TObject;
begin
  Result := SetUpInstance(PVmt(Self), GetUnmarked(PVmt(Self)^.vInstanceSize));
end;

procedure TObject.CleanupInstance;
var
  Operations: PInstanceOperations;
begin
  Operations := PPVmt(Self)^^.vAutoTable;
  if Operations <> nil then
    Operations^.Finalize(Pointer(Self));
end;

procedure TObject.FreeInstance;
begin
  CleanupInstance;
  kp_FreeMem(Pointer(Self));
end;

function TObject.SafeCallException(ExceptObject: TObject; ExceptAddr: CodePointer): HResult;
begin
  Result := E_UNEXPECTED;
end;

class function TObject.ClassType: TClass;
begin
  Result := Self;
end;

class function TObject.ClassInfo: Pointer;
begin
  Result := PVmt(Self)^.vTypeInfo;
end;

class function TObject.ClassName: ShortString;
begin
  Result := PVmt(Self)^.vClassName^;
end;

class function TObject.ClassNameIs(const Name: ShortString): Boolean;
begin
  Result := SameName(PVmt(Self)^.vClassName^, Name);
end;

class function TObject.ClassParent: TClass;
begin
  Result := TClass(PVmt(Self)^.vParent);
end;

class function TObject.InstanceSize: SizeInt;
begin
  Result := PVmt(Self)^.vInstanceSize;
end;

class function TObject.InheritsFrom(AClass: TClass): Boolean;
begin
  Result := kp_Inherits(PVmt(Self), PVmt(AClass));
end;

// What follows the kind and the name in a type's run-time information.
function TypeDataOf(TypeInfo: PByte): PByte; inline;
begin
  Result := TypeInfo + 2 + TypeInfo[1];
end;

class function TObject.UnitName: AnsiString;
const
  // After the class, its parent's information and the number of properties.
  UnitNameOffset = 18;
begin
  Result := PShortString(TypeDataOf(ClassInfo) + UnitNameOffset)^;
end;

class function TObject.QualifiedClassName: AnsiString;
begin
  Result := UnitName + '.' + ClassName;
end;

// Finds by Code, or by Name if that is given.
function FindPublishedMethod(Vmt: PVmt; Name: PShortString; Code: CodePointer): PPublishedMethod;
var
  I: SizeInt;
begin
  while Vmt <> nil do
  begin
    if Vmt^.vMethodTable <> nil then
    begin
      Result := PPublishedMethod(PLongInt(Vmt^.vMethodTable) + 1);
      for I := 1 to PLongInt(Vmt^.vMethodTable)^ do
      begin
        if (Result^.Code = Code) or ((Name <> nil) and SameName(Result^.Name^, Name^)) then
          Exit;
        Inc(Result);
      end;
    end;
    Vmt := Vmt^.vParent;
  end;
  Result := nil;
end;

class function TObject.MethodAddress(const Name: ShortString): CodePointer;
var
  Found: PPublishedMethod;
begin
  Found := FindPublishedMethod(PVmt(Self), @Name, nil);
  Result := nil;
  if Found <> nil then
    Result := Found^.Code;
end;

class function TObject.MethodName(Address: CodePointer): ShortString;
var
  Found: PPublishedMethod;
begin
  Found := FindPublishedMethod(PVmt(Self), nil, Address);
  Result := '';
  if Found <> nil then
    Result := Found^.Name^;
end;

function TObject.FieldAddress(const Name: ShortString): Pointer;
const
  // After the count and the table of the fields' classes.
  FirstFieldOffset = 10;
var
  Vmt: PVmt;
  Field: PPublishedField;
  I: SizeInt;
begin
  Vmt := PPVmt(Self)^;
  while Vmt <> nil do
  begin
    if Vmt^.vFieldTable <> nil then
    begin
      Field := PPublishedField(PByte(Vmt^.vFieldTable) + FirstFieldOffset);
      for I := 1 to PWord(Vmt^.vFieldTable)^ do
      begin
        if SameName(Field^.Name, Name) then
          Exit(PByte(Self) + Field^.Offset);
        Field := PPublishedField(PByte(@Field^.Name) + 1 + Length(Field^.Name));
      end;
    end;
    Vmt := Vmt^.vParent;
  end;
  Result := nil;
end;

procedure TObject.AfterConstruction;
begin
end;

procedure TObject.BeforeDestruction;
begin
end;

procedure TObject.DefaultHandler(var Message);
begin
end;

procedure TObject.DefaultHandlerStr(var Message);
begin
end;

procedure TObject.Dispatch(var Message);
var
  Vmt: PVmt;
  Entries: PNumberedMessage;
  I: SizeInt;
begin
  Vmt := PPVmt(Self)^;
  while Vmt <> nil do
  begin
    if Vmt^.vDynamicTable <> nil then
    begin
      Entries := PNumberedMessage(PByte(Vmt^.vDynamicTable) + SizeOf(Pointer));
      for I := 0 to PLongInt(Vmt^.vDynamicTable)^ - 1 do
        if Entries[I].Number = LongWord(Message) then
        begin
          TMessageHandler(Entries[I].Method)(Pointer(Self), Message);
          Exit;
        end;
    end;
    Vmt := Vmt^.vParent;
  end;
  DefaultHandler(Message);
end;

class function TObject.StringMessageTable: PStringMessageTable;
begin
  Result := PVmt(Self)^.vMsgStrPtr;
end;

procedure TObject.DispatchStr(var Message);
var
  Vmt: PVmt;
  Entries: PMsgStrTable;
  I: SizeInt;
begin
  Vmt := PPVmt(Self)^;
  while Vmt <> nil do
  begin
    if Vmt^.vMsgStrPtr <> nil then
    begin
      Entries := @Vmt^.vMsgStrPtr^.MsgStrTable[0];
      for I := 0 to Vmt^.vMsgStrPtr^.Count - 1 do
        if Entries[I].Name^ = PShortString(@Message)^ then
        begin
          TMessageHandler(Entries[I].Method)(Pointer(Self), Message);
          Exit;
        end;
    end;
    Vmt := Vmt^.vParent;
  end;
  DefaultHandlerStr(Message);
end;

function TObject.Equals(Obj: TObject): Boolean;
begin
  Result := Obj = Self;
end;

function TObject.GetHashCode: PtrInt;
begin
  Result := PtrInt(Self);
end;

function TObject.ToString: AnsiString;
begin
  Result := ClassName;
end;
