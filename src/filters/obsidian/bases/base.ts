import { didYouMean, FilterError } from "tsfilter";
import { warnOnce, type Context } from "../context";
import { nameKey } from "../text/names";
import { parseYaml, textsOf, type Yaml } from "../text/yaml";
import type { Formulas } from "./language/compile";

export type Settings = Map<string, Yaml>;

/** A base, as one page shows it. */
export interface Base {
  context: Context;
  /** For messages. */
  name: string;
  text: string;
  settings: Settings;
  views: Settings[];
  formulas: Formulas;
}

const KEYS = ["filters", "formulas", "properties", "summaries", "views", "display", "newItemFolder", "newItemTemplate"];

export function readBase(context: Context, text: string, name: string): Base {
  const settings = settingsOf(parseYaml(text, name), name);
  const listed = settings.get("views") ?? [];
  if (!Array.isArray(listed)) throw new FilterError(`The views of ${name} must be a list.`);
  const views = listed.map((view) => settingsOf(view, `Each view of ${name}`));
  // Filters that are misspelt or misplaced would let every file through.
  for (const key of [settings, ...views].flatMap((each) => [...each.keys()])) {
    if (key !== "filters" && (["and", "or", "not"].includes(key) || didYouMean(key, ["filters"]) !== "")) {
      throw new FilterError(`${name} has the key "${key}". Conditions belong under "filters".`);
    }
  }
  const formulas = [...settingsOf(settings.get("formulas"), `The formulas of ${name}`)];
  const texts = new Map(formulas.map(([key, formula]) => [key, textsOf(formula).join("")]));
  const base = { context, name, text, settings, views, formulas: { texts, compiled: new Map() } };
  for (const key of settings.keys()) if (!KEYS.includes(key)) report(base, `"${key}" is not known, and is ignored`);
  return base;
}

export function settingsOf(value: Yaml, subject: string): Settings {
  if (value instanceof Map) return value;
  if (value === undefined) return new Map();
  throw new FilterError(`${subject} must consist of keys and their values.`);
}

export function settingOf(settings: Settings, key: string): string | undefined {
  return textsOf(settings.get(key))[0];
}

/** The view of that name, or the first if the name is "". */
export function chooseView({ views, name: source }: Base, name: string): Settings {
  if (name === "") return views[0] ?? new Map<string, Yaml>();
  const names = views.map((view) => settingOf(view, "name") ?? "");
  const index = names.findIndex((each) => nameKey(each) === nameKey(name));
  if (index < 0) throw new FilterError(`${source} has no view "${name}".${didYouMean(name, names)}`);
  return views[index];
}

export function report({ context, name }: Base, problem: string): void {
  warnOnce(context.run, `In ${name}, ${problem}.`);
}
