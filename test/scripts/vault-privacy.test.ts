import fc from "fast-check";
import { expect } from "vitest";
import { makeVault } from "../filters/obsidian/support.js";
import { testOnEngines } from "../helpers/engines.js";
import { snapshotOf } from "../helpers/project.js";
import { publishVault } from "./support.js";

const NAMES = ["A", "B", "sub/C", "sub/D", "private/E"];

/** Markdown in which WORD stands for a word, and NOTE for the name of a note. */
const INLINES = [
  ...[
    "WORD",
    "**WORD**",
    "==WORD==",
    "#WORD",
    "`WORD`",
    "$WORD$",
    "^[WORD]",
    "[@WORD]",
    "C:\\WORD",
    "https://example.org/WORD",
  ],
  ...[
    "[[NOTE]]",
    "[[NOTE|WORD]]",
    "[[NOTE#Part]]",
    "[WORD](NOTE.md)",
    '<a href="NOTE.md">WORD</a>',
    "[[WORD]]",
    "![[WORD.svg]]",
    "![WORD](WORD.svg)",
  ],
];
const PLACES = [
  "X",
  "# X",
  "- X\n\t- X",
  "> X",
  "> [!note] X\n> X",
  "| X |\n|---|\n| X |",
  "<div>X</div>",
  "a[^n]\n\n[^n]: X",
  "[X](https://example.org)",
  "T\n: X",
  "X ^id",
];
const BLOCKS = [
  ...[
    "![[NOTE]]",
    "![[NOTE#Part]]",
    "![[NOTE#^id]]",
    "![](NOTE.md)",
    "![[all.base]]",
    "[[all.base]]",
    "## Part",
    "---",
  ],
  ...["```\nWORD\n```", "$$\nWORD\n$$", "[a]: https://example.org/WORD", "::: WORD\nWORD\n:::"],
];
const BASE = `formulas: {all: '[file.properties, file.tags, file.links, file.backlinks, file.links.map(value.asFile().properties), image(file)]'}
views: [{order: [file.name, formula.all]}]`;

const fill = (text: fc.Arbitrary<string>) =>
  fc.tuple(text, fc.constantFrom(...NAMES)).map(([each, name]) => each.replaceAll("NOTE", name));
const secret = (text: string) => text.replaceAll("WORD", "SECRET");
const inline = fill(fc.constantFrom(...INLINES));
const inlineComment = fc
  .tuple(inline, fc.constantFrom("%%X%%", "%% X %%", "<!-- X -->"))
  .map(([text, form]) => form.replace("X", () => secret(text)));
const placed = (content: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.constantFrom(...PLACES), fc.array(content, { minLength: 1, maxLength: 3 }))
    .map(([place, texts]) => place.replaceAll("X", () => texts.join(" ")));
const plainBlock = fc.oneof(placed(inline), fill(fc.constantFrom(...BLOCKS)));
const blockComment = fc
  .array(plainBlock, { minLength: 1, maxLength: 3 })
  .map((blocks) => `%%\n${secret(blocks.join("\n\n"))}\n%%`);
const body = fc
  .tuple(
    fc.array(fc.oneof(plainBlock, placed(fc.oneof(inline, inlineComment)), blockComment), {
      minLength: 3,
      maxLength: 9,
    }),
    fc.constantFrom("\n", "\n\n"),
  )
  .map(([blocks, gap]) => blocks.join(gap));
const wish = fc.constantFrom("publish: true", "publish: true", "", "publish: false", "Publish: 'no'", "publish:false");

/** Several vaults side by side, so that one run covers them all. */
function generatedFiles(policy: string, seed: number): Record<string, string> {
  const files: Record<string, string> = { "SECRET.svg": "<svg>SECRET</svg>", "WORD.svg": "<svg/>", "all.base": BASE };
  fc.sample(fc.tuple(wish, body), { seed, numRuns: NAMES.length * 6 }).forEach(([stated, text], index) => {
    const [name, folder] = [NAMES[index % NAMES.length], `v${Math.floor(index / NAMES.length)}`];
    const isPublished =
      !name.startsWith("private") && (stated === "publish: true" || (stated === "" && policy === "unless-false"));
    const note = `---\n${stated}\ntitle: WORD %%SECRET%%\ntags: [WORD]\naliases: [WORD${index}]\nsee: "[[B]]"\n---\n${text}\n\n![[WORD.svg]]`;
    files[`${folder}/${name}.md`] = isPublished ? note : secret(note);
  });
  return files;
}

for (const [format, policy, seed] of [
  ["html", "unless-false", 1],
  ["html", "if-true", 2],
  ["quarto", "unless-false", 3],
] as const) {
  testOnEngines(
    `no word of a comment or of an unpublished note is in the ${format} of ${policy}`,
    "native",
    async (engine) => {
      const vault = makeVault(generatedFiles(policy, seed));
      const { stdout, stderr } = await publishVault(
        engine,
        vault,
        ".",
        "-o",
        "site",
        "--to",
        format,
        "--publish",
        policy,
        "--exclude",
        "private",
      );
      expect(stdout, stderr).toMatch(/^Wrote \d\d+ pages/);
      expect(stderr).not.toMatch(/\[ERROR\](?!.*its page shows a mistake)/);
      const site = Object.entries(snapshotOf(vault, "site/**"));
      expect(site.filter(([, text]) => text.includes("WORD")).length).toBeGreaterThan(5);
      expect(
        site.flatMap(
          ([name, text]) =>
            `${name} ${text}`.match(/.{0,80}secret.{0,80}/gi)?.map((found) => `${name}: ${found}`) ?? [],
        ),
      ).toEqual([]);
    },
  );
}
