{$mode delphi}
type
  TName = record
    Text: string;
    constructor Create(Letter: Char);
  end;
constructor TName.Create(Letter: Char); begin Text := Text + Letter end;

procedure Run;
var Name: TName; Names: array['a'..'b'] of TName; Letter: Char;
begin
  for Letter := 'a' to 'b' do
  begin
    Name := TName.Create(Letter);
    Names[Letter] := TName.Create(Letter);
  end;
  WriteLn(Name.Text, ' ', Names['b'].Text);
end;

begin
  Run;
end.
