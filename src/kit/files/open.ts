import { isQuarto, isWindows } from "../host/host";
import { isAscii } from "../host/locale";

/** On Windows, Lua opens only the names that the system's code page can spell. Newer pandocs can open all. */
export function needsPandocToOpen(path: string): boolean {
  return isWindows() && pandoc.system.read_file !== undefined && !isAscii(path);
}

/** For a letter that the code page lacks, pandoc gives a similar one or a "?", which would name other files. */
export function isBeyondCodePage(text: string): boolean {
  if (!isWindows() || isAscii(text) || pandoc.text.toencoding === undefined) return false;
  const [isConverted, back] = pcall(() => pandoc.text.fromencoding(pandoc.text.toencoding(text)));
  return !isConverted || back !== text;
}

/** What Lua's `io` and `os` want for a name or a command. Quarto replaces those with functions that convert it. */
export function systemText(text: string): string {
  return isWindows() && !isQuarto() && pandoc.text.toencoding !== undefined ? pandoc.text.toencoding(text) : text;
}

export function openFile(path: string, mode: string): ReturnType<typeof io.open> {
  // C would end the name at a zero byte, and open some other file.
  if (path.includes("\0")) return $multi(undefined, "the name holds a zero byte", 0);
  if (isBeyondCodePage(path)) return $multi(undefined, "the name cannot be converted", 0);
  return io.open(systemText(path), mode);
}

export function readChunk(file: LuaFile, size: number): LuaMultiReturn<[bytes?: string, problem?: string]> {
  return file.read<[number]>(size) as never;
}
