// The core of the FPCUnit test framework: assertions, test cases, suites and results.
unit fpcunit;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

resourcestring
  // Reports values that should be equal.
  SCompare = ' expected: <%s> but was: <%s>';
  // Reports values that should differ.
  SCompareNotEqual = ' expected: not equal to <%s> but was: <%s>';
  // Reports references that should differ.
  SExpectedNotSame = 'expected not same';
  // Reports the wrong class of exception.
  SExceptionCompare = 'Exception %s expected but %s was raised';
  // Reports an exception with the wrong message.
  SExceptionMessageCompare = 'Exception raised but exception property Message differs: ';
  // Reports an exception with the wrong help context.
  SExceptionHelpContextCompare = 'Exception raised but exception property HelpContext differs: ';
  // Reports a test name without a published method.
  SMethodNotFound = 'Method <%s> not found';
  // Reports a class that cannot hold tests.
  SNoValidInheritance = ' does not inherit from TTestCase';
  // Reports a class without published methods.
  SNoValidTests = 'No valid tests found in ';
  // Stands for an exception that was not raised.
  SNoException = 'no exception';
  // Reports a test that checks nothing.
  SAssertNotCalled = 'Assert not called during test.';

type
  // An assertion failed.
  EAssertionFailedError = class(Exception)
  public
    // Makes a failure, with a message if given.
    constructor Create; overload;
    // Makes a failure, with a message if given.
    constructor Create(const Msg: string); overload;
  end;

  // A test asked to be left out.
  EIgnoredTest = class(EAssertionFailedError);
  // How far a test has got.
  TTestStep = (stSetUp, stRunTest, stTearDown, stNothing);
  // A test method.
  TRunMethod = procedure of object;
  TTestResult = class;
  TTestSuite = class;

  {$M+}

  // Anything that can be run: a test case, a suite or a decorator.
  TTest = class
  private
    function FindPath(const Path: string): TTest;
  protected
    FLastStep: TTestStep;
    function GetTestName: string; virtual;
    function GetTestSuiteName: string; virtual;
    function GetEnableIgnores: Boolean; virtual;
    procedure SetTestSuiteName(const AName: string); virtual; abstract;
    procedure SetEnableIgnores(Value: Boolean); virtual; abstract;
  public
    // Returns how many test cases Run runs.
    function CountTestCases: Integer; virtual;
    // Returns the number of tests directly inside this one.
    function GetChildTestCount: Integer; virtual;
    // Returns a test directly inside this one.
    function GetChildTest(AIndex: Integer): TTest; virtual;
    // Returns the test with a name directly inside this one, or nil.
    function FindChildTest(const AName: string): TTest;
    // Returns the test with a name or dotted path, at any depth, or nil.
    function FindTest(const AName: string): TTest;
    // Runs the test and records its outcome.
    procedure Run(AResult: TTestResult); virtual;
    // Ends the test as ignored, if EnableIgnores.
    procedure Ignore(const AMessage: string);
  published
    // The test's name.
    property TestName: string read GetTestName;
    // The name of the suite that holds the test.
    property TestSuiteName: string read GetTestSuiteName write SetTestSuiteName;
    // How far the test has got.
    property LastStep: TTestStep read FLastStep;
    // Whether Ignore has any effect.
    property EnableIgnores: Boolean read GetEnableIgnores write SetEnableIgnores;
  end;

  {$M-}

  {$I assertsh.inc}

  // What went wrong in one test.
  TTestFailure = class
  private
    FTestPath, FMessage, FSourceUnitName, FFailedMethodName: string;
    FExceptionClass: TClass;
    FAddress: Pointer;
    FLineNumber: LongInt;
    FLastStep: TTestStep;
    function GetAsString: string;
    function GetExceptionClassName: string;
    function GetExceptionMessage: string;
    function GetIsFailure: Boolean;
    function GetIsIgnoredTest: Boolean;
    function GetLocationInfo: string;
  public
    // Records an exception of a test.
    constructor CreateFailure(ATest: TTest; E: Exception; LastStep: TTestStep;
      ThrownExceptionAddrs: Pointer = nil);
    // The class of the exception.
    property ExceptionClass: TClass read FExceptionClass;
    // The test's name and the message.
    property AsString: string read GetAsString;
    // Whether an assertion raised the exception.
    property IsFailure: Boolean read GetIsFailure;
    // Whether Ignore raised the exception.
    property IsIgnoredTest: Boolean read GetIsIgnoredTest;
    // The message, marked if it came from SetUp or TearDown.
    property ExceptionMessage: string read GetExceptionMessage;
    // The name of the exception's class.
    property ExceptionClassName: string read GetExceptionClassName;
    // The unit where it happened, if known.
    property SourceUnitName: string read FSourceUnitName write FSourceUnitName;
    // The line where it happened, or 0.
    property LineNumber: LongInt read FLineNumber write FLineNumber;
    // The address where it happened.
    property LocationInfo: string read GetLocationInfo;
    // The method where it happened, if known.
    property FailedMethodName: string read FFailedMethodName write FFailedMethodName;
    // How far the test had got.
    property TestLastStep: TTestStep read FLastStep write FLastStep;
  end;

  // Follows a test run.
  ITestListener = interface
    ['{0CE9D3AE-882A-D811-9401-ADEB5E4C7FC1}']
    // Called when an assertion fails or a test is ignored.
    procedure AddFailure(ATest: TTest; AFailure: TTestFailure);
    // Called when a test raises any other exception.
    procedure AddError(ATest: TTest; AError: TTestFailure);
    // Called before a test case.
    procedure StartTest(ATest: TTest);
    // Called after a test case.
    procedure EndTest(ATest: TTest);
    // Called before a suite.
    procedure StartTestSuite(ATestSuite: TTestSuite);
    // Called after a suite.
    procedure EndTestSuite(ATestSuite: TTestSuite);
  end;

  // A class whose published methods are tests; each runs on an instance of its own.
  TTestCase = class(TAssert)
  private
    FName, FTestSuiteName: string;
    FEnableIgnores: Boolean;
    FExpectedException: TClass;
    FExpectedFailMessage, FExpectedMessage: string;
    FExpectedContext: Integer;
    function Mismatch(E: Exception): string;
  protected
    function CreateResult: TTestResult; virtual;
    // Called before each test.
    procedure SetUp; virtual;
    // Called after each test whose SetUp succeeded.
    procedure TearDown; virtual;
    // Calls the published method that TestName names.
    procedure RunTest; virtual;
    procedure RunBare; virtual;
    function GetTestName: string; override;
    function GetTestSuiteName: string; override;
    function GetEnableIgnores: Boolean; override;
    procedure SetTestName(const Value: string); virtual;
    procedure SetTestSuiteName(const AName: string); override;
    procedure SetEnableIgnores(Value: Boolean); override;
    // Whether all tests of the class share one instance.
    class function SingleInstanceForSuite: Boolean; virtual;
  public
    // Whether a test that makes no assertion fails.
    class var CheckAssertCalled: Boolean;
  public
    // Makes a test that has no name yet.
    constructor Create; virtual;
    // Makes the test for a method, in a named suite.
    constructor CreateWith(const ATestName: string; const ATestSuiteName: string); virtual;
    // Makes the test for a method.
    constructor CreateWithName(const AName: string); virtual;
    // Has the test fail unless it goes on to raise an exception.
    procedure ExpectException(const Msg: string; AExceptionClass: TClass;
      const AExceptionMessage: string = ''; AExceptionHelpContext: Integer = 0);
    // Has the test fail unless it goes on to raise an exception.
    procedure ExpectException(AExceptionClass: TClass; const AExceptionMessage: string = '';
      AExceptionHelpContext: Integer = 0);
    // Returns how many test cases Run runs.
    function CountTestCases: Integer; override;
    // Runs the test into a new result, which the caller frees.
    function CreateResultAndRun: TTestResult; virtual;
    // Runs the test and records its outcome.
    procedure Run(AResult: TTestResult); override;
    // Returns the test's name and class.
    function AsString: string;
    // The name of the suite that holds the test.
    property TestSuiteName: string read GetTestSuiteName write SetTestSuiteName;
    // The class that ExpectException was given.
    property ExpectedException: TClass read FExpectedException;
    // The failure message that ExpectException was given.
    property ExpectedExceptionFailMessage: string read FExpectedFailMessage;
    // The exception message that ExpectException was given.
    property ExpectedExceptionMessage: string read FExpectedMessage;
    // The help context that ExpectException was given.
    property ExpectedExceptionContext: Integer read FExpectedContext;
  published
    // The name of the method to run.
    property TestName: string read GetTestName write SetTestName;
  end;

  // Any class of test cases.
  TTestCaseClass = class of TTestCase;

  // A named list of tests, which it frees.
  TTestSuite = class(TTest)
  private
    FTests: TFPList;
    FTestNames: TStringList;
    FName, FTestSuiteName: string;
    FEnableIgnores, FOwnsTests: Boolean;
    FShared: TTestCase;
    procedure AddMethods(AClass: TTestCaseClass);
  protected
    function DoAddTest(ATest: TTest): Integer;
    function GetTestName: string; override;
    function GetTestSuiteName: string; override;
    function GetEnableIgnores: Boolean; override;
    procedure SetTestName(const Value: string); virtual;
    procedure SetTestSuiteName(const AName: string); override;
    procedure SetEnableIgnores(Value: Boolean); override;
    property OwnsTests: Boolean read FOwnsTests write FOwnsTests;
  public
    // Makes a suite: empty, of a class's published methods, or of several classes.
    constructor Create; reintroduce; overload; virtual;
    // Makes a suite: empty, of a class's published methods, or of several classes.
    constructor Create(AName: string); reintroduce; overload; virtual;
    // Makes a suite: empty, of a class's published methods, or of several classes.
    constructor Create(AClass: TClass); reintroduce; overload; virtual;
    // Makes a suite: empty, of a class's published methods, or of several classes.
    constructor Create(AClass: TClass; AName: string); reintroduce; overload; virtual;
    // Makes a suite: empty, of a class's published methods, or of several classes.
    constructor Create(AClassArray: array of TClass); reintroduce; overload; virtual;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Returns how many test cases Run runs.
    function CountTestCases: Integer; override;
    // Returns the number of tests directly inside this one.
    function GetChildTestCount: Integer; override;
    // Returns a test directly inside this one.
    function GetChildTest(AIndex: Integer): TTest; override;
    // Runs the test and records its outcome.
    procedure Run(AResult: TTestResult); override;
    // Runs one of the suite's tests.
    procedure RunTest(ATest: TTest; AResult: TTestResult); virtual;
    // Adds a test.
    procedure AddTest(ATest: TTest); overload; virtual;
    // Adds a suite of a class's published methods.
    procedure AddTestSuiteFromClass(ATestClass: TClass); virtual;
    // Makes a test that fails with a message.
    class function Warning(const AMessage: string): TTestCase;
    // The tests, counted from 0.
    property Test[Index: Integer]: TTest read GetChildTest; default;
    // The number of tests directly in the suite.
    property ChildTestCount: Integer read GetChildTestCount;
    // The name of the suite that holds this one.
    property TestSuiteName: string read GetTestSuiteName write SetTestSuiteName;
    // The suite's name.
    property TestName: string read GetTestName write SetTestName;
    // The list of tests.
    property Tests: TFPList read FTests;
  end;

  // A step of a test whose exceptions are to be recorded.
  TProtect = procedure(ATest: TTest; AResult: TTestResult);

  // Collects the outcome of a run, and tells listeners of its progress.
  TTestResult = class
  protected
    FRunTests: Integer;
    FFailures, FIgnoredTests, FErrors, FListeners, FSkippedTests: TFPList;
    FStartingTime: TDateTime;
    function GetNumErrors: Integer;
    function GetNumFailures: Integer;
    function GetNumIgnoredTests: Integer;
    function GetNumSkipped: Integer;
  public
    // Makes an empty result and notes the time.
    constructor Create; virtual;
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Forgets the failures, errors and ignored tests.
    procedure ClearErrorLists;
    // Adds a listener, without holding a reference to it.
    procedure AddListener(AListener: ITestListener);
    // Removes a listener.
    procedure RemoveListener(AListener: ITestListener);
    // Records a failed assertion in a list.
    procedure AddFailure(ATest: TTest; E: EAssertionFailedError; AFailureList: TFPList;
      AThrownExceptionAdrs: Pointer);
    // Records an unexpected exception.
    procedure AddError(ATest: TTest; E: Exception; AThrownExceptionAdrs: Pointer);
    // Counts a test and tells the listeners that it starts.
    procedure StartTest(ATest: TTest);
    // Tells the listeners that a test has ended.
    procedure EndTest(ATest: TTest);
    // Tells the listeners that a suite starts.
    procedure StartTestSuite(ATestSuite: TTestSuite);
    // Tells the listeners that a suite has ended.
    procedure EndTestSuite(ATestSuite: TTestSuite);
    // Runs a test case unless it is to be skipped.
    procedure Run(ATestCase: TTestCase);
    // Runs a step and records its exception, if any.
    procedure RunProtected(ATestCase: TTest; Protect: TProtect);
    // Tells whether there were no failures and no errors.
    function WasSuccessful: Boolean;
    // Tells whether a test is to be skipped.
    function SkipTest(ATestCase: TTestCase): Boolean;
    // Has a test skipped.
    procedure AddToSkipList(ATestCase: TTestCase);
    // Has a test run again.
    procedure RemoveFromSkipList(ATestCase: TTestCase);
    // The listeners.
    property Listeners: TFPList read FListeners;
    // A TTestFailure for each failed assertion.
    property Failures: TFPList read FFailures;
    // A TTestFailure for each ignored test.
    property IgnoredTests: TFPList read FIgnoredTests;
    // A TTestFailure for each unexpected exception.
    property Errors: TFPList read FErrors;
    // The number of tests started.
    property RunTests: Integer read FRunTests;
    // The number of unexpected exceptions.
    property NumberOfErrors: Integer read GetNumErrors;
    // The number of failed assertions.
    property NumberOfFailures: Integer read GetNumFailures;
    // The number of ignored tests.
    property NumberOfIgnoredTests: Integer read GetNumIgnoredTests;
    // The number of tests to skip.
    property NumberOfSkippedTests: Integer read GetNumSkipped;
    // When the result was made.
    property StartingTime: TDateTime read FStartingTime;
  end;

// Says which value was expected and which was found.
function ComparisonMsg(const AExpected, AActual: string; const ACheckEqual: Boolean = True): string; overload;
// Says which value was expected and which was found.
function ComparisonMsg(const AExpected, AActual: UnicodeString;
  const ACheckEqual: Boolean = True): UnicodeString; overload;
// Says which value was expected and which was found.
function ComparisonMsg(const AMsg, AExpected, AActual: string; const ACheckEqual: Boolean = True): string;
  overload;
// Returns nil, which has a failure reported at the place that raises it.
function CallerAddr: Pointer;

implementation

uses testutils;

{$I asserts.inc}
{$I running.inc}

end.
