import path from "node:path";
import { ESLint } from "eslint";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";

const eslint = new ESLint();

async function brokenRules(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ["src/cli/a.ts", "../compiler/b.js", true],
  ["src/cli/a.ts", "../kit/b.js", false],
  ["src/cli/a.ts", "tsfilter", false],
  ["src/compiler/deep/a.ts", "../../extension/b.js", false],
  ["src/compiler/analysis/a.ts", "../syntax/b.js", true],
  ["src/compiler/analysis/a.ts", "../lowering/b.js", false],
  ["src/compiler/analysis/a.ts", "../lua/b.js", false],
  ["src/compiler/syntax/a.ts", "../analysis/index.js", false],
  ["src/compiler/lowering/a.ts", "../analysis/index.js", true],
  ["src/compiler/lowering/a.ts", "../analysis/kinds.js", false],
  ["src/support/a.ts", "../compiler/b.js", false],
  ["src/extension/a.ts", "../harness/b.js", false],
  ["src/kit/a.ts", "../runtime/b", false],
  ["src/kit/a.ts", "node:fs", false],
  ["src/filters/x/a.ts", "tsfilter", true],
  ["src/filters/x/a.ts", "../_shared/b", true],
  ["src/filters/x/a.ts", "../../kit/b", false],
  ["examples/x/a.ts", "../../src/kit/index", false],
])("%s may import %s: %s", async (file, module, allowed) => {
  const code = `import "${module}";\nexport * from "${module}";\nawait import("${module}");`;
  expect(await brokenRules(file, code)).toEqual(Array(allowed ? 0 : 3).fill("tsfilter/import-direction"));
});

test("an import cycle is refused, unless it is of types alone", async () => {
  const file = "src/compiler/settings.ts";
  expect(await brokenRules(file, 'export { compileFile } from "./index.js";')).toEqual(["import-x/no-cycle"]);
  expect(await brokenRules(file, 'import type { Compiler } from "./index.js";\nexport type C = Compiler;')).toEqual([]);
});

test("no folder of the source or the tests has more than 25 files", () => {
  const counts = new Map<string, number>();
  for (const folder of globSync(["src/**", "test/**"]).map(path.dirname))
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  expect([...counts].filter(([, count]) => count > 25)).toEqual([]);
});

test("only tests may use any", async () => {
  const code = "export const value: any = 1;";
  expect(await brokenRules("src/kit/a.ts", code)).toEqual(["@typescript-eslint/no-explicit-any"]);
  expect(await brokenRules("test/a.test.ts", code)).toEqual([]);
});
