// Reference counting under the public names that fpc's library has for it, which some containers import.

procedure HoldAnsiString(S: Pointer); public name 'FPC_ANSISTR_INCR_REF';
begin
  kp_StringAddRef(S);
end;

procedure DropAnsiString(var S: Pointer); public name 'FPC_ANSISTR_DECR_REF';
begin
  kp_StringRelease(S);
end;

procedure HoldUnicodeString(S: Pointer); public name 'FPC_UNICODESTR_INCR_REF';
begin
  kp_StringAddRef(S);
end;

procedure DropUnicodeString(var S: Pointer); public name 'FPC_UNICODESTR_DECR_REF';
begin
  kp_StringRelease(S);
end;

procedure HoldArray(A: Pointer); public name 'FPC_DYNARRAY_INCR_REF';
begin
  kp_ArrayAddRef(A);
end;

procedure HoldInterface(Intf: Pointer); public name 'FPC_INTF_INCR_REF';
begin
  kp_InterfaceAddRef(Intf);
end;

procedure DropInterface(var Intf: Pointer); public name 'FPC_INTF_DECR_REF';
begin
  kp_InterfaceRelease(Intf);
end;
