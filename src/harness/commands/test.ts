import fs from "node:fs";
import path from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { toPosix } from "../../support/installation.js";
import { UserError } from "../../support/user-error.js";
import { findProjectRoot, isFile, isInside, relativePath } from "../../extension/layout.js";
import { fixturesIn } from "../fixtures/plan.js";
import { isUnitTest, unitTestsIn } from "../unit/find.js";

const fixtureFolders = ["test", "tests", "fixtures", "examples"];

/** The fixtures and files of unit tests that any pattern selects, or with none all of the project's. */
export function selectTests(patterns: readonly string[]): string[] {
  const root = findProjectRoot(".") ?? path.resolve();
  const folders = fixtureFolders.map((folder) => path.join(root, folder));
  const loose = fs.readdirSync(root).map((name) => path.join(root, name));
  const all = [
    ...unitTestsIn([...loose.filter(isUnitTest), path.join(root, "src"), ...folders]),
    ...fixturesIn(folders),
  ];
  if (patterns.length === 0 && all.length === 0) {
    throw new UserError(
      `no fixture found under ${fixtureFolders.map((folder) => `${folder}/`).join(", ")} in ${root}\n` +
        "A fixture is a folder such as test/fixtures/NAME with input.md and expected.html; unit tests are in NAME.unit.ts.",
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
  const inFolder = fs.existsSync(pattern) ? [...unitTestsIn([pattern]), ...fixturesIn([pattern])] : [];
  if (inFolder.length > 0) return inFolder;
  if (isFile(pattern)) return all.filter((folder) => isInside(path.resolve(pattern), folder));
  const text = toPosix(pattern);
  const byText = all.filter((folder) => relativePath(root, folder).normalize().includes(text.normalize()));
  if (byText.length > 0 || !isDynamicPattern(text)) return byText;
  const options = { onlyFiles: false, expandDirectories: false, absolute: true, ignore: ["**/node_modules/**"] };
  const below = ["src", ...fixtureFolders].map((folder) => `${folder}/**/${text}`);
  const folders = [...globSync(text, options), ...globSync(below, { ...options, cwd: root })];
  return all.filter((fixture) => folders.some((folder) => isInside(fixture, folder)));
}
