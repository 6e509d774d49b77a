import { describeWithPackages } from "../../../helpers/packages.js";

const markdown = JSON.stringify(`# Größe 😀 &amp; *more*

Some **bold _nested_** text, \`code\`, ~~gone~~, a [link](/é?a=b "Titel") and ![alt](x.png). "Quoted" -- (c) it's...
See www.example.com/ü, <https://münchen.de> and [the note][n].&nbsp;&#x1F600;&copy;

> 1. 一
>    - 二
> 2. three

| a | 日本 |
|:--|--:|
| 1 | \\| |

\`\`\`js
if (a < b) run();
\`\`\`

<div>raw</div>

[n]: <http://a.b/c d>
`);

describeWithPackages("markdown-it", `import MarkdownIt from "markdown-it";`, {
  "renders a document": `new MarkdownIt().render(${markdown})`,
  "finds links and sets quotes": `new MarkdownIt({ html: true, linkify: true, typographer: true }).render(${markdown})`,
  "gives tokens": `new MarkdownIt().parse("- *é* 😀", {}).map((token) => [token.type, token.map, token.children?.map((child) => child.content)])`,
  "calls the author's rules": `
    const md = new MarkdownIt({ highlight: (code, language) => language + code.toUpperCase() });
    md.renderer.rules.text = (tokens, index) => "«" + tokens[index].content + "»";
    return md.render("aé *b*\\n\\n~~~x\\nß\\n~~~");`,
  "refuses an unknown rule": `new MarkdownIt().enable("nothing")`,
});

const yaml = JSON.stringify(`# Kopf
z: &base { b: null, a: [1, 2.5e3, 0x1f, ~, true] }
título: "caf\\u00e9 😀"
copy: *base
text: >-
  folded
  日本語
list:
  - ? k
    : |
      kept
`);

describeWithPackages("yaml", `import { isMap, parse, parseAllDocuments, parseDocument, stringify } from "yaml";`, {
  "parses in order, with nulls": `parse(${yaml})`,
  "writes back what it read": `stringify(parse(${yaml}))`,
  "quotes and folds": `stringify({ z: "yes: no", é: null, long: "wörter ".repeat(20), n: [1e21, -0.5, "1"] }, { lineWidth: 40 })`,
  "edits a document and keeps its comments": `
    const document = parseDocument(${yaml});
    document.setIn(["z", "c"], "😀");
    document.delete("list");
    return [isMap(document.contents), document.toString()];`,
  "reads several documents": `parseAllDocuments("a: 1\\n---\\n- é").map((document) => document.toJS())`,
  "shows where an error is": `parse("é: [1\\nb: 2")`,
});

describeWithPackages("papaparse", `import Papa from "papaparse";`, {
  "parses with a header and types": String.raw`Papa.parse('z,é,n\r\n"a ""b""\n😀",,1.5\r\nx,true,-2e3', { header: true, dynamicTyping: true })`,
  "guesses the delimiter": String.raw`Papa.parse("\ufeffa;b\n1;日本\n\n", { skipEmptyLines: true })`,
  "lists errors": String.raw`Papa.parse('a,b\n1\n"é,2', { header: true }).errors`,
  "calls back for each row": String.raw`const rows: unknown[] = []; Papa.parse("1,é\n2,b", { step: (row) => rows.push(row.data) }); return rows;`,
  "writes CSV": `Papa.unparse([{ z: "a,b", é: null, q: 'x"😀' }, { z: 1, é: true, q: " " }])`,
  "refuses what is no table": `Papa.unparse(5 as never)`,
});

describeWithPackages("diff", `import * as Diff from "diff";`, {
  "compares characters, words and lines": String.raw`
    [Diff.diffChars("naïve 😀", "native 😁"), Diff.diffWords("Der große Hund.", "Der  kleine Hund!"), Diff.diffLines("a\né\nc\n", "a\nc\nd")]`,
  "compares JSON and arrays": `[Diff.diffJson({ b: 1, a: [null] }, { a: ["é"], b: 1 }), Diff.diffArrays([1, 2, 3], [2, 3, 4])]`,
  "makes and applies a patch": String.raw`
    const patch = Diff.createPatch("ü.txt", "eins\nzwei\ndrei\n", "eins\n二\ndrei");
    return [patch, Diff.applyPatch("null\neins\nzwei\ndrei\n", patch), Diff.applyPatch("other", patch)];`,
  "refuses a damaged patch": String.raw`Diff.parsePatch("--- a\n+++ b\n@@ -1,2 +1,2 @@\n?é\n")`,
});
