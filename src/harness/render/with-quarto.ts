import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { toPosix } from "../../support/installation.js";
import { isFile } from "../../extension/layout.js";
import { baseFormat, isBinaryFormat, isHtmlFormat, textOf } from "../formats.js";
import { writeInto } from "../temporary-folder.js";
import type { Job, JobOutcome } from "./job.js";
import { asOperand } from "./with-pandoc.js";

export async function renderWithQuarto(job: Job): Promise<JobOutcome> {
  const { options, to, work, input } = job;
  const source = path.join(work, input);
  const home = isFile(source) ? path.dirname(source) : source;
  const settings = writeInto(job.scratch, "quarto.yml", JSON.stringify(settingsOf(job, home)));
  const args = [
    "render",
    asOperand(input),
    "--to",
    writerFor(job, home) ?? to,
    "--metadata-file",
    settings,
    ...(options.args ?? []),
  ];
  const run = await job.run(args);
  const log = stripVTControlCharacters(run.stderr).replaceAll("\r\n", "\n");
  const failed = { status: run.status, output: "", bytes: run.stdout, stderr: withoutEcho(log) };
  if (run.status !== 0) return failed;

  const created = [...log.matchAll(/^Output created: (.+)$/gm)].at(-1)?.[1];
  const file = created && [home, work].map((folder) => path.resolve(folder, created)).find(isFile);
  if (!file && run.stdout.length === 0) {
    return { ...failed, status: 1, stderr: `${failed.stderr}Quarto did not say which file it created.\n` };
  }
  const bytes = file ? fs.readFileSync(file) : run.stdout;
  if (isBinaryFormat(to)) return { ...failed, bytes };
  if (options.standalone || !isHtmlFormat(to)) return { ...failed, bytes, output: textOf(bytes) };
  const { pageBody } = await import("../compare/quarto-page.js");
  return { ...failed, bytes, output: pageBody(textOf(bytes)) };
}

/** Quarto takes a hyphen in a writer's path for the end of an extension's name, and switches no extensions. */
function writerFor({ writer }: Job, home: string): string | undefined {
  if (writer === undefined) return undefined;
  const name = "tsfilter_writer.lua";
  fs.copyFileSync(writer.replace(/(?<=\.lua)([+-]\w+)*$/, ""), path.join(home, name));
  return name;
}

function settingsOf(job: Job, home: string): Record<string, unknown> {
  // Relative, because in a project Quarto takes a leading slash for the project's root.
  const near = (file: string): string => toPosix(path.relative(home, file));
  const filters = job.filters.map((filter) => {
    if ("extension" in filter) return filter.extension;
    return filter.at === undefined ? near(filter.file) : { path: near(filter.file), at: filter.at };
  });
  const { metadata = {}, from, standalone } = job.options;
  const listed = (key: string, items: unknown[]): object =>
    items.length > 0 ? { [key]: [...items, ...[metadata[key] ?? []].flat()] } : {};
  return {
    ...(standalone ? {} : bodyOnly(job, near)),
    ...(baseFormat(job.to) === "typst" ? { "output-ext": "typ" } : {}),
    ...(from ? { from } : {}),
    ...metadata,
    ...listed("filters", filters),
    ...listed("shortcodes", job.shortcodes.map(near)),
  };
}

/** An HTML page keeps its template, which Quarto's own post-processing relies on. Its body is cut out afterwards. */
function bodyOnly({ to, scratch }: Job, near: (file: string) => string): object {
  if (isHtmlFormat(to) || isBinaryFormat(to)) return {};
  if (["native", "json"].includes(baseFormat(to))) return { standalone: false };
  return { template: near(writeInto(scratch, "body.template", "$body$\n")) };
}

/** Quarto repeats the document's metadata, which must not pass for a warning that quotes it. */
function withoutEcho(log: string): string {
  return log.replace(/^(?:pandoc(?: .*)?|metadata)\n(?: {2}.*\n)+|^Output created: .*\n+/gm, "");
}
