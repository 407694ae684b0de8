// The assertions of FPCUnit.

  // Checks that end a test with EAssertionFailedError when they do not hold.
  TAssert = class(TTest)
  protected
    class var AssertCount: Integer;
  public
    // Fails the test.
    class procedure Fail(const AMessage: string; AErrorAddrs: Pointer = nil);
    // Fails the test.
    class procedure Fail(const AFmt: string; Args: array of const; AErrorAddrs: Pointer = nil);
    // Fails the test, showing two values.
    class procedure FailEquals(const Expected, Actual: string; const ErrorMsg: string = '';
      AErrorAddrs: Pointer = nil);
    // Fails the test, showing two values.
    class procedure FailNotEquals(const Expected, Actual: string; const ErrorMsg: string = '';
      AErrorAddrs: Pointer = nil);
    // Returns the message of FailEquals.
    class function EqualsErrorMessage(const Expected, Actual: string; const ErrorMsg: string): string;
    // Returns the message of FailNotEquals.
    class function NotEqualsErrorMessage(const Expected, Actual: string; const ErrorMsg: string): string;
    // Fails unless a condition holds.
    class procedure AssertTrue(const AMessage: string; ACondition: Boolean; AErrorAddrs: Pointer = nil);
      overload;
    // Fails unless a condition holds.
    class procedure AssertTrue(ACondition: Boolean); overload;
    // Fails if a condition holds.
    class procedure AssertFalse(const AMessage: string; ACondition: Boolean; AErrorAddrs: Pointer = nil);
      overload;
    // Fails if a condition holds.
    class procedure AssertFalse(ACondition: Boolean); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: string); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: string); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: UnicodeString); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: UnicodeString); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: Integer); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: Integer); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: Int64); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: Int64); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: QWord); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: QWord); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: Currency); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: Currency); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: Boolean); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: Boolean); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: Char); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: Char); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(const AMessage: string; Expected, Actual: TClass); overload;
    // Fails unless two values are equal.
    class procedure AssertEquals(Expected, Actual: TClass); overload;
    // Fails unless two reals are within Delta of each other.
    class procedure AssertEquals(const AMessage: string; Expected, Actual, Delta: Double); overload;
    // Fails unless two reals are within Delta of each other.
    class procedure AssertEquals(Expected, Actual, Delta: Double); overload;
    // Fails unless two references are the same.
    class procedure AssertSame(const AMessage: string; Expected, Actual: TObject); overload;
    // Fails unless two references are the same.
    class procedure AssertSame(Expected, Actual: TObject); overload;
    // Fails unless two references are the same.
    class procedure AssertSame(const AMessage: string; Expected, Actual: Pointer); overload;
    // Fails unless two references are the same.
    class procedure AssertSame(Expected, Actual: Pointer); overload;
    // Fails if two references are the same.
    class procedure AssertNotSame(const AMessage: string; Expected, Actual: TObject); overload;
    // Fails if two references are the same.
    class procedure AssertNotSame(Expected, Actual: TObject); overload;
    // Fails if two references are the same.
    class procedure AssertNotSame(const AMessage: string; Expected, Actual: Pointer); overload;
    // Fails if two references are the same.
    class procedure AssertNotSame(Expected, Actual: Pointer); overload;
    // Fails if a reference is nil or a string is empty.
    class procedure AssertNotNull(const AMessage: string; AObject: TObject); overload;
    // Fails if a reference is nil or a string is empty.
    class procedure AssertNotNull(AObject: TObject); overload;
    // Fails if a reference is nil or a string is empty.
    class procedure AssertNotNull(const AMessage: string; APointer: Pointer); overload;
    // Fails if a reference is nil or a string is empty.
    class procedure AssertNotNull(APointer: Pointer); overload;
    // Fails if a reference is nil or a string is empty.
    class procedure AssertNotNull(const AMessage: string; AString: string); overload;
    // Fails if a reference is nil or a string is empty.
    class procedure AssertNotNull(AString: string); overload;
    // Fails if an interface is nil.
    class procedure AssertNotNullIntf(const AMessage: string; AInterface: IInterface); overload;
    // Fails if an interface is nil.
    class procedure AssertNotNullIntf(AInterface: IInterface); overload;
    // Fails unless a reference is nil.
    class procedure AssertNull(const AMessage: string; AObject: TObject); overload;
    // Fails unless a reference is nil.
    class procedure AssertNull(AObject: TObject); overload;
    // Fails unless a reference is nil.
    class procedure AssertNull(const AMessage: string; APointer: Pointer); overload;
    // Fails unless a reference is nil.
    class procedure AssertNull(APointer: Pointer); overload;
    // Fails unless an interface is nil.
    class procedure AssertNullIntf(const AMessage: string; AInterface: IInterface); overload;
    // Fails unless an interface is nil.
    class procedure AssertNullIntf(AInterface: IInterface); overload;
    // Fails unless a method raises exactly a class of exception, with a message and help context if given.
    class procedure AssertException(const AMessage: string; AExceptionClass: ExceptClass;
      AMethod: TRunMethod; const AExceptionMessage: string = ''; AExceptionContext: Integer = 0;
      AErrorAddr: Pointer = nil); overload;
    // Fails unless a method raises exactly a class of exception, with a message and help context if given.
    class procedure AssertException(AExceptionClass: ExceptClass; AMethod: TRunMethod;
      const AExceptionMessage: string = ''; AExceptionContext: Integer = 0); overload;
    // Fails unless a condition holds; the Check family is DUnit's spelling.
    class procedure Check(PValue: Boolean; PMessage: string = '');
    // Fails unless a condition holds.
    class procedure CheckTrue(Condition: Boolean; Msg: string = '');
    // Fails if a condition holds.
    class procedure CheckFalse(Condition: Boolean; Msg: string = '');
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: Extended; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual, Delta: Extended; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: string; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: UnicodeString; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: Integer; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: Int64; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: QWord; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: Boolean; Msg: string = ''); overload;
    // Fails unless two values are equal.
    class procedure CheckEquals(Expected, Actual: TClass; Msg: string = ''); overload;
    // Fails if two values are equal.
    class procedure CheckNotEquals(Expected, Actual: Extended; Delta: Extended = 0; Msg: string = '');
      overload; virtual;
    // Fails if two values are equal.
    class procedure CheckNotEquals(Expected, Actual: string; Msg: string = ''); overload; virtual;
    // Fails if two values are equal.
    class procedure CheckNotEquals(Expected, Actual: UnicodeString; Msg: string = ''); overload; virtual;
    // Fails if two values are equal.
    class procedure CheckNotEquals(Expected, Actual: Integer; Msg: string = ''); overload; virtual;
    // Fails if two values are equal.
    class procedure CheckNotEquals(Expected, Actual: Int64; Msg: string = ''); overload; virtual;
    // Fails if two values are equal.
    class procedure CheckNotEquals(Expected, Actual: QWord; Msg: string = ''); overload; virtual;
    // Fails if two values are equal.
    class procedure CheckNotEquals(Expected, Actual: Boolean; Msg: string = ''); overload; virtual;
    // Fails unless a reference is nil.
    class procedure CheckNull(Obj: IUnknown; Msg: string = ''); overload;
    // Fails unless a reference is nil.
    class procedure CheckNull(Obj: TObject; Msg: string = ''); overload;
    // Fails if a reference is nil.
    class procedure CheckNotNull(Obj: IUnknown; Msg: string = ''); overload; virtual;
    // Fails if a reference is nil.
    class procedure CheckNotNull(Obj: TObject; Msg: string = ''); overload;
    // Fails unless an object is of a class.
    class procedure CheckIs(Obj: TObject; PClass: TClass; Msg: string = ''); overload;
    // Fails unless two objects are the same.
    class procedure CheckSame(Expected, Actual: TObject; Msg: string = ''); overload;
    // Fails unless a method raises exactly a class of exception.
    class procedure CheckException(AMethod: TRunMethod; AExceptionClass: ExceptClass; Msg: string = '');
    // Makes a suite of this class's published methods.
    class function Suite: TTest;
  end;
