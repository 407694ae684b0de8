// Palettes and images.

type
  TFPCustomImage = class;
  TFPCustomImageReader = class;
  TFPCustomImageWriter = class;
  TIHData = class;
  // A kind of image.
  TFPCustomImageClass = class of TFPCustomImage;
  // A kind of reader.
  TFPCustomImageReaderClass = class of TFPCustomImageReader;
  // A kind of writer.
  TFPCustomImageWriterClass = class of TFPCustomImageWriter;
  // How far reading or writing has come.
  TFPImgProgressStage = (psStarting, psRunning, psEnding);
  // The same as TFPImgProgressStage.
  TProgressStage = TFPImgProgressStage;
  // Told of that.
  TFPImgProgressEvent = procedure(Sender: TObject; Stage: TFPImgProgressStage; PercentDone: Byte; RedrawNow: Boolean;
    const R: TRect; const Msg: AnsiString; var Continue: Boolean) of object;
  // The same as TFPImgProgressEvent.
  TProgressEvent = TFPImgProgressEvent;

  // A list of colours.
  TFPPalette = class
  protected
    // The colours, their number, and the room for them.
    FData: PFPColorArray;
    FCount, FCapacity: Integer;
    // Read and write the properties.
    procedure SetCount(Value: Integer); virtual;
    function GetCount: Integer;
    procedure SetColor(Index: Integer; const Value: TFPColor); virtual;
    function GetColor(Index: Integer): TFPColor;
    procedure SetCapacity(Ind: Integer);
    // Raises an error unless there is such a colour.
    procedure CheckIndex(Index: Integer); virtual;
    // Makes more room.
    procedure EnlargeData; virtual;
  public
    // Makes an empty palette with room for ACount colours.
    constructor Create(ACount: Integer);
    destructor Destroy; override;
    // Lists the colours of an image, column by column.
    procedure Build(Img: TFPCustomImage); virtual;
    // Becomes like another palette.
    procedure Copy(APalette: TFPPalette); virtual;
    // Adds the colours that only another palette has.
    procedure Merge(Pal: TFPPalette); virtual;
    // The index of a colour, which is added if it is new.
    function IndexOf(const AColor: TFPColor): Integer; virtual;
    // Adds a colour, and returns its index.
    function Add(const Value: TFPColor): Integer; virtual;
    // Removes all colours.
    procedure Clear; virtual;
    // The colours.
    property Color[Index: Integer]: TFPColor read GetColor write SetColor; default;
    // Their number.
    property Count: Integer read GetCount write SetCount;
    // The room for them.
    property Capacity: Integer read FCapacity write SetCapacity;
  end;

  // An image, apart from how its pixels are kept.
  TFPCustomImage = class(TPersistent)
  private
    FWidth, FHeight: Integer;
    FPalette: TFPPalette;
    FExtra: TStringList;
    FOnProgress: TFPImgProgressEvent;
    procedure SetWidth(Value: Integer);
    procedure SetHeight(Value: Integer);
    procedure CheckPlace(X, Y: Integer);
    function GetColor(X, Y: Integer): TFPColor;
    procedure SetColor(X, Y: Integer; const Value: TFPColor);
    function GetPixel(X, Y: Integer): Integer;
    procedure SetPixel(X, Y, Value: Integer);
    function GetUsePalette: Boolean;
    function GetExtra(const Key: string): string;
    procedure SetExtra(const Key, Value: string);
    function GetExtraValue(Index: Integer): string;
    procedure SetExtraValue(Index: Integer; const Value: string);
    function GetExtraKey(Index: Integer): string;
    procedure SetExtraKey(Index: Integer; const Value: string);
  protected
    // Read and write a colour at a place that has been checked. These go through the palette.
    procedure SetInternalColor(X, Y: Integer; const Value: TFPColor); virtual;
    function GetInternalColor(X, Y: Integer): TFPColor; virtual;
    // Read and write an index at a place that has been checked.
    procedure SetInternalPixel(X, Y: Integer; Value: Integer); virtual; abstract;
    function GetInternalPixel(X, Y: Integer): Integer; virtual; abstract;
    // Makes or frees the palette.
    procedure SetUsePalette(Value: Boolean); virtual;
    // Calls OnProgress.
    procedure Progress(Sender: TObject; Stage: TProgressStage; PercentDone: Byte; RedrawNow: Boolean; const R: TRect;
      const Msg: AnsiString; var Continue: Boolean); virtual;
  public
    // Makes an image of a size.
    constructor Create(AWidth, AHeight: Integer); virtual;
    destructor Destroy; override;
    procedure Assign(Source: TPersistent); override;
    // The registered format that a stream has, or nil.
    class function FindHandlerFromStream(Str: TStream): TIHData;
    // Its reader, or nil.
    class function FindReaderFromStream(Str: TStream): TFPCustomImageReaderClass;
    // The registered format with an extension, or nil.
    class function FindHandlerFromExtension(Extension: string): TIHData;
    // The reader for an extension, or nil.
    class function FindReaderFromExtension(const Extension: string): TFPCustomImageReaderClass;
    // The reader for a file's extension, or nil.
    class function FindReaderFromFileName(const FileName: string): TFPCustomImageReaderClass;
    // The writer for an extension, or nil.
    class function FindWriterFromExtension(const Extension: string): TFPCustomImageWriterClass;
    // The writer for a file's extension, or nil.
    class function FindWriterFromFileName(const FileName: string): TFPCustomImageWriterClass;
    // Reads a stream with a reader.
    procedure LoadFromStream(Str: TStream; Handler: TFPCustomImageReader);
    // Reads a stream in any registered format.
    procedure LoadFromStream(Str: TStream);
    // Reads a file with a reader.
    procedure LoadFromFile(const FileName: string; Handler: TFPCustomImageReader);
    // Reads a file in any registered format. The result tells whether its extension is known.
    function LoadFromFile(const FileName: string): Boolean;
    // Writes a stream with a writer.
    procedure SaveToStream(Str: TStream; Handler: TFPCustomImageWriter);
    // Writes a file with a writer.
    procedure SaveToFile(const FileName: string; Handler: TFPCustomImageWriter);
    // Writes a file in the format of its extension. False if that is not known.
    function SaveToFile(const FileName: string): Boolean;
    // Changes the size, and keeps the pixels that still fit.
    procedure SetSize(AWidth, AHeight: Integer); virtual;
    // Removes a note.
    procedure RemoveExtra(const Key: string);
    // The number of notes.
    function ExtraCount: Integer;
    // The pixels in a row.
    property Width: Integer read FWidth write SetWidth;
    // The rows.
    property Height: Integer read FHeight write SetHeight;
    // The colour of each pixel.
    property Colors[X, Y: Integer]: TFPColor read GetColor write SetColor; default;
    // Whether pixels are indexes into Palette.
    property UsePalette: Boolean read GetUsePalette write SetUsePalette;
    // The palette, or nil.
    property Palette: TFPPalette read FPalette;
    // The index of each pixel.
    property Pixels[X, Y: Integer]: Integer read GetPixel write SetPixel;
    // Notes that go with the image, by name.
    property Extra[const Key: string]: string read GetExtra write SetExtra;
    // Their texts, by index.
    property ExtraValue[Index: Integer]: string read GetExtraValue write SetExtraValue;
    // Their names, by index.
    property ExtraKey[Index: Integer]: string read GetExtraKey write SetExtraKey;
    // Told when reading or writing starts and ends.
    property OnProgress: TFPImgProgressEvent read FOnProgress write FOnProgress;
  end;

  // Any number of indexes.
  TFPIntegerArray = array[0..MaxInt div SizeOf(Integer) - 1] of Integer;
  // A pointer to a TFPIntegerArray.
  PFPIntegerArray = ^TFPIntegerArray;

  // An image that keeps whole colours, or indexes. New pixels are transparent black, or index zero.
  TFPMemoryImage = class(TFPCustomImage)
  protected
    // The rows, from the top. Without a palette they hold colours.
    FData: PFPIntegerArray;
    function GetInternalColor(X, Y: Integer): TFPColor; override;
    procedure SetInternalColor(X, Y: Integer; const Value: TFPColor); override;
    function GetInternalPixel(X, Y: Integer): Integer; override;
    procedure SetInternalPixel(X, Y: Integer; Value: Integer); override;
    procedure SetUsePalette(Value: Boolean); override;
  public
    destructor Destroy; override;
    procedure SetSize(AWidth, AHeight: Integer); override;
  end;

// Makes a palette of white and black.
function CreateBlackAndWhitePalette: TFPPalette;
// Makes a palette with six levels of each channel.
function CreateWebSafePalette: TFPPalette;
// Makes a palette of 256 greys.
function CreateGrayScalePalette: TFPPalette;
// Makes a palette of 16 colours.
function CreateVGAPalette: TFPPalette;
