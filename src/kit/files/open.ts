import { systemPath } from "./paths";

export function openFile(path: string, mode: string): ReturnType<typeof io.open> {
  // C would end the name at a zero byte, and open some other file.
  if (path.includes("\0")) return $multi(undefined, "the name holds a zero byte", 0);
  return io.open(systemPath(path), mode);
}

export function readChunk(file: LuaFile, size: number): LuaMultiReturn<[bytes?: string, problem?: string]> {
  return file.read<[number]>(size) as never;
}
