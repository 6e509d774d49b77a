import { linkTo, resolveWikilink } from "../links/links";
import { warnOnce, type Context } from "../context";
import { wikilinkInText } from "../syntax/wikilinks";
import { parseYaml, textsOf, type Yaml } from "../text/yaml";
import { evaluateView, type Column, type View } from "./view";

type Inline = pandoc.Inline;

/** Renders one view of the base whose YAML is `text`. `name` names it in messages. */
export function renderBaseText(context: Context, text: string, viewName: string, name: string): pandoc.Block {
  const scope = {
    vault: context.run.vault,
    page: context.file,
    skip: (problem: string): void => warnOnce(context, `In ${name}, ${problem}. It is ignored.`),
  };
  const view = evaluateView(scope, parseYaml(text, name), viewName, name);
  const rows = view.files.map((file) => view.columns.map((column) => cellOf(context, column, file)));
  const content = view.type === "table" ? table(view, rows) : list(view, rows);
  return pandoc.Div(content, pandoc.Attr("", ["base", `base-${view.type}`]));
}

function cellOf(context: Context, column: Column, file: string): Inline[] {
  const value = column.getter(file);
  if (column.property !== "file.name") return inlinesOf({ ...context, file }, value);
  const label = pandoc.Inlines(String(value));
  return [linkTo(context, file, { path: file, fragment: "", label }) ?? pandoc.Span(label)];
}

/** A value is text, not Markdown, unless all of it is a wikilink or a web address. */
function inlinesOf(context: Context, value: Yaml): Inline[] {
  if (value instanceof Map)
    return inlinesOf(
      context,
      [...value].map(([key, item]) => `${key}: ${textsOf(item).join(", ")}`),
    );
  const items = textsOf(value).map((text): Inline[] => {
    if (string.find(text, "^https?://[^ \n]+$")[0] !== undefined) return [pandoc.Link([pandoc.Str(text)], text)];
    const wikilink = wikilinkInText(text);
    const link = wikilink === undefined || wikilink.path === "" ? undefined : resolveWikilink(context, wikilink);
    return link === undefined ? pandoc.Inlines(text) : [link];
  });
  return separated(items, ",");
}

function separated(items: Inline[][], separator: string): Inline[] {
  const between = pandoc.Inlines(`${separator.trimEnd()} `);
  return items.filter((item) => item.length > 0).flatMap((item, index) => (index === 0 ? item : [...between, ...item]));
}

function table({ columns }: View, rows: Inline[][][]): pandoc.Block[] {
  const cell = (content: Inline[]): pandoc.Block[] => [pandoc.Plain(content)];
  const simple = pandoc.SimpleTable(
    [],
    columns.map(() => pandoc.AlignDefault),
    widthsOf(columns, rows),
    columns.map(({ heading }) => cell(pandoc.Inlines(heading))),
    rows.map((row) => row.map(cell)),
  );
  return [pandoc.utils.from_simple_table(simple)];
}

/** Like pandoc with a pipe table, it leaves the widths open unless the lines must wrap. */
function widthsOf(columns: Column[], rows: Inline[][][]): number[] {
  const lengths = columns.map(({ heading }, index) =>
    rows.reduce((longest, row) => Math.max(longest, pandoc.utils.stringify(row[index]).length), heading.length),
  );
  const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
  const shares = lengths.map((length) => Math.sqrt(length + 1));
  const fits = sum(lengths) + 2 * columns.length <= PANDOC_READER_OPTIONS.columns;
  return shares.map((share) => (fits ? 0 : share / sum(shares)));
}

function list({ settings }: View, rows: Inline[][][]): pandoc.Block[] {
  const [separator = ","] = textsOf(settings.get("separator"));
  const items = rows.map((cells): pandoc.Block[] => {
    if (settings.get("indentProperties") !== true) return [pandoc.Plain(separated(cells, separator))];
    const details = cells.slice(1).flatMap((cell) => (cell.length === 0 ? [] : [[pandoc.Plain(cell)]]));
    return details.length === 0 ? [pandoc.Plain(cells[0])] : [pandoc.Plain(cells[0]), pandoc.BulletList(details)];
  });
  const [markers = ""] = textsOf(settings.get("markers"));
  if (items.length === 0 || markers === "none") return items.map((item) => pandoc.Div(item));
  return [markers.startsWith("number") ? pandoc.OrderedList(items) : pandoc.BulletList(items)];
}
