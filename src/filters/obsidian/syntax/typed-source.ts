import { isQuarto, readText, sourceFile, sourceFiles } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import type { Source } from "../../_shared/source";

/** A source's text as it was typed, for what the reader loses of it. Undefined for a document from stdin. */
export function typedSource({ inclusion, file }: Source): string | undefined {
  if (inclusion !== undefined || file === undefined) return inclusion?.text;
  const files = isQuarto() || file !== sourceFile() ? [file] : sourceFiles();
  return attempt(() => files.map((each) => readText(each)).join("\n\n"));
}
