import path from "node:path";
import { expect, test } from "vitest";
import { compiler } from "../helpers/compile.js";
import { render, testOnEngines } from "../helpers/engines.js";
import { makeFolder } from "../helpers/project.js";

/** The start of a PNG that is 200 by 70,000 pixels, and bytes that happen to be UTF-8. */
const png = Buffer.from("89504e470d0a1a0a0000000d49484452000000c800011170c3a9", "hex");

testOnEngines("Bytes reads a file and the mediabag as a Buffer does", "pandoc", async (engine) => {
  const filter = `
    import { Bytes, readBytes } from "tsfilter";
    function facts() {
      const png = new Bytes(readBytes("a.png"));
      pandoc.mediabag.insert("b.png", "image/png", Bytes.fromBase64(png.toBase64()).raw);
      const [, stored] = pandoc.mediabag.lookup("b.png");
      let failure = "";
      try { png.getUint32(png.length - 3); } catch (error) { failure = String(error); }
      return [
        [png.length, png.getUint32(16), png.getUint32(20), png.getUint16(20, true), png.getUint8(0)],
        [png.at(0), png.at(-1), png.at(26) ?? "none", png.at(-27) ?? "none"],
        [png.slice(1, 4).raw, png.slice(-2).toHex(), png.slice(2, -22).toHex(), png.slice(3, 0).length],
        [png.indexOf("IHDR"), png.indexOf(Bytes.from([10]), 6), png.indexOf("none")],
        [png.toBase64(), png.slice(-2).toBase64(), [...new Bytes(stored!)], failure],
      ];
    }
    export default { Pandoc: () => pandoc.Pandoc([pandoc.RawBlock("html", JSON.stringify(facts()))]) };`;
  const files = { "a.ts": filter, "a.png": png };
  const { output } = await render({ source: "", files, filters: ["a.ts"], to: "html", engine });
  expect(JSON.parse(output)).toEqual([
    [26, 200, 70_000, 256, 0x89],
    [0x89, 0xa9, "none", "none"],
    ["PNG", "c3a9", "4e47", 0],
    [12, 7, -1],
    [png.toString("base64"), "w6k=", [...png], "RangeError: Cannot read 4 bytes at position 23: there are 26 in all"],
  ]);
});

test("the build warns where a file's bytes are counted as characters", () => {
  const source = `
    import { Bytes, readBytes, readText } from "tsfilter";
    const png = readBytes("a.png");
    console.log(readBytes("a.png").length, png.charCodeAt(16), png[0], btoa(png));
    console.log(new Bytes(png).length, string.byte(png, 17), png.startsWith("GIF"), readText("a.txt").length);`;
  const [{ warnings }] = compiler.compile([path.join(makeFolder({ "a.ts": source }), "a.ts")]);
  expect(
    warnings.map((warning) => /a\.ts:4:\d+ - warning: (.*) takes .* and its (.*)\./.exec(warning)?.slice(1)),
  ).toEqual([
    ["length", "length"],
    ["charCodeAt", "at or getUint32"],
    ["An index", "at"],
    ["btoa", "toBase64"],
  ]);
});
