import { orElse } from "../failures";
import { splitOnce } from "../text/search";
import { fieldOf, textsOf, type Yaml } from "../text/yaml";
import { report, type Base } from "./base";
import { compileExpression } from "./language/compile";
import type { Value } from "./language/values";

export interface Column {
  /** With its prefix: `note.year`, `file.name` or `formula.age`. */
  property: string;
  heading: string;
  valueFor: (file: string) => Value;
}

/** In a view, a note's property may go without its prefix, and have dots and spaces in its name. */
export function fullName(property: string): string {
  return /^(?:file|note|formula)\./.test(property) ? property : `note.${property.replace(/^property\./, "")}`;
}

/** A value that cannot be worked out is empty, with a warning. */
export function columnOf(base: Base, given: string): Column {
  const property = fullName(given);
  const [prefix, name] = splitOnce(property, ".");
  const [page, vault] = [base.context.file, base.context.run.vault];
  const leaveEmpty =
    (subject: string) =>
    (problem: string): undefined =>
      void report(base, `${subject} is left empty: ${problem}`);
  const compiled = orElse(
    () =>
      compileExpression(
        { kind: "member", owner: { kind: "name", name: prefix }, key: { kind: "value", value: name } },
        base.formulas,
      ),
    leaveEmpty(property),
  );
  return {
    property,
    heading: displayNameOf(base, property) ?? (prefix === "file" ? `file ${name}` : name),
    valueFor: (file) => orElse(() => compiled?.evaluate({ vault, file, page }), leaveEmpty(`${property} of ${file}`)),
  };
}

/** The first version of Bases had the names under `display`. */
function displayNameOf({ settings }: Base, property: string): string | undefined {
  const described = (key: string): Yaml => {
    const section = settings.get(key);
    return section instanceof Map ? [...section].find(([name]) => fullName(name) === property)?.[1] : undefined;
  };
  return textsOf(fieldOf(described("properties"), "displayName") ?? described("display"))[0];
}
