import path from "node:path";
import { installationRoot, toPosix } from "../../support/installation.js";
import { functionNamesByLine } from "../linking/function-names.js";
import type { SourceNames } from "../linking/source-lines.js";
import { originOf } from "../origin.js";
import type ts from "../typescript.js";

/** Names that are the same on every machine: from the folder `base`, or from tsfilter's for a shipped filter. */
export function sourceNames(ownFiles: readonly ts.SourceFile[], base: string): SourceNames {
  const functions = new Map(ownFiles.map((file) => [file.fileName, functionNamesByLine(file)]));
  return {
    displayName: (fileName) =>
      originOf(fileName) === "author"
        ? toPosix(path.relative(base, fileName)).replace(/^.*node_modules\//, "")
        : toPosix(path.join("tsfilter", path.relative(installationRoot, fileName))),
    functionAt: (fileName, line) => functions.get(fileName)?.[line],
  };
}
