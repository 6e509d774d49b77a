import fs from "node:fs";
import path from "node:path";

const inRoot = (...parts) => path.join(import.meta.dirname, "..", ...parts);
const sizeOf = (file) => fs.statSync(file).size / 1000;

/** The cells of a table of outputs, their sizes and their targets. */
export function sizeRows({ compile }) {
  const compiled = (name, options) => sizeOf(compile(inRoot("bench", "filters", `${name}.ts`), options));
  const extension = inRoot("_extensions", "tsfilter");
  const packaged = fs.readdirSync(extension).reduce((sum, name) => sum + sizeOf(path.join(extension, name)), 0);
  const rows = [
    ["meow", sizeOf(compile(inRoot("examples", "meow", "meow.ts")))],
    ["a one-line shortcode", compiled("hello"), 50],
    ["the same with --host quarto", compiled("hello", { host: "quarto" }), 10],
    ["lua-out/divs.lua", sizeOf(inRoot("lua-out", "divs.lua")), 45],
    ["lua-out/tsfilter.lua", sizeOf(inRoot("lua-out", "tsfilter.lua"))],
    ["_extensions/tsfilter", packaged],
    ["the mustache filter", compiled("mustache"), 150],
    ["the katex filter", compiled("katex"), 3.5 * sizeOf(inRoot("node_modules", "katex", "dist", "katex.min.js"))],
  ];
  return rows.map(([name, size, target]) => [
    name,
    `${size.toFixed(1)} KB${size > target ? " (missed)" : ""}`,
    target === undefined ? "" : `${target.toFixed(0)} KB`,
  ]);
}
