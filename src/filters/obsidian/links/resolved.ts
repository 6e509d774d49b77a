import { attr } from "tsfilter";
import type { Context } from "../context";

/** Including a file rebases its paths and follows its renamed headings, but passes over the class `wikilink`. */
const CLASSES = ["wikilink", "tsfilter-resolved"];

/** Protects an address that is already right for the page until the document is whole. */
export function asResolved({ run, source }: Context, element: pandoc.Inline | undefined): pandoc.Inline | undefined {
  if (source.inclusion === undefined || (element?.t !== "Link" && element?.t !== "Image")) return element;
  run.hasResolved = true;
  element.attr = attr(element)
    .addClass(...CLASSES)
    .build();
  return element;
}

export function isResolved(element: pandoc.Link | pandoc.Image): boolean {
  return element.classes.includes(CLASSES[1]);
}

export function removeResolvedClasses(): pandoc.Filter {
  const restore = <T extends pandoc.Link | pandoc.Image>(element: T): T | undefined => {
    if (!isResolved(element)) return undefined;
    element.attr = attr(element)
      .removeClass(...CLASSES)
      .build();
    return element;
  };
  return { Link: restore, Image: restore };
}
