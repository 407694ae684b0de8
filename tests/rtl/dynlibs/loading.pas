// Loads the C maths library. Under WASI that must fail with a reason.
{$mode objfpc}{$H+}
uses DynLibs, dl;
{$i ../expect.inc}
type
  TRealFunction = function(X: Double): Double; cdecl;
var
  Maths: TLibHandle;
  Info: dl_info;
begin
  WriteLn(LoadLibrary('libmissing.' + SharedSuffix) = NilHandle, ' ', GetLoadErrorStr <> '');
  Maths := LoadLibrary(UnicodeString('libm.so.6'));
  Expect(Ord(Maths = NilHandle), Ord(IsWasm));
  if IsWasm then Exit;
  Expect(Round(TRealFunction(GetProcedureAddress(Maths, 'cbrt'))(27)), 3);
  Expect(GetProcAddress(Maths, 'missing') = nil, 'nil');
  Expect(Pos('missing', GetLoadErrorStr) > 0, 'named');
  Expect(dlerror = nil, 'told only once');
  Expect(dlsym(dlopen('libm.so.6', RTLD_NOW or RTLD_NOLOAD), 'cbrt') = dlsym(Maths, 'cbrt'), 'the same routine');
  Expect((dladdr(dlsym(Maths, 'cbrt'), @Info) <> 0) and (Pos('libm', AnsiString(Info.dli_fname)) > 0), 'in libm');
  Expect(UnloadLibrary(Maths), 'unloaded');
end.
