import { didYouMean, FilterError } from "tsfilter";

/** The error for a name that is none of the `known` ones. Its message becomes part of a sentence, so it has no full stop. */
export function unknownName(problem: string, name: string, known: string[]): FilterError {
  const suggestion = didYouMean(name, known);
  return new FilterError(suggestion === "" ? problem : `${problem}.${suggestion}`);
}
