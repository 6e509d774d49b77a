import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { makeFolder, readFile, tsfilter } from "../helpers/project.js";

const files = { "a.md": "one\n", "part é/b c.md": "two", "list.txt": "# chapters\n\n  a.md  # first\npart é/b c.md" };

test.each([
  [[], "one\n\ntwo\n"],
  [["--delimiter", "\\n--"], "one\n\\n--two\\n--"],
  [["-d", ""], "one\ntwo"],
  [["--list"], "a.md\npart é/b c.md\n"],
])("joins the files with %j", (args, stdout) => {
  expect(tsfilter(["stitch", "list.txt", ...args], makeFolder(files))).toEqual({ status: 0, stdout, stderr: "" });
});

test("looks beside the manifest, then in the current folder", () => {
  const cwd = makeFolder({ "book/list.txt": "a.md\nb.md", "book/a.md": "beside", "a.md": "hidden", "b.md": "current" });
  expect(tsfilter(["stitch", "book/list.txt"], cwd).stdout).toBe("beside\ncurrent\n");
});

test("reads files as Windows saves them", () => {
  const cwd = makeFolder({
    "list.txt": Buffer.from("\ufeffé\\a.md\r\nb.md\r\n", "utf16le"),
    "é/a.md": "\ufeffone\r\n",
    "b.md": Buffer.from("café", "latin1"),
  });
  expect(tsfilter(["stitch", "list.txt"], cwd).stdout).toBe("one\n\ncafé\n");
});

test("names every missing file and writes nothing", () => {
  const cwd = makeFolder({ ...files, "list.txt": "a.md\nb.md\npart é\n", "out.md": "earlier" });
  for (const args of [[], ["--list"], ["-o", "out.md"]]) {
    expect(tsfilter(["stitch", "list.txt", ...args], cwd)).toEqual({
      status: 1,
      stdout: "",
      stderr: "tsfilter: list.txt:2: b.md is missing (looked for b.md)\nlist.txt:3: part é is a folder\n",
    });
  }
  expect(readFile(cwd, "out.md")).toBe("earlier");
});

test("an empty manifest is an error", () => {
  const result = tsfilter(["stitch", "list.txt"], makeFolder({ "list.txt": "# nothing yet\n" }));
  expect(result).toEqual({ status: 1, stdout: "", stderr: "tsfilter: list.txt: lists no file\n" });
});

test("writes to a file", () => {
  const cwd = makeFolder(files);
  expect(tsfilter(["stitch", "list.txt", "-o", "out/book.md"], cwd).status).toBe(0);
  expect(readFile(cwd, "out/book.md")).toBe("one\n\ntwo\n");
});

test("writes through a symbolic link, and never over what it reads", () => {
  const cwd = makeFolder({ ...files, "book.md": "" });
  fs.symlinkSync("book.md", path.join(cwd, "link.md"));
  expect(tsfilter(["stitch", "list.txt", "-o", "link.md"], cwd).status).toBe(0);
  expect(readFile(cwd, "book.md")).toBe("one\n\ntwo\n");
  expect(tsfilter(["stitch", "list.txt", "-o", "./a.md"], cwd).stderr).toMatch(/a\.md: is one of the files being read/);
  expect(readFile(cwd, "a.md")).toBe(files["a.md"]);
});
