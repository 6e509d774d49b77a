import { describeWithPackages } from "../../../helpers/packages.js";

const yaml = `zebra: null
naïve: "😀 \\u00e9"
10: [1, 0x1F, 1e3, .inf, ~, "007", true]
base: &base {b: 1, a: 2}
again: *base
text: |
  two
  lines
folded: >-
  ${"a long line ".repeat(12)}
`;

const markdown = `# Héllo *wörld* 😀

A [link](http://a.b/é "title"), \`code\`, ~~gone~~, <b>html</b> &amp; www.example.com.

| a | 日本 |
|:--|--:|
| 1 | **2** |

- [x] one
  1. two

> quote
\`\`\`js
let a = "<";
\`\`\`
`;

const code = {
  javascript: 'const é = async (x) => `a${x}😀` + /a[/]/g.test(1e3); // note\nclass A extends B { #p = <b a="1"/> }',
  python: '@cache\ndef größe(x: int = 0x1F) -> str:\n    """Doc 😀"""\n    return f"{x!r:>10}"  # note',
  xml: '<?xml version="1.0"?>\n<a href="é" b=c><!-- 😀 --><script>let a = 1</script>&amp;</a>',
};

describeWithPackages(
  "js-yaml, marked, highlight.js and mustache",
  `import { dump, load, YAMLException } from "js-yaml";
  import { Marked, marked } from "marked";
  import hljs from "highlight.js/lib/core";
  import javascript from "highlight.js/lib/languages/javascript";
  import python from "highlight.js/lib/languages/python";
  import xml from "highlight.js/lib/languages/xml";
  import Mustache from "mustache";
  const yaml = ${JSON.stringify(yaml)}, markdown = ${JSON.stringify(markdown)}, code = ${JSON.stringify(code)};
  for (const [name, language] of Object.entries({ javascript, python, xml })) hljs.registerLanguage(name, language);`,
  {
    "js-yaml loads with the order and the nulls": `load(yaml)`,
    "js-yaml dumps what it loaded": `dump(load(yaml))`,
    "js-yaml dumps a literal": `dump({ z: null, a: ["yes", "1.0", "é: 😀", 1.5, null], empty: {} }, { indent: 4 })`,
    "js-yaml reports the place of an error": `
      try { load("é: [1\\nb: 2"); } catch (error) { return error instanceof YAMLException && [error.message, error.mark?.line]; }`,
    "marked renders": `marked.parse(markdown)`,
    "marked gives its tokens": `marked.lexer(markdown)`,
    "marked calls a renderer and lets a walker change tokens": `
      const custom = new Marked({
        renderer: { heading({ tokens, depth }) { return \`<p class="h\${depth}">\${this.parser.parseInline(tokens)}</p>\`; } },
        walkTokens(token) { if (token.type === "link") token.href += "#walked"; },
      });
      return custom.parse(markdown);`,
    "marked refuses what is no text": `marked.parse(1 as unknown as string)`,
    "highlight.js highlights": `Object.entries(code).map(([language, text]) => hljs.highlight(text, { language }).value)`,
    "highlight.js guesses a language": `Object.values(code).map((text) => hljs.highlightAuto(text)).map(({ language, relevance }) => [language, relevance])`,
    "highlight.js reports illegal text": `hljs.highlight("</ é", { language: "python", ignoreIllegals: false }).illegal`,
    "mustache fills sections, partials and lambdas": `
      const view = { name: "<É😀>", rows: [{ n: 1.5 }, { n: 0 }], none: null, bold: () => (text: string, render: (text: string) => string) => \`*\${render(text)}*\` };
      return Mustache.render("{{name}} {{{name}}}{{#rows}}\\n  {{>row}}{{/rows}}{{^none}}-{{/none}}{{#bold}}{{name}}{{/bold}}{{=| |=}}|name|", view, { row: "[{{n}}]" });`,
    "mustache reports an open section": `Mustache.render("{{#é}}", {})`,
  },
);
