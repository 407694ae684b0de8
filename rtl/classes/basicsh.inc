// The simple types, constants and exceptions of Classes.

type
  // Identifies a resource.
  HRSRC = PtrUInt;
  // Identifies a program or library.
  HModule = PtrUInt;
  // Identifies an open file.
  THandle = System.THandle;
  // The name of a component.
  TComponentName = string;
  // A point with integer coordinates.
  TPoint = Types.TPoint;
  // A point with 16-bit coordinates.
  TSmallPoint = Types.TSmallPoint;
  // A rectangle with integer coordinates.
  TRect = Types.TRect;
  // What a sorted list does with an item that it already has.
  TDuplicates = Types.TDuplicates;
  // Where a seek counts from.
  TSeekOrigin = (soBeginning, soCurrent, soEnd);
  // Horizontal placement of text.
  TAlignment = (taLeftJustify, taRightJustify, taCenter);
  // Left or right.
  TLeftRight = taLeftJustify..taRightJustify;
  // Vertical placement of text.
  TVerticalAlignment = (taAlignTop, taAlignBottom, taVerticalCenter);
  // Top or bottom.
  TTopBottom = taAlignTop..taAlignBottom;
  // The direction of text.
  TBiDiMode = (bdLeftToRight, bdRightToLeft, bdRightToLeftNoAlign, bdRightToLeftReadingOnly);
  // A modifier key or mouse button.
  TShiftStateEnum = (ssShift, ssAlt, ssCtrl, ssLeft, ssRight, ssMiddle, ssDouble, ssMeta, ssSuper, ssHyper,
    ssAltGr, ssCaps, ssNum, ssScroll, ssTriple, ssQuad, ssExtra1, ssExtra2);
  // The modifier keys and mouse buttons that are down.
  TShiftState = set of TShiftStateEnum;
  // The number of a help topic.
  THelpContext = -MaxLongInt..MaxLongInt;
  // How a help topic is named.
  THelpType = (htKeyword, htContext);
  // A key with its modifiers.
  TShortCut = Low(Word)..High(Word);
  // An event that carries only its sender.
  TNotifyEvent = procedure(Sender: TObject) of object;
  // A request for help.
  THelpEvent = function(Command: Word; Data: LongInt; var CallHelp: Boolean): Boolean of object;
  // Receives a string.
  TGetStrProc = procedure(const S: string) of object;
  // Any exception class.
  TExceptionClass = class of Exception;
  // A stream operation failed.
  EStreamError = class(Exception);
  // A file could not be created.
  EFCreateError = class(EStreamError);
  // A file could not be opened.
  EFOpenError = class(EStreamError);
  // Loading or storing failed.
  EFilerError = class(EStreamError);
  // A stream gave too little, or the wrong data.
  EReadError = class(EFilerError);
  // A stream took too little.
  EWriteError = class(EFilerError);
  // A class is not registered.
  EClassNotFound = class(EFilerError);
  // A method is not published.
  EMethodNotFound = class(EFilerError);
  // A stream has no resource header.
  EInvalidImage = class(EFilerError);
  // A resource is missing.
  EResNotFound = class(Exception);
  // A list was misused.
  EListError = class(Exception);
  // A bit number is out of range.
  EBitsError = class(Exception);
  // A string list was misused.
  EStringListError = class(Exception);
  // A component was misused.
  EComponentError = class(Exception);
  // The text form of a component is malformed.
  EParserError = class(Exception);
  // The system has run out of something.
  EOutOfResources = class(EOutOfMemory);
  // An operation is not possible now.
  EInvalidOperation = class(Exception);
  // An object cannot be an observer.
  EObserver = class(Exception);
  // What happened to an observed object.
  TFPObservedOperation = (ooChange, ooFree, ooAddItem, ooDeleteItem, ooCustom);

const
  // The most items that a list can hold.
  MaxListSize = MaxInt div 16;
  // The Shift bit of a shortcut.
  scShift = $2000;
  // The Ctrl bit of a shortcut.
  scCtrl = $4000;
  // The Alt bit of a shortcut.
  scAlt = $8000;
  // No shortcut.
  scNone = 0;
  // Seek from the start.
  soFromBeginning = 0;
  // Seek from the position.
  soFromCurrent = 1;
  // Seek from the end.
  soFromEnd = 2;
  // A duplicate is dropped.
  dupIgnore = Types.dupIgnore;
  // A duplicate is added.
  dupAccept = Types.dupAccept;
  // A duplicate raises an exception.
  dupError = Types.dupError;
  // Creates a file, or empties it.
  fmCreate = $FF00;
  // Opens a file for reading.
  fmOpenRead = 0;
  // Opens a file for writing.
  fmOpenWrite = 1;
  // Opens a file for reading and writing.
  fmOpenReadWrite = 2;
  // The token at the end of the text.
  toEOF = Char(0);
  // An identifier token.
  toSymbol = Char(1);
  // A string token.
  toString = Char(2);
  // An integer token.
  toInteger = Char(3);
  // A real number token.
  toFloat = Char(4);
  // A string token with characters beyond ASCII.
  toWString = Char(5);
  // The first bytes of a stored component.
  FilerSignature: array[1..4] of Char = 'TPF0';
  // Identifies IFPObserved.
  SGUIDObserved = '{663C603C-3F3C-4CC5-823C-AC8079F979E5}';
  // Identifies IFPObserver.
  SGUIDObserver = '{BC7376EA-199C-4C2A-8684-F4805F0691CA}';
  // Turns a bit number into a word number.
  BitShift = 5;
  // Turns a bit number into a place in its word.
  Mask = 31;
  // The most bits that a TBits can hold.
  MaxBitFlags = $7FFFFFE0;
  // The most words that a TBits can hold.
  MaxBitRec = MaxBitFlags div 32;

{$interfaces corba}

type
  // An object that reports its changes.
  IFPObserved = interface
    [SGUIDObserved]
    // Adds an observer, which must implement IFPObserver.
    procedure FPOAttachObserver(AObserver: TObject);
    // Removes an observer.
    procedure FPODetachObserver(AObserver: TObject);
    // Tells every observer of an operation.
    procedure FPONotifyObservers(ASender: TObject; AOperation: TFPObservedOperation; Data: Pointer);
  end;

  // An object that watches another.
  IFPObserver = interface
    [SGUIDObserver]
    // Receives news of an observed object.
    procedure FPOObservedChanged(ASender: TObject; Operation: TFPObservedOperation; Data: Pointer);
  end;

{$interfaces com}
