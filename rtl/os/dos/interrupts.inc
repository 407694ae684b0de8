// Interrupt $33: the DOS mouse driver, on which Turbo Pascal programs build their own mouse units.

const
  MouseInterrupt = $33;
  CellSize = 8;

var
  MinMouseX, MinMouseY: SmallInt;
  MaxMouseX: SmallInt = High(SmallInt);
  MaxMouseY: SmallInt = High(SmallInt);
  // Where the pointer was when its motion was last asked for.
  MotionFromX, MotionFromY: LongInt;

// The driver's screen is at least 640 wide, whatever the mode.
function MouseScaleX: LongInt;
begin
  if PictureWidth = 0 then Result := CellSize else Result := 1 + Ord(PictureWidth <= 320);
end;

function MouseScaleY: LongInt;
begin
  if PictureWidth = 0 then Result := CellSize else Result := 1;
end;

procedure GivePosition(var Regs: Registers; X, Y: LongInt);
begin
  Regs.CX := Word(Confined(X * MouseScaleX, MinMouseX, MaxMouseX));
  Regs.DX := Word(Confined(Y * MouseScaleY, MinMouseY, MaxMouseY));
end;

procedure GiveTally(var Regs: Registers; var Tally: TTally);
begin
  Regs.AX := HeldButtons;
  Regs.BX := Word(Tally.Count);
  GivePosition(Regs, Tally.X, Tally.Y);
  Tally.Count := 0;
end;

procedure GiveMotion(var Regs: Registers);
begin
  Regs.CX := Word((PointerX - MotionFromX) * MouseScaleX);
  Regs.DX := Word((PointerY - MotionFromY) * MouseScaleY);
  MotionFromX := PointerX;
  MotionFromY := PointerY;
end;

procedure ResetMouse(var Regs: Registers);
begin
  MinMouseX := 0;
  MinMouseY := 0;
  MaxMouseX := High(SmallInt);
  MaxMouseY := High(SmallInt);
  FillChar(Presses, SizeOf(Presses), 0);
  FillChar(Releases, SizeOf(Releases), 0);
  Regs.AX := High(Word) * Ord(HasMouse);
  Regs.BX := Length(Presses) * Ord(HasMouse);
end;

procedure RefuseInterrupt(IntNo: Byte; const Regs: Registers);
begin
  Flush(Output);
  WriteLn(StdErr, 'Dos: interrupt $', HexStr(IntNo, 2), ' with AX = $', HexStr(Regs.AX, 4), ' is not supported.');
  RunError(1);
end;

procedure Intr(IntNo: Byte; var Regs: Registers);
begin
  if IntNo <> MouseInterrupt then RefuseInterrupt(IntNo, Regs);
  Listen;
  case Regs.AX of
    0, 33: ResetMouse(Regs);
    // The pointer's visibility, shape and speed are the system's.
    1, 2, 9, 10, 15, 16, 19, 26, 29: ;
    3:
      begin
        Regs.BX := HeldButtons;
        GivePosition(Regs, PointerX, PointerY);
      end;
    4:
      begin
        PointerX := Regs.CX div MouseScaleX;
        PointerY := Regs.DX div MouseScaleY;
      end;
    5: GiveTally(Regs, Presses[Confined(Regs.BX, Low(TButton), High(TButton))]);
    6: GiveTally(Regs, Releases[Confined(Regs.BX, Low(TButton), High(TButton))]);
    7:
      begin
        MinMouseX := SmallInt(Regs.CX);
        MaxMouseX := SmallInt(Regs.DX);
      end;
    8:
      begin
        MinMouseY := SmallInt(Regs.CX);
        MaxMouseY := SmallInt(Regs.DX);
      end;
    11: GiveMotion(Regs);
  else
    RefuseInterrupt(IntNo, Regs);
  end;
end;
