import { orElse } from "../failures";
import { fieldOf, textsOf } from "../text/yaml";
import { report, settingsOf } from "./base";
import { fullName, type Column } from "./columns";
import { unique } from "./language/compare";
import { compileExpression } from "./language/compile";
import { DAY, Moment } from "./language/dates";
import { extreme } from "./language/functions";
import { rounded } from "./language/methods/primitives";
import { parseExpression } from "./language/parse";
import { statistic } from "./language/statistics";
import { unknownName } from "./language/unknown";
import { isEmpty, type Value } from "./language/values";
import type { View } from "./view";

const STATISTICS: Record<string, string | undefined> = {
  Average: "mean",
  Min: "min",
  Max: "max",
  Sum: "sum",
  Median: "median",
  Stddev: "stddev",
};
const OTHERS = ["Range", "Earliest", "Latest", "Checked", "Unchecked", "Empty", "Filled", "Unique"];

/** The name and the value of a column's summary over some files, if the view gives it one. */
export function summaryOf(
  { base, settings }: View,
  column: Column,
  files: string[],
): { name: string; value: Value } | undefined {
  const stated = [...settingsOf(settings.get("summaries"), `The summaries of a view of ${base.name}`)];
  const [name] = textsOf(stated.find(([property]) => fullName(property) === column.property)?.[1]);
  if (name === undefined) return undefined;
  const values = files.map((file) => column.valueFor(file));
  const [formula] = textsOf(fieldOf(base.settings.get("summaries"), name));
  const { file: page, run } = base.context;
  const scope = { vault: run.vault, file: page ?? "", page, locals: new Map<string, Value>([["values", values]]) };
  const value = orElse(
    () =>
      formula === undefined
        ? builtIn(name, values)
        : compileExpression(parseExpression(formula), base.formulas).evaluate(scope),
    (problem) => void report(base, `the summary "${name}" is left empty: ${problem}`),
  );
  return { name, value };
}

function builtIn(name: string, values: Value[]): Value {
  const tidy = (number: number | undefined): Value =>
    number === undefined ? undefined : rounded(number, name === "Average" || name === "Stddev" ? 2 : 10);
  const dates = values.filter((value) => value instanceof Moment);
  const [earliest, latest] = [1, -1].map((sign) => extreme(dates, sign));
  const filled = values.filter((value) => !isEmpty(value));
  switch (name) {
    case "Range":
      if (earliest instanceof Moment && latest instanceof Moment)
        return `${rounded((latest.date.getTime() - earliest.date.getTime()) / DAY, 1)} days`;
      return filled.length === 0 ? undefined : tidy((statistic("max", values) ?? 0) - (statistic("min", values) ?? 0));
    case "Earliest":
      return earliest;
    case "Latest":
      return latest;
    case "Checked":
    case "Unchecked":
      return values.filter((value) => value === (name === "Checked")).length;
    case "Empty":
      return values.length - filled.length;
    case "Filled":
      return filled.length;
    case "Unique":
      return unique(filled).length;
  }
  const known = Object.keys(STATISTICS);
  if (known.includes(name)) return tidy(statistic(STATISTICS[name] ?? "", values));
  throw unknownName("there is none of that name", name, [...known, ...OTHERS]);
}
