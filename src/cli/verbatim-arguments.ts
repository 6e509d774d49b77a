import type { Command } from "commander";

/**
 * Makes a command take whatever follows its name, options, `--help` and `--` included, and hands that to `action`.
 *
 * @example
 * takeVerbatimArguments(program.command("pandoc"), async (args) => runPandoc(args));
 */
export function takeVerbatimArguments(command: Command, action: (args: string[]) => Promise<void>): Command {
  // The command's own list has lost a leading `--`; its parent's has not.
  return command
    .helpOption(false)
    .allowUnknownOption()
    .passThroughOptions()
    .argument("[args...]")
    .action(() => action((command.parent?.args ?? []).slice(1)));
}
