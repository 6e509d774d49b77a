import { compileSources } from "./differential.js";
import { render, type Engine } from "./engines.js";

const compiled = new Map<string, string>();

/** Runs statements in pandoc alone, for what Node does differently or cannot express. */
export async function resultOf(engine: Engine, statements: string, env: Record<string, string> = {}): Promise<unknown> {
  const source = `function run(): unknown {${statements}}
    export default { Pandoc: () => pandoc.Pandoc([pandoc.RawBlock("html", JSON.stringify(run()))]) };`;
  if (!compiled.has(source)) compiled.set(source, compileSources({ "probe.ts": source }));
  const { output } = await render({
    engine,
    env,
    source: "",
    to: "html",
    files: { "probe.lua": compiled.get(source)! },
    filters: ["probe.lua"],
  });
  return JSON.parse(output);
}
