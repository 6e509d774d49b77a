import { isQuarto, readText, sourceFile, sourceFiles } from "tsfilter";
import type { Source } from "../../_shared/source";

/** A source's text as it was typed, for what the reader loses of it. Undefined for a document from stdin. */
export function typedSource({ inclusion, file }: Source): string | undefined {
  if (inclusion !== undefined || file === undefined) return inclusion?.text;
  const files = isQuarto() || file !== sourceFile() ? [file] : sourceFiles();
  const [readable, text] = pcall(() => files.map((each) => readText(each)).join("\n\n"));
  return readable ? text : undefined;
}
