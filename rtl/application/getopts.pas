// Reads short and long options from the command line, one a call, in the manner of GNU getopt.
unit getopts;

{$mode objfpc}{$H+}{$modeswitch advancedrecords}

interface

const
  // The long option takes no argument.
  No_Argument = 0;
  // The long option needs an argument.
  Required_Argument = 1;
  // The long option may have an argument after an equals sign.
  Optional_Argument = 2;
  // The result when no option is left.
  EndOfOptions = #255;

type
  // A pointer to the first of an array of long options.
  POption = ^TOption;

  // A long option. One with an empty name ends the array.
  TOption = record
    // The name, without dashes.
    Name: string;
    // No_Argument, Required_Argument or Optional_Argument.
    Has_arg: SmallInt;
    // If not nil, receives Value, and GetLongOpts returns #0.
    Flag: PChar;
    // What GetLongOpts returns for this option.
    Value: Char;
    // Sets all fields.
    procedure SetOption(const aName: string; AHas_Arg: SmallInt = 0; AFlag: PChar = nil; AValue: Char = #0);
  end;

  // What an operand does: ends the options, moves behind them, or is returned as option #0.
  Orderings = (require_order, permute, return_in_order);

var
  // The characters that start an option.
  OptSpecifier: set of Char = ['-'];
  // The argument of the last option.
  OptArg: string;
  // The index of the next word; after the last option, of the first operand. Set it to 0 to start again.
  OptInd: LongInt = 0;
  // Whether mistakes are printed.
  OptErr: Boolean = True;
  // The letter of the last faulty option.
  OptOpt: Char = #0;

// The next option's letter, '?' for a mistake, or EndOfOptions. In ShortOpts, ':' after a letter asks for an argument and '::' allows one.
function GetOpt(ShortOpts: string): Char;
// Like GetOpt, with long options too. Longind receives a long option's position, counted from 1.
function GetLongOpts(ShortOpts: string; LongOpts: POption; var Longind: LongInt): Char;

implementation

var
  Ordering: Orderings;
  // The operands that were passed over are the words from FirstOperand to AfterOperands - 1.
  FirstOperand, AfterOperands: LongInt;
  // What remains of a word of short options.
  Letters: string;

procedure TOption.SetOption(const aName: string; AHas_Arg: SmallInt; AFlag: PChar; AValue: Char);
begin
  Name := aName;
  Has_arg := AHas_Arg;
  Flag := AFlag;
  Value := AValue;
end;

procedure Start(const Spec: string);
begin
  OptInd := 1;
  OptOpt := '?';
  FirstOperand := 1;
  AfterOperands := 1;
  Letters := '';
  case PChar(Spec)^ of
    '-': Ordering := return_in_order;
    '+': Ordering := require_order;
  else
    Ordering := permute;
  end;
end;

function TakeWord: string;
begin
  Result := ParamStr(OptInd);
  Inc(OptInd);
end;

function AtOption: Boolean;
var
  Current: string;
begin
  Current := ParamStr(OptInd);
  Result := (Length(Current) > 1) and (Current[1] in OptSpecifier);
end;

// Moves the options read since the last operand in front of the operands.
procedure GatherOperands;
var
  Moved: PChar;
begin
  while AfterOperands < OptInd do
  begin
    Moved := argv[AfterOperands];
    Move(argv[FirstOperand], argv[FirstOperand + 1], (AfterOperands - FirstOperand) * SizeOf(PChar));
    argv[FirstOperand] := Moved;
    Inc(FirstOperand);
    Inc(AfterOperands);
  end;
end;

// Goes to the next word to report. If there is none, goes to the first operand.
function FindWord: Boolean;
begin
  if Ordering = permute then
  begin
    GatherOperands;
    while (OptInd <= ParamCount) and not AtOption do
      Inc(OptInd);
    AfterOperands := OptInd;
  end;
  if ParamStr(OptInd) = '--' then
  begin
    Inc(OptInd);
    GatherOperands;
    AfterOperands := ParamCount + 1;
    OptInd := AfterOperands;
  end;
  Result := OptInd <= ParamCount;
  if not Result and (FirstOperand <> AfterOperands) then
    OptInd := FirstOperand;
end;

function Mistake(const Text: string): Char;
begin
  if OptErr then
    WriteLn(argv[0], Text);
  Result := '?';
end;

function MissingArgument(const Spec, Text: string): Char;
begin
  Result := Mistake(Text);
  if PChar(Spec)^ = ':' then
    Result := ':';
end;

// The index of the option called Name, or else of the first whose name contains it, or -1.
function FindLong(Options: POption; const Name: string; out Ambiguous: Boolean): LongInt;
var
  I: LongInt;
begin
  Result := -1;
  Ambiguous := False;
  I := 0;
  while Options[I].Name <> '' do
  begin
    if Options[I].Name = Name then
    begin
      Ambiguous := False;
      Exit(I);
    end;
    if Pos(Name, Options[I].Name) > 0 then
      if Result < 0 then
        Result := I
      else
        Ambiguous := True;
    Inc(I);
  end;
end;

function LongOption(const Spec: string; Options: POption; var Position: LongInt): Char;
var
  Text, Name: string;
  Equals, Index: LongInt;
  Ambiguous: Boolean;
  Option: POption;
begin
  Text := Copy(TakeWord, 3, MaxInt);
  Equals := Pos('=', Text + '=');
  Name := Copy(Text, 1, Equals - 1);
  Index := FindLong(Options, Name, Ambiguous);
  if Ambiguous then
    Exit(Mistake(': option "' + Name + '" is ambiguous'));
  if Index < 0 then
    Exit(Mistake(' unrecognized option "--' + Name + '"'));
  Option := @Options[Index];
  if Equals <= Length(Text) then
  begin
    if Option^.Has_arg = No_Argument then
      Exit(Mistake(': option "--' + Option^.Name + '" doesn''t allow an argument'));
    OptArg := Copy(Text, Equals + 1, MaxInt);
  end
  else if Option^.Has_arg = Required_Argument then
  begin
    if OptInd > ParamCount then
      Exit(MissingArgument(Spec, ': option ' + Option^.Name + ' requires an argument'));
    OptArg := TakeWord;
  end;
  Position := Index + 1;
  if Option^.Flag = nil then
    Exit(Option^.Value);
  Option^.Flag^ := Option^.Value;
  Result := #0;
end;

function ShortOption(const Spec: string): Char;
var
  Place: LongInt;
begin
  Result := Letters[1];
  Delete(Letters, 1, 1);
  if Letters = '' then
    Inc(OptInd);
  Place := Pos(Result, Spec);
  if (Place = 0) or (Result = ':') then
  begin
    OptOpt := Result;
    Exit(Mistake(': illegal option -- ' + OptOpt));
  end;
  if Copy(Spec, Place + 1, 1) <> ':' then
    Exit;
  if Letters <> '' then
  begin
    OptArg := Letters;
    Letters := '';
    Inc(OptInd);
  end
  else if Copy(Spec, Place + 2, 1) <> ':' then
  begin
    if OptInd > ParamCount then
    begin
      OptOpt := Result;
      Exit(MissingArgument(Spec, ': option requires an argument -- ' + OptOpt));
    end;
    OptArg := TakeWord;
  end;
end;

function GetLongOpts(ShortOpts: string; LongOpts: POption; var Longind: LongInt): Char;
begin
  OptArg := '';
  if OptInd = 0 then
    Start(ShortOpts);
  if PChar(ShortOpts)^ in ['+', '-'] then
    Delete(ShortOpts, 1, 1);
  if Letters = '' then
  begin
    if not FindWord or (not AtOption and (Ordering = require_order)) then
      Exit(EndOfOptions);
    if not AtOption then
    begin
      OptArg := TakeWord;
      Exit(#0);
    end;
    if (LongOpts <> nil) and (Copy(ParamStr(OptInd), 1, 2) = '--') then
      Exit(LongOption(ShortOpts, LongOpts, Longind));
    Letters := Copy(ParamStr(OptInd), 2, MaxInt);
  end;
  Result := ShortOption(ShortOpts);
end;

function GetOpt(ShortOpts: string): Char;
var
  Unused: LongInt = 0;
begin
  Result := GetLongOpts(ShortOpts, nil, Unused);
end;

end.
