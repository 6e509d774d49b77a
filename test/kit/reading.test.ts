import { describeCases, failsWith, type Case } from "./probe.js";

const text = "café “au” lait\n€ œ\n";
const utf16 = (value: string): Buffer => Buffer.from(value, "utf16le");
const utf32 = (value: string): Buffer => Buffer.from(Uint32Array.from(value, (c) => c.codePointAt(0)!).buffer);
const long = "日本語 😀\n".repeat(20_000);

const readable: Record<string, [Buffer | string, string]> = {
  "UTF-8": [text, text],
  "UTF-8 with a mark": [`\ufeff${text}`, text],
  CRLF: [text.replaceAll("\n", "\r\n"), text],
  CR: [text.replaceAll("\n", "\r"), text],
  "UTF-16LE": [utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`), text],
  "UTF-16BE": [utf16(`\ufeff${text}`).swap16(), text],
  "UTF-16LE without a mark": [utf16(text), text],
  "UTF-16BE without a mark": [utf16(text).swap16(), text],
  "ASCII in UTF-16 without a mark": [utf16("x = 1"), "x = 1"],
  "Russian in UTF-16 without a mark": [utf16("Привет, мир\n"), "Привет, мир\n"],
  "long UTF-16 with surrogates": [utf16(`\ufeff${long}`), long],
  "UTF-32": [utf32(`\ufeff${text}😀`), `${text}😀`],
  "Windows-1252": [Buffer.from("caf\xe9 \x93au\x94 lait\n\x80 \x9c\n", "latin1"), text],
  "an encoded surrogate": [Buffer.from([0xed, 0xa1, 0xa9]), "í¡©"],
  "terminal colours": ["\x1b[1mbold\x1b[0m\f", "\x1b[1mbold\x1b[0m\f"],
  empty: ["", ""],
  "a mark alone": ["\ufeff", ""],
  "設定 -- a_b": ["ok", "ok"],
};

const unreadable: Record<string, [Buffer | string, string]> = {
  "a PNG": [Buffer.from("89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489", "hex"), "is binary"],
  zeros: [Buffer.alloc(64), "is binary"],
  "a zero in ASCII": ["abc\0defg", "is binary"],
  "a late zero": [`${"a".repeat(9000)}\0`, "is binary"],
  "small numbers": [Buffer.from([1, 0, 2, 0, 3, 0, 4, 0]), "is binary"],
  "controls and high bytes": [Buffer.from([0xff, 0xd8, 0xff, 0xe0, 1, 2, 3, 0x10]), "is binary"],
  "cut UTF-16": [utf16("\ufeffabc").subarray(0, 7), "UTF-16"],
  "a lone surrogate": [utf16("\ufeffa\ud800b"), "UTF-16"],
  "a false mark": [Buffer.from([0xef, 0xbb, 0xbf, 0xe9]), "marked as UTF-8"],
};

const call = (name: string): string => `kit.readText(${JSON.stringify(name)})`;
const contents = Object.entries({ ...readable, ...unreadable }).map(([name, [content]]) => [name, content]);

describeCases(
  "readText",
  "pandoc",
  [
    ...Object.entries(readable).map(([name, [, expected]]): Case => [name, call(name), expected]),
    ...Object.entries(unreadable).map(([name, [, cause]]): Case => [name, call(name), failsWith(name, cause)]),
    ["a missing file", call("nothing.txt"), failsWith("Cannot read nothing.txt", "No such file")],
    ["a folder", call("folder"), failsWith("Cannot read folder", "folder")],
    ["a name with a zero byte", call("empty\0.txt"), failsWith("zero byte")],
    [
      "a file over the limit",
      `const [file] = io.open("big", "wb"); file!.seek("set", 64 * 1024 * 1024); file!.write("a"); file!.close();
       try { return kit.readText("big"); } finally { os.remove("big"); }`,
      failsWith("big", "limit of 64 MB"),
    ],
    ["bytes stay bytes", `string.len(kit.readBytes("zeros"))`, 64],
  ],
  { files: { ...Object.fromEntries(contents), "folder/a": "" } },
);
