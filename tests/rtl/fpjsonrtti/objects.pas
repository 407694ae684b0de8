// Published properties of every kind, to JSON under each option and back.
{$mode objfpc}{$H+}
uses SysUtils, Classes, Contnrs, TypInfo, Variants, FPJSON, FPJSONRtti;

type
  TSuit = (Clubs, Hearts, Spades);
  TSuits = set of TSuit;

  TItem = class(TCollectionItem)
  private
    FCount: Integer;
  published
    property Count: Integer read FCount write FCount;
  end;

  TAll = class(TComponent)
  private
    FFlag: Boolean;
    FLetter: Char;
    FBig: Int64;
    FHuge: QWord;
    FReal: Double;
    FWhen, FNever: TDateTime;
    FText: string;
    FWide: UnicodeString;
    FSuit: TSuit;
    FSuits: TSuits;
    FAny: Variant;
    FLines: TStrings;
    FItems: TCollection;
    FOne, FNone: TItem;
    FFriend: TComponent;
  public
    constructor Create(AOwner: TComponent); override;
  published
    property Flag: Boolean read FFlag write FFlag;
    property Letter: Char read FLetter write FLetter;
    property Big: Int64 read FBig write FBig;
    property Huge: QWord read FHuge write FHuge;
    property Real: Double read FReal write FReal;
    property When: TDateTime read FWhen write FWhen;
    property Never: TDateTime read FNever write FNever;
    property Text: string read FText write FText;
    property Wide: UnicodeString read FWide write FWide;
    property Suit: TSuit read FSuit write FSuit;
    property Suits: TSuits read FSuits write FSuits;
    property Any: Variant read FAny write FAny;
    property Lines: TStrings read FLines;
    property Items: TCollection read FItems;
    property One: TItem read FOne;
    property None: TItem read FNone write FNone;
    property Friend: TComponent read FFriend write FFriend;
  end;

constructor TAll.Create(AOwner: TComponent);
begin
  inherited Create(AOwner);
  FLines := TStringList.Create;
  FItems := TCollection.Create(TItem);
  FOne := TItem.Create(nil);
  FLetter := '-';
end;

function Sample: TAll;
begin
  Result := TAll.Create(nil);
  with Result do
  begin
    Flag := True;
    Letter := 'x';
    Big := -5000000000;
    Huge := 5000000000;
    Real := 1.5;
    When := EncodeDate(2020, 2, 3) + 0.25;
    Text := 'a"b';
    Wide := 'w';
    Suit := Hearts;
    Suits := [Clubs, Spades];
    Any := VarArrayOf([1, 'a', True, Null]);
    Lines.Text := 'k=v'#10'l=w';
    TItem(Items.Add).Count := 1;
    One.Count := 2;
    Friend := TComponent.Create(Result);
    Friend.Name := 'Pal';
  end;
end;

var
  Streamer: TJSONStreamer;

// Shows the members that differ from those of another object.
procedure ShowChanges(Before: TJSONObject; Subject: TObject);
var
  Member: TJSONEnum;
begin
  for Member in Streamer.ObjectToJSON(Subject) do
    if (Before.Find(Member.Key) = nil) or (Before.Find(Member.Key).AsJSON <> Member.Value.AsJSON) then
      Write(' ', Member.Key, '=', Member.Value.AsJSON);
  WriteLn;
end;

procedure ShowOptions(Options: TJSONStreamOptions);
var
  Plain: TJSONObject;
begin
  Streamer.Options := [];
  Plain := Streamer.ObjectToJSON(Sample);
  Streamer.Options := Options;
  ShowChanges(Plain, Sample);
  Streamer.Options := [];
end;

procedure ShowRead(const JSON: string; Chosen: TJSONDestreamOptions = []);
var
  Target: TAll;
begin
  Target := Sample;
  with TJSONDeStreamer.Create(nil) do
    try
      Options := Chosen;
      JSONToObject(JSON, Target);
    except
      on E: Exception do Write(' ', E.ClassName);
    end;
  ShowChanges(Streamer.ObjectToJSON(Sample), Target);
end;

var
  Option: TJSONStreamOption;
  Copied: TAll;
  List: TObjectList;
begin
  Streamer := TJSONStreamer.Create(nil);
  WriteLn(Streamer.ObjectToJSONString(Sample));
  for Option in TJSONStreamOption do
    ShowOptions([Option]);
  ShowOptions([jsoSetAsString, jsoSetBrackets]);
  ShowOptions([jsoDateTimeAsString, jsoCheckEmptyDateTime]);
  ShowOptions([jsoDateTimeAsString, jsoLegacyDateTime]);
  Streamer.DateTimeFormat := 'yyyy';
  ShowOptions([jsoDateTimeAsString]);
  List := TObjectList.Create(False);
  List.Add(Sample.One);
  WriteLn(Streamer.ObjectToJSONString(List), Streamer.ObjectToJSONString(Sample.Lines), Streamer.ObjectToJSONString(Sample.Items));
  WriteLn(Streamer.CollectionToJSON(Sample.Items), Streamer.StringsToJSON(Sample.Lines), Streamer.StringsToJSON(Sample.Lines, True));
  WriteLn(Streamer.VariantToJSON(2.5), Streamer.VariantToJSON(Unassigned), Streamer.VariantToJSON(Int64(1) shl 40));
  Copied := TAll.Create(nil);
  TJSONDeStreamer.Create(nil).JSONToObject(
    string(Streamer.ObjectToJSONString(Sample)).Replace('"None" : null,', '').Replace('"Friend" : "Pal",', ''), Copied);
  ShowChanges(Streamer.ObjectToJSON(Sample), Copied);
  ShowRead('{"Suit": 2, "Suits": [1], "Flag": false, "Big": 7, "Letter": "yz", "Unknown": 1, "text": "case"}');
  ShowRead('{"Suit": "clubs", "Suits": "[Hearts,Clubs]", "When": "2021-03-04T05:06:07", "Any": 2.5}');
  ShowRead('{"Suits": 2, "Lines": ["a", "b"], "Items": [{"Count": 4}, {"Count": 5}], "One": {"Count": 6}}');
  ShowRead('{"Items": {"Items": [{"Count": 4}]}, "Any": null}');
  ShowRead('{"Lines": {"Strings": ["s"]}}');
  ShowRead('{"text": "case"}', [jdoCaseInsensitive]);
  ShowRead('{"Big": "x", "Text": "after"}');
  ShowRead('{"Big": "x", "Text": "after"}', [jdoIgnorePropertyErrors]);
  ShowRead('{"Text": null}');
  ShowRead('{"Text": null}', [jdoIgnoreNulls]);
  ShowRead('{"Text": null, "Big": null, "Real": null, "Suits": null, "Flag": null}', [jdoNullClearsProperty]);
  ShowRead('{"None": {"Count": 1}}');
  ShowRead('{"None": null}');
  ShowRead('{"Friend": "Pal"}');
  ShowRead('{"Items": [1]}');
  ShowRead('[1]');
end.
