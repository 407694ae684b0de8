// Helpers of FPCUnit: lists of published methods, and objects without reference counting.
unit testutils;

{$mode objfpc}{$H+}

interface

uses Classes;

type
  {$M+}

  // An object whose interfaces do not count references.
  TNoRefCountObject = class(TObject, IInterface)
  protected
    function QueryInterface(constref IID: TGUID; out Obj): HResult; virtual; cdecl;
    function _AddRef: LongInt; cdecl;
    function _Release: LongInt; cdecl;
  end;

  {$M-}

// Frees the objects in a list, leaving the list as it is.
procedure FreeObjects(List: TFPList);
// Lists the published methods of a class, then those that it inherits, with their addresses.
procedure GetMethodList(AClass: TClass; AList: TStrings);
// Lists the published methods of a class, then those that it inherits, with their addresses.
procedure GetMethodList(AObject: TObject; AList: TStrings);

implementation

uses TypInfo;

function TNoRefCountObject.QueryInterface(constref IID: TGUID; out Obj): HResult; cdecl;
begin
  if GetInterface(IID, Obj) then
    Result := S_OK
  else
    Result := HResult(E_NOINTERFACE);
end;

function TNoRefCountObject._AddRef: LongInt; cdecl;
begin
  Result := -1;
end;

function TNoRefCountObject._Release: LongInt; cdecl;
begin
  Result := -1;
end;

procedure FreeObjects(List: TFPList);
var
  I: Integer;
begin
  for I := 0 to List.Count - 1 do
    TObject(List[I]).Free;
end;

procedure GetMethodList(AClass: TClass; AList: TStrings);
var
  Table: PVmtMethodTable;
  I: Integer;
begin
  AList.Clear;
  while AClass <> nil do
  begin
    Table := PVmt(AClass)^.vMethodTable;
    if Table <> nil then
      for I := 0 to Integer(Table^.Count) - 1 do
        with Table^.Entry[I]^ do
          if AList.IndexOf(Name^) < 0 then
            AList.AddObject(Name^, TObject(CodeAddress));
    AClass := AClass.ClassParent;
  end;
end;

procedure GetMethodList(AObject: TObject; AList: TStrings);
begin
  GetMethodList(AObject.ClassType, AList);
end;

end.
