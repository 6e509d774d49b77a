import fs from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import { readTextFile } from "../support/files.js";
import { colorsFor } from "./output.js";

const baseConfig = "tsfilter/tsconfig.base.json";

export function registerInit(program: Command): void {
  program
    .command("init")
    .description("create a project with a filter, a shortcode and their tests; overwrites nothing")
    .argument("[dir]", "the project's folder, made if need be", ".")
    .addHelpText("after", "\nExample:\n  tsfilter init my-extension")
    .action(init);
}

async function init(folder: string): Promise<void> {
  const { scaffoldProject } = await import("../extension/scaffold.js");
  const { name, created, extended, kept } = scaffoldProject(folder);
  const { bold, green, yellow } = colorsFor(process.stdout);
  for (const file of created) console.log(`${green("created")}  ${file}`);
  for (const file of extended) console.log(`${green("added to")} ${file}`);
  for (const file of kept) console.log(`${yellow("kept")}     ${file}`);

  if (kept.includes("tsconfig.json") && !readTextFile(path.join(folder, "tsconfig.json")).includes(baseConfig)) {
    console.log(`\nFor your editor to know pandoc's types, add "extends": "${baseConfig}" to tsconfig.json.`);
  }

  const isElsewhere = path.resolve(folder) !== process.cwd();
  const isInstalled = fs.existsSync(path.join(folder, "node_modules", "tsfilter"));
  console.log(`\nThe extension ${bold(name)} is ready. Next:`);
  if (isElsewhere) console.log(`  cd ${/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`}`);
  if (!isInstalled) console.log("  npm install");
  console.log("  npx tsfilter build\n  npx tsfilter test");
}
