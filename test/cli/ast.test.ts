import fs from "node:fs";
import { expect, test } from "vitest";
import { fieldsByType } from "../../src/harness/document/fields.js";
import { treeOf } from "../../src/harness/document/tree.js";
import { environmentFor, render, testOnEngines } from "../helpers/engines.js";
import { cliPath, makeFolder, run, tsfilter } from "../helpers/project.js";

const source = '---\ntags: [a, true]\n---\n# Hé {.big k-1="v"}\n\n3) [x\\ y](u "t")\n';
const tree = `Pandoc
  meta:
    tags:
      [0]: Inlines
        Str { text: "a" }
      [1]: true
  blocks:
    Header { level: 1, identifier: "hé", classes: ["big"], attributes: { "k-1": "v" } }
      content:
        Str { text: "Hé" }
    OrderedList { start: 3, style: "Decimal", delimiter: "OneParen" }
      content:
        [0]:
          Plain
            content:
              Link { target: "u", title: "t" }
                content:
                  Str { text: "x\\u00a0y" }
`;

testOnEngines("prints the tree", "pandoc", (engine) => {
  expect(tsfilter(["ast", "my doc.qmd"], makeFolder({ "my doc.qmd": source }), environmentFor(engine))).toEqual({
    status: 0,
    stdout: tree,
    stderr: "",
  });
});

test("reads stdin, and a file however it was saved", () => {
  expect(run([process.execPath, cliPath, "ast", "-"], ".", {}, source).stdout).toBe(tree);
  const cwd = makeFolder({
    "wide.md": Buffer.from(`\ufeff${source}`, "utf16le"),
    "latin.md": Buffer.from(source, "latin1"),
  });
  for (const name of ["wide.md", "latin.md"])
    expect(tsfilter(["ast", name], cwd)).toEqual({ status: 0, stdout: tree, stderr: "" });
});

testOnEngines("every field's name is one that a filter can read", "pandoc >= 3", async (engine) => {
  const document = `${fs.readFileSync("test/fixtures/harness/plain-content/input.md", "utf8")}
![Figure](a.png)\n\n@cite $x$ H~2~O\n\n\\relax\n`;
  const rows = Object.entries(fieldsByType).map(([type, fields]) => {
    const names = (fields.flat() as string[])
      .map((field) => `"${field.split(":")[0]}"`)
      .filter((name) => name !== '"short"');
    return `${type} = { ${names.join(", ")} }`;
  });
  const probe = `local fields = { ${rows.join(", ")} }
    local function check(type, value)
      for _, name in ipairs(fields[type]) do assert(value[name] ~= nil, type .. "." .. name) end
      io.stderr:write(type, " ")
    end
    local function element(e)
      if fields[e.t] then check(e.t, e) end
      if e.t == "Cite" then check("Citation", e.citations[1]) end
      if e.t ~= "Table" then return end
      check("Caption", e.caption) check("TableHead", e.head) check("TableBody", e.bodies[1]) check("TableFoot", e.foot)
      check("Row", e.head.rows[1]) check("Cell", e.head.rows[1].cells[1])
    end
    return {{ Inline = element, Block = element }}`;
  const { output, stderr } = await render({
    engine,
    source: document,
    to: "json",
    files: { "p.lua": probe },
    filters: ["p.lua"],
  });
  expect(new Set(stderr.trim().split(" "))).toEqual(new Set(Object.keys(fieldsByType)));
  expect(treeOf(JSON.parse(output)).filter(({ text }) => /undefined|\[object/.test(text))).toEqual([]);
});

test("with a filter, shows what changed and where, for the output format", () => {
  const cwd = makeFolder({
    "a.md": "first\n\n> a b c *d* e f g\n\nlast",
    "f.ts": "export default { Emph: () => pandoc.Str(FORMAT) };",
  });
  expect(tsfilter(["ast", "a.md", "-L", "f.ts"], cwd).stdout).toBe(`  Pandoc
  ⋮
    blocks:
  ⋮
      BlockQuote
        content:
          Para
            content:
  ⋮
              Str { text: "c" }
              Space
-             Emph
-               content:
-                 Str { text: "d" }
+             Str { text: "html" }
              Space
              Str { text: "e" }
  ⋮
`);
});

test("says when a filter changes nothing, and can show the whole tree", { tags: "slow" }, () => {
  const cwd = makeFolder({ "a.md": "a", "idle.lua": "return {{}}" });
  expect(tsfilter(["ast", "a.md", "-L", "idle.lua", "-t", "json"], cwd).stdout).toMatch(/^No change: idle\.lua/);
  expect(tsfilter(["ast", "a.md", "-L", "idle.lua", "-t", "json", "--full"], cwd).stdout).toContain(
    'Str { text: "a" }',
  );
});

test.each([
  [["absent.md"], "absent.md: cannot be read: no such file"],
  [["a.md", "-f", "nothing"], "nothing"],
  [["a.md", "-L", "bad.lua", "-t", "json"], "no luck"],
])("explains %j", (args, message) => {
  const { status, stdout, stderr } = tsfilter(
    ["ast", ...args],
    makeFolder({ "a.md": "", "bad.lua": 'assert(false, "no luck")' }),
  );
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringContaining(message)]);
  expect(stderr).not.toContain("    at ");
});
