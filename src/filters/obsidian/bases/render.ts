import { includeInHeader, isFormat } from "tsfilter";
import { division } from "../text/blocks";
import { report, settingOf, type Base, type Settings } from "./base";
import { isEmpty } from "./language/values";
import { evaluateView } from "./view";
import { cards, CARDS_CSS } from "./views/cards";
import { inlinesOf } from "./views/cells";
import { list } from "./views/list";
import { table } from "./views/table";

export function renderView(base: Base, settings: Settings): pandoc.Block {
  const { context } = base;
  const stated = (settingOf(settings, "type") ?? "table").toLowerCase();
  const type = stated === "list" || stated === "cards" ? stated : "table";
  if (type !== stated) report(base, `a view of the type "${stated}" is shown as a table`);
  if (type === "cards" && isFormat("html"))
    includeInHeader(context.source.job.doc.meta, `<style>\n${CARDS_CSS}\n</style>`);
  const layOut = type === "list" ? list : type === "cards" ? cards : table;
  const view = evaluateView(base, settings);
  const { grouping } = view;
  const groups = grouping?.groups.map(({ value, files }) => {
    const shown = isEmpty(value) ? pandoc.Inlines("None") : inlinesOf(context, value, files[0]);
    const title = pandoc.Para([...pandoc.Inlines(`${grouping.column.heading}: `), pandoc.Strong(shown)]);
    return division("base-group", [division("base-group-title", [title]), ...layOut(view, files)]);
  });
  return pandoc.Div(groups ?? layOut(view, view.files), pandoc.Attr("", ["base", `base-${type}`]));
}
