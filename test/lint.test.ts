import { ESLint } from "eslint";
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

test("only tests may use any", async () => {
  const code = "export const value: any = 1;";
  expect(await brokenRules("src/kit/a.ts", code)).toEqual(["@typescript-eslint/no-explicit-any"]);
  expect(await brokenRules("test/a.test.ts", code)).toEqual([]);
});
