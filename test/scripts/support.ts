import { environmentFor, type Engine } from "../helpers/engines.js";
import { run, tsfilter } from "../helpers/project.js";
import { compiled, hasWikilinkExtension } from "../filters/obsidian/support.js";

/** Runs the script as writers do. Pandoc 2 and the embedded one have no `pandoc lua`, so there `tsfilter run` stands in. */
export async function publishVault(engine: Engine, cwd: string, ...args: string[]) {
  const script = await compiled("src/scripts/vault.ts");
  if (engine.kind !== "embedded" && hasWikilinkExtension(engine))
    return run([...engine.command, "lua", script, ...args], cwd);
  return tsfilter(["run", script, ...args], cwd, environmentFor(engine));
}
