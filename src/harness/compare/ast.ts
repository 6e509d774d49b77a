/** pandoc's `native` and `json` output as one kind of tree: text, a list or tuple, or a constructor with its fields. */
type Term = string | Group;

interface Group {
  readonly kind: "[" | "(" | "{" | "applied";
  readonly items: Term[];
}

const closers = { "[": "]", "(": ")", "{": "}" } as const;

/** Lays the output out afresh. Text that is not well formed stays as it is, and so shows up in the diff. */
export function normalizeNative(native: string): string {
  const tokens = native.match(/"(?:[^"\\]|\\[^])*"|[[\](){},]|[^\s[\](){},"]+|"/g) ?? [];
  let position = 0;
  const parseApplication = (): Term => {
    const items: Term[] = [];
    while (position < tokens.length && !/^[\])},]$/.test(tokens[position] as string)) items.push(parseAtom());
    return items.length === 1 ? (items[0] as Term) : withoutFigure({ kind: "applied", items });
  };
  const parseAtom = (): Term => {
    const token = tokens[position++] as string;
    if (token !== "[" && token !== "(" && token !== "{") return token;
    const items: Term[] = [];
    if (tokens[position] === closers[token]) position++;
    else
      do items.push(parseApplication());
      while (tokens[position++] === ",");
    return { kind: token, items };
  };
  const tree = parseApplication();
  return position === tokens.length ? layOut(tree, "") : native;
}

function flat(term: Term): string {
  if (typeof term === "string") return term;
  const items = term.items.map(flat);
  return term.kind === "applied" ? items.join(" ") : term.kind + items.join(", ") + closers[term.kind];
}

function layOut(term: Term, indent: string): string {
  const line = flat(term);
  if (typeof term === "string" || indent.length + line.length <= 100) return line;
  if (term.kind === "applied") return term.items.map((item) => layOut(item, indent)).join(" ");
  const items = term.items.map((item) => `${indent}  ${layOut(item, `${indent}  `)},\n`);
  return `${term.kind}\n${items.join("")}${indent}${closers[term.kind]}`;
}

/** pandoc 2 has no Figure: it marks a paragraph's lone image with a title that starts with `fig:`. */
function withoutFigure(term: Group): Group {
  const partsOf = (other: Term | undefined): Term[] => (typeof other === "object" ? other.items : []);
  const [name, attr, , content] = term.items;
  const image = partsOf(partsOf(partsOf(partsOf(content)[0])[1])[0]);
  const [, imageAttr, alt, target] = image;
  const [identifier = "", source = "", title = ""] = [partsOf(attr)[0] ?? "", ...partsOf(target)].map(flat);
  if (name !== "Figure" || image[0] !== "Image" || alt === undefined) return term;
  const implicit = `Figure (${identifier}, [], []) (Caption Nothing [Plain ${flat(alt)}]) [Plain [${image.map(flat).join(" ")}]]`;
  if (flat(term) !== implicit || partsOf(imageAttr)[0] !== '""') return term;
  const oldAttr: Group = { kind: "(", items: [identifier, ...partsOf(imageAttr).slice(1)] };
  const oldTarget: Group = { kind: "(", items: [source, `"fig:${title.slice(1)}`] };
  const oldImage: Group = { kind: "applied", items: ["Image", oldAttr, alt, oldTarget] };
  return { kind: "applied", items: ["Para", { kind: "[", items: [oldImage] }] };
}

export function normalizeJson(json: string): string {
  let document: unknown;
  try {
    document = JSON.parse(json, (key, value: unknown) => (key === "pandoc-api-version" ? undefined : value));
  } catch {
    return json;
  }
  return layOut(termOf(document), "");
}

function termOf(value: unknown): Term {
  if (typeof value !== "object" || value === null) return value === null ? "Nothing" : JSON.stringify(value);
  if (Array.isArray(value)) return { kind: "[", items: value.map(termOf) };
  if (!("t" in value) || typeof value.t !== "string") {
    const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    return {
      kind: "{",
      items: fields.map(([key, field]) => ({ kind: "applied", items: [`${key} =`, termOf(field)] })),
    };
  }
  if (!("c" in value)) return value.t;
  const content = termOf(value.c);
  const isInFigure = value.t === "Figure" || value.t === "Image";
  if (isInFigure && typeof content === "object") return withoutFigure(asNative(value.t, content));
  return { kind: "applied", items: [value.t, content] };
}

/** JSON writes tuples and a caption as plain arrays; figures are recognised in their native shape. */
function asNative(name: string, { items }: Group): Group {
  const tuple = (term: Term | undefined, ...head: Term[]): Group => {
    const parts = typeof term === "object" ? term.items : [];
    return { kind: "(", items: head.length > 0 ? [{ kind: "applied", items: [...head, ...parts] }] : parts };
  };
  const [attr, middle = "", last = ""] = items;
  const rest = name === "Figure" ? [tuple(middle, "Caption"), last] : [middle, tuple(last)];
  return { kind: "applied", items: [name, tuple(attr), ...rest] };
}
