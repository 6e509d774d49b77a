import type { Table } from "../core/lua";
import { emptyKeysOf, setOptional, tagObject } from "../object/empty-keys";
import { orderedAttr, orderedAttributes } from "./attributes";
import { checkContent, withNodes } from "./content";
import { checkList } from "./lists";
import { withNumbersAsText } from "./numbers";

/** Stores in a node those of the fields that it has, and gives the others. */
export function overrideFields(node: Table, fields: Table): Table {
  const others = tagObject<Table>({});
  const override = (key: string, value: unknown): void => {
    // Pandoc refuses a key that an element lacks. One of Quarto's nodes is a table, and takes any.
    const isField = type(node) === "table" || node[key] !== undefined || (key === "short" && node.long !== undefined);
    if (key === "t" || key === "tag") others[key] = value === node[key] ? undefined : value;
    else if (!isField || type(node[key]) === "function")
      setOptional(others, key, value, emptyKeysOf(fields)?.[key] === true);
    else if (key === "tabs") replaceTabs(node, value as quarto.Tab[]);
    else if (key !== "__quarto_custom_node") node[key] = forField(node, key, value);
  };
  // The shorthand fields, such as `identifier` and `start`, are parts of these two.
  const isWhole = (key: unknown): boolean => key === "attr" || key === "listAttributes";
  for (const [key, value] of pairs(fields)) if (isWhole(key)) override(key as string, value);
  for (const [key, value] of pairs(fields)) if (!isWhole(key)) override(key as string, value);
  for (const [key] of pairs(emptyKeysOf(fields) ?? {})) if (fields[key] === undefined) override(key, undefined);
  return others;
}

/** The setter of these would take items in a short form for inlines, and drop them. */
const LISTS: Table = { BulletList: true, OrderedList: true, DefinitionList: true, LineBlock: true };

function forField(node: Table, key: string, given: unknown): unknown {
  if (key === "content" && LISTS[node.tag as string] === true)
    return pandoc[node.tag as "BulletList"](checkContent(given) as never).content;
  if (key === "content" || key === "contents" || key === "blocks") return checkContent(given);
  const value = withNodes(key === "attributes" ? withNumbersAsText(given) : given);
  if (value === undefined || key === "colspecs") return value;
  if (key === "attr") return pandoc.Attr(orderedAttr(value as never) as pandoc.Attr).clone();
  if (key === "attributes" && type(node) === "userdata")
    return pandoc.AttributeList(orderedAttributes(value as never) as never);
  if (key !== "listAttributes") return checkList(value, true);
  const [start, style, delimiter] = type(value) === "table" ? (value as [never, never, never]) : [];
  return start === undefined
    ? (value as pandoc.ListAttributes).clone()
    : pandoc.ListAttributes(start, style, delimiter);
}

/** A tab of a tabset has none of its own fields to copy: it reads them from the tabset's scaffold. */
export function tabFields(tab: quarto.Tab | undefined): unknown {
  return tab && { title: tab.title, content: tab.content, active: tab.active };
}

/** Quarto can overwrite a tabset's tabs, but neither drop nor reorder them. */
function replaceTabs(tabset: Table, given: quarto.Tab[]): void {
  const tabs: unknown[] = [];
  const actives = pandoc.List<boolean>();
  for (const index of $range(0, given.length - 1)) {
    tabs[index] = tabFields(given[index]);
    actives.insert(given[index].active === true);
  }
  (tabset.__quarto_custom_node as pandoc.Div).content = [];
  tabset.actives = actives;
  tabset.tabs = tabs;
}
