// Operators, built-in functions, variables, callbacks and errors.
{$mode objfpc}{$H+}
uses SysUtils, FPExprPars;
const
  Samples: array of string = ('1+2*3', '7/2', '2^3^2', '-2^2', '2^-1', '7 mod 3', '1.5+1e-1', '''a''''b''+''c''',
    '1=1.0', '6 and 3', 'not true or true', '1<2 and 2>=3', '1 or 2 and 4', 'if(x<2,1,2)', 'case(2,9,1,10,2,20)',
    '$FF+%11+&7', '2*-3', 'twice(x)+X', 'round(sqrt(2)*pi*log(1000))', 'uppercase(copy(''hello'',2,3))',
    'pos(''l'',delete(''hello'',1,1))', 'stringreplace(''aXa'',''A'',''b'',true,true)',
    'formatdatetime(''yyyy-mm-dd'',encodedate(2020,2,28)+2)', 'extractmin(encodetime(1,2,3,4))',
    'shl(strtointdef(''x'',3),2)', 'IFS(false,''a'',longmonthname(3))', 'booltostr(true)+floattostr(0.5)', '1+',
    '(1', '1 2', 'foo', '1/0', 'sin(1,2)', 'sin', '', '1 # 2', '''abc', '1.2.3', '--1');
procedure Twice(var Result: TFPExpressionResult; const Args: TExprParameterArray);
begin
  Result.ResFloat := 2 * ArgToFloat(Args[0]);
end;

var
  P: TFPExpressionParser;
  S: string;
  X: TFPExprIdentifierDef;
begin
  P := TFPExpressionParser.Create(nil);
  P.BuiltIns := AllBuiltIns;
  X := P.Identifiers.AddIntegerVariable('x', 5);
  P.Identifiers.AddFunction('twice', 'F', 'F', @Twice);
  for S in Samples do
    try
      Write(S, ' => ');
      P.Expression := S;
      with P.Evaluate do
        case ResultType of
          rtBoolean: WriteLn(ResBoolean);
          rtInteger: WriteLn(ResInteger);
          rtFloat: WriteLn(ResFloat:0:3);
          rtString: WriteLn(ResString);
        end;
    except
      on E: Exception do
        WriteLn(E.ClassName, ' ', E.Message);
    end;
  P.Expression := 'x*x';
  X.AsInteger := 9;
  WriteLn(P.AsInteger, ' ', P.AsFloat:0:1, ' ', X.Value);
  P.Free;
end.
