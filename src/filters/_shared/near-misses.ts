import { isNearMiss, warn } from "tsfilter";
import { nameOf, remember, type Source } from "./source";
import { attributePairs } from "./attributes";

/** Warns of each attribute that looks like a misspelling of a known one. Any other may be meant for the host. */
export function warnOfNearMisses(source: Source, code: pandoc.CodeBlock, known: readonly string[]): void {
  for (const [key] of attributePairs(code)) {
    if (known.includes(key)) continue;
    const meant = remember(
      source.job,
      `near ${known[0]} ${key}`,
      () => known.find((name) => isNearMiss(key, name)) ?? "",
    );
    if (meant !== "")
      warn(`In ${nameOf(source)}, a code block has the unknown attribute "${key}". Did you mean "${meant}"?`);
  }
}
