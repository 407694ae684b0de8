// From JSON to objects.

type
  // Can set a property in place of the usual way.
  TJSONRestorePropertyEvent = procedure(Sender: TObject; AObject: TObject; Info: PPropInfo; AValue: TJSONData;
    var Handled: Boolean) of object;
  // Can go on after a property has failed.
  TJSONPropertyErrorEvent = procedure(Sender: TObject; AObject: TObject; Info: PPropInfo; AValue: TJSONData;
    Error: Exception; var Continue: Boolean) of object;
  // Supplies the object for a property that is nil, or for a line.
  TJSONGetObjectEvent = procedure(Sender: TObject; AObject: TObject; Info: PPropInfo; AData: TJSONObject;
    DataName: TJSONStringType; var AValue: TObject);
  // A leniency. Without any, names must match exactly, and null is an error but for a variant.
  TJSONDestreamOption = (jdoCaseInsensitive, jdoIgnorePropertyErrors, jdoIgnoreNulls, jdoNullClearsProperty);
  // Leniencies.
  TJSONDestreamOptions = set of TJSONDestreamOption;

  // Sets the properties of objects from JSON. Members without a property are ignored.
  TJSONDeStreamer = class(TJSONFiler)
  private
    FOptions: TJSONDestreamOptions;
    FDateTimeFormat: string;
    FBeforeReadObject, FAfterReadObject: TJSONStreamEvent;
    FOnRestoreProperty: TJSONRestorePropertyEvent;
    FOnPropertyError: TJSONPropertyErrorEvent;
    FOnGetObject: TJSONGetObjectEvent;
    function GetCaseInsensitive: Boolean;
    procedure SetCaseInsensitive(Value: Boolean);
    function Member(Source: TJSONObject; const Key: string): TJSONData;
    function AsObject(Data: TJSONData): TJSONObject;
    function OrdinalOf(Enumeration: PTypeInfo; Data: TJSONData): Int64;
    procedure RestoreSet(Subject: TObject; Info: PPropInfo; Data: TJSONData);
    procedure RestoreObject(Subject: TObject; Info: PPropInfo; Data: TJSONData);
    function Forgives(Subject: TObject; Info: PPropInfo; Data: TJSONData; Failure: Exception): Boolean;
    procedure Fill(Subject: TObject; Data: TJSONData);
    procedure FillFromText(Subject: TObject; const JSON: TJSONStringType);
  protected
    // Reads a date and time by DateTimeFormat, or else as in RFC 3339, or else in the local format.
    function ExtractDateTime(S: string): TDateTime;
    // The object that OnGetObject supplies, or nil.
    function GetObject(AInstance: TObject; const APropName: TJSONStringType; D: TJSONObject; PropInfo: PPropInfo): TObject;
    // Sets a property to zero, empty or nil.
    procedure DoClearProperty(AObject: TObject; PropInfo: PPropInfo); virtual;
    // Sets a property.
    procedure DoRestoreProperty(AObject: TObject; PropInfo: PPropInfo; PropData: TJSONData); virtual;
    // The member for a property, or nil.
    function DoMapProperty(AObject: TObject; PropInfo: PPropInfo; JSON: TJSONObject): TJSONData; virtual;
    // Calls BeforeReadObject.
    procedure DoBeforeReadObject(const JSON: TJSONObject; AObject: TObject); virtual;
    // Calls AfterReadObject.
    procedure DoAfterReadObject(const JSON: TJSONObject; AObject: TObject); virtual;
    // Parses JSON.
    function ObjectFromString(const JSON: TJSONStringType): TJSONData; virtual;
    // Sets a property, with the events and the options.
    procedure RestoreProperty(AObject: TObject; PropInfo: PPropInfo; PropData: TJSONData);
  public
    // Sets an object's properties.
    procedure JSONToObject(const JSON: TJSONStringType; AObject: TObject);
    procedure JSONToObject(const JSON: TJSONObject; AObject: TObject);
    // Replaces a collection's items.
    procedure JSONToCollection(const JSON: TJSONStringType; ACollection: TCollection);
    procedure JSONToCollection(const JSON: TJSONData; ACollection: TCollection);
    // Replaces lines.
    procedure JSONToStrings(const JSON: TJSONStringType; AStrings: TStrings);
    procedure JSONToStrings(const JSON: TJSONData; AStrings: TStrings);
    // Makes a variant of anything but an object.
    function JSONToVariant(Data: TJSONData): Variant;
    function JSONToVariant(Data: TJSONStringType): Variant;
    // Called before an object's properties are set.
    property BeforeReadObject: TJSONStreamEvent read FBeforeReadObject write FBeforeReadObject;
    // Called after that.
    property AfterReadObject: TJSONStreamEvent read FAfterReadObject write FAfterReadObject;
    // Called for each property that has a member.
    property OnRestoreProperty: TJSONRestorePropertyEvent read FOnRestoreProperty write FOnRestoreProperty;
    // Called when a property fails.
    property OnPropertyError: TJSONPropertyErrorEvent read FOnPropertyError write FOnPropertyError;
    // Supplies objects.
    property OnGetObject: TJSONGetObjectEvent read FOnGetObject write FOnGetObject;
    // Whether Options has jdoCaseInsensitive.
    property CaseInsensitive: Boolean read GetCaseInsensitive write SetCaseInsensitive;
    // The pattern of dates as text.
    property DateTimeFormat: string read FDateTimeFormat write FDateTimeFormat;
    // The leniencies.
    property Options: TJSONDestreamOptions read FOptions write FOptions;
  end;
