import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { installationRoot } from "../../src/support/installation.js";
import { findEngines } from "../helpers/engines.js";
import { cliPath, listFiles, makeFolder, readFile, runToSuccess, writeFiles } from "../helpers/project.js";

const page = readFile(installationRoot, "docs/tutorial.md");
const [pandoc] = findEngines("pandoc").present;
const quickEngine = { TSFILTER_TEST_ENGINES: pandoc?.kind };

/** Saves each file that the page says to save, runs each command, and checks each output that it shows. */
function follow(text: string, start: string, quarto: readonly string[] = []): string {
  let folder = start;
  let output = "";
  const commands: Record<string, (args: string[]) => unknown> = {
    mkdir: ([name]) => fs.mkdirSync(path.join(folder, name)),
    cd: ([name]) => (folder = path.join(folder, name)),
    rm: ([, ...names]) =>
      names
        .flatMap((name) => (name.includes("*") ? listFiles(folder, name) : name))
        .forEach((name) => fs.rmSync(path.join(folder, name), { recursive: true })),
    // Installing is the subject of test/install.
    npm: () => writeFiles(folder, { "package.json": JSON.stringify({ name: path.basename(folder) }) }),
    npx: ([, ...args]) => (output = runToSuccess([process.execPath, cliPath, ...args], folder, quickEngine)),
    quarto: (args) => runToSuccess([...quarto, ...args], folder),
  };
  for (const [, file, language, body] of text.matchAll(/(?:Save\s[^`]*`([^`]+)`[^`]*)?^```(\w+)\n([^]*?)^```/gm)) {
    if (file !== undefined) writeFiles(folder, { [file]: body });
    else if (language !== "sh") expect(output).toBe(body);
    else
      for (const [program, ...args] of body
        .trim()
        .split("\n")
        .map((line) => line.split(" ")))
        commands[program](args);
  }
  return folder;
}

test("the tutorial works as written", { tags: "slow", timeout: 600_000 }, ({ skip }) => {
  skip(pandoc === undefined, "it needs a pandoc");
  const [withoutQuarto, lastStep] = page.split("## Use it in Quarto");
  const project = follow(withoutQuarto, makeFolder());
  expect(listFiles(project, "_extensions/**")).toEqual([
    "_extensions/cats/_extension.yml",
    "_extensions/cats/meow.lua",
  ]);

  const { present, missing } = findEngines("quarto");
  if (present.length === 0) skip(`its last step needs Quarto: ${missing[0].reason}`);
  expect(readFile(follow(lastStep, project, present[0].command), "today.html")).toContain("Meow meow meow.");
});
