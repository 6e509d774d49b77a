import { FilterError } from "../errors/filter-error";
import { exact } from "../lua/runtime";
import { toPlain } from "./plain";
import type { StandardSchema } from "./shape";

type Step = string | number;
type Holder = Record<Step, unknown>;

interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly { message: string; path?: readonly (Step | { key: Step })[] }[];
  readonly then?: unknown;
}

/**
 * Gives a schema the value as plain data. Metadata has only text where YAML had a number or null, so a text that the
 * schema refuses is offered again as that.
 */
export function validate(raw: unknown, schema: StandardSchema, path: string): unknown {
  const root: Holder = { value: raw === undefined ? undefined : toPlain(raw, false) };
  for (;;) {
    const { value, issues, then } = schema["~standard"].validate(root.value) as Outcome;
    if (then !== undefined) throw new TypeError(`The schema of ${path} is asynchronous, which a filter is not.`);
    if (issues === undefined) return value;
    const places = issues.map(({ path = [] }) => path.map((step) => (typeof step === "object" ? step.key : step)));
    if (places.filter((steps) => reinterpret(root, "value", steps)).length > 0) continue;
    const lines = issues.map(({ message }, index) => `The option ${path}${spell(places[index])} is wrong: ${message}`);
    throw new FilterError(table.concat(lines, "\n"));
  }
}

function reinterpret(holder: Holder, key: Step, steps: Step[]): boolean {
  const place = typeof key === "number" ? key + 1 : key;
  const value = rawget(holder, place);
  if (steps.length > 0) return type(value) === "table" && reinterpret(value as Holder, steps[0], steps.slice(1));
  if (typeof value !== "string") return false;
  const number = string.find(value, "^[-+.%d][%d.eE+-]*$")[0] === undefined ? undefined : tonumber(value);
  if (number === undefined && (value !== "" || typeof key === "number")) return false;
  rawset(holder, place, number === undefined ? undefined : exact(number));
  return true;
}

function spell(steps: Step[]): string {
  return table.concat(steps.map((step) => (typeof step === "number" ? `[${tostring(step)}]` : `.${step}`)));
}
