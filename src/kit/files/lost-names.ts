import { commandLine } from "../host/command-line";
import { isBeyondLocale, REPLACEMENT, withLostLetters } from "../host/locale";
import { runProcess } from "../host/process";

/** Each answer costs processes. The keys are paths as pandoc gave them. */
const restored = new LuaMap<string, string>();
let lastFolder: { given: string; real: string } | undefined;

function hasLostLetters(path: string): boolean {
  return path.includes(REPLACEMENT) && isBeyondLocale(path);
}

/** The working directory, with the letters that pandoc's locale may lack. */
export function workingDirectory(): string {
  const given = pandoc.system.get_working_directory();
  if (!hasLostLetters(given)) return given;
  if (lastFolder?.given !== given) {
    const output = runProcess("/bin/sh", ["-c", "pwd -P"])?.output;
    lastFolder = { given, real: output === undefined ? given : string.sub(output, 1, -2) };
  }
  return lastFolder.real;
}

/** Two folders may look alike to pandoc. */
export function forgetWorkingDirectory(): void {
  lastFolder = undefined;
}

/** Puts back the letters that pandoc has lost from an absolute path, such as that of its input, where the disk tells them. */
export function restoreLetters(path: string): string {
  if (!hasLostLetters(path)) return path;
  let result = restored.get(path);
  if (result === undefined) {
    result = "";
    for (const [name] of string.gmatch(path, "[^/]+")) result += `/${restoreName(`${result}/`, name)}`;
    restored.set(path, result);
  }
  return result;
}

function restoreName(folder: string, lost: string): string {
  if (!lost.includes(REPLACEMENT)) return lost;
  const alike = (findNames(folder) ?? []).filter((name) => withLostLetters(name) === lost);
  const meant = alike.length > 1 ? alike.filter((name) => (commandLine() ?? "").includes(name)) : alike;
  return meant.length === 1 ? meant[0] : lost;
}

/** The names in a folder, given by its absolute path, that pass the tests of the program `find`. */
export function findNames(folder: string, ...tests: string[]): string[] | undefined {
  const args = [`${folder}/.`, "-mindepth", "1", "-maxdepth", "1", ...tests, "-print0"];
  const result = runProcess("find", args) ?? runProcess("/usr/bin/find", args);
  if (result?.status !== 0) return undefined;
  const names: string[] = [];
  for (const [name] of string.gmatch(result.output, "/([^/\0]+)\0")) names.push(name);
  return names;
}
