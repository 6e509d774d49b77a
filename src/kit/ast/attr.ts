/** An element that has attributes, or the attributes alone. */
export type HasAttr = pandoc.Attr | { readonly attr: pandoc.Attr };

/** Builds an `Attr`. Each step returns a new builder and leaves the old one as it was. */
export interface AttrBuilder {
  setId(identifier: string): AttrBuilder;
  /** Appends the classes that are not there yet. */
  addClass(...names: string[]): AttrBuilder;
  removeClass(...names: string[]): AttrBuilder;
  /** Changes a key's value in place, or appends a new key. */
  set(key: string, value: string | number | boolean): AttrBuilder;
  remove(...keys: string[]): AttrBuilder;
  build(): pandoc.Attr;
}

type Pair = [key: string, value: string];

/**
 * Starts an `Attr` from nothing, or from a copy of an existing one. Classes and keys keep their order.
 *
 * @example
 * div.attr = attr(div.attr).removeClass("draft").addClass("final").set("lang", "fr").build();
 */
export function attr(existing?: HasAttr): AttrBuilder {
  if (existing === undefined) return builder("", [], []);
  const { identifier, classes, attributes } = attrOf(existing);
  const entries: Pair[] = [];
  for (const [key, value] of pairs(attributes as unknown as Record<string, string>)) entries.push([key, value]);
  return builder(identifier, [...classes], entries);
}

export function attrOf(source: HasAttr): pandoc.Attr {
  return (source as { attr?: pandoc.Attr }).attr ?? (source as pandoc.Attr);
}

function builder(identifier: string, classes: string[], entries: Pair[]): AttrBuilder {
  return {
    setId: (id) => builder(id, classes, entries),
    addClass: (...names) => {
      const added = names.filter((name, index) => !classes.includes(name) && names.indexOf(name) === index);
      return builder(identifier, [...classes, ...added], entries);
    },
    removeClass: (...names) => {
      const kept = classes.filter((name) => !names.includes(name));
      return builder(identifier, kept, entries);
    },
    set: (key, value) => builder(identifier, classes, withEntry(entries, [key, `${value}`])),
    remove: (...keys) => {
      const kept = entries.filter(([key]) => !keys.includes(key));
      return builder(identifier, classes, kept);
    },
    build: () => pandoc.Attr(identifier, classes, entries),
  };
}

/** Pandoc lets a key occur twice; setting it leaves one, where the first was. */
function withEntry(entries: Pair[], entry: Pair): Pair[] {
  const result: Pair[] = [];
  let placed = false;
  for (const existing of entries) {
    const sameKey = existing[0] === entry[0];
    if (!sameKey || !placed) result.push(sameKey ? entry : existing);
    placed ||= sameKey;
  }
  if (!placed) result.push(entry);
  return result;
}
