import path from "node:path";
import { isFile, luaFolder } from "../../extension/layout.js";
import { installationRoot } from "../../support/installation.js";
import { runScript } from "./run.js";

/** Runs the shipped script that publishes a vault, and gives its exit status. */
export function runVault(args: readonly string[]): Promise<number> {
  const built = path.join(installationRoot, luaFolder, "vault.lua");
  return runScript(isFile(built) ? built : path.join(installationRoot, "src", "scripts", "vault.ts"), args);
}
