// Other modules: linked resources, of which a program has none, and dynamic libraries.

function HInstance: TFPResourceHModule;
begin
  Result := 0;
end;

function Is_IntResource(AStr: PChar): Boolean;
begin
  Result := PtrUInt(AStr) shr 16 = 0;
end;

function MakeLangID(Primary, Sub: Word): Word;
begin
  Result := Primary and $3FF or Sub shl 10;
end;

function EnumResourceTypes(Module: TFPResourceHModule; EnumFunc: EnumResTypeProc; Param: PtrInt): LongBool;
begin
  Result := False;
end;

function EnumResourceNames(Module: TFPResourceHModule; ResourceType: PChar; EnumFunc: EnumResNameProc;
  Param: PtrInt): LongBool;
begin
  Result := False;
end;

function EnumResourceLanguages(Module: TFPResourceHModule; ResourceType, ResourceName: PChar;
  EnumFunc: EnumResLangProc; Param: PtrInt): LongBool;
begin
  Result := False;
end;

function FindResource(Module: TFPResourceHModule; ResourceName, ResourceType: PChar): TFPResourceHandle;
begin
  Result := 0;
end;

function FindResource(Module: TFPResourceHModule; const ResourceName: AnsiString;
  ResourceType: PChar): TFPResourceHandle;
begin
  Result := 0;
end;

function FindResource(Module: TFPResourceHModule; const ResourceName, ResourceType: AnsiString): TFPResourceHandle;
begin
  Result := 0;
end;

function FindResourceEx(Module: TFPResourceHModule; ResourceType, ResourceName: PChar;
  Language: Word): TFPResourceHandle;
begin
  Result := 0;
end;

function LoadResource(Module: TFPResourceHModule; ResHandle: TFPResourceHandle): TFPResourceHGlobal;
begin
  Result := 0;
end;

function SizeofResource(Module: TFPResourceHModule; ResHandle: TFPResourceHandle): LongWord;
begin
  Result := 0;
end;

function LockResource(ResData: TFPResourceHGlobal): Pointer;
begin
  Result := nil;
end;

function UnlockResource(ResData: TFPResourceHGlobal): LongBool;
begin
  Result := False;
end;

function FreeResource(ResData: TFPResourceHGlobal): LongBool;
begin
  Result := False;
end;

{$i libraries.inc}
