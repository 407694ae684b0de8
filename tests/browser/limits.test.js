// The deepest and longest programs that docs/limits.md allows compile on the worker's small stack.

import { test } from "node:test";
import { workspaceLink } from "./links.js";
import { eventually, usePlayground } from "./playground.js";

const { visit } = usePlayground();

const DEEPEST = `{$mode objfpc}{$H+}
type TLink = class function Next: TLink; end;
function TLink.Next: TLink; begin Result := Self end;
function Same(const S: string): string; begin Result := S end;
${"procedure P;\n".repeat(240)}${"begin end;\n".repeat(240)}
var
  A: Integer = 1;
  S: string = 'a';
  Link: TLink;
  Left, Right: ${"record Inner:\n".repeat(240)} string ${"end\n".repeat(240)};
begin
  Left := Right;
  Link := TLink.Create${"\n.Next".repeat(320)};
  Write(A${"\n+ A".repeat(960)}, ' ', Length(S${"\n+ S".repeat(960)}), ' ');
  Write(${"(A +\n".repeat(190)}0${")".repeat(190)}, ' ', ${"Same(\n".repeat(110)}S${")".repeat(110)}, ' ');
  ${"if A = 0 then else\n".repeat(960)} Write('else ');
  ${"try\n".repeat(120)} Write('try ') ${"finally Inc(A) end\n".repeat(120)};
  ${"while A > 0 do\n".repeat(240)} A := 0;
  Write('done')
end.`;

test("a program at the limits of nesting and of chains runs", async (t) => {
  const site = await visit(t, workspaceLink({ "main.pas": DEEPEST }));
  await site.run();
  await eventually(site.screen, "961 961 190 a else try done");
});

test("the longest chain of operators runs", async (t) => {
  const chain = `var A: LongInt = 1; begin Write(A${`\n${"+A".repeat(100)}`.repeat(1000)}) end.`;
  const site = await visit(t, workspaceLink({ "main.pas": chain }));
  await site.run();
  await eventually(site.screen, "100001");
});
