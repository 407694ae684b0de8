// The assertions of FPCUnit.

function ClassText(AClass: TClass): string;
begin
  if AClass = nil then
    Result := '<NIL>'
  else
    Result := AClass.ClassName;
end;

function Quoted(const Message: string): string;
begin
  Result := '"' + Message + '"';
end;

function Contrast(const Expected, Actual: string): string;
begin
  Result := 'Expected:' + LineEnding + Quoted(Expected) + LineEnding + 'But was:' + LineEnding +
    Quoted(Actual);
end;

class procedure TAssert.Fail(const AMessage: string; AErrorAddrs: Pointer);
var
  Failure: Exception;
begin
  Inc(AssertCount);
  Failure := EAssertionFailedError.Create(AMessage);
  if AErrorAddrs <> nil then
    raise Failure at AErrorAddrs;
  raise Failure;
end;

class procedure TAssert.Fail(const AFmt: string; Args: array of const; AErrorAddrs: Pointer);
begin
  Fail(Format(AFmt, Args), AErrorAddrs);
end;

class procedure TAssert.FailEquals(const Expected, Actual: string; const ErrorMsg: string;
  AErrorAddrs: Pointer);
begin
  Fail(EqualsErrorMessage(Expected, Actual, ErrorMsg), AErrorAddrs);
end;

class procedure TAssert.FailNotEquals(const Expected, Actual: string; const ErrorMsg: string;
  AErrorAddrs: Pointer);
begin
  Fail(NotEqualsErrorMessage(Expected, Actual, ErrorMsg), AErrorAddrs);
end;

class function TAssert.EqualsErrorMessage(const Expected, Actual: string; const ErrorMsg: string): string;
begin
  Result := Contrast(Expected, Actual);
  if ErrorMsg <> '' then
    Result := ErrorMsg + ', ' + LineEnding + Result;
end;

class function TAssert.NotEqualsErrorMessage(const Expected, Actual: string; const ErrorMsg: string): string;
begin
  Result := Contrast(Expected, Actual);
  if ErrorMsg <> '' then
    Result := ErrorMsg + LineEnding + Result;
end;

class procedure TAssert.AssertTrue(const AMessage: string; ACondition: Boolean; AErrorAddrs: Pointer);
begin
  if ACondition then
    Inc(AssertCount)
  else
    Fail(AMessage, AErrorAddrs);
end;

class procedure TAssert.AssertTrue(ACondition: Boolean);
begin
  AssertTrue('', ACondition);
end;

class procedure TAssert.AssertFalse(const AMessage: string; ACondition: Boolean; AErrorAddrs: Pointer);
begin
  AssertTrue(AMessage, not ACondition, AErrorAddrs);
end;

class procedure TAssert.AssertFalse(ACondition: Boolean);
begin
  AssertTrue('', not ACondition);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: string);
begin
  AssertTrue(ComparisonMsg(AMessage, Expected, Actual), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: string);
begin
  AssertTrue(ComparisonMsg(Expected, Actual), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: UnicodeString);
begin
  AssertTrue(ComparisonMsg(AMessage, string(Expected), string(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: UnicodeString);
begin
  AssertTrue(ComparisonMsg(string(Expected), string(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: Integer);
begin
  AssertTrue(ComparisonMsg(AMessage, IntToStr(Expected), IntToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: Integer);
begin
  AssertTrue(ComparisonMsg(IntToStr(Expected), IntToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: Int64);
begin
  AssertTrue(ComparisonMsg(AMessage, IntToStr(Expected), IntToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: Int64);
begin
  AssertTrue(ComparisonMsg(IntToStr(Expected), IntToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: QWord);
begin
  AssertTrue(ComparisonMsg(AMessage, IntToStr(Expected), IntToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: QWord);
begin
  AssertTrue(ComparisonMsg(IntToStr(Expected), IntToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: Currency);
begin
  AssertTrue(ComparisonMsg(AMessage, FloatToStr(Expected), FloatToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: Currency);
begin
  AssertTrue(ComparisonMsg(FloatToStr(Expected), FloatToStr(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: Boolean);
begin
  AssertTrue(ComparisonMsg(AMessage, BoolToStr(Expected, True), BoolToStr(Actual, True)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: Boolean);
begin
  AssertTrue(ComparisonMsg(BoolToStr(Expected, True), BoolToStr(Actual, True)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: Char);
begin
  AssertTrue(ComparisonMsg(AMessage, string(Expected), string(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: Char);
begin
  AssertTrue(ComparisonMsg(string(Expected), string(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual: TClass);
begin
  AssertTrue(ComparisonMsg(AMessage, ClassText(Expected), ClassText(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(Expected, Actual: TClass);
begin
  AssertTrue(ComparisonMsg(ClassText(Expected), ClassText(Actual)), Expected = Actual);
end;

class procedure TAssert.AssertEquals(const AMessage: string; Expected, Actual, Delta: Double);
begin
  AssertTrue(ComparisonMsg(AMessage, FloatToStr(Expected), FloatToStr(Actual)),
    Abs(Expected - Actual) <= Delta);
end;

class procedure TAssert.AssertEquals(Expected, Actual, Delta: Double);
begin
  AssertTrue(ComparisonMsg(FloatToStr(Expected), FloatToStr(Actual)), Abs(Expected - Actual) <= Delta);
end;

function AddressContrast(Expected, Actual: Pointer): string;
begin
  Result := ComparisonMsg(IntToStr(PtrInt(Expected)), IntToStr(PtrInt(Actual)));
end;

class procedure TAssert.AssertSame(const AMessage: string; Expected, Actual: TObject);
begin
  AssertSame(AMessage, Pointer(Expected), Pointer(Actual));
end;

class procedure TAssert.AssertSame(Expected, Actual: TObject);
begin
  AssertSame(Pointer(Expected), Pointer(Actual));
end;

class procedure TAssert.AssertSame(const AMessage: string; Expected, Actual: Pointer);
begin
  AssertTrue(Quoted(AMessage) + AddressContrast(Expected, Actual), Expected = Actual);
end;

class procedure TAssert.AssertSame(Expected, Actual: Pointer);
begin
  AssertTrue(AddressContrast(Expected, Actual), Expected = Actual);
end;

class procedure TAssert.AssertNotSame(const AMessage: string; Expected, Actual: TObject);
begin
  AssertNotSame(AMessage, Pointer(Expected), Pointer(Actual));
end;

class procedure TAssert.AssertNotSame(Expected, Actual: TObject);
begin
  AssertNotSame(Pointer(Expected), Pointer(Actual));
end;

class procedure TAssert.AssertNotSame(const AMessage: string; Expected, Actual: Pointer);
begin
  AssertTrue(Quoted(AMessage) + SExpectedNotSame, Expected <> Actual);
end;

class procedure TAssert.AssertNotSame(Expected, Actual: Pointer);
begin
  AssertTrue(SExpectedNotSame, Expected <> Actual);
end;

class procedure TAssert.AssertNotNull(const AMessage: string; AObject: TObject);
begin
  AssertTrue(AMessage, AObject <> nil);
end;

class procedure TAssert.AssertNotNull(AObject: TObject);
begin
  AssertNotNull('', AObject);
end;

class procedure TAssert.AssertNotNull(const AMessage: string; APointer: Pointer);
begin
  AssertTrue(AMessage, APointer <> nil);
end;

class procedure TAssert.AssertNotNull(APointer: Pointer);
begin
  AssertNotNull('', APointer);
end;

class procedure TAssert.AssertNotNull(const AMessage: string; AString: string);
begin
  AssertTrue(AMessage, AString <> '');
end;

class procedure TAssert.AssertNotNull(AString: string);
begin
  AssertNotNull('', AString);
end;

class procedure TAssert.AssertNotNullIntf(const AMessage: string; AInterface: IInterface);
begin
  AssertTrue(AMessage, AInterface <> nil);
end;

class procedure TAssert.AssertNotNullIntf(AInterface: IInterface);
begin
  AssertNotNullIntf('', AInterface);
end;

class procedure TAssert.AssertNull(const AMessage: string; AObject: TObject);
begin
  AssertTrue(AMessage, AObject = nil);
end;

class procedure TAssert.AssertNull(AObject: TObject);
begin
  AssertNull('', AObject);
end;

class procedure TAssert.AssertNull(const AMessage: string; APointer: Pointer);
begin
  AssertTrue(AMessage, APointer = nil);
end;

class procedure TAssert.AssertNull(APointer: Pointer);
begin
  AssertNull('', APointer);
end;

class procedure TAssert.AssertNullIntf(const AMessage: string; AInterface: IInterface);
begin
  AssertTrue(AMessage, AInterface = nil);
end;

class procedure TAssert.AssertNullIntf(AInterface: IInterface);
begin
  AssertNullIntf('', AInterface);
end;

class procedure TAssert.AssertException(const AMessage: string; AExceptionClass: ExceptClass;
  AMethod: TRunMethod; const AExceptionMessage: string; AExceptionContext: Integer; AErrorAddr: Pointer);
var
  Problem: string;
begin
  Problem := Format(SExceptionCompare, [AExceptionClass.ClassName, SNoException]);
  try
    AMethod();
  except
    on E: Exception do
      if not E.ClassNameIs(AExceptionClass.ClassName) then
        Problem := Format(SExceptionCompare, [AExceptionClass.ClassName, E.ClassName])
      else if (AExceptionMessage <> '') and (AExceptionMessage <> E.Message) then
        Problem := ComparisonMsg(SExceptionMessageCompare, AExceptionMessage, E.Message)
      else if (AExceptionContext <> 0) and (AExceptionContext <> E.HelpContext) then
        Problem := ComparisonMsg(SExceptionHelpContextCompare, IntToStr(AExceptionContext),
          IntToStr(E.HelpContext))
      else
        Problem := '';
  end;
  AssertTrue(AMessage + ': ' + Problem, Problem = '', AErrorAddr);
end;

class procedure TAssert.AssertException(AExceptionClass: ExceptClass; AMethod: TRunMethod;
  const AExceptionMessage: string; AExceptionContext: Integer);
begin
  AssertException('', AExceptionClass, AMethod, AExceptionMessage, AExceptionContext);
end;

class procedure TAssert.Check(PValue: Boolean; PMessage: string);
begin
  AssertTrue(PMessage, PValue);
end;

class procedure TAssert.CheckTrue(Condition: Boolean; Msg: string);
begin
  AssertTrue(NotEqualsErrorMessage('True', 'False', Msg), Condition);
end;

class procedure TAssert.CheckFalse(Condition: Boolean; Msg: string);
begin
  AssertFalse(NotEqualsErrorMessage('False', 'True', Msg), Condition);
end;

class procedure TAssert.CheckEquals(Expected, Actual: Extended; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual, 0);
end;

class procedure TAssert.CheckEquals(Expected, Actual, Delta: Extended; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual, Delta);
end;

class procedure TAssert.CheckEquals(Expected, Actual: string; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual);
end;

class procedure TAssert.CheckEquals(Expected, Actual: UnicodeString; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual);
end;

class procedure TAssert.CheckEquals(Expected, Actual: Integer; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual);
end;

class procedure TAssert.CheckEquals(Expected, Actual: Int64; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual);
end;

class procedure TAssert.CheckEquals(Expected, Actual: QWord; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual);
end;

class procedure TAssert.CheckEquals(Expected, Actual: Boolean; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual);
end;

class procedure TAssert.CheckEquals(Expected, Actual: TClass; Msg: string);
begin
  AssertEquals(Msg, Expected, Actual);
end;

class procedure TAssert.CheckNotEquals(Expected, Actual: Extended; Delta: Extended; Msg: string);
begin
  AssertTrue(NotEqualsErrorMessage(FloatToStr(Expected), FloatToStr(Actual), Msg),
    Abs(Expected - Actual) > Delta);
end;

class procedure TAssert.CheckNotEquals(Expected, Actual: string; Msg: string);
begin
  AssertTrue(ComparisonMsg(Msg, Expected, Actual, False), Expected <> Actual);
end;

class procedure TAssert.CheckNotEquals(Expected, Actual: UnicodeString; Msg: string);
begin
  AssertTrue(ComparisonMsg(Msg, string(Expected), string(Actual), False), Expected <> Actual);
end;

class procedure TAssert.CheckNotEquals(Expected, Actual: Integer; Msg: string);
begin
  AssertTrue(ComparisonMsg(Msg, IntToStr(Expected), IntToStr(Actual), False), Expected <> Actual);
end;

class procedure TAssert.CheckNotEquals(Expected, Actual: Int64; Msg: string);
begin
  AssertTrue(ComparisonMsg(Msg, IntToStr(Expected), IntToStr(Actual), False), Expected <> Actual);
end;

class procedure TAssert.CheckNotEquals(Expected, Actual: QWord; Msg: string);
begin
  AssertTrue(ComparisonMsg(Msg, IntToStr(Expected), IntToStr(Actual), False), Expected <> Actual);
end;

class procedure TAssert.CheckNotEquals(Expected, Actual: Boolean; Msg: string);
begin
  AssertTrue(ComparisonMsg(Msg, BoolToStr(Expected), BoolToStr(Actual), False), Expected <> Actual);
end;

class procedure TAssert.CheckNull(Obj: IUnknown; Msg: string);
begin
  AssertNullIntf(Msg, Obj);
end;

class procedure TAssert.CheckNull(Obj: TObject; Msg: string);
begin
  AssertNull(Msg, Obj);
end;

class procedure TAssert.CheckNotNull(Obj: IUnknown; Msg: string);
begin
  AssertNotNullIntf(Msg, Obj);
end;

class procedure TAssert.CheckNotNull(Obj: TObject; Msg: string);
begin
  AssertNotNull(Msg, Obj);
end;

class procedure TAssert.CheckIs(Obj: TObject; PClass: TClass; Msg: string);
begin
  if Obj = nil then
    Fail(ComparisonMsg(Msg, PClass.ClassName, 'nil'));
  AssertTrue(ComparisonMsg(Msg, PClass.ClassName, Obj.ClassName), Obj.InheritsFrom(PClass));
end;

class procedure TAssert.CheckSame(Expected, Actual: TObject; Msg: string);
begin
  AssertSame(Msg, Expected, Actual);
end;

class procedure TAssert.CheckException(AMethod: TRunMethod; AExceptionClass: ExceptClass; Msg: string);
begin
  AssertException(Msg, AExceptionClass, AMethod);
end;

class function TAssert.Suite: TTest;
begin
  Result := TTestSuite.Create(Self);
end;

function ComparisonMsg(const AExpected, AActual: string; const ACheckEqual: Boolean): string;
const
  Patterns: array[Boolean] of PAnsiString = (@SCompareNotEqual, @SCompare);
begin
  Result := Format(Patterns[ACheckEqual]^, [AExpected, AActual]);
end;

function ComparisonMsg(const AExpected, AActual: UnicodeString; const ACheckEqual: Boolean): UnicodeString;
begin
  Result := UnicodeString(ComparisonMsg(string(AExpected), string(AActual), ACheckEqual));
end;

function ComparisonMsg(const AMsg, AExpected, AActual: string; const ACheckEqual: Boolean): string;
begin
  Result := Quoted(AMsg) + ComparisonMsg(AExpected, AActual, ACheckEqual);
end;

function CallerAddr: Pointer;
begin
  Result := nil;
end;
