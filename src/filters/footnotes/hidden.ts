import { hasClass, isFormat, isQuarto } from "tsfilter";

/** Tells whether Quarto is going to drop the element or its notes, which must then get no entry. */
export function isHiddenByQuarto(element: pandoc.Div | pandoc.Span, meta: pandoc.Meta): boolean {
  if (!isQuarto()) return false;
  if (hasClass(element, "hidden")) return true;
  if (hasClass(element, "content-visible")) return !meetsConditions(element.attributes, meta);
  return hasClass(element, "content-hidden") && meetsConditions(element.attributes, meta);
}

function meetsConditions(attributes: pandoc.Attr["attributes"], meta: pandoc.Meta): boolean {
  const meets = (subject: string, holds: (value: string) => boolean): boolean => {
    const [when, unless] = [attributes[`when-${subject}`], attributes[`unless-${subject}`]];
    return (when === undefined || holds(when)) && (unless === undefined || !holds(unless));
  };
  return (
    meets("format", (format) => isFormat(format)) &&
    meets("profile", (profile) => quarto.project.profile.includes(profile)) &&
    meets("meta", (path) => isTrueAt(meta, path))
  );
}

function isTrueAt(meta: pandoc.Meta, path: string): boolean {
  let value: unknown = meta;
  for (const key of path.split(".")) value = type(value) === "table" ? (value as pandoc.Meta)[key] : undefined;
  return value === true;
}
