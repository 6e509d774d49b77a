import { expect, test } from "vitest";
import { compileSources, describeLikeNode } from "../../helpers/differential.js";

describeLikeNode("a string that a loop appends to", {
  "takes pieces of any kind": `
    let text = "<";
    for (const piece of ["a", 1.5, 2, true, undefined, [1, 2], {}]) text += piece;
    for (let i = 0; i < 2; i++) text = text + i + 1;
    for (const word of ["x"]) text = \`\${text}[\${word}]\`;
    return [text, text.length, { text }];
  `,
  "may be read and assigned between loops": `
    const lines = [];
    let line;
    for (const row of [[1, 2], [], [3]]) {
      line = "|";
      for (const cell of row) line += cell;
      lines.push(line, (line += "."));
      [line] = ["-"];
      line ||= "never";
    }
    return [lines, line];
  `,
  "is whole after a jump or an error": `
    let text = "";
    outer: for (const a of "ab") for (const b of "xy") { text += a + b; if (a === "b") break outer; }
    try {
      for (const piece of ["1", "2"]) { text += piece; if (piece === "2") throw new Error(); }
    } catch {
      text += "!";
    }
    return text;
  `,
  "is whole for a closure that reads it meanwhile": `
    let text = "";
    const size = () => text.length;
    for (const piece of "abc") text += piece + size();
    return text;
  `,
  "loses what a piece's own call appends": `
    let text = "";
    const add = (piece: string) => { text += piece; return "r"; };
    for (const piece of "ab") text += add(piece);
    for (const piece of "cd") text += (text += piece);
    add("z");
    return text;
  `,
  "may be a parameter, or be appended to by callbacks": `
    function list(items: string[], text = "> ") {
      items.forEach((item) => (text += item.toUpperCase()));
      return [text, items.map((item) => (text += item))];
    }
    return [list(["a", "b"]), list(["c"], "")];
  `,
  "keeps thousands of pieces in order": `
    let text = "";
    const sizes = [];
    for (const count of [511, 2, 1500]) {
      for (let i = 0; i < count; i++) text += i;
      sizes.push(text.length);
    }
    return [sizes, text];
  `,
  "may start as a missing value": `
    let text = ["a"][1];
    for (const piece of "ab") text += piece;
    return text;
  `,
});

test("only a variable that a loop or a callback does not read is kept in pieces", () => {
  const lua = compileSources({
    "entry.ts": `
      let top = "", read = "", once = "";
      for (const word of ["a"]) { top += word; read += read.length; }
      once += top;
      export default {
        Para(para: pandoc.Para) {
          let walked = "", visited = "";
          para.walk({ Str: (word) => { walked += word.text.trim(); } });
          para.content.forEach((item) => (visited += pandoc.utils.stringify(item)));
          return pandoc.Para(walked + visited + read + once);
        },
      };`,
  });
  const own = lua.slice(0, lua.indexOf("\nend\n"));
  expect([...own.matchAll(/appendPiece\((\w+)/g)].map(([, name]) => name)).toEqual(["top", "walked", "visited"]);
});
