import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { installedPath } from "../../src/support/installation.js";
import { writeAll } from "../../src/extension/outputs.js";
import { makeFolder, readFile, run, runToSuccess, snapshotOf } from "../helpers/project.js";

const outputsIn = (root: string, names: string[]) =>
  names.map((name) => ({ file: path.join(root, name), content: "new" }));

test("one file that cannot be written leaves all the others as they were", () => {
  const root = makeFolder({ a: "old", "blocked/file": "" });
  const outputs = outputsIn(root, ["a", "fresh/deep/b", "blocked"]);
  expect(() => writeAll(outputs)).toThrow(/blocked: cannot be written.*Nothing was changed/);
  expect(snapshotOf(root)).toEqual({ a: "old", "blocked/file": "" });
  expect(fs.existsSync(path.join(root, "fresh"))).toBe(false);
});

test("a refused rename, as of a file that Windows has locked, undoes the earlier ones", () => {
  const root = makeFolder({ a: "old", locked: "old" });
  const rename = fs.renameSync;
  const spy = vi.spyOn(fs, "renameSync").mockImplementation((from, to) => {
    if (String(to).endsWith("locked")) throw new Error("resource busy");
    rename(from, to);
  });
  onTestFinished(() => spy.mockRestore());
  expect(() => writeAll(outputsIn(root, ["a", "b", "locked"]))).toThrow(/locked: cannot be written: resource busy/);
  expect(snapshotOf(root)).toEqual({ a: "old", locked: "old" });
});

test("a process killed halfway through its second file leaves both old files whole", () => {
  const root = makeFolder({ a: "old", b: "old" });
  const script = `
    import fs from "node:fs";
    import { writeAll } from ${JSON.stringify(pathToFileURL(installedPath("dist/extension/outputs.js")))};
    const write = fs.writeFileSync;
    fs.writeFileSync = (file, content) => {
      write(file, content.slice(0, 3));
      if (content === "second") process.kill(process.pid, "SIGKILL");
    };
    writeAll([{ file: "a", content: "new" }, { file: "b", content: "second" }]);`;
  run([process.execPath, "--input-type=module", "--eval", script], root);
  expect(snapshotOf(root, ["a", "b"])).toEqual({ a: "old", b: "old" });
  expect(Object.values(snapshotOf(root, ".*.tmp"))).toEqual(["new", "sec"]);
});

test("a file is replaced, never rewritten in place", () => {
  const root = makeFolder({ a: "old" });
  fs.linkSync(path.join(root, "a"), path.join(root, "reader"));
  writeAll(outputsIn(root, ["a"]));
  expect(snapshotOf(root)).toEqual({ a: "new", reader: "old" });
});

test("a symbolic link stays a link", () => {
  const root = makeFolder({ target: "old" });
  fs.symlinkSync("target", path.join(root, "link"));
  writeAll(outputsIn(root, ["link"]));
  expect(readFile(root, "target")).toBe("new");
  expect(fs.lstatSync(path.join(root, "link")).isSymbolicLink()).toBe(true);
});

test.skipIf(process.platform === "win32")("a pipe receives the content and stays a pipe", () => {
  const root = makeFolder();
  const pipe = path.join(root, "pipe");
  runToSuccess(["mkfifo", pipe], root);
  const reader = fs.openSync(pipe, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  onTestFinished(() => fs.closeSync(reader));
  writeAll(outputsIn(root, ["pipe"]));
  expect(fs.readFileSync(reader, "utf8")).toBe("new");
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});
