import { attr } from "tsfilter";
import type { Context } from "../context";

/** Including a file rebases its paths and follows its renamed headings, but passes over the class `wikilink`. */
const MARKS = ["wikilink", "tsfilter-settled"];

/** Protects an address that is already right for the page until the document is whole. */
export function settle<T extends pandoc.Link | pandoc.Image>({ run, source }: Context, element: T): T {
  if (source.inclusion === undefined) return element;
  run.hasSettled = true;
  element.attr = attr(element)
    .addClass(...MARKS)
    .build();
  return element;
}

export function isSettled(element: pandoc.Link | pandoc.Image): boolean {
  return element.classes.includes(MARKS[1]);
}

export function removeSettledMarks(): pandoc.Filter {
  const unmark = <T extends pandoc.Link | pandoc.Image>(element: T): T | undefined => {
    if (!isSettled(element)) return undefined;
    element.attr = attr(element)
      .removeClass(...MARKS)
      .build();
    return element;
  };
  return { Link: unmark, Image: unmark };
}
