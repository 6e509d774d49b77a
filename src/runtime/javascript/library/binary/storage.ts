import { byteLength } from "../../../core/lua";
import { listOf, type JsObject, type Value } from "../../values/types";
import type { ElementKind } from "./elements";

/**
 * The content of an ArrayBuffer. Most buffers have one kind of view, so they hold that kind's cells, and turn them into
 * bytes only when another kind asks.
 */
export interface Storage {
  byteLength: number;
  /** The `format` of the cells' kind. */
  format: string;
  /** They count from 0, and one that is missing is 0. */
  cells: LuaTable<number, number | undefined>;
  /** The ArrayBuffer, once it has been asked for. */
  buffer?: JsObject;
}

const BYTE_FORMAT = "I1";
/** Lua's stack bounds how many bytes one call can take or give. */
const CHUNK = 4096;

export function createStorage(byteLength: number, format = BYTE_FORMAT): Storage {
  return { byteLength, format, cells: new LuaTable() };
}

export function writeBytes(storage: Storage, offset: number, bytes: string): void {
  const cells = byteCells(storage) as unknown as number[];
  for (const start of $range(1, byteLength(bytes), CHUNK)) {
    const chunk = listOf(...string.byte(bytes, start, start + CHUNK - 1));
    table.move(chunk, 1, chunk.length, offset + start - 1, cells);
  }
}

function byteCells(storage: Storage): Storage["cells"] {
  const { cells, format } = storage;
  if (format === BYTE_FORMAT) return cells;
  storage.cells = new LuaTable();
  storage.format = BYTE_FORMAT;
  for (const [index, cell] of cells)
    writeBytes(storage, index * string.packsize(format), string.pack(`<${format}`, cell));
  return storage.cells;
}

export function readBytes(storage: Storage, offset: number, count: number): string {
  const cells = byteCells(storage);
  const chunks: string[] = [];
  for (const start of $range(offset, offset + count - 1, CHUNK)) {
    const bytes: number[] = [];
    for (const step of $range(0, math.min(CHUNK, offset + count - start) - 1))
      bytes[step] = cells.get(start + step) ?? 0;
    chunks[chunks.length] = string.char(...bytes);
  }
  return table.concat(chunks);
}

export function readPacked(storage: Storage, offset: number, kind: ElementKind, isLittleEndian: boolean): Value {
  const [cell] = string.unpack((isLittleEndian ? "<" : ">") + kind.format, readBytes(storage, offset, kind.size));
  return kind.fromCell === undefined ? cell : kind.fromCell(cell as number);
}

export function writePacked(
  storage: Storage,
  offset: number,
  kind: ElementKind,
  isLittleEndian: boolean,
  cell: number,
): void {
  writeBytes(storage, offset, string.pack((isLittleEndian ? "<" : ">") + kind.format, cell));
}
