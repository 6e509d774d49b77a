import fs from "node:fs";
import path from "node:path";
import { baseFormat, isBinaryFormat, textOf } from "../formats.js";
import { writeInto } from "../temporary-folder.js";
import type { Job, JobOutcome } from "./job.js";

// Quarto's choices. Left to themselves, releases break lines in different places and write mathematics differently.
const steadyDefaults = { wrap: "none", "html-math-method": { method: "mathjax" } };

export async function renderWithPandoc(job: Job): Promise<JobOutcome> {
  const { options, to, scratch, input } = job;
  const from = job.reader ?? options.from ?? readerOf(input);
  const metadata = options.metadata && writeInto(scratch, "metadata.json", JSON.stringify(options.metadata));
  const target = isBinaryFormat(to) ? path.join(scratch, `output.${baseFormat(to)}`) : undefined;
  const filters = [...job.shortcodes, ...job.filters.flatMap((filter) => ("file" in filter ? filter.file : []))];
  const { status, stdout, stderr } = await job.run([
    `--defaults=${writeInto(scratch, "defaults.yaml", JSON.stringify(steadyDefaults))}`,
    ...(to === "pdf" ? [] : [`--to=${job.writer ?? to}`]),
    ...(from ? [`--from=${from}`] : []),
    ...(options.standalone ? ["--standalone"] : []),
    ...(metadata ? [`--metadata-file=${metadata}`] : []),
    ...(target ? [`--output=${target}`] : []),
    ...filters.map((file) => `--lua-filter=${file}`),
    ...(options.args ?? []),
    asOperand(input),
  ]);
  const bytes = target !== undefined && fs.existsSync(target) ? fs.readFileSync(target) : stdout;
  return {
    status,
    bytes,
    stderr: stderr.replaceAll("\r\n", "\n"),
    output: target || status !== 0 ? "" : textOf(bytes),
  };
}

/** pandoc guesses other formats by itself, but warns of `.qmd`. */
export function readerOf(file: string): string | undefined {
  return /\.(qmd|rmd)$/i.test(file) ? "markdown" : undefined;
}

/** Keeps a file whose name begins with a hyphen from being read as an option. */
export function asOperand(file: string): string {
  return file.startsWith("-") ? `./${file}` : file;
}
