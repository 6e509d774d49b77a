import { installedPath } from "../../support/installation.js";
import { bindingKey } from "../lua/references.js";
import type ts from "../typescript.js";

const runner = installedPath("src", "kit", "unit", "run.ts");

/** For a file of unit tests, the key of the filter that runs them, which stands for its default export. */
export function unitRunnerKey(sources: readonly ts.SourceFile[]): string | undefined {
  const isUnitTest =
    sources.at(-1)?.fileName.endsWith(".unit.ts") && sources.some(({ fileName }) => fileName === runner);
  return isUnitTest ? bindingKey(runner, "unitFilter") : undefined;
}
