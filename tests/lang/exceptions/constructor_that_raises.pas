// A constructor that raises has its destructor called and assigns nothing.
{$mode objfpc}{$H+}
type
  TFragile = class
    Stage: string;
    constructor Create;
    destructor Destroy; override;
    procedure AfterConstruction; override;
    procedure BeforeDestruction; override;
  end;

constructor TFragile.Create;
begin
  Stage := 'half built';
  raise TObject.Create;
end;

destructor TFragile.Destroy; begin WriteLn('destroy ', Stage); end;
procedure TFragile.AfterConstruction; begin WriteLn('after'); end;
procedure TFragile.BeforeDestruction; begin WriteLn('before'); end;

var Item: TFragile;
begin
  try Item := TFragile.Create; except WriteLn('caught ', Item = nil); end;
end.
