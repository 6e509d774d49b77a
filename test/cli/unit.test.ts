import { expect } from "vitest";
import { scaffoldProject } from "../../src/extension/scaffold.js";
import { environmentFor, testOnEngines } from "../helpers/engines.js";
import { makeFolder, readFile, tsfilter, writeFiles } from "../helpers/project.js";

const files = {
  "src/sizes.ts": `export function size(n: number): string {
    if (n > 9) {
      return "big";
    }
    return n < 0 ? [""][1].trim() : "small";
  }
  export const unused = (n: number) =>
    n + 1;`,
  "src/filters/untested.ts": "export default { Str: () => [] };",
  "src/sizes.unit.ts": `import { readText } from "tsfilter";
    import { describe, expect, test } from "tsfilter/unit";
    import { size } from "./sizes";
    describe("size", () => {
      test("differs", () => {
        expect(pandoc.Para(["a", pandoc.Emph(size(1))])).toEqual(pandoc.Para(["a", pandoc.Emph("big")]));
      });
      test("throws", () => expect(size(-1)).toBe(""));
      test("reads from the project's folder", () => expect(readText("package.json")).toContain("tsfilter"));
      test.todo("later");
    });`,
  "test/only.unit.ts": `import { test } from "tsfilter/unit";
    test("not this", () => { throw new Error("ran"); });
    test.only("this", () => print());`,
  "test/broken.unit.ts": "const n: number = '';",
};

testOnEngines("`tsfilter test --coverage` reports unit tests and the lines that ran", "pandoc", (engine) => {
  const root = makeFolder();
  scaffoldProject(root);
  writeFiles(root, files);
  const choice = `${engine.kind} ${engine.version}`;
  const env = engine.kind === "embedded" ? {} : environmentFor(engine);
  const { stdout, status } = tsfilter(["test", "--coverage", "--engine", choice], root, env);
  expect(status).toBe(1);
  expect(stdout).toMatch(/pass {2}src\/filters\/shout\.unit\.ts {2}1 test on/);
  expect(stdout).toMatch(/"size > differs" on .*\nsrc\/sizes\.unit\.ts:6: AssertionError: expected Para/);
  expect(stdout).toMatch(/content: \[\n- +Str "big",\n\+ +Str "small",\n/);
  expect(stdout).toMatch(/"size > throws" on .*\nsrc\/sizes\.ts:5: TypeError: Cannot read/);
  expect(stdout).toMatch(/broken\.unit\.ts:1:7 - error TS2322/);
  expect(stdout).toMatch(/3 failed, 5 passed/);
  expect(stdout).toMatch(/src\/filters\/shout\.ts +3\/3 +100%\nsrc\/filters\/untested\.ts +0\/1 +0% +1\n/);
  expect(stdout).toMatch(/src\/sizes\.ts +2\/4 +50% +3, 8\n/);
  expect(readFile(root, "coverage/lcov.info")).toContain(
    "SF:src/sizes.ts\nDA:2,1\nDA:3,0\nDA:5,1\nDA:8,0\nLF:4\nLH:2\nend_of_record\n",
  );
});
