// Pandoc calls no handler for the parts of a table. A filter that has one gets handlers for what holds them.

type Results = LuaMultiReturn<[result: unknown, descend: unknown]>;
type Handler = (node: unknown, context?: unknown) => Results;
type Filter = Record<string, Handler | undefined>;
type Change<T> = (holder: T, filter: Filter) => void;

/** Adds the handlers that call a filter's `Cell`, `Row` and `Caption`. */
export function withTableParts(filter: Filter): Filter {
  filter.Table = around(filter, "Table", filter.Table ?? filter.Block, changeTable);
  if (filter.Caption === undefined) return filter;
  filter.Figure = around(filter, "Figure", filter.Figure ?? filter.Block, changeCaption);
  const ownForFloats = filter.FloatRefTarget ?? filter.CustomBlock ?? filter.Custom;
  filter.FloatRefTarget = around(filter, "FloatRefTarget", ownForFloats, changeFloatCaption);
  return filter;
}

/** The parts come before their holder's own handler, and in a top-down filter after it. */
function around<T>(filter: Filter, tag: string, own: Handler | undefined, change: Change<T>): Handler {
  const isTopDown = (filter.traverse as unknown) === "topdown";
  return (node, scaffold) => {
    if (!isTopDown) change(node as T, filter);
    // What a handler changes counts only if it returns it. Quarto's nodes have no copies.
    const given = own !== undefined && type(node) === "userdata" ? (node as pandoc.Table).clone() : node;
    const [result, descend] = own === undefined ? keep() : own(given, scaffold);
    const outcome = result ?? node;
    if (isTopDown && descend !== false) {
      for (const each of listOf(outcome)) if ((each as { t?: string }).t === tag) change(each as T, filter);
    }
    return $multi(outcome, descend);
  };
}

function keep(): Results {
  return $multi(undefined, true);
}

function listOf<T>(result: T | T[]): T[] {
  const isList = type(result) === "table" && (rawlen(result as T[]) > 0 || next(result as T[])[0] === undefined);
  return isList ? (result as T[]) : [result as T];
}

function changeTable(holder: pandoc.Table, filter: Filter): void {
  changeCaption(holder, filter);
  if (filter.Cell === undefined && filter.Row === undefined) return;
  const { head, bodies, foot } = holder;
  head.rows = changedRows(head.rows, "head", holder, filter);
  for (const body of bodies) {
    body.head = changedRows(body.head, "head", holder, filter);
    body.body = changedRows(body.body, "body", holder, filter);
  }
  foot.rows = changedRows(foot.rows, "foot", holder, filter);
}

function changedRows(
  rows: pandoc.Row[],
  section: string,
  holder: pandoc.Table,
  filter: Filter,
): pandoc.List<pandoc.Row> {
  const isTopDown = (filter.traverse as unknown) === "topdown";
  const results = pandoc.List<pandoc.Row>([]);
  /** For each column, the first row that no cell from above reaches into. */
  const freeFrom = new LuaTable<number, number | undefined>();
  for (const [position, row] of ipairs(rows)) {
    const place = { table: holder, section, row: position - 1 };
    if (!isTopDown) changeCells(row, place, freeFrom, filter);
    const [result] = filter.Row === undefined ? keep() : filter.Row(row.clone(), place);
    for (const each of listOf((result ?? row) as pandoc.Row)) {
      if (isTopDown) changeCells(each, place, freeFrom, filter);
      results.insert(each);
    }
  }
  return results;
}

function changeCells(
  row: pandoc.Row,
  place: { table: pandoc.Table; section: string; row: number },
  freeFrom: LuaTable<number, number | undefined>,
  filter: Filter,
): void {
  if (filter.Cell === undefined) return;
  const results = pandoc.List<pandoc.Cell>([]);
  const copies = row.clone().cells;
  let column = 0;
  for (const [position, cell] of ipairs(row.cells)) {
    while ((freeFrom.get(column) ?? 0) > place.row) column++;
    const [result] = filter.Cell(copies[position - 1], { ...place, column });
    for (const each of listOf((result ?? cell) as pandoc.Cell)) results.insert(each);
    for (const covered of $range(column, column + cell.col_span - 1)) freeFrom.set(covered, place.row + cell.row_span);
    column += cell.col_span;
  }
  row.cells = results;
}

function changeCaption(holder: pandoc.Table | pandoc.Figure, filter: Filter): void {
  if (filter.Caption === undefined || (holder.caption.long.length === 0 && holder.caption.short === undefined)) return;
  const [result] = filter.Caption(holder.clone().caption, holder);
  if (result !== undefined) holder.caption = result as pandoc.Caption;
}

/** Quarto moves the caption of a table or figure that has a label into a node of its own. */
function changeFloatCaption(float: quarto.FloatRefTarget, filter: Filter): void {
  if (float.caption_long === undefined) return;
  const long = pandoc.Div(float.caption_long).content;
  const short = float.caption_short && pandoc.utils.blocks_to_inlines(pandoc.Blocks(float.caption_short));
  const [result] = filter.Caption!({ long, short }, float);
  if (result === undefined) return;
  const caption = pandoc.Table(result as pandoc.Caption, [], pandoc.TableHead(), [], pandoc.TableFoot()).caption;
  float.caption_long = caption.long.length === 1 ? caption.long[0] : caption.long;
  if ((caption.short ?? short) !== undefined) float.caption_short = caption.short;
}
