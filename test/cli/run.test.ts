import { expect, test } from "vitest";
import { environmentFor, testOnEngines } from "../helpers/engines.js";
import { cliPath, makeFolder, run, tsfilter } from "../helpers/project.js";

testOnEngines("a script has its arguments, stdin, stdout and exit status", "pandoc", (engine) => {
  const cwd = makeFolder({
    "my script.lua": '#!/usr/bin/env lua\nio.write(table.concat(arg, "|"), io.read("a"))\nos.exit(3)',
  });
  const command = [process.execPath, cliPath, "run", "my script.lua", "--help", '"é\\ ]]', "", "-o"];
  expect(run(command, cwd, environmentFor(engine), " stdin")).toEqual({
    status: 3,
    stdout: '--help|"é\\ ]]||-o stdin',
    stderr: "",
  });
});

test("a TypeScript script builds a document that pandoc reads", () => {
  const cwd = makeFolder({
    "make.ts": `import { toJson } from "tsfilter";
console.log("working");
print(toJson(pandoc.Pandoc([pandoc.Para([pandoc.Emph(arg[0] ?? "nobody"), pandoc.Str(\` \${arg.length}\`)])])));`,
  });
  const { status, stdout, stderr } = tsfilter(["run", "make.ts", "Zoë", "more"], cwd);
  expect([status, stderr.trim()]).toEqual([0, "working"]);
  expect(run([process.execPath, cliPath, "pandoc", "-f", "json"], cwd, {}, stdout).stdout.trim()).toBe(
    "<p><em>Zoë</em> 2</p>",
  );
});

test("a script's error names its TypeScript line", { tags: "slow" }, () => {
  const cwd = makeFolder({ "fails.ts": 'print("before");\n\nthrow new Error("no luck");\n' });
  const { status, stdout, stderr } = tsfilter(["run", "fails.ts"], cwd);
  expect([status === 0, stdout.trim()]).toEqual([false, "before"]);
  expect(stderr).toMatch(/fails\.ts:3.*no luck/);
});

test.each([
  ["absent.ts", "tsfilter: absent.ts: there is no such file\n"],
  ["a.js", "tsfilter: a.js: a script must be a .ts or a .lua file\n"],
])("refuses %s", (script, stderr) => {
  expect(tsfilter(["run", script], makeFolder({ "a.js": "" }))).toEqual({ status: 1, stdout: "", stderr });
});
