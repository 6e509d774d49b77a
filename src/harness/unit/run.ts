import path from "node:path";
import { findProjectRoot } from "../../extension/layout.js";
import { readTextFile } from "../../support/files.js";
import { UserError } from "../../support/user-error.js";
import { excerpt, markChanges } from "../compare/difference.js";
import type { Engine, MissingEngine } from "../engines/engine.js";
import { parseRequirements } from "../engines/requirement.js";
import { selectEngines } from "../engines/selection.js";
import { renderIn } from "../render/render.js";
import type { Session } from "../session.js";

export interface UnitResult {
  /** With the names of its groups before it. */
  readonly name: string;
  readonly state: "passed" | "failed" | "skipped";
  /** For a failure: its place, its cause and any diff. */
  readonly message?: string;
}

/** Every pandoc, or what the file asks for in a comment: `@engines quarto, pandoc >= 3`. */
export function enginesFor(session: Session, file: string): (Engine | MissingEngine)[] {
  const choice = /^\s*(?:\/\/|\/?\*+)\s*@engines\s+([^*\n]+)/m.exec(readTextFile(file))?.[1]?.trim();
  return selectEngines(session.engines(), parseRequirements(choice ?? "pandoc"));
}

/** Runs a file's tests as the filter of an empty document. Rejects if it does not compile or cannot load. */
export async function runUnitTests(
  session: Session,
  file: string,
  engine: Engine,
  timeout?: number,
): Promise<UnitResult[]> {
  const folder = findProjectRoot(path.dirname(file)) ?? path.dirname(file);
  const { files, stderr } = await renderIn(session, {
    source: "",
    filters: [file],
    engine,
    timeout,
    env: { TSFILTER_UNIT_FOLDER: folder },
  });
  // What the tests logged. Quarto's own progress would drown it.
  if (engine.kind !== "quarto") process.stderr.write(stderr);
  const results = JSON.parse(String(files["unit-results.json"] ?? "[]")) as (UnitResult & Sides)[];
  if (results.length === 0) throw new UserError('it has no test: declare one with `test` from "tsfilter/unit"');
  return results.map(({ name, state, message, ...sides }) => ({
    name,
    state,
    message: message && message + diffOf(sides),
  }));
}

interface Sides {
  expected?: string;
  actual?: string;
}

function diffOf({ expected, actual }: Sides): string {
  if (expected === undefined || actual === undefined) return "";
  if (expected === actual) return "\nThey look the same, but are different objects or of different classes.";
  const lines = excerpt(markChanges(expected.split("\n"), actual.split("\n")));
  return ["", "- expected", "+ actual", "", ...lines].join("\n");
}
