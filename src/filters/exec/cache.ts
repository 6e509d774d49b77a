import {
  absolutePath,
  isFile,
  isWithinRoot,
  makeFolder,
  projectRoot,
  readBytes,
  relativePath,
  warn,
  writeFile,
} from "tsfilter";
import { locate } from "../_shared/paths";
import { folderOf, isFilterError, rootOf, type Source } from "../_shared/source";
import { attempt } from "../_shared/attempt";
import { wordsOf } from "../_shared/text";
import type { ExecAttributes } from "./attributes";

export interface Command {
  readonly line: string;
  readonly input: string;
  /** An absolute path. */
  readonly folder: string;
}

const CACHE_FOLDER = ".tsfilter-cache/exec";
/** A file is this, the digests of the dependencies and of the output, a newline, and the output's bytes. */
const FORMAT_AND_VERSION = "tsfilter-exec 1";

/** Gives the stored output of a command, or else runs it and stores that. A file that does not fit is as good as none. */
export function withCache(source: Source, command: Command, given: ExecAttributes, run: () => string): string {
  const home = projectRoot() ?? folderOf(rootOf(source));
  // The folder is relative, so that the cache can move with the book.
  const identity = [command.line, command.input, relativePath(command.folder, home), `${given.stderr} ${given.status}`];
  const file = absolutePath(`${CACHE_FOLDER}/${digestOf(identity)}`, home);
  const dependencies = digestOf(dependenciesOf(source, command, given.depends ?? "").map((path) => readBytes(path)));
  if (!isWithinRoot(file)) return run();
  const stored = (output: string): string =>
    `${FORMAT_AND_VERSION} ${dependencies} ${pandoc.utils.sha1(output)}\n${output}`;

  const earlier = attempt(() => readBytes(file)) ?? "";
  const earlierOutput = earlier.replace(/^[^\n]*\n/, "");
  if (earlier === stored(earlierOutput)) return earlierOutput;

  const output = run();
  try {
    makeFolder(pandoc.path.directory(file));
    writeFile(file, stored(output));
  } catch (failure) {
    if (!isFilterError(failure)) throw failure;
    warn(`The output of "${command.line}" is not cached. ${failure.message}`);
  }
  return output;
}

function digestOf(texts: readonly string[]): string {
  return pandoc.utils.sha1(texts.map((text) => pandoc.utils.sha1(text)).join(""));
}

/** Commas separate the files. So do spaces, unless a file has them in its name. */
function dependenciesOf(source: Source, { folder }: Command, list: string): string[] {
  const find = (name: string): string => {
    const nearby = absolutePath(name, folder);
    return isFile(nearby) ? nearby : locate(source, name);
  };
  return list.split(",").flatMap((item) => {
    const file = attempt(() => find(item.trim()));
    return file === undefined ? wordsOf(item).map((name) => find(name)) : [file];
  });
}
