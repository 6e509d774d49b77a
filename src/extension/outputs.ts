import fs from "node:fs";
import path from "node:path";
import { describeFileError } from "../support/files.js";
import { UserError } from "../support/user-error.js";
import { isFile, isFolder } from "./layout.js";

export interface Output {
  file: string;
  content: string | Buffer;
  executable?: boolean;
}

/** How the disk differs from a build. */
export interface Changes {
  outdated: Output[];
  leftOver: string[];
}

/** `present` lists the files of earlier builds; those that are no output any more are left over. */
export function findChanges(outputs: Output[], present: string[]): Changes {
  // The real path is the name on disk, which may differ from ours in letter case or in how accents are composed.
  const wanted = new Set(outputs.flatMap(({ file }) => (isFile(file) ? [fs.realpathSync.native(file)] : [])));
  return {
    outdated: outputs.filter(({ file, content }) => !contentOf(file)?.equals(Buffer.from(content))),
    leftOver: present.filter((file) => !wanted.has(fs.realpathSync.native(file))).sort(),
  };
}

function contentOf(file: string): Buffer | undefined {
  return isFile(file) ? fs.readFileSync(file) : undefined;
}

/** Whether a file is one that a killed build had not yet put in place. */
export function isDraft(file: string): boolean {
  return /^\..+\.\d+\.tmp$/.test(path.basename(file));
}

/**
 * Writes all of the files or none. Each is first written in full beside its target; only then do renames put them in
 * place, so a full disk or a killed process leaves the old files whole.
 */
export function writeAll(outputs: Output[]): void {
  const undo: (() => void)[] = [];
  try {
    const drafts = outputs
      .filter(({ file }) => !isStream(file))
      .map((output) => attempt(output.file, () => writeDraft(output, undo)));
    for (const { draft, target } of drafts) attempt(target, () => putInPlace(draft, target, undo));
    for (const { file, content } of outputs) if (isStream(file)) attempt(file, () => fs.writeFileSync(file, content));
  } catch (error) {
    for (const step of undo.reverse()) step();
    throw error;
  }
}

/** A device or a pipe, such as /dev/null, takes its content directly: a rename would destroy it. */
function isStream(file: string): boolean {
  return fs.existsSync(file) && !isFile(file) && !isFolder(file);
}

function writeDraft({ file, content, executable }: Output, undo: (() => void)[]): { draft: string; target: string } {
  const exists = fs.existsSync(file);
  if (isFolder(file)) throw new Error("it is a folder");
  // Renaming onto a symbolic link would replace the link instead of its target.
  const target = exists ? fs.realpathSync(file) : file;
  const newFolder = fs.mkdirSync(path.dirname(target), { recursive: true });
  if (newFolder !== undefined) undo.push(() => fs.rmSync(newFolder, { recursive: true, force: true }));
  const draft = path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`);
  undo.push(() => fs.existsSync(draft) && fs.rmSync(draft));
  fs.writeFileSync(draft, content, { mode: executable ? 0o777 : 0o666 });
  return { draft, target };
}

function putInPlace(draft: string, target: string, undo: (() => void)[]): void {
  const previous = contentOf(target);
  fs.renameSync(draft, target);
  undo.push(() => (previous === undefined ? fs.rmSync(target) : fs.writeFileSync(target, previous)));
}

function attempt<T>(file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new UserError(`${file}: cannot be written: ${describeFileError(error)}. Nothing was changed.`);
  }
}

/** Removes files, and the folders that this leaves empty. */
export function removeAll(files: string[]): void {
  for (const file of files) {
    fs.rmSync(file, { force: true });
    for (let folder = path.dirname(file); fs.readdirSync(folder).length === 0; folder = path.dirname(folder)) {
      fs.rmdirSync(folder);
    }
  }
}
