import path from "node:path";
import { expect, test } from "vitest";
import { compiler } from "../helpers/compile.js";
import { makeFolder } from "../helpers/project.js";

const cases: [file: string, source: string, warnings: RegExp[]][] = [
  ["a.ts", "export function Writer(doc: pandoc.Pandoc) { return ''; }", [/never call Writer.*defineWriter/]],
  ["b.ts", "export const ByteStringReader = () => pandoc.Pandoc([]);", [/defineBinaryReader/]],
  ["c.ts", "export const w = kit.defineWriter(() => '');", [/no default export/]],
  [
    "d.ts",
    "export default kit.defineShortcodes({ var: () => '', brand: () => '', own: () => '' });",
    [/"var" for itself,/, /"brand" for itself from 1\.6/],
  ],
  ["src/shortcodes/e.ts", "export default { contents: () => '' };", [/e\.ts:1:\d+ - warning: .*"contents"/]],
  ["f.ts", "export class Writer {} export default kit.defineWriter(() => '');", []],
];

test("an entry is warned of what pandoc or Quarto would never call", () => {
  const folder = makeFolder(
    Object.fromEntries(cases.map(([file, source]) => [file, `import * as kit from "tsfilter"; ${source}`])),
  );
  const entries = compiler.compile(cases.map(([file]) => path.join(folder, file)));
  expect(entries.map(({ warnings }) => warnings)).toEqual(
    cases.map(([, , all]) => all.map((each) => expect.stringMatching(each))),
  );
});
