import { hasClass, isFormat, isQuarto } from "tsfilter";
import { attributePairs } from "../_shared/attributes";

/** Tells whether Quarto is going to drop the element or its notes, which must then get no entry. */
export function isHiddenByQuarto(element: pandoc.Div | pandoc.Span, meta: pandoc.Meta): boolean {
  if (!isQuarto()) return false;
  if (hasClass(element, "hidden")) return true;
  if (hasClass(element, "content-visible")) return !meetsConditions(element, meta);
  return hasClass(element, "content-hidden") && meetsConditions(element, meta);
}

function meetsConditions(element: pandoc.Div | pandoc.Span, meta: pandoc.Meta): boolean {
  const meets = (subject: string, holds: (value: string) => boolean): boolean => {
    const [when, unless] = [valuesOf(element, `when-${subject}`), valuesOf(element, `unless-${subject}`)];
    return (when.length === 0 || when.some((value) => holds(value))) && !unless.some((value) => holds(value));
  };
  return (
    meets("format", (format) => isFormat(format)) &&
    meets("profile", (profile) => quarto.project.profile.includes(profile)) &&
    meets("meta", (path) => isTrueAt(meta, path))
  );
}

/** A div may repeat a condition, and one of the values must then hold. Of a span's, Quarto reads the first. */
function valuesOf(element: pandoc.Div | pandoc.Span, key: string): string[] {
  const values = attributePairs(element).flatMap(([name, value]) => (name === key ? [value] : []));
  if (element.t === "Span") return values.slice(0, 1);
  return quarto.version >= pandoc.types.Version("1.6") ? values : values.slice(-1);
}

function isTrueAt(meta: pandoc.Meta, path: string): boolean {
  let value: unknown = meta;
  for (const key of path.split(".")) value = typeof value === "object" ? (value as pandoc.Meta)[key] : undefined;
  return value === true;
}
