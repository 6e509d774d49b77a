import fs from "node:fs";
import path from "node:path";
import { toPosix } from "../../support/installation.js";
import { UserError } from "../../support/user-error.js";
import { isInside } from "../../extension/layout.js";
import { discoverEngines } from "../engines/discover.js";
import { isPresent, type Engine, type MissingEngine } from "../engines/engine.js";
import { parseRequirement, satisfies } from "../engines/requirement.js";
import { runResident } from "../engines/resident.js";
import { explainUnmet } from "../engines/selection.js";
import type { Session } from "../session.js";
import { withTemporaryFolder, writeInto } from "../temporary-folder.js";
import type { Job } from "./job.js";
import type { RenderOptions, RenderResult } from "./options.js";
import { prepareFilters } from "./prepare-filters.js";
import { renderWithPandoc } from "./with-pandoc.js";
import { renderWithQuarto } from "./with-quarto.js";

/** The engine ended with a status other than 0. The message holds what it printed. */
export class RenderError extends UserError {
  override name = "RenderError";

  constructor(readonly result: RenderResult) {
    super(`${result.engine.name} failed with status ${result.status}:\n${result.stderr.trimEnd()}`);
  }
}

export async function renderIn(session: Session, given: RenderOptions): Promise<RenderResult> {
  const options = { ...given, folder: given.folder && path.resolve(given.folder) };
  const engine =
    typeof options.engine === "object" ? options.engine : chooseEngine(session, options.engine ?? "pandoc");
  const result = await session.limit(() => withTemporaryFolder((folder) => renderAt(folder, engine, options, session)));
  if (result.status !== 0 && !options.allowFailure) throw new RenderError(result);
  return result;
}

function chooseEngine(session: Session, choice: string): Engine {
  const requirement = parseRequirement(choice);
  const pick = (engines: (Engine | MissingEngine)[]): Engine | undefined =>
    engines.filter(isPresent).find((engine) => satisfies(engine, requirement));
  // Narrowing a run thins the engines that tests loop over; a test that asks for one outright still gets it.
  const engine = pick(session.engines()) ?? pick(discoverEngines());
  if (engine === undefined) throw new UserError(explainUnmet(discoverEngines(), requirement));
  return engine;
}

async function renderAt(
  folder: string,
  engine: Engine,
  options: RenderOptions,
  session: Session,
): Promise<RenderResult> {
  const underQuarto = engine.kind === "quarto";
  const [work, scratch] = [path.join(folder, "work"), path.join(folder, "harness")];
  const { to = "html", input = underQuarto ? "input.qmd" : "input.md", timeout = underQuarto ? 120 : 60 } = options;
  session.signal?.throwIfAborted();
  fillWorkingFolder(work, input, options);
  const filters = await prepareFilters({ engine, options, work, scratch }, session.lua);
  const before = new Set(listFiles(work));
  const log = path.join(folder, "coverage.txt");
  const measuring = session.coverage && { TSFILTER_COVERAGE_FILE: log };
  const env = { TSFILTER_ALLOW: undefined, TSFILTER_ROOT: undefined, ...measuring, PWD: work, ...options.env };
  const run: Job["run"] = (args) => runResident(engine, args, { cwd: work, env, timeout, signal: session.signal });
  const job = { engine, options, to, work, scratch, input, run, ...filters };
  const outcome = await (underQuarto ? renderWithQuarto(job) : renderWithPandoc(job));
  session.coverage?.addRun(log);
  const added = listFiles(work).filter((file) => !before.has(file));
  const files = Object.fromEntries(added.map((file) => [toPosix(path.relative(work, file)), fs.readFileSync(file)]));
  // The folder's name differs on each run, so no expectation could hold it.
  const steady = (text: string): string => text.replaceAll(work + path.sep, "").replaceAll(work, ".");
  return { ...outcome, output: steady(outcome.output), stderr: steady(outcome.stderr), files, to, engine };
}

function fillWorkingFolder(work: string, input: string, { folder, files, source }: RenderOptions): void {
  fs.mkdirSync(work);
  if (folder) {
    if (!fs.existsSync(folder)) throw new UserError(`${folder}: there is no such folder`);
    const filter = (file: string): boolean => !["node_modules", ".git", ".quarto"].includes(path.basename(file));
    fs.cpSync(folder, work, { recursive: true, dereference: true, filter });
  }
  for (const [name, content] of Object.entries({ ...files, ...(source === undefined ? {} : { [input]: source }) })) {
    if (!isInside(path.resolve(work, name), work)) throw new UserError(`${name}: lies outside the working folder`);
    writeInto(work, name, content);
  }
  if (!fs.existsSync(path.resolve(work, input))) {
    throw new UserError(`there is nothing to render: give \`source\`, or put ${input} in \`files\` or \`folder\``);
  }
}

function listFiles(folder: string): string[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === ".quarto" ? [] : listFiles(file);
    return entry.isFile() ? [file] : [];
  });
}
