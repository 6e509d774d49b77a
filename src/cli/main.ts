#!/usr/bin/env node
import { Command } from "commander";
import { installedVersion } from "../extension/package-json.js";
import { useDefaultCache } from "../support/cache.js";
import { registerAst } from "./ast.js";
import { registerBuild } from "./build.js";
import { registerInit } from "./init.js";
import { registerOutline } from "./outline.js";
import { endQuietlyOnClosedPipe, printFailure } from "./output.js";
import { registerPandoc } from "./pandoc.js";
import { registerRun } from "./run.js";
import { registerStitch } from "./stitch.js";
import { registerTest } from "./test.js";
import { registerVault } from "./vault.js";

// Positional options leave everything after a command's name to that command, so `tsfilter pandoc --version` is pandoc's.
const program = new Command("tsfilter")
  .description("Write Pandoc and Quarto filters and shortcodes in TypeScript; ship plain Lua.")
  .version(installedVersion())
  .enablePositionalOptions()
  .showHelpAfterError("Add --help to see the usage.")
  .addHelpText("after", "\nExample:\n  tsfilter init my-extension");

// Each command imports its heavy modules inside its action, so that the others start quickly.
registerInit(program);
registerBuild(program);
registerTest(program);
registerPandoc(program);
registerAst(program);
registerRun(program);
registerOutline(program);
registerStitch(program);
registerVault(program);

useDefaultCache();
endQuietlyOnClosedPipe();
try {
  await program.parseAsync();
} catch (error) {
  printFailure(error);
  process.exitCode = 1;
}
