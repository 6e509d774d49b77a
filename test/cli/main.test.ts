import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { installationRoot } from "../../src/support/installation.js";
import { cliPath, makeFolder, readFile, tsfilter } from "../helpers/project.js";

const stackFrame = /^\s+at .*:\d+:\d+/m;

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFile(installationRoot, "package.json"));
  expect(tsfilter(["--version"], ".")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test("every command's help has an example", () => {
  const [, list] = tsfilter(["--help"], ".").stdout.split(/Commands:|Example:/);
  const commands = [...list.matchAll(/^ {2}(?!help)(\w+)/gm)].map((match) => match[1]);
  expect(commands).toEqual(expect.arrayContaining(["init", "build"]));
  for (const command of commands) {
    expect(tsfilter([command, "--help"], ".").stdout).toMatch(new RegExp(`Examples?:[^]*tsfilter ${command}`));
  }
});

test.each([
  [["biuld"], /Did you mean build/],
  [["build", "--frob"], /unknown option '--frob'/],
  [["build"], /is not a tsfilter project/],
  [["build", "-o", "x.lua"], /-o needs a file/],
  [["build", "--check", "--watch"], /cannot be used with/],
  [["build", "gone.ts"], /gone.ts: no such file/],
  [["build", "gone.ts", "--watch"], /gone.ts: no such file/],
  [["init", "package.json"], /package.json: is a file, not a folder/],
  [["init", "package.json/below"], /cannot be written/],
])("%j is a mistake, with no stack trace", (args, message) => {
  const { status, stderr } = tsfilter(args, makeFolder({ "package.json": "{}" }));
  expect(status).toBe(1);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(stackFrame);
});

test.each([
  [{}, false],
  [{ FORCE_COLOR: "1", NO_COLOR: "" }, true],
  [{ FORCE_COLOR: "1", NO_COLOR: "1" }, false],
  [{ CI: "true" }, false],
])("in a pipe with %j, colour is %s", (env, coloured) => {
  expect(tsfilter(["init"], makeFolder(), env).stdout.includes("\x1b[")).toBe(coloured);
});

test("a reader that has gone ends the command quietly", async () => {
  const child = spawn(process.execPath, [cliPath, "init"], { cwd: makeFolder() });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
  expect({ stderr: stderr.join(""), status }).toEqual({ stderr: "", status: 0 });
});
