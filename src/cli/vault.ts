import type { Command } from "commander";
import { takeVerbatimArguments } from "./verbatim-arguments.js";

export function registerVault(program: Command): void {
  const command = program.command("vault").description("publish an Obsidian vault as a website");
  // The script has the options and their help, since writers with no Node run it too.
  takeVerbatimArguments(command, async (args) => {
    const { runVault } = await import("../harness/commands/vault.js");
    process.exitCode = await runVault(args);
  });
}
