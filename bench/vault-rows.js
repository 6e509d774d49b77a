import path from "node:path";
import { runOnce, writeFiles } from "./measure.js";

const PROSE = "The tide turns at noon, and the **causeway** stays dry for an hour or so after that. ".repeat(4);

/** About 1.5 KB, with links by name, to a heading and to nothing. Every tenth has an embed and a base. */
function note(index, count) {
  const other = (step) => `Note ${(index * 7 + step) % count}`;
  const extras = index % 10 === 0 ? `![[${other(4)}#Route]]\n\n![[Mentions.base]]\n` : "";
  return `---
tags: [walk/${index % 20}]
rating: ${index % 7}
see: "[[${other(1)}]]"
---
${PROSE}[[${other(2)}]], [[${other(3)}#Route|the route]] and [[Unwritten ${index}]]. %%Check this.%%

## Route
${PROSE}
- rope
\t- ==two== knots #kit

> [!tip] Weather
> ${PROSE}

## Notes
${PROSE}

${extras}`;
}

export function makeVault(folder, count) {
  const notes = Array.from({ length: count }, (_, index) => [
    `Part ${index % 10}/Note ${index}.md`,
    note(index, count),
  ]);
  return writeFiles(folder, {
    ...Object.fromEntries(notes),
    "Home.md": "```base\nfilters: rating > 5\nviews: [{order: [file.name, rating, see]}]\n```\n",
    "Mentions.base": "filters: file.hasLink(this)\nviews: [{order: [file.name, rating]}]\n",
  });
}

export function vaultRows({ pandoc, compile }) {
  const publish = (folder, count) => {
    const script = compile(path.join(import.meta.dirname, "..", "src", "scripts", "vault.ts"));
    const vault = makeVault(path.join(folder, `vault-${count}`), count);
    return () => runOnce([pandoc, "lua", script, vault, "-o", `site-${count}`], folder);
  };
  const loop = 'for note in vault-500/*/*.md; do "$0" --quiet -s "$note" -o page.html || exit 1; done';
  return [
    {
      name: "publishing 5,000 notes",
      against: "publishing 500",
      target: 12,
      memoryTarget: 12,
      prepare: (folder) => [publish(folder, 5000), publish(folder, 500)],
    },
    {
      name: "publishing 500 notes",
      against: "a loop of plain pandoc",
      target: 0.5,
      memoryTarget: Infinity,
      prepare: (folder) => [publish(folder, 500), () => runOnce(["sh", "-c", loop, pandoc], folder)],
    },
  ].map((row) => ({ ...row, outputsDiffer: true }));
}
