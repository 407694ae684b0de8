// Stores components, shows them as text, parses the text and loads them again.
{$mode objfpc}{$H+}

uses SysUtils, Classes, Variants;

type
  TSize = (szSmall, szMedium, szLarge);
  TSizes = set of TSize;

  TMark = class(TCollectionItem)
  private
    FLevel: Integer;
  published
    property Level: Integer read FLevel write FLevel default 0;
  end;

  TPart = class(TComponent)
  private
    FNumber: Integer;
    FBig: Int64;
    FText: string;
    FWide: UnicodeString;
    FLetter: Char;
    FRatio: Double;
    FMoney: Currency;
    FFlag: Boolean;
    FSize: TSize;
    FSizes: TSizes;
    FLines: TStrings;
    FMarks: TCollection;
    FLink: TComponent;
    FAny: Variant;
    FOnPoke: TNotifyEvent;
    procedure ReadBlob(Stream: TStream);
    procedure WriteBlob(Stream: TStream);
  protected
    procedure DefineProperties(Filer: TFiler); override;
    procedure GetChildren(Proc: TGetChildProc; Root: TComponent); override;
    procedure Loaded; override;
  public
    Blob: string;
    constructor Create(AOwner: TComponent); override;
    destructor Destroy; override;
  published
    procedure Poke(Sender: TObject);
    property Number: Integer read FNumber write FNumber default 0;
    property Big: Int64 read FBig write FBig;
    property Text: string read FText write FText;
    property Wide: UnicodeString read FWide write FWide;
    property Letter: Char read FLetter write FLetter default #0;
    property Ratio: Double read FRatio write FRatio;
    property Money: Currency read FMoney write FMoney;
    property Flag: Boolean read FFlag write FFlag;
    property Size: TSize read FSize write FSize default szSmall;
    property Sizes: TSizes read FSizes write FSizes default [];
    property Lines: TStrings read FLines write FLines;
    property Marks: TCollection read FMarks write FMarks;
    property Link: TComponent read FLink write FLink;
    property Any: Variant read FAny write FAny;
    property OnPoke: TNotifyEvent read FOnPoke write FOnPoke;
  end;

procedure TPart.ReadBlob(Stream: TStream);
begin
  Blob := Stream.ReadAnsiString;
end;

procedure TPart.WriteBlob(Stream: TStream);
begin
  Stream.WriteAnsiString(Blob);
end;

procedure TPart.DefineProperties(Filer: TFiler);
begin
  inherited;
  Filer.DefineBinaryProperty('Blob', @ReadBlob, @WriteBlob, Blob <> '');
end;

procedure TPart.GetChildren(Proc: TGetChildProc; Root: TComponent);
var
  C: TComponent;
begin
  for C in Self do
    Proc(C);
end;

procedure TPart.Loaded;
begin
  inherited;
  Write('loaded', Name, ' ');
end;

constructor TPart.Create(AOwner: TComponent);
begin
  inherited;
  FLines := TStringList.Create;
  FMarks := TCollection.Create(TMark);
end;

destructor TPart.Destroy;
begin
  FLines.Free;
  FMarks.Free;
  inherited;
end;

procedure TPart.Poke(Sender: TObject);
begin
  WriteLn('poked');
end;

function AsText(C: TComponent; Ancestor: TComponent = nil): string;
var
  Binary: TMemoryStream;
  Text: TStringStream;
begin
  Binary := TMemoryStream.Create;
  Text := TStringStream.Create('');
  Binary.WriteDescendent(C, Ancestor);
  Binary.Position := 0;
  ObjectBinaryToText(Binary, Text);
  Result := Text.DataString;
  Binary.Free;
  Text.Free;
end;

function FromText(const Source: string): TPart;
var
  Binary, Text: TStream;
begin
  Binary := TMemoryStream.Create;
  Text := TStringStream.Create(Source);
  try
    ObjectTextToBinary(Text, Binary);
    Binary.Position := 0;
    Result := Binary.ReadComponent(nil) as TPart;
  finally
    Binary.Free;
    Text.Free;
  end;
end;

function Sample: TPart;
var
  Child: TPart;
begin
  Result := TPart.Create(nil);
  Child := TPart.Create(Result);
  Child.Name := 'Inner';
  Child.Link := Result;
  Child.OnPoke := @Result.Poke;
  Child.Any := 'text';
  Child.Ratio := -1024;
  with Result do
  begin
    Name := 'Outer';
    Tag := 3;
    Number := -70000;
    Big := 5000000000;
    Text := 'it''s'#10'two'#200;
    Wide := 'w' + WideChar($20AC);
    Letter := 'x';
    Flag := True;
    Size := szLarge;
    Sizes := [szSmall, szLarge];
    Lines.CommaText := 'a,,b';
    TMark(Marks.Add).Level := 300;
    Marks.Add;
    Link := Child;
    Any := 7;
    Money := 2.5;
    Blob := StringOfChar('z', 40);
  end;
end;

procedure DumpBinary(C: TComponent);
var
  S: TMemoryStream;
  I: Integer;
begin
  S := TMemoryStream.Create;
  S.WriteComponentRes('res', C);
  for I := 0 to S.Size - 1 do
    Write(HexStr(PByte(S.Memory)[I], 2));
  WriteLn;
  S.Free;
end;

procedure Attempt(const Source: string);
begin
  try
    FromText(Source).Free;
    WriteLn('passes');
  except
    on E: Exception do
      WriteLn(E.ClassName, ': ', Copy(E.Message, 1, Pos(' (at', E.Message + ' (at') - 1));
  end;
end;

var
  A, B: TPart;

begin
  RegisterClass(TPart);
  A := Sample;
  DumpBinary(A);
  Write(AsText(A));
  B := FromText(AsText(A));
  WriteLn(AsText(A) = AsText(B), B.Link.Name, B.Money:0:2);
  TPart(B.Link).OnPoke(nil);
  B.Number := 0;
  B.Text := '';
  B.Link := nil;
  B.Lines.Clear;
  Write(AsText(B, A));
  A.Free;
  B.Free;
  A := FromText('object X: TPart Text = ''a'' + #66''c'' Number = $10 Ratio = 1.5e3 Link = X end');
  Write(AsText(A));
  A.Free;
  Attempt('object X: TNope end');
  Attempt('object X: TPart Nope = 1 end');
  Attempt('object X: TPart Size = szHuge end');
  Attempt('object X: TPart Number = ''a'' end');
  Attempt('object X: TPart OnPoke = Nope end');
  Attempt('object X: TPart Number.X = 1 end');
  Attempt('object X: TPart Sizes = [no] end');
  Attempt('thing X');
  Attempt('object X: TPart'#10' Number 1 end');
  Attempt('object X: TPart Text = ''a');
  Attempt('object X: TPart Blob = {123} end');
  Attempt('object X: TPart Number = = end');
  Attempt('object X: TPart Link = Nobody end');
  Attempt('object X: TPart inherited Y: TPart end end');
end.
