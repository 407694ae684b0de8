// Readers, writers, and the list of formats.

type
  // What readers and writers share.
  TFPCustomImageHandler = class
  private
    FStream: TStream;
    FImage: TFPCustomImage;
    FOnProgress: TFPImgProgressEvent;
    procedure Announce(Stage: TProgressStage);
  protected
    // Tells OnProgress here and in the image.
    procedure Progress(Stage: TProgressStage; PercentDone: Byte; RedrawNow: Boolean; const R: TRect;
      const Msg: AnsiString; var Continue: Boolean); virtual;
    // The stream that is being read or written.
    property TheStream: TStream read FStream;
    // The image that is being read or written.
    property TheImage: TFPCustomImage read FImage;
  public
    constructor Create; virtual;
    // Told when the work starts and ends.
    property OnProgress: TFPImgProgressEvent read FOnProgress write FOnProgress;
  end;

  // Reads one format.
  TFPCustomImageReader = class(TFPCustomImageHandler)
  private
    FDefaultImageClass: TFPCustomImageClass;
  protected
    // Reads the rest of a file, after InternalCheck.
    procedure InternalRead(Str: TStream; Img: TFPCustomImage); virtual; abstract;
    // Reads the start of a file, and tells whether it has this format.
    function InternalCheck(Str: TStream): Boolean; virtual; abstract;
    // Reads a file's size, or gives -1 by -1.
    class function InternalSize(Str: TStream): TPoint; virtual;
  public
    constructor Create; override;
    // Reads into an image or, for nil, into a new one of DefaultImageClass.
    function ImageRead(Str: TStream; Img: TFPCustomImage): TFPCustomImage;
    // Whether a stream has this format. Its position stays.
    function CheckContents(Str: TStream): Boolean;
    // The size of a stream's image, or -1 by -1. Its position stays.
    class function ImageSize(Str: TStream): TPoint;
    // The class of new images.
    property DefaultImageClass: TFPCustomImageClass read FDefaultImageClass write FDefaultImageClass;
  end;

  // Writes one format.
  TFPCustomImageWriter = class(TFPCustomImageHandler)
  protected
    // Writes a file.
    procedure InternalWrite(Str: TStream; Img: TFPCustomImage); virtual; abstract;
  public
    // Writes an image at a stream's position.
    procedure ImageWrite(Str: TStream; Img: TFPCustomImage);
  end;

  // A registered format.
  TIHData = class
  private
    FExtension, FTypeName: string;
    FReader: TFPCustomImageReaderClass;
    FWriter: TFPCustomImageWriterClass;
    function GetDefaultExt: string;
  public
    // Its extensions, with semicolons between them.
    property Extension: string read FExtension;
    // Its name.
    property TypeName: string read FTypeName;
    // Its first extension.
    property DefaultExt: string read GetDefaultExt;
    // Its reader, or nil.
    property Reader: TFPCustomImageReaderClass read FReader;
    // Its writer, or nil.
    property Writer: TFPCustomImageWriterClass read FWriter;
  end;

  // The formats. Naming the unit of a reader or writer registers it.
  TImageHandlersManager = class
  private
    FFormats: array of TIHData;
    // Stands for every name that is not registered.
    FUnknown: TIHData;
    function Named(const ATypeName: string): TIHData;
    function Entered(const ATypeName, TheExtensions: string): TIHData;
    function GetCount: Integer;
    function GetReader(const TypeName: string): TFPCustomImageReaderClass;
    function GetWriter(const TypeName: string): TFPCustomImageWriterClass;
    function GetExtensions(const TypeName: string): string;
    function GetDefaultExtension(const TypeName: string): string;
    function GetTypeName(Index: Integer): string;
  public
    constructor Create;
    destructor Destroy; override;
    // Adds a format.
    procedure RegisterImageHandlers(const ATypeName, TheExtensions: string; AReader: TFPCustomImageReaderClass;
      AWriter: TFPCustomImageWriterClass);
    // Gives a format its reader.
    procedure RegisterImageReader(const ATypeName, TheExtensions: string; AReader: TFPCustomImageReaderClass);
    // Gives a format its writer.
    procedure RegisterImageWriter(const ATypeName, TheExtensions: string; AWriter: TFPCustomImageWriterClass);
    // Takes away a format's reader or writer, and the format if it then has neither.
    procedure UnregisterImageHandlers(const ATypeName: string; ARemoveReader: Boolean = True;
      ARemoveWriter: Boolean = True);
    // The number of formats.
    property Count: Integer read GetCount;
    // Their names.
    property TypeNames[Index: Integer]: string read GetTypeName;
    // A format's reader, or nil.
    property ImageReader[const TypeName: string]: TFPCustomImageReaderClass read GetReader;
    // A format's writer, or nil.
    property ImageWriter[const TypeName: string]: TFPCustomImageWriterClass read GetWriter;
    // A format's extensions.
    property Extensions[const TypeName: string]: string read GetExtensions;
    // The first of them.
    property DefaultExtension[const TypeName: string]: string read GetDefaultExtension;
  end;

var
  // The program's formats.
  ImageHandlers: TImageHandlersManager;
