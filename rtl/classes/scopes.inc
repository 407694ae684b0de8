// Objects that last until the end of a routine, however it ends.

type
  // A local variable of this type owns one object.
  TScope = record
  private
    FOwned: TObject;
  public
    class operator Initialize(var Scope: TScope);
    class operator Finalize(var Scope: TScope);
    function Owning(Instance: TObject): TObject;
    function Reading(const FileName: string): TStream;
    function Writing(const FileName: string): TStream;
  end;

class operator TScope.Initialize(var Scope: TScope);
begin
  Scope.FOwned := nil;
end;

class operator TScope.Finalize(var Scope: TScope);
begin
  FreeAndNil(Scope.FOwned);
end;

function TScope.Owning(Instance: TObject): TObject;
begin
  FOwned := Instance;
  Result := Instance;
end;

function TScope.Reading(const FileName: string): TStream;
begin
  Result := TStream(Owning(TFileStream.Create(FileName, fmOpenRead or fmShareDenyWrite)));
end;

function TScope.Writing(const FileName: string): TStream;
begin
  Result := TStream(Owning(TFileStream.Create(FileName, fmCreate)));
end;
