import fc from "fast-check";
import { describeCases, type Case } from "./probe.js";

const escapes = (name: string, text: string, expected: string): Case => [
  `${name} of ${JSON.stringify(text)}`,
  `kit.${name}(${JSON.stringify(text)})`,
  expected,
];

const unit = fc.constantFrom(..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~1aé", "--", "...", "//", "a b");
const texts = fc.sample(fc.string({ unit, minLength: 1, maxLength: 8 }), { seed: 1, numRuns: 200 });
const prelude = `
  const texts = ${JSON.stringify(texts)};
  const misread = (format: string, write: (text: string) => string) =>
    texts.filter((original) => text(pandoc.read(write(original), format).blocks) !== original);`;

describeCases(
  "escaping",
  "pandoc",
  [
    escapes("escapeHtml", `<a href="x">&'à`, "&lt;a href=&quot;x&quot;&gt;&amp;&#39;à"),
    escapes("escapeLatex", "\\input{x} 5% a_b\n\n$#&", "\\textbackslash{}input\\{x\\} 5\\% a\\_b \\$\\#\\&"),
    escapes("escapeLatex", "a-b---c [à]", "a-b-{}-{}-c {[}à{]}"),
    escapes("escapeLatex", `,,'"`, ",{},\\textquotesingle{}\\textquotedbl{}"),
    escapes("escapeTypst", "#f[*a*] // à", "\\#f\\[\\*a\\*\\] \\/\\/ à"),
    escapes("escapeTypst", "1. one\n= two", "1\\. one \\= two"),
    escapes("escapeTypstString", 'a"\\\nà', 'a\\"\\\\\\u{a}à'),
    escapes("escapeUrl", "a b/é?&(1)~", "a%20b%2F%C3%A9%3F%26%281%29~"),
    escapes("escapeUrlPath", "javascript:a/C# 5%.md", "javascript%3Aa/C%23%205%25.md"),
    escapes("escapeLinkTarget", "Café/C# 5%.md", "Café/C%23%205%25.md"),
    escapes("unescapeUrl", "Caf%C3%A9%20100%.md", "Café 100%.md"),
    ["HTML reads back as the text", `misread("html", kit.escapeHtml)`, []],
    ["a URL reads back as the text", `texts.filter((t) => decodeURIComponent(kit.escapeUrl(t)) !== t)`, []],
  ],
  { prelude },
);
