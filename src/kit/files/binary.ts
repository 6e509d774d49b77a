import { NON_ASCII } from "../host/locale";

/**
 * The bytes of a file, which a string's own methods would take for UTF-8 text. Positions count bytes, from 0.
 * It wraps what `readBytes`, the mediabag and `pandoc.pipe` give, and `raw` is what they take.
 *
 * @example
 * const png = new Bytes(readBytes("plot.png"));
 * const [width, height] = [png.getUint32(16), png.getUint32(20)];
 */
export class Bytes {
  readonly length: number;

  constructor(readonly raw: string) {
    this.length = string.len(raw);
  }

  /** Makes bytes of numbers from 0 to 255. */
  static from(values: Iterable<number>): Bytes {
    return new Bytes(table.concat([...values].map((value) => string.char(value))));
  }

  /** Decodes Base64, and throws as `atob` does. */
  static fromBase64(text: string): Bytes {
    const [raw] = string.gsub(atob(text), `${NON_ASCII}.`, (character) => string.char(utf8.codepoint(character)[0]));
    return new Bytes(raw);
  }

  /** One byte, or undefined beyond the end. A negative position counts from the end. */
  at(position: number): number | undefined {
    const index = position < 0 ? position + this.length : position;
    return index >= 0 && index < this.length ? string.byte(this.raw, index + 1) : undefined;
  }

  /** The bytes from `start` up to `end`, as for an array. */
  slice(start = 0, end = this.length): Bytes {
    return new Bytes(string.sub(this.raw, start < 0 ? start : start + 1, end < 0 ? end - 1 : end));
  }

  /** Where some bytes, or the UTF-8 of a text, first stand at or after `from`; -1 if nowhere. */
  indexOf(wanted: Bytes | string, from = 0): number {
    const [found] = string.find(
      this.raw,
      typeof wanted === "string" ? wanted : wanted.raw,
      from < 0 ? from : from + 1,
      true,
    );
    return (found ?? 0) - 1;
  }

  /** Reads a number as `DataView` does: the high byte comes first unless `littleEndian`, and past the end is a RangeError. */
  getUint8(position: number): number {
    return readNumber(this, position, 1, false);
  }

  getUint16(position: number, littleEndian = false): number {
    return readNumber(this, position, 2, littleEndian);
  }

  getUint32(position: number, littleEndian = false): number {
    return readNumber(this, position, 4, littleEndian);
  }

  toBase64(): string {
    const [binary] = string.gsub(this.raw, NON_ASCII, (byte) => utf8.char(string.byte(byte)));
    return btoa(binary);
  }

  /** Two lower-case digits for each byte. */
  toHex(): string {
    const [digits] = string.gsub(this.raw, ".", (byte) => string.format("%02x", string.byte(byte)));
    return digits;
  }

  *[Symbol.iterator](): Generator<number> {
    for (const index of $range(1, this.length)) yield string.byte(this.raw, index);
  }
}

function readNumber({ raw, length }: Bytes, position: number, size: number, littleEndian: boolean): number {
  if (!(position >= 0 && position + size <= length))
    throw new RangeError(`Cannot read ${size} bytes at position ${position}: there are ${length} in all`);
  const [value] = string.unpack(`${littleEndian ? "<" : ">"}I${size}`, raw, position + 1);
  return value as number;
}
