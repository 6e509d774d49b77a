import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { digest } from "./fingerprint.js";

// A compile notes what it asks of the disk. Its result holds for as long as every answer stays the same.

const aspects = {
  content: (file: string): string => digest([fs.readFileSync(file)]),
  kind: (file: string): string => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    return stats === undefined ? "" : stats.isDirectory() ? "folder" : "file";
  },
  realPath: (file: string): string => fs.realpathSync.native(file),
  /** The files and folders beside it that differ from it only in their extensions. */
  namesakes: (file: string): string => {
    const stem = (name: string): string | undefined => path.basename(name).split(".")[0];
    return fs
      .readdirSync(path.dirname(file))
      .filter((name) => stem(name) === stem(file) && !name.endsWith(".lua"))
      .sort()
      .join("/");
  },
  sourceNames: (cwd: string): string =>
    digest(globSync("**/*.{ts,mts,cts}", { cwd, dot: true, ignore: ["**/node_modules", "**/.git"] }).sort()),
};

export type Input = [aspect: keyof typeof aspects, file: string, answer: string];

let recording: { inputs: Map<string, Input>; isComplete: boolean } | undefined;

function answer(aspect: Input[0], file: string): string {
  try {
    return aspects[aspect](file);
  } catch {
    return "";
  }
}

/** Call it before the read itself, so that a save between the two makes the result look stale and never fresh. */
export function dependOn(aspect: Input[0], file: string): void {
  const key = `${aspect} ${file}`;
  if (recording && !recording.inputs.has(key)) recording.inputs.set(key, [aspect, file, answer(aspect, file)]);
}

/** For work that looks at files which it cannot list, as another program does. */
export function dependOnUnknownFiles(): void {
  if (recording) recording.isComplete = false;
}

export function exists(file: string): boolean {
  dependOn("kind", file);
  return fs.existsSync(file);
}

export function realPath(file: string): string {
  dependOn("realPath", file);
  return fs.realpathSync(file);
}

/** The result of `work`, and its inputs if they are all known. */
export function withInputs<T>(work: () => T): { result: T; inputs: Input[] | undefined } {
  const own = (recording = { inputs: new Map<string, Input>(), isComplete: true });
  try {
    const result = work();
    return { result, inputs: own.isComplete ? [...own.inputs.values()] : undefined };
  } finally {
    recording = undefined;
  }
}

export function areUnchanged(inputs: readonly Input[]): boolean {
  return inputs.every(([aspect, file, earlier]) => answer(aspect, file) === earlier);
}
