// References between loaded components, which wait until their targets exist.

type
  TFixup = record
    // The reader that may still resolve it, or nil once it waits for another top-level component.
    Reader: TReader;
    Root: TComponent;
    Instance: TPersistent;
    Prop: PPropInfo;
    Path: string;
  end;

var
  Fixups: array of TFixup;
  // For each open BeginGlobalLoading, the components whose Loaded is held back.
  GlobalLoads: array of TFPList;

function PathHead(const Path: string): string;
begin
  Result := Copy(Path, 1, Pos('.', Path + '.') - 1);
end;

function PathTail(const Path: string): string;
begin
  Result := Copy(Path, Length(PathHead(Path)) + 2, Length(Path));
end;

procedure AddFixup(Reader: TReader; Instance: TPersistent; Prop: PPropInfo; const Path: string);
var
  Fixup: TFixup;
begin
  Fixup.Reader := Reader;
  Fixup.Root := Reader.Root;
  Fixup.Instance := Instance;
  Fixup.Prop := Prop;
  Fixup.Path := Path;
  Insert(Fixup, Fixups, Length(Fixups));
end;

// Sets a reference and forgets the fixup, unless Target is nil.
function ApplyFixup(Index: Integer; Target: TComponent): Boolean;
var
  Fixup: TFixup;
  Intf: IInterface;
  Raw: Pointer;
begin
  Result := Target <> nil;
  if not Result then
    Exit;
  Fixup := Fixups[Index];
  Delete(Fixups, Index, 1);
  with Fixup do
    case Prop^.PropType^.Kind of
      tkClass: SetObjectProp(Instance, Prop, Target);
      tkInterface:
        begin
          if not Target.GetInterface(GetTypeData(Prop^.PropType)^.GUID, Intf) then
            raise EReadError.CreateFmt(SComponentDoesntImplement, [Target.ClassName, Prop^.PropType^.Name]);
          SetInterfaceProp(Instance, Prop, Intf);
        end;
    else
      if not Target.GetInterface(GetTypeData(Prop^.PropType)^.IIDStr, Raw) then
        raise EReadError.CreateFmt(SComponentDoesntImplement, [Target.ClassName, Prop^.PropType^.Name]);
      SetRawInterfaceProp(Instance, Prop, Raw);
    end;
end;

procedure ResolveFixups(Reader: TReader; Scope: TComponent);
var
  I: Integer;
begin
  I := 0;
  while I < Length(Fixups) do
    if (Fixups[I].Reader <> Reader) or not ApplyFixup(I, FindNestedComponent(Scope, Fixups[I].Path)) then
    begin
      if (Fixups[I].Reader = Reader) and (Scope = Reader.Root) and (Pos('.', Fixups[I].Path) > 0) then
        Fixups[I].Reader := nil;
      Inc(I);
    end;
end;

procedure DropFixups(Reader: TReader);
var
  I: Integer;
begin
  for I := High(Fixups) downto 0 do
    if Fixups[I].Reader = Reader then
      Delete(Fixups, I, 1);
end;

procedure ForgetFixupsOf(Component: TComponent);
var
  I: Integer;
begin
  for I := High(Fixups) downto 0 do
    if (Fixups[I].Root = Component) or (Fixups[I].Instance = Component) then
      Delete(Fixups, I, 1);
end;

function FixupMatches(const Fixup: TFixup; Root: TComponent; const RootName: string): Boolean;
begin
  Result := ((Root = nil) or (Fixup.Root = Root)) and ((RootName = '') or SameText(PathHead(Fixup.Path),
    RootName));
end;

function FindNestedComponent(Root: TComponent; APath: string; CStyle: Boolean): TComponent;
var
  Name: string;
begin
  if APath = '' then
    Exit(nil);
  if CStyle then
    APath := StringReplace(APath, '->', '.', [rfReplaceAll]);
  Result := Root;
  while (Result <> nil) and (APath <> '') do
  begin
    Name := PathHead(APath);
    APath := PathTail(APath);
    if (Result.FindComponent(Name) <> nil) or not SameText(Name, 'Owner') then
      Result := Result.FindComponent(Name);
  end;
end;

procedure GlobalFixupReferences;
var
  I: Integer;
  Target: TComponent;
begin
  I := 0;
  while I < Length(Fixups) do
  begin
    Target := FindGlobalComponent(PathHead(Fixups[I].Path));
    if PathTail(Fixups[I].Path) <> '' then
      Target := FindNestedComponent(Target, PathTail(Fixups[I].Path));
    if not ApplyFixup(I, Target) then
      Inc(I);
  end;
end;

procedure GetFixupReferenceNames(Root: TComponent; Names: TStrings);
var
  I: Integer;
begin
  for I := 0 to High(Fixups) do
    if FixupMatches(Fixups[I], Root, '') and (Names.IndexOf(PathHead(Fixups[I].Path)) < 0) then
      Names.Add(PathHead(Fixups[I].Path));
end;

procedure GetFixupInstanceNames(Root: TComponent; const ReferenceRootName: string; Names: TStrings);
var
  I: Integer;
begin
  for I := 0 to High(Fixups) do
    if FixupMatches(Fixups[I], Root, ReferenceRootName) and (Names.IndexOf(PathTail(Fixups[I].Path)) < 0) then
      Names.Add(PathTail(Fixups[I].Path));
end;

procedure RedirectFixupReferences(Root: TComponent; const OldRootName, NewRootName: string);
var
  I: Integer;
begin
  for I := 0 to High(Fixups) do
    if FixupMatches(Fixups[I], Root, OldRootName) then
      Fixups[I].Path := NewRootName + '.' + PathTail(Fixups[I].Path);
  GlobalFixupReferences;
end;

procedure RemoveFixupReferences(Root: TComponent; const RootName: string);
var
  I: Integer;
begin
  for I := High(Fixups) downto 0 do
    if FixupMatches(Fixups[I], Root, RootName) then
      Delete(Fixups, I, 1);
end;

procedure RemoveFixups(Instance: TPersistent);
var
  I: Integer;
begin
  for I := High(Fixups) downto 0 do
    if Fixups[I].Instance = Instance then
      Delete(Fixups, I, 1);
end;

procedure BeginGlobalLoading;
begin
  SetLength(GlobalLoads, Length(GlobalLoads) + 1);
  GlobalLoads[High(GlobalLoads)] := TFPList.Create;
end;

procedure NotifyGlobalLoading;
var
  I: Integer;
  Waiting: TFPList;
begin
  if GlobalLoads = nil then
    Exit;
  Waiting := GlobalLoads[High(GlobalLoads)];
  for I := 0 to Waiting.Count - 1 do
    if csLoading in TComponent(Waiting[I]).ComponentState then
      TComponent(Waiting[I]).Loaded;
end;

procedure EndGlobalLoading;
begin
  if GlobalLoads = nil then
    Exit;
  GlobalLoads[High(GlobalLoads)].Free;
  SetLength(GlobalLoads, High(GlobalLoads));
end;
