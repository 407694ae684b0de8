// The nodes of a parsed expression. The operands of an operator have been converted to one type.

type
  TOperation = (opAdd, opSubtract, opMultiply, opDivide, opMod, opPower, opAnd, opOr, opXor, opEqual, opUnequal,
    opLess, opGreater, opAtMost, opAtLeast, opNegate, opNot, opConstant, opConvert, opIf, opCase, opName, opBuiltIn);

  TNode = class
    Operation: TOperation;
    // The type, and for a constant the value.
    Value: TFPExpressionResult;
    Operands: array of TNode;
    Definition: TFPExprIdentifierDef;
    BuiltIn: TBuiltIn;
    function Arguments: TExprParameterArray;
    class function Compare(const A, B: TFPExpressionResult): Integer;
    function Choose: TNode;
    function OnIntegers(A, B: Int64): Int64;
    function OnReals(A, B: TExprFloat; Source: TResultType): TExprFloat;
    function Apply(const A, B: TFPExpressionResult): TFPExpressionResult;
    function Evaluate: TFPExpressionResult;
  end;

function TNode.Arguments: TExprParameterArray;
var
  I: Integer;
begin
  Result := nil;
  SetLength(Result, Length(Operands));
  for I := 0 to High(Operands) do
    Result[I] := Operands[I].Evaluate;
end;

class function TNode.Compare(const A, B: TFPExpressionResult): Integer;
begin
  case A.ResultType of
    rtBoolean: Result := Ord(A.ResBoolean) - Ord(B.ResBoolean);
    rtInteger, rtCurrency: Result := CompareValue(A.ResInteger, B.ResInteger);
    rtString: Result := CompareStr(A.ResString, B.ResString);
  else
    Result := Ord(A.ResFloat > B.ResFloat) - Ord(A.ResFloat < B.ResFloat);
  end;
end;

function TNode.Choose: TNode;
var
  Tag: TFPExpressionResult;
  I: Integer;
begin
  Tag := Operands[0].Evaluate;
  if Operation = opIf then
    Exit(Operands[2 - Ord(Tag.ResBoolean)]);
  for I := 1 to High(Operands) div 2 do
    if Compare(Tag, Operands[2 * I].Evaluate) = 0 then
      Exit(Operands[2 * I + 1]);
  Result := Operands[1];
end;

function TNode.OnIntegers(A, B: Int64): Int64;
begin
  case Operation of
    opAdd: Result := A + B;
    opSubtract: Result := A - B;
    opMultiply: Result := A * B;
    opMod: Result := A mod B;
    opAnd: Result := A and B;
    opOr: Result := A or B;
    opXor: Result := A xor B;
    opNegate: Result := -A;
  else
    Result := not A;
  end;
end;

function TNode.OnReals(A, B: TExprFloat; Source: TResultType): TExprFloat;
begin
  if (Operation = opDivide) and (B = 0) then
    raise EExprParser.Create(ResultTypeName(Source) + ' division by zero');
  case Operation of
    opAdd: Result := A + B;
    opSubtract: Result := A - B;
    opMultiply: Result := A * B;
    opDivide: Result := A / B;
    opPower: Result := Power(A, B);
  else
    Result := -A;
  end;
end;

function TNode.Apply(const A, B: TFPExpressionResult): TFPExpressionResult;
const
  Orders: array[opEqual..opAtLeast] of set of 0..2 = ([1], [0, 2], [0], [2], [0, 1], [1, 2]);
begin
  Result := Value;
  if Operation in [opEqual..opAtLeast] then
    Result.ResBoolean := Sign(Compare(A, B)) + 1 in Orders[Operation]
  else
    case Value.ResultType of
      rtBoolean: Result.ResBoolean := Odd(OnIntegers(Ord(A.ResBoolean), Ord(B.ResBoolean)));
      rtInteger: Result.ResInteger := OnIntegers(A.ResInteger, B.ResInteger);
      rtString: Result.ResString := A.ResString + B.ResString;
      rtCurrency: Result.ResCurrency := OnReals(ArgToFloat(A), ArgToFloat(B), A.ResultType);
    else
      Result.ResFloat := OnReals(ArgToFloat(A), ArgToFloat(B), A.ResultType);
    end;
end;

function TNode.Evaluate: TFPExpressionResult;
var
  First: TFPExpressionResult;
begin
  case Operation of
    opConstant: Exit(Value);
    opIf, opCase: Exit(Choose.Evaluate);
    opName: Exit(Definition.Fetch(Arguments));
    opBuiltIn: Exit(CallBuiltIn(BuiltIn, Arguments));
  end;
  First := Operands[0].Evaluate;
  if Operation = opConvert then
    Result := Typed(First, Value.ResultType)
  else if Length(Operands) = 1 then
    Result := Apply(First, First)
  else
    Result := Apply(First, Operands[1].Evaluate);
end;
