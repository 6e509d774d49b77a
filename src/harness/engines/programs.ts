import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import type { Engine } from "./engine.js";

/** The absolute path of a program given by path or by name, so that it starts from any folder and with any PATH. */
export function locateProgram(name: string, env: NodeJS.ProcessEnv): string | undefined {
  const isBare = path.basename(name) === name;
  const folders = isBare ? splitPathList(env.PATH ?? env.Path) : ["."];
  const endings = process.platform === "win32" ? [".exe", ".com", ""] : [""];
  return folders.flatMap((folder) => endings.map((ending) => path.resolve(folder, name + ending))).find(isExecutable);
}

export function splitPathList(list: string | undefined): string[] {
  return (list ?? "").split(path.delimiter).filter((item) => item !== "");
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** What a program prints in answer to a quick question such as `--version`; undefined if it fails. */
export function askProgram([program, ...args]: Engine["command"], question: string): string | undefined {
  const answer = spawnSync(program, [...args, question], { encoding: "utf8", timeout: 60_000, windowsHide: true });
  return answer.status === 0 ? answer.stdout : undefined;
}
