import { FilterError } from "../errors/filter-error";
import { isWindows } from "../host/host";
import { openFile, readChunk } from "./open";
import { displayPath, systemPath } from "./paths";

export const MAX_FILE_BYTES = 67108864;
const CHUNK_BYTES = 65536;

/** Reads a file that the filter chose itself, rather than the document, so that TSFILTER_ROOT does not apply. */
export function readUnconfined(path: string, name?: string): string {
  const [file, openProblem] = openFile(path, "rb");
  if (file === undefined) throw fileError("read", name ?? displayPath(path), openProblem);
  const [bytes, problem] = readWithinLimit(file);
  file.close();
  if (bytes === undefined) throw fileError("read", name ?? displayPath(path), problem);
  return bytes;
}

/** Counts as it reads, because a device or a pipe has no size to ask for. */
function readWithinLimit(file: LuaFile): LuaMultiReturn<[bytes?: string, problem?: string]> {
  const chunks: string[] = [];
  let size = 0;
  while (size <= MAX_FILE_BYTES) {
    const [chunk, problem] = readChunk(file, CHUNK_BYTES);
    if (problem !== undefined) return $multi(undefined, problem);
    if (chunk === undefined) return $multi(table.concat(chunks));
    chunks.push(chunk);
    size += string.len(chunk);
  }
  return $multi(undefined, "it is larger than the limit of 64 MB");
}

/**
 * Writes text or bytes to a file in an existing folder. A run that is cut short leaves the old file whole.
 *
 * @example
 * makeFolder("site");
 * writeFile("site/terms.txt", terms.join("\n"));
 */
export function writeFile(path: string, content: string): void {
  // A table's address differs between processes that write the same file at once.
  const draft = `${path}.${string.match(tostring({}), "%x+$")[0]}.tmp`;
  const [file, openProblem] = openFile(draft, "wb");
  if (file === undefined) throw fileError("write", displayPath(path), openProblem);
  const [written] = file.write(content);
  const closed: unknown = file.close();
  const problem = written !== undefined && closed === true ? replaceFile(draft, path) : "the disk did not take it";
  if (problem === undefined) return;
  os.remove(systemPath(draft));
  throw fileError("write", displayPath(path), problem);
}

function replaceFile(draft: string, path: string): string | undefined {
  // Windows does not rename onto an existing file.
  if (isWindows()) os.remove(systemPath(path));
  const [renamed, problem] = os.rename(systemPath(draft), systemPath(path));
  return renamed === undefined ? problem : undefined;
}

function fileError(verb: string, name: string, problem = "unknown reason"): FilterError {
  const [reason] = string.gsub(problem, "^.*: ", "");
  return new FilterError(`Cannot ${verb} ${name}: ${reason}.`);
}
