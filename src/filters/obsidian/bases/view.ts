import { FilterError } from "tsfilter";
import { displayName } from "../text/names";
import { fieldOf, textsOf, type Yaml } from "../text/yaml";
import { cached } from "../vault/vault";
import { report, settingOf, type Base, type Settings } from "./base";
import { columnOf, type Column } from "./columns";
import { matchingFiles } from "./filters";
import { identityOf, sortedBy } from "./language/compare";
import type { Value } from "./language/values";

export interface Group {
  value: Value;
  files: string[];
}

/** One view of a base, evaluated. */
export interface View {
  base: Base;
  settings: Settings;
  columns: Column[];
  files: string[];
  /** Undefined unless the view has `groupBy`. */
  grouping?: { column: Column; groups: Group[] };
}

export function evaluateView(base: Base, settings: Settings): View {
  const order = textsOf(settings.get("order"));
  const columns = (order.length > 0 ? order : ["file.name"]).map((property) => columnOf(base, property));
  // Ties go by name. Each sort is stable, so the last one counts most.
  const files = criteriaOf(base, settings.get("sort"))
    .reduceRight(
      (sorted, { column, sign }) => sortedBy(sorted, column.valueFor, sign),
      sortedBy(matchingFiles(base, settings), displayName),
    )
    .slice(0, limitOf(base, settings));
  const [by] = criteriaOf(base, settings.get("groupBy"));
  if (by === undefined) return { base, settings, columns, files };
  const groups = new Map<string, Group>();
  for (const file of files) {
    const value = by.column.valueFor(file);
    cached(groups, identityOf(value), () => ({ value, files: [] })).files.push(file);
  }
  const grouping = { column: by.column, groups: sortedBy([...groups.values()], ({ value }) => value, by.sign) };
  return { base, settings, columns, files, grouping };
}

function criteriaOf(base: Base, entries: Yaml): { column: Column; sign: number }[] {
  return (Array.isArray(entries) ? entries : entries === undefined ? [] : [entries]).flatMap((entry) => {
    const [property = ""] = textsOf(fieldOf(entry, "property") ?? fieldOf(entry, "column") ?? entry);
    const direction = (textsOf(fieldOf(entry, "direction"))[0] ?? "ASC").toUpperCase();
    if (property === "") report(base, "an entry of sort or groupBy names no property, and is ignored");
    if (direction !== "ASC" && direction !== "DESC")
      report(base, `the direction "${direction}" is neither ASC nor DESC`);
    return property === "" ? [] : [{ column: columnOf(base, property), sign: direction === "DESC" ? -1 : 1 }];
  });
}

function limitOf(base: Base, settings: Settings): number | undefined {
  const limit = settingOf(settings, "limit");
  if (limit === undefined) return undefined;
  if (/^\d+$/.test(limit)) return Number(limit) || undefined;
  throw new FilterError(`The limit in ${base.name} must be a whole number, not "${limit}".`);
}
