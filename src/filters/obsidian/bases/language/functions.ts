import { escapeHtml } from "tsfilter";
import type { Vault } from "../../vault/vault";
import { sortedBy } from "./compare";
import { Moment, now } from "./dates";
import { fileValue, linkValue } from "./files";
import { requireDuration, requireMoment } from "./operators";
import { isEmpty, isTruthy, Link, listOf, Markup, requireNumber, textOf, type Value } from "./values";

/** What an expression is evaluated against. */
export interface Scope {
  vault: Vault;
  /** The file of the row. */
  file: string;
  /** The file that `this` stands for. */
  page: string | undefined;
  /** `value`, `index`, `acc` and `values`, where they have a meaning. */
  locals?: Map<string, Value>;
}

/** How many arguments it needs at least, and what it does. */
export type Builtin<Receiver> = [required: number, apply: (receiver: Receiver, args: Value[], scope: Scope) => Value];

/** Most functions give an empty value for an empty one. */
function unary(apply: (value: Value, scope: Scope) => Value): Builtin<undefined> {
  return [1, (_, [value], scope) => (isEmpty(value) ? undefined : apply(value, scope))];
}

export function extreme(values: Value[], sign: number): Value {
  return sortedBy(
    values.flatMap((value) => listOf(value)),
    (value) => value,
    sign,
  )[0];
}

/** All but `if`, which evaluates only one of its branches. `not` and `empty` are from the first version of Bases. */
export function globalFunctions(): Map<string, Builtin<undefined>> {
  return new Map<string, Builtin<undefined>>([
    [
      "date",
      unary((value) =>
        typeof value === "number" && value > 9999 ? new Moment(new Date(value), true) : requireMoment(value),
      ),
    ],
    ["duration", unary((value) => requireDuration(value))],
    ["empty", [1, (_, [value]) => isEmpty(value)]],
    ["escapeHTML", unary((value) => escapeHtml(textOf(value)))],
    ["file", unary((value, { vault, file }) => fileValue(vault, linkValue(vault, value, file)))],
    ["html", unary((value) => new Markup("html", value))],
    ["icon", unary((value) => new Markup("icon", value))],
    ["image", unary((value, { vault, file }) => new Markup("image", linkValue(vault, value, file)))],
    [
      "link",
      [
        1,
        (_, [target, label], { vault, file }) =>
          isEmpty(target) ? undefined : labelled(linkValue(vault, target, file), label),
      ],
    ],
    ["list", [1, (_, [value]) => listOf(value)]],
    ["max", [1, (_, args) => extreme(args, -1)]],
    ["min", [1, (_, args) => extreme(args, 1)]],
    ["not", [1, (_, [value]) => !isTruthy(value)]],
    ["now", [0, () => now()]],
    [
      "number",
      unary((value) =>
        value instanceof Moment
          ? value.date.getTime()
          : typeof value === "boolean"
            ? Number(value)
            : requireNumber(value),
      ),
    ],
    ["random", [0, () => Math.random()]],
    ["today", [0, () => now().day()]],
  ]);
}

export function labelled(link: Link, label: Value): Link {
  return new Link(link.path, link.file, label ?? link.label, link.fragment);
}
