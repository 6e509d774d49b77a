import { describeFailure, FilterError } from "../errors/filter-error";
import { encodingHint } from "../host/locale";
import { needsPandocToOpen, openFile, readChunk } from "./open";
import { displayPath } from "./paths";

export const MAX_FILE_BYTES = 67108864;
const TOO_LARGE = "it is larger than the limit of 64 MB";
const CHUNK_BYTES = 65536;

/** Reads a file that the filter chose itself, rather than the document, so that TSFILTER_ROOT does not apply. */
export function readUnconfined(path: string, name?: string): string {
  const [bytes, problem] = (needsPandocToOpen(path) ? readWithPandoc : readWithLua)(path);
  if (bytes === undefined) throw new FilterError(describeProblem("read", name ?? displayPath(path), problem));
  return bytes;
}

type Reading = LuaMultiReturn<[bytes?: string, problem?: string]>;

function readWithPandoc(path: string): Reading {
  const [isRead, result] = pcall(() => pandoc.system.read_file(path));
  if (!isRead) return $multi(undefined, describeFailure(result));
  return string.len(result) > MAX_FILE_BYTES ? $multi(undefined, TOO_LARGE) : $multi(result);
}

function readWithLua(path: string): Reading {
  const [file, openProblem] = openFile(path, "rb");
  if (file === undefined) return $multi(undefined, openProblem);
  const [bytes, problem] = readWithinLimit(file);
  file.close();
  return $multi(bytes, problem);
}

/** Counts as it reads, because a device or a pipe has no size to ask for. */
function readWithinLimit(file: LuaFile): Reading {
  const chunks: string[] = [];
  let size = 0;
  while (size <= MAX_FILE_BYTES) {
    const [chunk, problem] = readChunk(file, CHUNK_BYTES);
    if (problem !== undefined) return $multi(undefined, problem);
    if (chunk === undefined) return $multi(table.concat(chunks));
    chunks.push(chunk);
    size += string.len(chunk);
  }
  return $multi(undefined, TOO_LARGE);
}

export function describeProblem(verb: string, name: string, problem = "unknown reason"): string {
  const [reason] = string.gsub(problem, "^.*: ", "");
  return `Cannot ${verb} ${name}: ${reason}.${encodingHint(name)}`;
}
