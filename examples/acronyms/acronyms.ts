/** Spells out each acronym where a document or a book first uses it. */
import { perSourceFile, projectStore, withOptions } from "tsfilter";

const declared = {
  keys: {
    type: "list",
    default: [],
    of: {
      type: "object",
      fields: { short: { type: "string", required: true }, long: { type: "inlines", required: true } },
    },
  },
} as const;

export default withOptions(
  declared,
  ({ keys }) =>
    perSourceFile((file) => {
      const store = projectStore<string[]>("acronyms", file);
      const earlier = new Set(store.earlier().flatMap(({ value }) => value));
      const used = new Set<string>();
      return {
        Span(span) {
          const short = pandoc.utils.stringify(span);
          const key = span.classes.includes("acronym") ? keys.find((each) => each.short === short) : undefined;
          if (key === undefined) return undefined;
          const isFirst = !earlier.has(short) && !used.has(short);
          used.add(short);
          return isFirst ? [...key.long, pandoc.Space(), pandoc.Str(`(${short})`)] : span.content;
        },
        Pandoc: () => store.write([...used]),
      };
    }),
  "acronyms",
);
