import { describeWithPackages } from "../../../helpers/packages.js";

const formulas = String.raw`
\frac{-b \pm \sqrt{b^2 - 4ac}}{2a}
\int_{-\infty}^{\infty} e^{-x^2}\,dx = \sqrt[3]{\pi}
\begin{pmatrix} a & b \\ c & d \end{pmatrix} \left\{ \sum_{n=1}^N \overbrace{x_n}^{k} \middle| y \right\}
\begin{aligned} α &≤ β \\ \text{naïve 日本語 😀} &= 𝔸 \xrightarrow[b]{a} \mathbb{R} \end{aligned}
\def\twice#1{#1#1} \twice{\hat x} \color{#f00}{\boxed{\cancel{1}}} \kern1.5em \widetilde{abc} \char"263a
`
  .trim()
  .split("\n");

describeWithPackages("katex", `import katex from "katex";\nconst formulas = ${JSON.stringify(formulas)};`, {
  "renders inline formulas": `formulas.map((formula) => katex.renderToString(formula, { strict: "ignore" }))`,
  "renders display formulas as MathML": `formulas.map((formula) => katex.renderToString(formula, { displayMode: true, output: "mathml", strict: false }))`,
  "keeps global macros in the caller's object": String.raw`
    const macros = { "\\R": "\\mathbb{R}" };
    katex.renderToString("\\gdef\\half{\\frac12}", { macros });
    return [Object.keys(macros).sort(), katex.renderToString("\\half\\R", { macros })];`,
  "throws a ParseError that tells the place": String.raw`
    try { katex.renderToString("é + \\nope{", { strict: false }); } catch (error) {
      return error instanceof katex.ParseError && [error.name, error.message, error.position];
    }`,
  "shows an error in place if asked to": String.raw`katex.renderToString("x^^2", { throwOnError: false })`,
});
