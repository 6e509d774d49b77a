import { didYouMean, FilterError } from "tsfilter";
import { nameKey } from "../text/names";
import { textsOf, type Yaml } from "../text/yaml";
import { allFiles } from "../vault/listing";
import { compileFilters, type Scope } from "./conditions";
import { compareKeys, displayName, getterOf, sortKey, type Getter } from "./values";

type Settings = Map<string, Yaml>;

export interface Column {
  property: string;
  heading: string;
  getter: Getter;
}

/** One view of a base, evaluated. */
export interface View {
  type: "table" | "list";
  settings: Settings;
  columns: Column[];
  files: string[];
}

const BASE_KEYS = ["filters", "views", "properties"];
const VIEW_KEYS = ["type", "name", "filters", "order", "sort", "limit", "markers", "separator", "indentProperties"];
/** These only record how Obsidian's window was arranged. */
const WINDOW_KEYS = ["columnSize", "rowHeight"];

/** Evaluates the view of that name, or the first if the name is "". `source` names the base in errors. */
export function evaluateView(scope: Scope, content: Yaml, viewName: string, source: string): View {
  const base = settingsOf(content, source);
  const settings = chooseView(base, viewName, source);
  for (const key of base.keys()) if (!BASE_KEYS.includes(key)) scope.skip(`"${key}" is not supported`);
  for (const key of settings.keys()) {
    if (!VIEW_KEYS.includes(key) && !WINDOW_KEYS.includes(key)) scope.skip(`"${key}" is not supported`);
  }
  const type = string.lower(textsOf(settings.get("type"))[0] ?? "table");
  if (type !== "table" && type !== "list") scope.skip(`the view type "${type}" is not supported (a table stands in)`);
  const order = textsOf(settings.get("order"));
  const columns = order.flatMap((property) => columnOf(scope, base, property) ?? []);
  const tests = [base, settings].flatMap((part) => compileFilters(scope, part.get("filters")) ?? []);
  const files = allFiles(scope.vault).filter((file) => tests.every((test) => test(file)));
  return {
    type: type === "list" ? "list" : "table",
    settings,
    columns: columns.length > 0 ? columns : [{ property: "file.name", heading: "file name", getter: displayName }],
    files: sorted(scope, files, settings.get("sort")).slice(0, limitOf(settings, source)),
  };
}

function settingsOf(value: Yaml, subject: string): Settings {
  if (value instanceof Map) return value;
  if (value === undefined) return new Map();
  throw new FilterError(`${subject} must consist of keys and their values.`);
}

function chooseView(base: Settings, name: string, source: string): Settings {
  const listed = base.get("views") ?? [];
  if (!Array.isArray(listed)) throw new FilterError(`The views of ${source} must be a list.`);
  const views = listed.map((view) => settingsOf(view, `Each view of ${source}`));
  if (name === "") return views[0] ?? new Map<string, Yaml>();
  const names = views.map((view) => textsOf(view.get("name")).join(""));
  const index = names.findIndex((each) => nameKey(each) === nameKey(name));
  if (index < 0) throw new FilterError(`${source} has no view "${name}".${didYouMean(name, names)}`);
  return views[index];
}

function limitOf(settings: Settings, source: string): number | undefined {
  const [limit] = textsOf(settings.get("limit"));
  if (limit === undefined) return undefined;
  if (string.find(limit, "^%d+$")[0] !== undefined) return Number(limit) || undefined;
  throw new FilterError(`The limit in ${source} must be a whole number, not "${limit}".`);
}

/** Here a note's property may have dots and spaces in its name. */
function propertyGetter(scope: Scope, property: string): Getter | undefined {
  const [prefix, name] = string.match(property, "^(%l+)%.(.+)$");
  const path = prefix === "file" || prefix === "note" || prefix === "formula" ? [prefix, name] : ["note", property];
  const getter = getterOf(scope.vault, path, scope.page);
  if (getter === undefined) scope.skip(`the property "${property}" is not supported`);
  return getter;
}

function columnOf(scope: Scope, base: Settings, property: string): Column | undefined {
  const getter = propertyGetter(scope, property);
  if (getter === undefined) return undefined;
  const [name] = string.gsub(property, "^note%.", "");
  const described = fieldOf(base.get("properties"), name) ?? fieldOf(base.get("properties"), `note.${name}`);
  const [heading = string.gsub(name, "^file%.", "file ")[0]] = textsOf(fieldOf(described, "displayName"));
  return { property, heading, getter };
}

function fieldOf(value: Yaml, key: string): Yaml {
  return value instanceof Map ? value.get(key) : undefined;
}

/** Empty values come last in either direction, and ties go by name. */
function sorted(scope: Scope, files: string[], sort: Yaml): string[] {
  const criteria = (Array.isArray(sort) ? sort : sort === undefined ? [] : [sort]).flatMap((entry) => {
    const [property = ""] = textsOf(fieldOf(entry, "property") ?? fieldOf(entry, "column") ?? entry);
    const direction = string.upper(textsOf(fieldOf(entry, "direction"))[0] ?? "ASC");
    if (property === "") scope.skip("an entry of sort names no property");
    if (direction !== "ASC" && direction !== "DESC") scope.skip(`the direction "${direction}" is neither ASC nor DESC`);
    const getter = property === "" ? undefined : propertyGetter(scope, property);
    return getter === undefined ? [] : [{ getter, sign: direction === "DESC" ? -1 : 1 }];
  });
  criteria.push({ getter: displayName, sign: 1 });
  const rows = files.map((file) => ({
    file,
    keys: criteria.map(({ getter }) => sortKey(getter(file)) ?? (false as const)),
  }));
  rows.sort((first, second) => {
    for (let index = 0; index < criteria.length; index++) {
      const [left, right] = [first.keys[index], second.keys[index]];
      if (left === right) continue;
      return left === false ? 1 : right === false ? -1 : compareKeys(left, right) * criteria[index].sign;
    }
    return 0;
  });
  return rows.map((row) => row.file);
}
