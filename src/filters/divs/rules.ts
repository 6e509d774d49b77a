import { onErrorOption, type OptionValues } from "tsfilter";
import { wordsOf } from "../_shared/text";
import { kindsAmong, type Kind } from "./kinds";

export interface DivsOptions {
  /** The default of `tsfilter.promote`. */
  readonly promote?: string | readonly string[];
  /** The default of `tsfilter.remove`. */
  readonly remove?: string | readonly string[];
  /** The default of `tsfilter.remove-from`: the kinds of element that `remove` applies to. */
  readonly removeFrom?: Kind | readonly Kind[];
}

export const DIVS_OPTIONS = {
  "on-error": onErrorOption["on-error"],
  promote: { type: "list" },
  remove: { type: "list" },
  "remove-from": { type: "list" },
} as const;

export interface Rules {
  readonly promote: readonly string[];
  readonly remove: readonly string[];
  readonly removeFrom: readonly Kind[];
}

/** Undefined if there is nothing to do. */
export function rulesOf(options: OptionValues<typeof DIVS_OPTIONS>, defaults: DivsOptions): Rules | undefined {
  const promote = namesIn(options.promote ?? defaults.promote);
  const remove = namesIn(options.remove ?? defaults.remove);
  const removeFrom = kindsAmong(namesIn(options["remove-from"] ?? defaults.removeFrom ?? "div"));
  return promote.length + remove.length === 0 ? undefined : { promote, remove, removeFrom };
}

/** `-M` cannot give a list in one go, so commas and spaces separate names too. */
function namesIn(given: string | readonly string[] = []): string[] {
  const text = typeof given === "string" ? given : given.join(" ");
  // In `_quarto.yml`, Quarto takes a word for a path if there is such a folder, and a chapter gets "../solution".
  return wordsOf(` ${text}`.replace(/[, \n][./\\]*/g, " "));
}

export function remainingClasses(classes: readonly string[], rules: Rules): string[] {
  return classes.filter((name) => !rules.promote.includes(name));
}

/** A class that is both promoted and removed is gone before it can remove anything. */
export function isRemoved(classes: readonly string[], rules: Rules): boolean {
  return remainingClasses(classes, rules).some((name) => rules.remove.includes(name));
}
