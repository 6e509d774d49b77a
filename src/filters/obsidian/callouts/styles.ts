import { KINDS } from "./kinds";

/** A title takes part of its colour from the text around it, and so stands out on dark pages as on light ones. */
export function calloutCss(): string {
  const colours = KINDS.map(({ name, colour }) => `.callout-${name} { --callout-color: #${colour}; }`);
  return `<style>
.callout {
  --callout-color: #${KINDS[0].colour};
  margin: 1em 0;
  padding: 0.6em 1em;
  border-left: 4px solid var(--callout-color);
  border-radius: 4px;
  background: color-mix(in srgb, var(--callout-color) 8%, transparent);
}
${colours.join("\n")}
.callout-title { color: color-mix(in srgb, var(--callout-color) 55%, currentColor); font-weight: bold; }
summary.callout-title { cursor: pointer; }
.callout-content > :first-child { margin-top: 0.5em; }
.callout-content > :last-child { margin-bottom: 0.3em; }
</style>`;
}

/** The argument is the colour. A figure cannot float out of a box, so there it stays put. */
export const LATEX_DEFINITIONS = String.raw`\usepackage{tcolorbox}
\tcbuselibrary{breakable}
\usepackage{float}
\newenvironment{obsidiancallout}[1]{%
  \definecolor{calloutcolor}{HTML}{#1}%
  \begin{tcolorbox}[breakable, parbox=false, colback=calloutcolor!8!white, colframe=calloutcolor,
    boxrule=0pt, leftrule=3pt, sharp corners, left=6pt, right=6pt]%
  \floatplacement{figure}{H}%
}{\end{tcolorbox}}`;

export function typstOpening(colour: string): string {
  const paint = `rgb("#${colour}")`;
  return `#block(width: 100%, inset: 10pt, fill: ${paint}.lighten(92%), stroke: (left: 3pt + ${paint}))[`;
}
