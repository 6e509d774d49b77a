import type { Table } from "../core/lua";

// A node is an element, a document, an Attr, a part of a table or one of Quarto's nodes.

const PANDOC_NODES =
  " Inline Block Pandoc Attr Cell Row TableHead TableFoot TableBody Caption Citation ListAttributes SimpleTable ";

/** The key under which one of Quarto's nodes has the Div or Span that stands for it in the document. */
const SCAFFOLD = "__quarto_custom_node";

/** The part of Quarto that keeps its nodes. */
interface QuartoAst {
  custom_node_data: Table;
  create_custom_node_scaffold: (tag: string, context: string) => pandoc.Div;
}

export function scaffoldOf(value: unknown): pandoc.Div | undefined {
  return type(value) === "table" ? (rawget(value as Table, SCAFFOLD) as pandoc.Div | undefined) : undefined;
}

/** A copy of a node that can be changed without changing the node. Gives undefined for any other value. */
export function cloneNode(value: unknown): Table | undefined {
  if (scaffoldOf(value) !== undefined) return cloneQuartoNode(value as Table);
  if (type(value) !== "userdata") return undefined;
  const [kind] = string.match(pandoc.utils.type(value), "%a*$");
  if (string.find(PANDOC_NODES, ` ${kind} `, 1, true)[0] === undefined) return undefined;
  return clonePandocNode(value, kind) as Table;
}

/** These three have no `clone`, or none in pandoc 2. */
function clonePandocNode(node: unknown, kind: string): unknown {
  if (kind === "Pandoc") return pandoc.Pandoc((node as pandoc.Pandoc).blocks, (node as pandoc.Pandoc).meta);
  if (kind === "Cell") {
    const cell = node as pandoc.Cell;
    return pandoc.Cell(cell.contents, cell.alignment, cell.row_span, cell.col_span, cell.attr);
  }
  if (kind !== "SimpleTable") return (node as pandoc.Block).clone();
  const simple = node as pandoc.SimpleTable;
  return pandoc.SimpleTable(simple.caption, simple.aligns, simple.widths, simple.headers, simple.rows);
}

/** Quarto keeps a node's content in its scaffold, and its other fields in a table that the scaffold's number finds. */
function cloneQuartoNode(node: Table): Table {
  const { ast } = (quarto as unknown as { _quarto: { ast: QuartoAst } })._quarto;
  const original = scaffoldOf(node)!.clone();
  const scaffold = ast.create_custom_node_scaffold(node.t as string, original.attributes.__quarto_custom_context!);
  scaffold.content = original.content;
  const copy: Table = {};
  for (const [key, field] of pairs(node)) copy[key] = type(field) === "userdata" ? (cloneNode(field) ?? field) : field;
  copy[SCAFFOLD] = scaffold;
  ast.custom_node_data[scaffold.attributes.__quarto_custom_id!] = copy;
  return setmetatable(copy, getmetatable(node));
}
