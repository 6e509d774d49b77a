// `npm start`: builds the extension and renders example.qmd, with Quarto if there is one.
import { spawnSync } from "node:child_process";
import path from "node:path";
import { printFailure } from "../dist/cli/output.js";
import { installationRoot } from "../dist/support/installation.js";
import { findQuarto } from "../dist/harness/engines/discover.js";
import { isPresent } from "../dist/harness/engines/engine.js";

const tsfilter = [process.execPath, path.join(installationRoot, "dist", "cli", "main.js")];
const page = "example.html";

function run([program, ...args], env = {}) {
  const options = { cwd: installationRoot, stdio: "inherit", env: { ...process.env, ...env } };
  const { status, error } = spawnSync(program, args, options);
  if (error) printFailure(error);
  if (status !== 0) process.exit(status ?? 1);
}

function render() {
  const quarto = findQuarto();
  if (isPresent(quarto)) {
    console.log(`Rendering with ${quarto.name}…`);
    run([...quarto.command, "render", "example.qmd", "--to", "html", "--quiet"]);
  } else {
    console.log(`Rendering with the embedded pandoc, since ${quarto.reason}…`);
    const args = ["example.qmd", "--from=markdown", "--standalone", "--toc", "--lua-filter=lua-out/tsfilter.lua"];
    run([...tsfilter, "pandoc", ...args, "--output", page], { TSFILTER_PANDOC: "embedded" });
  }
}

try {
  run([...tsfilter, "build"]);
  render();
  console.log(`The page is at ${path.join(installationRoot, page)}`);
} catch (error) {
  printFailure(error);
  process.exitCode = 1;
}
