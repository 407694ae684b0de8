// Pascal programs that tests in more than one file use.

export const HELLO = "begin WriteLn('Hello, ', 6 * 7) end.";
export const ENDLESS_LOOP = "begin WriteLn('before'); while True do ; end.";

export const GREETER = `var Name: string;
begin
  Write('Name? ');
  ReadLn(Name);
  WriteLn('Hi, ', Name, '!');
end.`;

/** Prints the code of each key, and never blocks in ReadKey. */
export const KEY_CODES = `uses Crt;
var Key: Char;
begin
  WriteLn('ready');
  repeat
    while not KeyPressed do Delay(5);
    Key := ReadKey;
    Write(Ord(Key), ' ');
  until Key = 'q';
end.`;

export const ENDLESS_RECURSION = `function Down(N: LongInt): LongInt;
begin
  Down := Down(N + 1) xor Down(N + 2);
end;
begin WriteLn(Down(0)) end.`;
