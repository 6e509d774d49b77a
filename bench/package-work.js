// The work that each package's row times: the same JavaScript runs in Node, and in pandoc as package code.

const formula = String.raw`\int_0^\infty \frac{x^{n-1}}{e^x - 1}\,dx = \Gamma(n) \sum_{k=1}^\infty \left(\frac{1}{k}\right)^n`;

const record = (n, word) => `- id: ${n}
  title: "${word} number ${n}"
  tags: [one, two, ${word}]
  ratio: ${n}.25
  note: |
    Some text about ${word},
    on two lines.
`;

const section = (n, word) => `## Section ${n}

Some *emphasis*, **strong ${word}**, \`code\` and a [link](https://example.org/${n} "title"). A second
line follows, with more plain words than markup.

- one ${word}
- two

> A quotation.

`;

const routine = (n, word) => `// Gives the ${word} of a list.
export async function total${n}(list, { scale = 1.5 } = {}) {
  const label = \`${word} \${list.length}\`;
  return list.filter((item) => /^a+$/.test(item.name)).map((item) => item.value * scale + "${word}");
}
`;

const repeat = (count, part, word) => Array.from({ length: count }, (_, n) => part(n, word)).join("");

/** For each package: its imports, the call, and its input at a scale, with a word that may be outside ASCII. */
export const packageWork = {
  katex: {
    imports: 'import katex from "katex";',
    call: 'katex.renderToString(input, { strict: "ignore" })',
    input: (scale, word) => repeat(scale, () => `${formula} \\text{${word}} + `, word) + "1",
  },
  "js-yaml": {
    imports: 'import { load } from "js-yaml";',
    call: "load(input).length",
    input: (scale, word) => repeat(30 * scale, record, word),
  },
  marked: {
    imports: 'import { marked } from "marked";',
    call: "marked.parse(input)",
    input: (scale, word) => repeat(10 * scale, section, word),
  },
  "highlight.js": {
    imports: `import hljs from "highlight.js/lib/core";
      import javascript from "highlight.js/lib/languages/javascript";
      hljs.registerLanguage("javascript", javascript);`,
    call: 'hljs.highlight(input, { language: "javascript" }).value',
    input: (scale, word) => repeat(4 * scale, routine, word),
  },
  mustache: {
    imports: 'import Mustache from "mustache";',
    call: 'Mustache.render("{{#rows}}<tr><td>{{name}}</td><td>{{n}}</td>{{^even}}odd{{/even}}</tr>\\n{{/rows}}", input)',
    input: (scale, word) => ({
      rows: Array.from({ length: 50 * scale }, (_, n) => ({ name: `<${word}> ${n}`, n, even: n % 2 === 0 })),
    }),
  },
};
