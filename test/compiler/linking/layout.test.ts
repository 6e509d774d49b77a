import { expect, test } from "vitest";
import { compileSources } from "../../helpers/compile.js";
import { render, testOnEngines } from "../../helpers/engines.js";

const files = {
  "a.ts": `import { trimmed } from "./text/b";
    const mark = (text: string) => trimmed(text) + "!";
    export default { Str: (s: pandoc.Str) => mark(s.text) };`,
  "text/b.ts": `const edge = "|";
    export function trimmed(text: string) { return edge + text.trim(); }`,
};

test("the author's code comes first, file by file, and the library follows", () => {
  const landmarks = compileSources(files).match(/-- From .*|local edge|function (trimmed|mark|stringTrim|launch)\b/g);
  expect(landmarks).toEqual([
    "-- From text/b.ts",
    "local edge",
    "function trimmed",
    "-- From a.ts",
    "function mark",
    "function stringTrim",
    "function launch",
  ]);
});

test("the library has no comments but its title", () => {
  const [, library] = compileSources(files).split(/^-- The rest is .*$/m);
  expect(library).toContain("function launch");
  expect(library).not.toMatch(/^\s*--/m);
});

test("a result goes straight into its variable, and a short choice stays on one line", () => {
  const lua = compileSources({
    "a.ts": `export default {
      Header(h: pandoc.Header) {
        const title = h.level > 1 ? undefined : h.identifier;
        return h.level > 2 ? undefined : pandoc.Para(title ?? "");
      },
    };`,
  });
  expect(lua).toMatch(/local title\n\s+if not \(h.level > 1\) then title = h.identifier end\n/);
  expect(lua).toMatch(/if h.level > 2 then return nil end\n\s+return /);
});

const steps = Array.from(
  { length: 150 },
  (_, index) => `if (s.text === "w${index}") throw new Error("no");${"\n".repeat(index % 50 === 9 ? 60 : 0)}`,
);
const long = `export default { Str(s: pandoc.Str) {\n${steps.join("\n")}\n} };`;

test("the table of lines takes less than three bytes a line", () => {
  const lua = compileSources({ "a.ts": long });
  expect(lua.length - lua.lastIndexOf("launch(_main")).toBeLessThan(3 * steps.length);
});

testOnEngines("errors name their line all through a long function with gaps", "pandoc", async (engine) => {
  for (const word of ["w0", "w9", "w10", "w53", "w149"]) {
    const { stderr } = await render({
      engine,
      source: word,
      files: { "a.ts": long },
      filters: ["a.ts"],
      allowFailure: true,
    });
    const line = long.split("\n").findIndex((text) => text.includes(`"${word}"`)) + 1;
    expect(stderr).toContain(`a.ts:${line}: Error: no\n    at Str (a.ts:${line})`);
  }
});
