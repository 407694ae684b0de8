// Decoding input that the caller hands over piece by piece, in place of a stream.

function TInflate.GetUnread: Integer;
begin
  Result := FFilled - FNext;
end;

function TInflate.GetHasEnded: Boolean;
begin
  Result := FLastBlock and not FInBlock and (FPending = 0);
end;

function TInflate.Feed(Data: PByte; Count: Integer): Integer;
begin
  Move(PByte(@FInput)[FNext], FInput, Unread);
  Dec(FFilled, FNext);
  FNext := 0;
  Result := Min(Count, SizeOf(FInput) - FFilled);
  Move(Data^, PByte(@FInput)[FFilled], Result);
  Inc(FFilled, Result);
end;

function TInflate.GiveBack(Limit: Integer): Integer;
begin
  Result := Min(Limit, Unread);
  Dec(FFilled, Result);
end;

// A step that runs out of input, or whose byte has no room, is taken back and done again in a later call.
function TInflate.ReadFed(Buffer: PByte; Room: Integer; var Count: Integer): Boolean;
var
  Next, BitCount, Pending, Distance, Value: Integer;
  SavedBits: LongWord;
  InBlock, LastBlock: Boolean;
begin
  Result := True;
  try
    repeat
      if HasEnded then Exit;
      Next := FNext;
      SavedBits := FBits;
      BitCount := FBitCount;
      Pending := FPending;
      Distance := FDistance;
      InBlock := FInBlock;
      LastBlock := FLastBlock;
      Value := Step;
      if Value < 0 then Continue;
      if Count = Room then Break;
      Buffer[Count] := Value;
      Remember(Value);
      Inc(Count);
    until False;
  except
    on EStarved do Result := False;
  end;
  FNext := Next;
  FBits := SavedBits;
  FBitCount := BitCount;
  FPending := Pending;
  FDistance := Distance;
  FInBlock := InBlock;
  FLastBlock := LastBlock;
end;
