// Matches file names against masks with `*`, `?` and `[a-z]` or `[!a-z]`, ignoring case.
unit FPMasks;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

type
  // A mask.
  TMask = class
  private
    // The characters that each step takes; none stands for `*`.
    FSteps: array of TSysCharSet;
  public
    // Reads a mask, or raises EConvertError.
    constructor Create(const AValue: string);
    // Whether a name fits the mask.
    function Matches(const AFileName: string): Boolean;
  end;

  // The pieces of a text.
  TParseStringList = class(TStringList)
  public
    // Splits a text at any of the separators, leaving out empty pieces.
    constructor Create(const AText, ASeparators: string);
  end;

  // Several masks.
  TMaskList = class
  private
    FMasks: array of TMask;
    function GetCount: Integer;
    function GetItem(Index: Integer): TMask;
  public
    // Reads a list of masks.
    constructor Create(const AValue: string; ASeparator: Char = ';');
    // Frees the masks.
    destructor Destroy; override;
    // Whether a name fits any of the masks.
    function Matches(const AFileName: string): Boolean;
    // The number of masks.
    property Count: Integer read GetCount;
    // The masks, counted from 0.
    property Items[Index: Integer]: TMask read GetItem;
  end;

// Whether a name fits a mask.
function MatchesMask(const FileName, Mask: string): Boolean;
// Whether a name fits any of a list of masks.
function MatchesMaskList(const FileName, Mask: string; Separator: Char = ';'): Boolean;

implementation

uses RtlConsts;

// Moves from an opening bracket to the closing one.
function ReadSet(const Mask: string; var Position: Integer): TSysCharSet;
var
  Stop: Integer;
  Negated: Boolean;
begin
  Stop := Pos(']', Mask, Position);
  Negated := Copy(Mask, Position + 1, 1) = '!';
  Inc(Position, 1 + Ord(Negated));
  Result := [];
  while Position < Stop do
    if (Mask[Position + 1] = '-') and (Position + 2 < Stop) then
    begin
      Result := Result + [UpCase(Mask[Position])..UpCase(Mask[Position + 2])];
      Inc(Position, 3);
    end
    else
    begin
      Include(Result, UpCase(Mask[Position]));
      Inc(Position);
    end;
  if Negated and (Result <> []) then
    Result := [#0..#255] - Result;
  if Result = [] then
    raise EConvertError.CreateFmt('Invalid charset %s', [Mask]);
end;

constructor TMask.Create(const AValue: string);
var
  Position: Integer;
  Step: TSysCharSet;
begin
  Position := 1;
  while Position <= Length(AValue) do
  begin
    case AValue[Position] of
      '*': Step := [];
      '?': Step := [#0..#255];
      '[': Step := ReadSet(AValue, Position);
    else
      Step := [UpCase(AValue[Position])];
    end;
    SetLength(FSteps, Length(FSteps) + 1);
    FSteps[High(FSteps)] := Step;
    Inc(Position);
  end;
end;

function TMask.Matches(const AFileName: string): Boolean;
var
  Step, Position, StarStep, StarPosition: Integer;
begin
  Step := 0;
  Position := 1;
  StarStep := -1;
  StarPosition := 0;
  while Position <= Length(AFileName) do
    if (Step < Length(FSteps)) and (FSteps[Step] = []) then
    begin
      Inc(Step);
      StarStep := Step;
      StarPosition := Position;
    end
    else if (Step < Length(FSteps)) and (UpCase(AFileName[Position]) in FSteps[Step]) then
    begin
      Inc(Step);
      Inc(Position);
    end
    else
    begin
      if StarStep < 0 then
        Exit(False);
      Inc(StarPosition);
      Step := StarStep;
      Position := StarPosition;
    end;
  while (Step < Length(FSteps)) and (FSteps[Step] = []) do
    Inc(Step);
  Result := Step = Length(FSteps);
end;

constructor TParseStringList.Create(const AText, ASeparators: string);
begin
  inherited Create;
  AddStrings(AText.Split(ASeparators.ToCharArray, TStringSplitOptions.ExcludeEmpty));
end;

function TMaskList.GetCount: Integer;
begin
  Result := Length(FMasks);
end;

function TMaskList.GetItem(Index: Integer): TMask;
begin
  if (Index < 0) or (Index >= Count) then
    TFPList.Error(SListIndexError, Index);
  Result := FMasks[Index];
end;

constructor TMaskList.Create(const AValue: string; ASeparator: Char);
var
  Piece: string;
begin
  for Piece in AValue.Split(ASeparator, TStringSplitOptions.ExcludeEmpty) do
    Insert(TMask.Create(Piece), FMasks, Count);
end;

destructor TMaskList.Destroy;
var
  Mask: TMask;
begin
  for Mask in FMasks do
    Mask.Free;
  inherited Destroy;
end;

function TMaskList.Matches(const AFileName: string): Boolean;
var
  Mask: TMask;
begin
  for Mask in FMasks do
    if Mask.Matches(AFileName) then
      Exit(True);
  Result := False;
end;

function MatchesMask(const FileName, Mask: string): Boolean;
begin
  with TMask.Create(Mask) do
    try
      Result := Matches(FileName);
    finally
      Free;
    end;
end;

function MatchesMaskList(const FileName, Mask: string; Separator: Char): Boolean;
begin
  with TMaskList.Create(Mask, Separator) do
    try
      Result := Matches(FileName);
    finally
      Free;
    end;
end;

end.
