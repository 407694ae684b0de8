// Parses an expression by recursive descent, and checks its types.

const
  Spellings: array[opAdd..opAtLeast] of string = ('+', '-', '*', '/', 'mod', '^', 'and', 'or', 'xor', '=', '<>', '<',
    '>', '<=', '>=');
  // The binary operators, from the loosest.
  Levels: array[1..4] of set of TOperation = ([opAnd..opXor], [opEqual..opAtLeast], [opAdd, opSubtract],
    [opMultiply..opMod]);
  MaxNesting = 500;

type
  TTokenKind = (tkEnd, tkSymbol, tkNumber, tkText, tkName);
  TNodes = array of TNode;

  TTree = class
  private
    FNodes: TNodes;
    FText, FToken: string;
    FKind: TTokenKind;
    FAt, FNesting: Integer;
    FNames: TFPExprIdentifierDefs;
    FBuiltIns: TBuiltInCategories;
    function Peek: Char;
    procedure TakeWhile(const Characters: TSysCharSet);
    procedure ScanQuoted(Quote: Char);
    procedure Advance;
    function Take(const Spelling: string): Boolean;
    procedure Expect(const Bracket: string);
    function NewNode(Operation: TOperation; Kind: TResultType; const Operands: TNodes): TNode;
    function Converted(Node: TNode; Target: TResultType): TNode;
    function Combine(Operation: TOperation; Operands: TNodes): TNode;
    function ParseArguments(Most: Integer): TNodes;
    function ParseCall(Operation: TOperation; Kind: TResultType; const Parameters: string): TNode;
    function ParseChoice(Operation: TOperation): TNode;
    function ParseName: TNode;
    function ParseConstant: TNode;
    function ParsePrimary: TNode;
    function ParseSigned: TNode;
    function TakeOperator(Level: Integer; out Operation: TOperation): Boolean;
    function ParseLevel(Level: Integer): TNode;
  public
    Root: TNode;
    constructor Create(const Text: string; Names: TFPExprIdentifierDefs; BuiltIns: TBuiltInCategories);
    destructor Destroy; override;
  end;

function TTree.Peek: Char;
begin
  Result := PChar(FText)[FAt - 1];
end;

procedure TTree.TakeWhile(const Characters: TSysCharSet);
begin
  while Peek in Characters do
  begin
    FToken := FToken + Peek;
    Inc(FAt);
  end;
end;

procedure TTree.ScanQuoted(Quote: Char);
begin
  repeat
    Inc(FAt);
    TakeWhile([#1..#255] - [Quote]);
    if Peek = #0 then
      raise EExprScanner.Create('Unterminated string');
    Inc(FAt);
    if Peek = Quote then
      FToken := FToken + Quote;
  until Peek <> Quote;
end;

procedure TTree.Advance;
const
  WordChars = ['0'..'9', 'A'..'Z', 'a'..'z', '_', '.'];
begin
  TakeWhile([#1..' ']);
  FToken := '';
  case Peek of
    #0: FKind := tkEnd;
    '0'..'9', '.', '$', '%', '&': FKind := tkNumber;
    '''': FKind := tkText;
    'A'..'Z', 'a'..'z', '_', '"': FKind := tkName;
    '+', '-', '*', '/', '^', '(', ')', ',', '<', '>', '=': FKind := tkSymbol;
  else
    raise EExprScanner.CreateFmt('Unknown character at pos %d: "%s"', [FAt, Peek]);
  end;
  if Peek in ['''', '"'] then
    ScanQuoted(Peek)
  else if FKind <> tkEnd then
    repeat
      FToken := FToken + Peek;
      Inc(FAt);
      if FKind <> tkSymbol then
        TakeWhile(WordChars);
    until not ((FKind = tkNumber) and (FToken[1] <> '$') and FToken.EndsWith('e', True) and (Peek in ['+', '-']) or
      (FToken + Peek = '<>') or (FToken + Peek = '<=') or (FToken + Peek = '>='));
end;

function TTree.Take(const Spelling: string): Boolean;
begin
  Result := (FKind <> tkText) and SameText(FToken, Spelling);
  if Result then
    Advance;
end;

procedure TTree.Expect(const Bracket: string);
begin
  if not Take(Bracket) then
    raise EExprParser.CreateFmt('Expected %s bracket at position %d, but got %s', [Bracket, FAt, FToken]);
end;

function TTree.NewNode(Operation: TOperation; Kind: TResultType; const Operands: TNodes): TNode;
begin
  Result := TNode.Create;
  Insert(Result, FNodes, Length(FNodes));
  Result.Operation := Operation;
  Result.Value.ResultType := Kind;
  Result.Operands := Operands;
end;

function TTree.Converted(Node: TNode; Target: TResultType): TNode;
begin
  if not Converts(Node.Value.ResultType, Target) then
    raise EExprParser.CreateFmt('Type mismatch: %s<>%s', [ResultTypeName(Target),
      ResultTypeName(Node.Value.ResultType)]);
  if Node.Value.ResultType = Target then
    Result := Node
  else
    Result := NewNode(opConvert, Target, [Node]);
end;

function TTree.Combine(Operation: TOperation; Operands: TNodes): TNode;
const
  Rank: array[TResultType] of Byte = (0, 1, 2, 4, 0, 3);
var
  Kind: TResultType;
  Allowed: TResultTypes;
  I: Integer;
begin
  Kind := Operands[0].Value.ResultType;
  if Rank[Operands[High(Operands)].Value.ResultType] > Rank[Kind] then
    Kind := Operands[1].Value.ResultType;
  for I := 0 to High(Operands) do
    Operands[I] := Converted(Operands[I], Kind);
  case Operation of
    opAdd: Allowed := Numbers + [rtDateTime, rtString];
    opSubtract: Allowed := Numbers + [rtDateTime];
    opMod: Allowed := [rtInteger];
    opAnd..opXor, opNot: Allowed := [rtBoolean, rtInteger];
    opEqual..opAtLeast: Allowed := [Kind];
  else
    Allowed := Numbers;
  end;
  if not (Kind in Allowed) then
    raise EExprParser.CreateFmt('Node type (%s) not in allowed types', [ResultTypeName(Kind)]);
  if Operation in [opEqual..opAtLeast] then
    Kind := rtBoolean
  else if (Operation = opPower) or (Operation = opDivide) and (Kind = rtInteger) then
    Kind := rtFloat;
  Result := NewNode(Operation, Kind, Operands);
end;

function TTree.ParseArguments(Most: Integer): TNodes;
begin
  Result := nil;
  if Most = 0 then
    Exit;
  Expect('(');
  repeat
    Insert(ParseLevel(1), Result, Length(Result));
  until (Length(Result) = Most) or not Take(',');
  Expect(')');
end;

function TTree.ParseCall(Operation: TOperation; Kind: TResultType; const Parameters: string): TNode;
var
  Letters: string;
  I: Integer;
begin
  Letters := Parameters.TrimRight(['+']);
  Result := NewNode(Operation, Kind, ParseArguments(IfThen(Letters = Parameters, Length(Letters), MaxInt)));
  if Length(Result.Operands) < Length(Letters) then
    raise EExprParser.Create('Invalid argument count');
  for I := 0 to High(Result.Operands) do
    Result.Operands[I] := Converted(Result.Operands[I], CharToResultType(Letters[Min(I + 1, Length(Letters))]));
end;

function TTree.ParseChoice(Operation: TOperation): TNode;
var
  Operands: TNodes;
  I: Integer;
begin
  Operands := ParseArguments(IfThen(Operation = opIf, 3, MaxInt));
  if (Length(Operands) < 3) or (Operation = opCase) and Odd(Length(Operands)) then
    raise EExprParser.Create('Invalid argument count');
  if Operation = opIf then
    Converted(Operands[0], rtBoolean);
  // Results have the type of the second operand, and the labels of a case that of the first.
  for I := 2 to High(Operands) do
    Operands[I] := Converted(Operands[I], Operands[Ord(Odd(I) or (Operation = opIf))].Value.ResultType);
  Result := NewNode(Operation, Operands[1].Value.ResultType, Operands);
end;

function TTree.ParseName: TNode;
var
  Name: string;
  Definition: TFPExprIdentifierDef;
  BuiltIn: TBuiltIn;
begin
  Name := FToken;
  Advance;
  Definition := FNames.FindIdentifier(Name);
  if Definition <> nil then
  begin
    Result := ParseCall(opName, Definition.ResultType, Definition.ParameterTypes);
    Result.Definition := Definition;
    Exit;
  end;
  if not FindBuiltIn(Name, FBuiltIns, BuiltIn) then
    raise EExprParser.CreateFmt(UnknownName, [Name]);
  Result := ParseCall(opBuiltIn, CharToResultType(Signatures[BuiltIn][1]), Copy(Signatures[BuiltIn], 2, MaxInt));
  Result.BuiltIn := BuiltIn;
end;

function TTree.ParseConstant: TNode;
begin
  Result := NewNode(opConstant, rtBoolean, nil);
  with Result.Value do
    if FKind = tkName then
      ResBoolean := SameText(FToken, 'true')
    else if FKind = tkText then
    begin
      ResultType := rtString;
      ResString := FToken;
    end
    else if TryStrToInt64(FToken, ResInteger) then
      ResultType := rtInteger
    else if TryStrToFloat(FToken, ResFloat, PointSettings) then
      ResultType := rtFloat
    else
      raise EExprScanner.Create('Invalid numerical value : ' + FToken);
  Advance;
end;

function TTree.ParsePrimary: TNode;
begin
  if FKind = tkEnd then
    raise EExprParser.Create('Unexpected end of expression');
  if (FKind in [tkNumber, tkText]) or SameText(FToken, 'true') or SameText(FToken, 'false') then
    Exit(ParseConstant);
  if Take('if') then
    Exit(ParseChoice(opIf));
  if Take('case') then
    Exit(ParseChoice(opCase));
  if FKind = tkName then
    Exit(ParseName);
  if not Take('(') then
    raise EExprParser.CreateFmt('Unknown token at pos %d : %s', [FAt, FToken]);
  Result := ParseLevel(1);
  Expect(')');
end;

function TTree.ParseSigned: TNode;
var
  Negated: Boolean;
begin
  Inc(FNesting);
  if FNesting > MaxNesting then
    raise EExprParser.Create('The expression is nested too deeply');
  Negated := not Take('+') and Take('-');
  Result := ParsePrimary;
  if Take('^') then
    Result := Combine(opPower, [Result, ParseSigned()]);
  if Negated then
    Result := Combine(opNegate, [Result]);
  Dec(FNesting);
end;

function TTree.TakeOperator(Level: Integer; out Operation: TOperation): Boolean;
begin
  for Operation in Levels[Level] do
    if Take(Spellings[Operation]) then
      Exit(True);
  Result := False;
end;

function TTree.ParseLevel(Level: Integer): TNode;
var
  Operation: TOperation;
begin
  if Level > High(Levels) then
    Exit(ParseSigned);
  if (Level = 2) and Take('not') then
    Exit(Combine(opNot, [ParseLevel(Level)]));
  Result := ParseLevel(Level + 1);
  while TakeOperator(Level, Operation) do
    Result := Combine(Operation, [Result, ParseLevel(Level + 1)]);
end;

constructor TTree.Create(const Text: string; Names: TFPExprIdentifierDefs; BuiltIns: TBuiltInCategories);
begin
  FText := Text;
  FNames := Names;
  FBuiltIns := BuiltIns;
  FAt := 1;
  Advance;
  Root := ParseLevel(1);
  if FKind <> tkEnd then
    raise EExprParser.CreateFmt('Badly terminated expression. Found token at position %d : %s', [FAt, FToken]);
end;

destructor TTree.Destroy;
var
  Node: TNode;
begin
  for Node in FNodes do
    Node.Free;
  inherited Destroy;
end;
