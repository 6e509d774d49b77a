import { textsOf } from "../../text/yaml";
import type { View } from "../view";
import { cellOf, separated } from "./cells";

export function list({ base, columns, settings }: View, files: string[]): pandoc.Block[] {
  const rows = files.map((file) => columns.map((column) => cellOf(base.context, column, file)));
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
