// Usage: npm run bench -- [PATTERN] [--rounds N] [--profile]. docs/performance.md explains the rows.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { createCompiler } from "../dist/compiler/index.js";
import { buildRows } from "./build-rows.js";
import { filterRows } from "./filter-rows.js";
import { kitRows } from "./kit-rows.js";
import { languageRows } from "./language-rows.js";
import { compare } from "./measure.js";
import { profileExec } from "./patterns.js";
import { profileChapters, profileMeow } from "./stages.js";
import { vaultRows } from "./vault-rows.js";
import { packageRows } from "./package-rows.js";
import { sizeRows } from "./sizes.js";

const { values, positionals } = parseArgs({
  options: { rounds: { type: "string", default: "9" }, profile: { type: "boolean" } },
  allowPositionals: true,
});
const pandoc = process.env.TSFILTER_PANDOC ?? "pandoc";
const [version] = execFileSync(pandoc, ["--version"], { encoding: "utf8" }).split("\n");
if (!/ [3-9]\./.test(version))
  throw new Error(`The benchmark needs a native pandoc 3, not ${version}: set TSFILTER_PANDOC.`);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "tsfilter-bench-"));
const compiler = createCompiler();

function compile(source, options) {
  const [{ name, lua }] = compiler.compile([source], options);
  const file = path.join(scratch, `${name}.lua`);
  fs.writeFileSync(file, lua);
  return file;
}

async function measureRow({ name, against, target, memoryTarget = 1.2, outputsDiffer, lacks, prepare }) {
  if (lacks !== undefined) return [name, against, "", `skipped: needs ${lacks}`, `${target}×`, "", ""];
  const cleanUps = [];
  try {
    const [measureOurs, measureTheirs] = await prepare(fs.mkdtempSync(path.join(scratch, "row-")), (step) =>
      cleanUps.push(step),
    );
    const { ours, theirs, ratio } = await compare(measureOurs, measureTheirs, Number(values.rounds));
    if (!outputsDiffer && !ours.output.equals(theirs.output)) throw new Error(`${name}: the two outputs differ`);
    const verdict = (value, limit) => `${value.toFixed(2)}×${value > limit ? " (missed)" : ""}`;
    const memory = `${ours.megabytes.toFixed(0)} / ${theirs.megabytes.toFixed(0)}`;
    const memoryCells = Number.isNaN(ours.megabytes)
      ? ["", ""]
      : [memory, verdict(ours.megabytes / theirs.megabytes, memoryTarget)];
    return [
      name,
      against,
      `${ours.seconds.toFixed(2)} / ${theirs.seconds.toFixed(2)}`,
      verdict(ratio, target),
      target === undefined ? "" : `${target}×`,
      ...memoryCells,
    ];
  } finally {
    for (const step of cleanUps) await step();
  }
}

const print = (cells) => console.log(`| ${cells.join(" | ")} |`);
const columns = ["Work", "Against", "Seconds", "Time", "Target", "Peak MB", "Memory"];
const wanted = new RegExp(positionals[0] ?? "");
const machine = `${version}, Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`;

async function printRows() {
  console.log(`${machine}, ${values.rounds} rounds\n`);
  print(columns);
  print(columns.map(() => "---"));
  for (const row of [
    ...filterRows({ pandoc, compile }),
    ...languageRows({ pandoc, compile }),
    ...kitRows({ pandoc, compile }),
    ...vaultRows({ pandoc, compile }),
    ...buildRows,
    ...packageRows({ pandoc, compile }),
  ]) {
    if (wanted.test(`${row.name} ${row.against}`)) print(await measureRow(row));
  }
  if (!wanted.test("sizes")) return;
  console.log();
  for (const cells of [["Output", "Size", "Target"], ["---", "---", "---"], ...sizeRows({ compile })]) print(cells);
}

function printProfiles() {
  console.log(machine);
  for (const [name, profile] of Object.entries({ meow: profileMeow, chapters: profileChapters, exec: profileExec })) {
    if (wanted.test(name)) console.log(`\n${profile({ pandoc, compile }, scratch, Number(values.rounds))}`);
  }
}

try {
  if (values.profile) printProfiles();
  else await printRows();
} finally {
  fs.rmSync(scratch, { recursive: true });
}
