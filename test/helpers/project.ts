import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";
import { onTestFinished } from "vitest";
import { installationRoot } from "../../src/support/installation.js";

export type Files = Record<string, string | Buffer>;

export const cliPath = path.join(installationRoot, "dist", "cli", "main.js");

/** A folder that lasts for one test. Its path has a space and an accent, as users' paths do. */
export function makeFolder(files: Files = {}): string {
  const parent = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-")));
  onTestFinished(() => fs.rmSync(parent, { recursive: true, force: true }));
  const folder = path.join(parent, "Café notes");
  fs.mkdirSync(folder);
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

export function readFile(folder: string, name: string): string {
  return fs.readFileSync(path.join(folder, name), "utf8");
}

export function listFiles(folder: string, pattern: string | string[] = "**"): string[] {
  return globSync(pattern, { cwd: folder, dot: true, ignore: ["node_modules/**"] }).sort();
}

export function snapshotOf(folder: string, pattern?: string | string[]): Record<string, string> {
  return Object.fromEntries(listFiles(folder, pattern).map((name) => [name, readFile(folder, name)]));
}

/** A filter that replaces every word. */
export function wordFilter(word: string): string {
  return `export default { Str: () => pandoc.Str(${JSON.stringify(word)}) };\n`;
}

export function run(command: readonly string[], cwd: string, env: NodeJS.ProcessEnv = {}, input?: string) {
  const options = { cwd, input, encoding: "utf8", env: { ...process.env, FORCE_COLOR: undefined, ...env } } as const;
  const { status, stdout, stderr, error } = spawnSync(command[0], command.slice(1), options);
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a command that must succeed, and gives its stdout. */
export function runToSuccess(...args: Parameters<typeof run>): string {
  const { status, stdout, stderr } = run(...args);
  if (status !== 0) throw new Error(`${args[0].join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

export function tsfilter(args: string[], cwd: string, env?: NodeJS.ProcessEnv) {
  return run([process.execPath, cliPath, ...args], cwd, env);
}
