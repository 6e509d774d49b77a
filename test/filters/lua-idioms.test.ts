import fs from "node:fs";
import { globSync } from "tinyglobby";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";

const LIMIT = 60;

const LIBRARIES = "string table utf8 math debug coroutine _G";
const FUNCTIONS = "pairs ipairs next select type tonumber tostring pcall xpcall assert error load";
const isLuas = (name: string) =>
  `${LIBRARIES} ${FUNCTIONS}`.split(" ").includes(name) || /^(\$|Lua[A-Z]|raw|[gs]etmetatable$)/.test(name);

/** Each use of one of Lua's globals. A local variable of the same name is none. */
function idiomsIn(code: string): string[] {
  const { scopeManager } = (tseslint.parser as any).parseForESLint(code, {
    sourceType: "module",
    lib: [],
    range: true,
  });
  return scopeManager.globalScope.through.map(({ identifier }: any) => identifier.name).filter(isLuas);
}

test("Lua's globals count, in types too, and the program's own names do not", () => {
  const code = `
    // string.find
    export function f(table: string, seen: LuaSet<string>) {
      const next = table.length + Math.abs(seen.type);
      return $multi(string.len(table), tostring(next));
    }`;
  expect(idiomsIn(code).sort()).toEqual(["$multi", "LuaSet", "string", "tostring"]);
});

test(`the shipped entries are ordinary TypeScript, with at most ${LIMIT} uses of Lua's idioms`, () => {
  const files = globSync("src/{filters,shortcodes,readers,scripts}/**/*.ts");
  const uses = files.flatMap((file) => idiomsIn(fs.readFileSync(file, "utf8")).map((name) => `${file}: ${name}`));
  expect(files.length).toBeGreaterThan(0);
  expect(uses.length, uses.join("\n")).toBeLessThanOrEqual(LIMIT);
});
