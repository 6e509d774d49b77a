// Setting up pandoc's WebAssembly takes ten times as long as a short run. So one instance serves many runs,
// and is put back to its first state before each.
import { WebAssembly } from "./embedded-wasi.js";

const sections = { memory: 5, global: 6, export: 7 };
const globalKind = 3;
const sharedWithMaximum = 3;
const mostPages = 65536;

/**
 * The same module with its globals exported, so that they can be reset, and with its memory marked as shared,
 * because V8 collects garbage each time that a large memory of the other kind grows.
 *
 * @param {Buffer} binary
 */
export function makeReusable(binary) {
  let offset = 8;
  const readNumber = () => {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = binary.readUInt8(offset++);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  };
  const parts = [binary.subarray(0, offset)];
  let globals = 0;
  while (offset < binary.length) {
    const id = binary.readUInt8(offset++);
    const end = readNumber() + offset;
    let body = binary.subarray(offset, end);
    if (id === sections.global) globals = readNumber();
    if (id === sections.memory) {
      const [count, , firstPages] = [readNumber(), readNumber(), readNumber()];
      body = Buffer.from([count, sharedWithMaximum, ...leb128(firstPages), ...leb128(mostPages)]);
    }
    if (id === sections.export) {
      const count = Buffer.from(leb128(readNumber() + globals));
      const added = Array.from({ length: globals }, (_, index) => exportOfGlobal(index));
      body = Buffer.concat([count, binary.subarray(offset, end), ...added]);
    }
    parts.push(Buffer.from([id, ...leb128(body.length)]), body);
    offset = end;
  }
  return Buffer.concat(parts);
}

/**
 * Notes the state of an instance that has not run yet, and gives the function that restores it. Memory cannot shrink,
 * but pandoc asks for new pages and never reads those of an earlier run.
 *
 * @param {Record<string, any>} exports
 */
export function snapshot(exports) {
  const memory = new Uint8Array(exports.memory.buffer).slice();
  const globals = Object.values(exports).filter((item) => item instanceof WebAssembly.Global);
  const values = globals.map(({ value }) => value);
  return () => {
    new Uint8Array(exports.memory.buffer).set(memory);
    // A constant may not be set, not even to the value that it has.
    for (const [index, global] of globals.entries()) if (global.value !== values[index]) global.value = values[index];
  };
}

/** @param {number} index */
function exportOfGlobal(index) {
  const name = Buffer.from(`global ${index}`);
  return Buffer.from([name.length, ...name, globalKind, ...leb128(index)]);
}

/** @type {(value: number) => number[]} */
const leb128 = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >>> 7)]);
