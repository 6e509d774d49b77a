import { isFile, isQuarto, isWithinRoot, plainValue, readText, type PlainValue } from "tsfilter";
import { textOf } from "./values";

/** What a template variable will be. As in pandoc, `-V` wins over the metadata. */
export function setting(meta: pandoc.Meta, name: string): PlainValue | undefined {
  const value = variable(name) ?? plainValue(meta[name]);
  return value === "" || value === false ? undefined : value;
}

/** A variable from `-V` or a defaults file. No filter can change it. */
export function variable(name: string): PlainValue | undefined {
  const value: unknown = PANDOC_WRITER_OPTIONS.variables[name];
  return value === undefined ? undefined : fromTemplateValue(value);
}

function fromTemplateValue(value: unknown): PlainValue {
  if (Array.isArray(value)) return value.map((item) => fromTemplateValue(item));
  if (pandoc.utils.type(value) !== "table") return String(value);
  const given = value as Record<string, unknown>;
  const map: Record<string, PlainValue> = {};
  for (const key of Object.keys(given)) map[key] = fromTemplateValue(given[key]);
  return map;
}

/** The raw code that the writer has put in the document's header. */
export function headerText(meta: pandoc.Meta): string {
  return [textOf(setting(meta, "header-includes"), "\n"), ...quartoHeaderTexts()].join("\n");
}

/** Quarto keeps these out of the metadata until its last phase: some as text, and some as files. */
function quartoHeaderTexts(): string[] {
  const encoded = isQuarto() ? os.getenv("QUARTO_FILTER_PARAMS") : undefined;
  if (encoded === undefined) return [];
  const parameters = quarto.json.decode(quarto.base64.decode(encoded)) as Record<string, string[] | undefined>;
  const files = parameters["include-in-header"] ?? [];
  return [textOf(parameters["header-includes"], "\n"), ...files.map((file) => textIn(file))];
}

/** The text of a file that may hold settings. Empty if it is not there, or may not be read. */
export function textIn(file: string): string {
  return file !== "" && isWithinRoot(file) && isFile(file) ? readText(file) : "";
}

/** One `key=value` of a TeX option list, whose value is the writer's own setting of `name`. */
export function ownOption(meta: pandoc.Meta, key: string, name: string): pandoc.Inlines {
  const given = variable(name);
  const value = given === undefined ? meta[name] : pandoc.RawInline("tex", textOf(given));
  const isText = pandoc.utils.type(value) === "Inlines" || given !== undefined;
  const inlines = pandoc.Inlines(isText ? (value as pandoc.Inlines) : textOf(plainValue(value)));
  return pandoc.Inlines([pandoc.Str(`${key}=`), ...inlines]);
}
