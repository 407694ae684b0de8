// Delphi names its operators, and a cast prefers Explicit to Implicit.
{$mode delphi}
type
  TMetres = record
    Value: Integer;
    class operator Implicit(N: Integer): TMetres;
    class operator Implicit(M: TMetres): string;
    class operator Explicit(M: TMetres): string;
    class operator Subtract(A, B: TMetres): TMetres;
    class operator LessThan(A, B: TMetres): Boolean;
    class operator Inc(A: TMetres): TMetres;
    class operator LogicalNot(A: TMetres): Boolean;
  end;

class operator TMetres.Implicit(N: Integer): TMetres; begin Result.Value := N; end;
class operator TMetres.Implicit(M: TMetres): string; begin Str(M.Value, Result); end;
class operator TMetres.Explicit(M: TMetres): string; begin WriteStr(Result, M.Value, ' m'); end;
class operator TMetres.Subtract(A, B: TMetres): TMetres; begin Result.Value := A.Value - B.Value; end;
class operator TMetres.LessThan(A, B: TMetres): Boolean; begin Result := A.Value < B.Value; end;
class operator TMetres.Inc(A: TMetres): TMetres; begin Result.Value := A.Value + 100; end;
class operator TMetres.LogicalNot(A: TMetres): Boolean; begin Result := A.Value = 0; end;

var M: TMetres; S: string;
begin
  M := 5; Inc(M); M := 200 - M; S := M;
  WriteLn(S, ' ', string(M), ' ', M < 96, ' ', not M);
end.
