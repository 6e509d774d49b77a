import { isFormat } from "tsfilter";
import { division } from "../../text/blocks";
import { settingOf } from "../base";
import { columnOf } from "../columns";
import { linkValue } from "../language/files";
import { listOf, Markup, textOf, type Value } from "../language/values";
import type { View } from "../view";
import { cellOf, imageOf } from "./cells";

export const CARDS_CSS = `.base-card-grid { display: grid; gap: 1em; margin: 1em 0;
  grid-template-columns: repeat(auto-fill, minmax(min(var(--card-size, 200px), 45%), 1fr)); }
.base-card { border: 1px solid #8886; border-radius: 6px; overflow: hidden; overflow-wrap: anywhere; }
.base-card p { margin: 0.5em 0.7em; }
.base-card-cover { aspect-ratio: 1 / var(--card-ratio, 1); overflow: hidden; background: #8882; }
.base-card-cover p { margin: 0; height: 100%; }
.base-card-cover img { display: block; width: 100%; height: 100% !important; object-fit: var(--card-fit, cover); }
.base-card-label { display: block; font-size: 0.8em; opacity: 0.8; }`;

/** The first property is a card's title, and the others follow with their names. */
export function cards(view: View, files: string[]): pandoc.Block[] {
  const { base, columns, settings } = view;
  const property = settingOf(settings, "image") ?? "";
  const image = property === "" ? undefined : columnOf(base, property);
  const card = (file: string): pandoc.Block => {
    const [title, ...details] = columns.map((column) => cellOf(base.context, column, file));
    const lines = details.flatMap((cell, index) => {
      const label = pandoc.Span(
        pandoc.Inlines(columns[index + 1].heading + (isFormat("html") ? "" : ":")),
        pandoc.Attr("", ["base-card-label"]),
      );
      return cell.length === 0 ? [] : [pandoc.Para([label, pandoc.Space(), ...cell])];
    });
    const cover = image === undefined ? [] : [coverOf(view, listOf(image.valueFor(file))[0], file)];
    return division("base-card", [...cover, pandoc.Para([pandoc.Strong(title)]), ...lines]);
  };
  const numeric = (key: string, absent: number): number => Number(settingOf(settings, key)) || absent;
  const fit = settingOf(settings, "imageFit") === "contain" ? "contain" : "cover";
  const style = `--card-size: ${numeric("cardSize", 200)}px; --card-ratio: ${numeric("imageAspectRatio", 1)}; --card-fit: ${fit}`;
  return [division("base-card-grid", files.map(card), style)];
}

/** An image of the vault, one on the web, or a colour. */
function coverOf({ base: { context } }: View, value: Value, file: string): pandoc.Block {
  if (/^#[0-9a-f]{3,8}$/i.test(textOf(value))) return division("base-card-cover", [], `background: ${textOf(value)}`);
  const target = value instanceof Markup ? value.content : value;
  const image = target === undefined ? [] : imageOf(context, linkValue(context.run.vault, target, file));
  return division("base-card-cover", image.length === 0 ? [] : [pandoc.Plain(image)]);
}
