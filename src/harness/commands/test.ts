import path from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { toPosix } from "../../compiler/installation.js";
import { UserError } from "../../compiler/user-error.js";
import { findProjectRoot, isFile, isFolder, isInside, relativePath } from "../../extension/layout.js";
import { fixturesIn, type Check } from "../fixtures/plan.js";

const fixtureFolders = ["test", "tests", "fixtures", "examples"];

/** The fixtures that any pattern selects, or with none all of the project's. A pattern that selects none is an error. */
export function selectFixtures(patterns: readonly string[]): string[] {
  const root = findProjectRoot(".") ?? path.resolve();
  const all = fixturesIn(fixtureFolders.map((folder) => path.join(root, folder)));
  if (patterns.length === 0 && all.length === 0) {
    throw new UserError(
      `no fixture found under ${fixtureFolders.map((folder) => `${folder}/`).join(", ")} in ${root}\n` +
        "A fixture is a folder such as test/fixtures/NAME with input.md and expected.html.",
    );
  }
  const selected = patterns.flatMap((pattern) => {
    const matches = matching(pattern, all, root);
    if (matches.length === 0) throw new UserError(`no fixture found that matches "${pattern}"`);
    return matches;
  });
  return patterns.length === 0 ? all : [...new Set(selected)];
}

function matching(pattern: string, all: readonly string[], root: string): string[] {
  const inFolder = isFolder(pattern) ? fixturesIn([pattern]) : [];
  if (inFolder.length > 0) return inFolder;
  if (isFile(pattern)) return all.filter((folder) => isInside(folder, path.resolve(pattern)));
  const text = toPosix(pattern);
  const byText = all.filter((folder) => relativePath(root, folder).normalize().includes(text.normalize()));
  if (byText.length > 0 || !isDynamicPattern(text)) return byText;
  const options = { onlyDirectories: true, expandDirectories: false, absolute: true, ignore: ["**/node_modules/**"] };
  const below = fixtureFolders.map((folder) => `${folder}/**/${text}`);
  const folders = [...globSync(text, options), ...globSync(below, { ...options, cwd: root })];
  return all.filter((fixture) => folders.some((folder) => isInside(folder, fixture)));
}

export interface Outcome {
  readonly check: Check;
  readonly state: "passed" | "failed" | "skipped";
  /** Why it failed or was skipped. */
  readonly reason?: string;
  readonly written?: string;
}

/** A failure of one check, such as a file that cannot be copied, never ends the others. */
export async function outcomeOf(check: Check): Promise<Outcome> {
  if (check.skipped !== undefined) return { check, state: "skipped", reason: check.skipped };
  try {
    return { check, state: "passed", written: await check.run() };
  } catch (error) {
    const isExplained = error instanceof UserError || "syscall" in (error as Error);
    return { check, state: "failed", reason: isExplained ? (error as Error).message : (error as Error).stack };
  }
}
