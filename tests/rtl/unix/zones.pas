{ %FILES=slim.tzif }
// Slim zone files and POSIX rules, which fpc does not read: the offsets are those that the C library gives.
// slim.tzif is made by `zic -b slim` for a zone that is 30 minutes ahead until 1990, and then like Berlin.
{$mode objfpc}{$H+}
uses BaseUnix, Unix;
{$i ../expect.inc}

procedure Check(const Zone: string; Moment: LongInt; Offset: LongInt; const Name: string);
begin
  ReadTimezoneFile(Zone);
  GetLocalTimezone(Moment);
  Expect(TzSeconds, Offset);
  Expect(TzName[TzDaylight], Name);
end;

const
  January = 1704067200; July = 1719792000;
  // 31 March and 27 October 2024, at 01:00 UTC.
  Spring = 1711846800; Autumn = 1729990800;
var
  Slim: string;
begin
  if IsWasm then Exit;
  Slim := FpGetCwd + '/slim.tzif';
  Check(Slim, 0, 1800, 'OLD');
  Check(Slim, 700000000, 3600, 'CET');
  Check(Slim, Spring - 1, 3600, 'CET');
  Check(Slim, Spring, 7200, 'CEST');
  Check(':' + Slim, Autumn - 1, 7200, 'CEST');
  Check(Slim, Autumn, 3600, 'CET');
  Check('JST-9', July, 9 * 3600, 'JST');
  Check('<-0330>3:30', July, -12600, '-0330');
  Check('AAA5BBB', July, -4 * 3600, 'BBB');
  Check('AEST-10AEDT,M10.1.0,M4.1.0/3', January, 11 * 3600, 'AEDT');
  Check('AEST-10AEDT,M10.1.0,M4.1.0/3', July, 10 * 3600, 'AEST');
  // 29 February 2024 is day 59 from zero, and never a day with J.
  Check('AAA0BBB,59/0,J300', 1709164800, 3600, 'BBB');
  Check('AAA0BBB,J60/0,J300', 1709251199, 0, 'AAA');
  Check('AAA0BBB,J60/0,J300', 1709251200, 3600, 'BBB');
  Check('9+', July, 0, 'UTC');
end.
