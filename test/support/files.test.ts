import { expect, test } from "vitest";
import { decodeText } from "../../src/support/files.js";

const text = "café “x”\nend\n";

test.each([
  ["UTF-8 with a BOM and CRLF", Buffer.from("\ufeff" + text.replaceAll("\n", "\r\n"))],
  ["UTF-16LE", Buffer.from("\ufeff" + text, "utf16le")],
  ["UTF-16BE without a BOM", Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252 with CR", Buffer.from("caf\xe9 \x93x\x94\rend\r", "latin1")],
])("%s reads like a clean file", (_, bytes) => {
  expect(decodeText(bytes, "a.yml")).toBe(text);
});

test("a stray byte in UTF-8 is refused with its line", () => {
  const bytes = Buffer.concat([Buffer.from(text), Buffer.from([0xe9])]);
  expect(() => decodeText(bytes, "a.yml")).toThrow("a.yml:3: mixes UTF-8 with another encoding");
});

test("a binary file is refused", () => {
  expect(() => decodeText(Buffer.from([0x89, 0x50, 0, 0, 1]), "a.png")).toThrow("a.png: is a binary file");
});

test("another old encoding is refused, not misread", () => {
  const cyrillic = Buffer.from("title: \xcd\xf3\xe3\xf3", "latin1");
  expect(() => decodeText(cyrillic, "a.yml")).toThrow("a.yml: is in an old encoding");
});
