// Other modules: dynamic libraries, and linked resources. A program has no resources, so every search for one fails.

type
  // A resource that has been found.
  TResourceHandle = PtrUInt;
  // A program or library.
  HModule = PtrUInt;
  // A resource that has been loaded.
  HGlobal = PtrUInt;
  // A resource that has been found.
  TFPResourceHandle = PtrUInt;
  // A program or library.
  TFPResourceHModule = PtrUInt;
  // A resource that has been loaded.
  TFPResourceHGlobal = PtrUInt;
  // Casts a number to the name of a resource.
  MakeIntResource = PChar;
  // Receives a type of resource.
  EnumResTypeProc = function(Module: TFPResourceHModule; ResourceType: PChar; Param: PtrInt): LongBool; stdcall;
  // Receives the name of a resource.
  EnumResNameProc = function(Module: TFPResourceHModule; ResourceType, ResourceName: PChar; Param: PtrInt): LongBool;
    stdcall;
  // Receives the language of a resource.
  EnumResLangProc = function(Module: TFPResourceHModule; ResourceType, ResourceName: PChar; Language: Word;
    Param: PtrInt): LongBool; stdcall;

const
  // The standard types of resource.
  RT_CURSOR = PChar(1); RT_BITMAP = PChar(2); RT_ICON = PChar(3); RT_MENU = PChar(4); RT_DIALOG = PChar(5);
  RT_STRING = PChar(6); RT_FONTDIR = PChar(7); RT_FONT = PChar(8); RT_ACCELERATOR = PChar(9);
  RT_RCDATA = PChar(10); RT_MESSAGETABLE = PChar(11); RT_GROUP_CURSOR = PChar(12); RT_GROUP_ICON = PChar(14);
  RT_VERSION = PChar(16); RT_ANICURSOR = PChar(21); RT_ANIICON = PChar(22); RT_HTML = PChar(23);
  RT_MANIFEST = PChar(24);

// The handle of the program.
function HInstance: TFPResourceHModule;
// Whether the name of a resource is a number.
function Is_IntResource(AStr: PChar): Boolean;
// Joins a language and its variety.
function MakeLangID(Primary, Sub: Word): Word;
// Gives False: there are no resources.
function EnumResourceTypes(Module: TFPResourceHModule; EnumFunc: EnumResTypeProc; Param: PtrInt): LongBool;
// Gives False: there are no resources.
function EnumResourceNames(Module: TFPResourceHModule; ResourceType: PChar; EnumFunc: EnumResNameProc;
  Param: PtrInt): LongBool;
// Gives False: there are no resources.
function EnumResourceLanguages(Module: TFPResourceHModule; ResourceType, ResourceName: PChar;
  EnumFunc: EnumResLangProc; Param: PtrInt): LongBool;
// Gives zero: there are no resources.
function FindResource(Module: TFPResourceHModule; ResourceName, ResourceType: PChar): TFPResourceHandle;
// Gives zero: there are no resources.
function FindResource(Module: TFPResourceHModule; const ResourceName: AnsiString;
  ResourceType: PChar): TFPResourceHandle;
// Gives zero: there are no resources.
function FindResource(Module: TFPResourceHModule; const ResourceName, ResourceType: AnsiString): TFPResourceHandle;
// Gives zero: there are no resources.
function FindResourceEx(Module: TFPResourceHModule; ResourceType, ResourceName: PChar;
  Language: Word): TFPResourceHandle;
// Gives zero: there are no resources.
function LoadResource(Module: TFPResourceHModule; ResHandle: TFPResourceHandle): TFPResourceHGlobal;
// Gives zero: there are no resources.
function SizeofResource(Module: TFPResourceHModule; ResHandle: TFPResourceHandle): LongWord;
// Gives nil: there are no resources.
function LockResource(ResData: TFPResourceHGlobal): Pointer;
// Gives False: there are no resources.
function UnlockResource(ResData: TFPResourceHGlobal): LongBool;
// Gives False: there are no resources.
function FreeResource(ResData: TFPResourceHGlobal): LongBool;

{$i librariesh.inc}
