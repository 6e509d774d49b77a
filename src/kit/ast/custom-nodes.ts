import { isQuarto } from "../host/host";

/** The part of Quarto's run-time that knows its custom nodes. Each is a table tied to a Div or Span, its scaffold. */
interface QuartoAst {
  walk: (root: unknown, filter: object) => unknown;
  resolve_custom_data: (element: unknown) => { t: string } | undefined;
}

export function quartoAst(): QuartoAst | undefined {
  return isQuarto() ? (quarto as unknown as { _quarto?: { ast?: QuartoAst } })._quarto?.ast : undefined;
}

/** The element that stands for a custom node in the document, or undefined for any other value. */
export function scaffoldOf(value: unknown): pandoc.Div | pandoc.Span | undefined {
  if (type(value) !== "table") return undefined;
  return (value as { __quarto_custom_node?: pandoc.Div | pandoc.Span }).__quarto_custom_node;
}

/** The custom node that a Div or Span stands for, if any. */
export function customNodeOf(element: unknown): { t: string } | undefined {
  return quartoAst()?.resolve_custom_data(element);
}
