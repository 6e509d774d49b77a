import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { dependOn } from "./inputs.js";
import { UserError } from "./user-error.js";

/** Reads a text file as people save it: UTF-8 or UTF-16, else Windows-1252, with any line ends (returned as LF). */
export function readTextFile(file: string): string {
  dependOn("content", file);
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw new UserError(`${file}: cannot be read: ${describeFileError(error)}`);
  }
  return decodeText(bytes, file);
}

export function decodeText(bytes: Buffer, name: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "windows-1252") refuseOtherEncodings(bytes, name);
  // Streaming selects ICU's decoder; the direct path of some Node 20 releases reads Windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  if (text.includes("\0")) throw new UserError(`${name}: is a binary file, not text`);
  return text.replace(/\r\n?/g, "\n");
}

/** Western text has an accent here and there. Whole words of such bytes are Cyrillic, Greek or East Asian. */
function refuseOtherEncodings(bytes: Buffer, name: string): void {
  const text = bytes.toString("latin1");
  const count = (pattern: RegExp): number => (text.match(pattern) ?? []).join("").length;
  refuseMixedEncodings(bytes, name);
  if (count(/[\xa1-\xff]{4,}/g) * 2 > count(/[\xa1-\xff]/g)) {
    throw new UserError(`${name}: is in an old encoding that cannot be told from others; save the file as UTF-8`);
  }
}

/** Text in Windows-1252 all but never holds a valid UTF-8 sequence, so a file with one is damaged UTF-8. */
function refuseMixedEncodings(bytes: Buffer, name: string): void {
  const text = bytes.toString("utf8");
  if (!/[^\p{ASCII}\ufffd]/u.test(text)) return;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  throw new UserError(`${name}:${line}: mixes UTF-8 with another encoding; save the file as UTF-8`);
}

function detectEncoding(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}

const causes: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

export function describeFileError(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return causes[code ?? ""] ?? message;
}
