import { render, runEngine, type Engine } from "../../helpers/engines.js";
import { compileFile } from "../../../src/compiler/index.js";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const source = String.raw`
import { defineShortcodes, markShortcodes, withArguments } from "tsfilter";

let count = 0;

export default defineShortcodes({
  show: ({ args, kwargs, context }) => {
    const named = Object.keys(kwargs).sort().map((key) => key + "=" + kwargs[key]);
    return context + "(" + [...args, ...named].join("|") + ")";
  },
  say: ({ args }) => args[0],
  section: ({ args }) => "§" + args[0],
  raw: ({ rawArgs }) => rawArgs.join("|"),
  colour: ({ kwargs }) => kwargs.colour ?? kwargs.color ?? "none",
  count: () => String(++count),
  key: ({ args, meta }) => meta[args[0] ?? ""] as pandoc.Inlines,
  bold: ({ args }) => pandoc.Strong(args[0] ?? ""),
  words: () => ["a", pandoc.Space(), pandoc.Emph("b")],
  paras: () => [pandoc.Para("one"), pandoc.Para("two")],
  code: () => pandoc.Code("{{< say inner >}}"),
  read: () => {
    const text = "Read {{< show \"a -- b\" x=1 >}} {{{< say no >}}} [l]({{< say u >}}) \u0060{{{< say no >}}}\u0060\n\n{{< paras >}}";
    return markShortcodes(pandoc.read(text).blocks, text);
  },
  fail: () => {
    throw new Error("It broke.");
  },
  stars: withArguments(
    {
      args: [{ name: "count", type: "integer", required: true }, { name: "mark", type: "string" }],
      kwargs: { of: { type: "number", default: 5 }, loud: { type: "boolean", default: false } },
    },
    ({ args: [count, mark, ...rest], kwargs }) =>
      (mark ?? "*").repeat(count) + "/" + (kwargs.of + 0.5) + (kwargs.loud ? "!" : "") + rest.join(),
  ),
});
`;

function compileSamples(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-shortcodes-"));
  try {
    fs.writeFileSync(path.join(folder, "samples.ts"), source);
    return compileFile(path.join(folder, "samples.ts"));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export const samplesLua = compileSamples();

/** Renders a document with the sample shortcodes. */
export function expand(engine: Engine, source: string, options: Partial<Parameters<typeof render>[0]> = {}) {
  const files = { "samples.lua": samplesLua, ...options.files };
  return render({ source, shortcodes: ["samples.lua"], to: "html", engine, ...options, files });
}

/** The same from standard input, which the expander cannot read again. */
export async function expandStdin(engine: Engine, input: string, ...args: string[]) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-shortcodes-"));
  try {
    fs.writeFileSync(path.join(cwd, "samples.lua"), samplesLua);
    return await runEngine(engine, ["-L", "samples.lua", "--wrap=none", ...args], { cwd, input });
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}
