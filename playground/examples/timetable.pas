{ Who is in on which day, and when can everyone meet? }
program Timetable;

type
  TDay = (Mon, Tue, Wed, Thu, Fri);
  TDays = set of TDay;
  TPerson = record
    Name: string[10];
    Present: TDays;
  end;

const
  Team: array[1..3] of TPerson = (
    (Name: 'Ada'; Present: [Mon..Thu]),
    (Name: 'Blaise'; Present: [Tue, Thu, Fri]),
    (Name: 'Niklaus'; Present: [Mon, Tue, Thu]));

procedure WriteRow(const Title: string; Days: TDays);
var
  Day: TDay;
begin
  Write(Title:8, ': ');
  for Day in Days do
    Write(Day, ' ');
  WriteLn;
end;

var
  Person: TPerson;
  Everyone: TDays;

begin
  Everyone := [Mon..Fri];
  for Person in Team do
  begin
    WriteRow(Person.Name, Person.Present);
    Everyone := Everyone * Person.Present;
  end;
  WriteRow('All', Everyone);
end.
