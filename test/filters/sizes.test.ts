import fs from "node:fs";
import { expect, test } from "vitest";
import { listFiles } from "../helpers/project.js";

// `npm run check` makes sure that these files are the build of the source.
const bytes = (file: string) => fs.statSync(file).size;

test("divs.lua is at most 45 KB", () => {
  expect(bytes("lua-out/divs.lua")).toBeLessThanOrEqual(45_000);
});

test("the extension holds the code of its filter and its shortcodes once", () => {
  const packaged = listFiles(".", "_extensions/tsfilter/*.lua").map(bytes);
  expect(packaged.reduce((sum, size) => sum + size)).toBeLessThan(bytes("lua-out/tsfilter.lua") * 1.05);
});
