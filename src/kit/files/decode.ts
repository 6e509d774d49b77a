import { FilterError } from "../errors/filter-error";
import { NON_ASCII } from "../host/locale";
import { warn } from "../host/log";

/** The characters of the bytes 0x80 to 0x9F. The five that Windows-1252 leaves undefined map to themselves. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const SAMPLE_BYTES = 4096;
const SAMPLE_RUNS = 200;

/**
 * Decodes bytes as `readText` does. `name` says in a message what they are.
 *
 * @example
 * const text = decodeText(runShell("dir").output, "The output of dir");
 */
export function decodeText(bytes: string, name: string): string {
  const text = decodeUnicode(bytes, name) ?? decodeWindows1252(bytes, name);
  if (string.find(text, "\0", 1, true)[0] !== undefined) refuseBinary(name);
  return string.find(text, "\r", 1, true)[0] === undefined ? text : string.gsub(text, "\r\n?", "\n")[0];
}

function decodeUnicode(bytes: string, name: string): string | undefined {
  const [first, second, third, fourth] = string.byte(bytes, 1, 4);
  if (first === 0xef && second === 0xbb && third === 0xbf) {
    const text = string.sub(bytes, 4);
    if (!isUtf8(text)) throw new FilterError(`${name} is marked as UTF-8, but holds bytes that are not.`);
    return text;
  }
  if (first === 0xff && second === 0xfe) {
    return third === 0 && fourth === 0 ? decodeUnits(bytes, 5, "<I4", name) : decodeUnits(bytes, 3, "<I2", name);
  }
  if (first === 0xfe && second === 0xff) return decodeUnits(bytes, 3, ">I2", name);
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return decodeUnits(bytes, 5, ">I4", name);
  const sample = string.sub(bytes, 1, SAMPLE_BYTES);
  if (string.find(sample, "\0", 1, true)[0] === undefined) return isUtf8(bytes) ? bytes : undefined;
  const text = decodeUnits(bytes, 1, guessByteOrder(sample, name), name);
  if (looksBinary(text)) refuseBinary(name);
  return text;
}

function isUtf8(bytes: string): boolean {
  // Lua 5.3 lets encoded surrogates pass.
  const surrogate = `${string.char(0xed)}[${string.char(0xa0)}-${string.char(0xbf)}]`;
  if ((utf8.len(bytes) as number | undefined) === undefined) return false;
  return (
    string.find(bytes, string.char(0xed), 1, true)[0] === undefined || string.find(bytes, surrogate)[0] === undefined
  );
}

/** In UTF-16 without a mark, spaces, line ends and Latin letters put their zero byte on the same side of each pair. */
function guessByteOrder(sample: string, name: string): string {
  let before = 0;
  let after = 0;
  for (const [high, low] of string.gmatch(sample, "(.)(.)")) {
    if (high === "\0") before++;
    if (low === "\0") after++;
  }
  // A lone zero byte in ordinary text is not UTF-16.
  const enough = math.max(before, after) * 32 >= string.len(sample) && !readsAsAscii(sample, before + after);
  if (enough && after > before * 4) return "<I2";
  if (enough && before > after * 4) return ">I2";
  return refuseBinary(name);
}

/** Where all bytes are ASCII, real UTF-16 has a zero in nearly every pair, or control bytes for another alphabet. */
function readsAsAscii(sample: string, zeros: number): boolean {
  return string.find(sample, "[^\0\t\r\n -~]")[0] === undefined && zeros * 3 < string.len(sample);
}

function decodeUnits(bytes: string, start: number, format: string, name: string): string {
  const width = string.packsize(format);
  const size = string.len(bytes);
  if ((size - start + 1) % width !== 0) refuseBinary(name);
  const chunks: string[] = [];
  let points: number[] = [];
  let position = start;
  while (position <= size) {
    let point: number = string.unpack(format, bytes, position)[0];
    position += width;
    if (point >= 0xd800 && point <= 0xdfff) {
      const low: number = position <= size ? string.unpack(format, bytes, position)[0] : 0;
      if (point > 0xdbff || low < 0xdc00 || low > 0xdfff) refuseBinary(name);
      point = 0x10000 + (point - 0xd800) * 0x400 + (low - 0xdc00);
      position += width;
    }
    if (point > 0x10ffff) refuseBinary(name);
    points.push(point);
    if (points.length === 1024 || position > size) {
      chunks.push(utf8.char(...points));
      points = [];
    }
  }
  return table.concat(chunks);
}

function decodeWindows1252(bytes: string, name: string): string {
  if (looksBinary(bytes)) refuseBinary(name);
  if (!looksWestern(bytes)) {
    warn(`${name} is not valid UTF-8, so it is read as Windows-1252, which it does not look like. Save it as UTF-8.`);
  }
  const characters: Record<string, string> = {};
  const nextCharacter = string.gmatch(WINDOWS_1252, utf8.charpattern) as unknown as () => string | undefined;
  for (const byte of $range(0x80, 0xff)) characters[string.char(byte)] = nextCharacter() ?? utf8.char(byte);
  return string.gsub(bytes, NON_ASCII, characters)[0];
}

/** Western text has its accents and marks in ones and twos. Other code pages have whole words of such bytes. */
function looksWestern(bytes: string): boolean {
  let runs = 0;
  let western = 0;
  let foreign = 0;
  for (const [run] of string.gmatch(bytes, `${NON_ASCII}+`)) {
    const size = string.len(run);
    const isRule = run === string.rep(string.sub(run, 1, 1), size);
    // UTF-8 gets here if a single byte is damaged.
    if (isUtf8(run) || (size > 2 && !isRule)) foreign += size;
    else western += size;
    runs++;
    if (runs === SAMPLE_RUNS) break;
  }
  return foreign < 4 || foreign <= western;
}

/** Any bytes are valid Windows-1252, so control characters must tell. Tabs, form feeds and escapes occur in text. */
function looksBinary(text: string): boolean {
  const sample = string.sub(text, 1, SAMPLE_BYTES);
  const [, controls] = string.gsub(sample, "[\0-\x08\x0e-\x19\x1c-\x1f]", "");
  return controls * 100 > string.len(sample);
}

function refuseBinary(name: string): never {
  throw new FilterError(`${name} is binary, not text in UTF-8, UTF-16 or Windows-1252.`);
}
