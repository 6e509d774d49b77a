import fs from "node:fs";
import path from "node:path";
import { chapters, linkedChapters, listings, manual, paragraphs, vault } from "./documents.js";
import { runOnce, writeFiles } from "./measure.js";
import { patternArguments, patternOperations, patternTexts } from "./patterns.js";

const megabyte = 1_000_000;
/** Real prose, such as pandoc's own MANUAL.txt. */
const prose = process.env.TSFILTER_BENCH_PROSE;
const local = (...parts) => path.join(import.meta.dirname, ...parts);
const baseline = (name) => ["-L", local("baselines", `${name}.lua`)];

/** Each row prepares its folder and returns the two measurements. */
export function filterRows({ pandoc, compile }) {
  const compiled = (...parts) => ["-L", compile(local(...parts))];
  const example = (name) => compiled("..", "examples", name, `${name}.ts`);
  const shipped = (name) => compiled("..", "src", "filters", name, "index.ts");
  const run =
    (folder, ...args) =>
    () =>
      runOnce([pandoc, ...args.flat()], folder);

  const onJson = (ours, theirs) => (folder) => {
    writeFiles(folder, { "input.md": manual(megabyte) });
    run(folder, "input.md", "-o", "input.json")();
    return [ours(), theirs].map((filter) => run(folder, "input.json", "-t", "json", filter));
  };
  const onMarkdown = (files, ours, theirs) => (folder) => {
    writeFiles(folder, files());
    return [ours(), theirs].map((filter) => run(folder, "input.md", "-t", "html", "--mathml", filter));
  };
  const growth = (name, files, ...args) => ({
    name: `ten times the ${name}`,
    against: "the smaller size",
    target: 12,
    memoryTarget: 12,
    outputsDiffer: true,
    prepare: (folder) =>
      [10, 1].map((scale) =>
        run(
          writeFiles(path.join(folder, String(scale)), files(scale)),
          "input.md",
          "-t",
          "html",
          "--mathml",
          shipped("tsfilter"),
          args,
        ),
      ),
  });
  const againstLua = (name, ours) => ({
    name,
    against: "hand-written Lua",
    target: 1.05,
    prepare: onJson(ours, baseline(name)),
  });
  const againstJson = (library, script) => ({
    name: "meow",
    against: `JSON filter, ${library}`,
    prepare: onJson(() => example("meow"), ["-F", local("baselines", script)]),
  });
  const againstInclude = (name, files, filter) => ({
    name,
    against: "hand-written Lua",
    target: 1,
    prepare: onMarkdown(files, () => shipped(filter), baseline(filter)),
  });
  const regExp = (operation) => ({
    name: `regular expression: ${operation}`,
    against: "Lua patterns",
    target: operation === "exec loop, every word" ? undefined : 2,
    prepare(folder) {
      writeFiles(folder, patternTexts(operation));
      const filters = [compiled("filters", "patterns.ts"), baseline("patterns")];
      return filters.map((filter) => run(folder, patternArguments(operation), filter));
    },
  });

  return [
    ...["meow", "behead", "delink"].map((name) => againstLua(name, () => example(name))),
    againstLua("words", () => compiled("filters", "words.ts")),
    againstJson("pandoc-filter", "meow.cjs"),
    againstJson("pandocfilters", "meow.py"),
    {
      name: "eight filters through combine",
      against: "eight hand-written passes",
      target: 0.6,
      prepare: onJson(() => compiled("filters", "eight.ts"), baseline("eight")),
    },
    {
      name: "the all-in-one, unused",
      against: "no filter",
      target: 1.12,
      prepare: onMarkdown(
        () => ({ "input.md": manual(megabyte) }),
        () => shipped("tsfilter"),
        [],
      ),
    },
    {
      name: "the all-in-one, unused, on real prose",
      against: "no filter",
      target: 1.1,
      lacks: prose ? undefined : "the path of a Markdown file in TSFILTER_BENCH_PROSE",
      prepare: onMarkdown(
        () => ({ "input.md": fs.readFileSync(prose, "utf8") }),
        () => shipped("tsfilter"),
        [],
      ),
    },
    againstInclude("1,000 listings", () => listings(1000), "include-code"),
    againstInclude("200 chapters", () => chapters(200), "include-files"),
    ...patternOperations.map(regExp),
    growth("document", (scale) => ({ "input.md": manual((scale * megabyte) / 2) })),
    growth("listings", (scale) => listings(scale * 1000)),
    growth("chapters", (scale) => chapters(scale * 100)),
    growth("linked chapters", (scale) => linkedChapters(scale * 100)),
    growth(
      "footnotes",
      (scale) => paragraphs(scale * 1000, (index) => `^[Note ${index}.]`),
      "-M",
      "tsfilter.footnotes=flat",
    ),
    // Pandoc's own Markdown reader is quadratic in the number of shortcodes, with no filter at all.
    growth(
      "shortcodes",
      (scale) => paragraphs(scale * 1000, () => "{{< meta product >}}", "---\nproduct: Widget\n---\n\n"),
      "-f",
      "commonmark_x",
    ),
    growth("links", (scale) => vault(500, scale * 1000)),
    growth("vault", (scale) => vault(scale * 500, scale * 100)),
  ];
}
