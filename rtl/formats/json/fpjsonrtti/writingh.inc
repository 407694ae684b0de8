// From objects to JSON.

type
  // Can replace the JSON of a property. With nil the property is left out.
  TJSONPropertyEvent = procedure(Sender: TObject; AObject: TObject; Info: PPropInfo; var Res: TJSONData) of object;
  // A departure from the usual form, in which enumerations are names, sets are arrays of names, a TStrings is one
  // text, a component is its name and a TDateTime is a number.
  TJSONStreamOption = (jsoStreamChildren, jsoEnumeratedAsInteger, jsoSetAsString, jsoSetEnumeratedAsInteger,
    jsoSetBrackets, jsoComponentsInline, jsoTStringsAsArray, jsoTStringsAsObject, jsoDateTimeAsString,
    jsoUseFormatString, jsoCheckEmptyDateTime, jsoLegacyDateTime, jsoLowerPropertyNames, jsoStreamTList);
  // Such departures.
  TJSONStreamOptions = set of TJSONStreamOption;

  // Makes JSON of objects. The caller frees the results.
  TJSONStreamer = class(TJSONFiler)
  private
    FOptions: TJSONStreamOptions;
    FDateTimeFormat, FChildProperty: string;
    FBeforeStreamObject, FAfterStreamObject: TJSONStreamEvent;
    FOnStreamProperty: TJSONPropertyEvent;
    // The objects that are being streamed, to notice one that holds itself; and the children that GetChildren gives.
    FOpen, FChildren: array of TObject;
    procedure NoteChild(Child: TComponent);
    function ArrayOf(const Items: array of TObject): TJSONArray;
    function ListOf(List: TList): TJSONArray;
    function SetOf(Subject: TObject; Info: PPropInfo): TJSONData;
    function ValueOf(Subject: TObject; Info: PPropInfo): TJSONData;
    procedure AddProperties(Subject: TObject; Target: TJSONObject);
    procedure AddMembers(Subject: TObject; Target: TJSONObject);
    function TextOf(Data: TJSONData): TJSONStringType;
  protected
    // The JSON of an object that is a property's value.
    function StreamClassProperty(const AObject: TObject): TJSONData; virtual;
    // The JSON of a property, by name.
    function StreamProperty(const AObject: TObject; const PropertyName: string): TJSONData;
    // The JSON of a property.
    function StreamProperty(const AObject: TObject; PropertyInfo: PPropInfo): TJSONData;
    // A date and time as text.
    function FormatDateProp(const DateTime: TDateTime): TJSONString;
  public
    constructor Create(AOwner: TComponent); override;
    // An object's properties, or its Strings, Items or Objects. Nil for nil.
    function ObjectToJSON(const AObject: TObject): TJSONObject;
    // A collection's items.
    function StreamCollection(const ACollection: TCollection): TJSONArray;
    // A list's objects.
    function StreamObjectList(const AnObjectList: TObjectList): TJSONArray;
    // The same for a list that is known to hold objects.
    function StreamTList(const AList: TList): TJSONArray;
    // Lines as an array.
    function StreamTStringsArray(const AStrings: TStrings): TJSONArray;
    // Lines as the names of their objects.
    function StreamTStringsObject(const AStrings: TStrings): TJSONObject;
    // Lines in the form that Options chooses.
    function StreamTStrings(const AStrings: TStrings): TJSONData;
    // A variant.
    function StreamVariant(const Data: Variant): TJSONData; virtual;
    // An object, as text.
    function ObjectToJSONString(AObject: TObject): TJSONStringType;
    // Lines, as text.
    function StringsToJSON(const Strings: TStrings; AsObject: Boolean = False): TJSONStringType;
    // A collection, as text.
    function CollectionToJSON(const ACollection: TCollection): TJSONStringType;
    // A variant, as text.
    function VariantToJSON(const Data: Variant): TJSONStringType;
  published
    // The pattern of dates as text, if not that of RFC 3339.
    property DateTimeFormat: string read FDateTimeFormat write FDateTimeFormat;
    // The form of the JSON.
    property Options: TJSONStreamOptions read FOptions write FOptions;
    // Called before an object's members are added.
    property BeforeStreamObject: TJSONStreamEvent read FBeforeStreamObject write FBeforeStreamObject;
    // Called after that.
    property AfterStreamObject: TJSONStreamEvent read FAfterStreamObject write FAfterStreamObject;
    // Called for each property.
    property OnStreamProperty: TJSONPropertyEvent read FOnStreamProperty write FOnStreamProperty;
    // The name of the member for jsoStreamChildren.
    property ChildProperty: string read FChildProperty write FChildProperty;
  end;
