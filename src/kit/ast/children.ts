import { customNodeOf } from "./custom-nodes";

export type Element = pandoc.Block | pandoc.Inline;

/** What holds a list of elements, and is no element itself. */
export interface Part {
  tag: "Row" | "Cell" | "Caption";
  value: unknown;
}

type Take = (list: Element[], parts: Part[]) => void;

/**
 * Gives each list that an element holds, in reading order, with the parts around it, the nearest first. They are the
 * element's own lists, so a change to one is a change to the element.
 */
export function forEachChildList(element: Element, take: Take): void {
  const takeAll = (lists: readonly Element[][]): void => lists.forEach((list) => take(list, []));
  switch (element.t) {
    case "BulletList":
    case "OrderedList":
    case "LineBlock":
      return takeAll(element.content);
    case "DefinitionList":
      return element.content.forEach(([term, definitions]) => takeAll([term, ...definitions]));
    case "Cite":
      element.citations.forEach(({ prefix, suffix }) => takeAll([prefix, suffix]));
      return take(element.content, []);
    case "Image":
      return take(element.caption, []);
    case "Figure":
      take(element.content, []);
      return takeCaption(element.caption, take);
    case "Table":
      takeCaption(element.caption, take);
      return takeCells(element, take);
    default: {
      const { content } = element as { content?: Element[] };
      if (content !== undefined) take(content, []);
    }
  }
}

function takeCaption(caption: pandoc.Caption, take: Take): void {
  const parts: Part[] = [{ tag: "Caption", value: caption }];
  if (caption.short !== undefined) take(caption.short, parts);
  take(caption.long, parts);
}

function takeCells({ head, bodies, foot }: pandoc.Table, take: Take): void {
  for (const row of [...head.rows, ...bodies.flatMap((body) => [...body.head, ...body.body]), ...foot.rows]) {
    for (const cell of row.cells) {
      take(cell.contents, [
        { tag: "Cell", value: cell },
        { tag: "Row", value: row },
      ]);
    }
  }
}

/** The element as an author sees it: for one of Quarto's nodes, that node. Undefined for the wrapper of its fields. */
export function presented(element: Element): { t: string } | undefined {
  if (element.t !== "Div" && element.t !== "Span") return element;
  return element.attributes.__quarto_custom_scaffold === "true" ? undefined : (customNodeOf(element) ?? element);
}
