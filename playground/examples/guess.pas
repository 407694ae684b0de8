{ Think of a number, and the program finds it in seven guesses.
  Type your answers in the terminal. }
program Guess;

var
  Least, Most, Middle, Tries: Integer;
  Answer: string;

begin
  WriteLn('Think of a number from 1 to 100.');
  Least := 1;
  Most := 100;
  Tries := 0;
  while (Least < Most) and (Tries < 20) do
  begin
    Middle := (Least + Most) div 2;
    Write('Is it greater than ', Middle, '? (y/n) ');
    ReadLn(Answer);
    Inc(Tries);
    case LowerCase(Answer) of
      'y', 'yes': Least := Middle + 1;
      'n', 'no': Most := Middle;
    else
      WriteLn('Please answer y or n.');
    end;
  end;
  if Least = Most then
    WriteLn('It is ', Least, '. That took ', Tries, ' questions.')
  else
    WriteLn('I give up.');
end.
