import { Pattern } from "./patterns";

type Fields = Record<string, unknown>;

/** `loose` ignores classes and keys that hold undefined; `subset` also ignores keys that are not expected. */
export type Strictness = "strict" | "loose" | "subset";

export function equals(actual: unknown, expected: unknown, strictness: Strictness, outer: unknown[] = []): boolean {
  if (expected instanceof Pattern) return expected.accepts(actual);
  if (Object.is(actual, expected)) return true;
  if (!isObject(actual) || !isObject(expected)) return false;
  if (type(expected) === "userdata")
    return pandoc.utils.type(actual) === pandoc.utils.type(expected) && actual == expected;
  if (type(actual) === "userdata" && strictness !== "subset") return false;
  // What holds itself is equal so far as the rest is.
  if (outer.some((each) => rawequal(each, expected))) return true;
  const same = (left: unknown, right: unknown): boolean => equals(left, right, strictness, [...outer, expected]);
  if (Array.isArray(actual) || Array.isArray(expected)) {
    if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length !== expected.length) return false;
    return Array.from(expected as unknown[]).every((item, index) => same(actual[index], item));
  }
  const [kind, content] = contentOf(actual);
  const [expectedKind, expectedContent] = contentOf(expected);
  if (kind !== expectedKind) return false;
  if (kind === "Map" || kind === "Set") return haveSameItems(content as unknown[], expectedContent as unknown[], same);
  if (content !== expectedContent) return false;
  if (strictness === "strict" && !haveSameShape(actual, expected)) return false;
  const keys = [...Object.keys(expected), ...(strictness === "subset" ? [] : Object.keys(actual))];
  return keys.every((key) => same((actual as Fields)[key], (expected as Fields)[key]));
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** What a builtin holds apart from its keys. */
function contentOf(value: object): [kind: string, content: unknown] {
  if (value instanceof Map) return ["Map", [...value]];
  if (value instanceof Set) return ["Set", [...value]];
  if (value instanceof Date) return ["Date", value.getTime()];
  return value instanceof RegExp || value instanceof Error ? ["text", String(value)] : ["object", ""];
}

function haveSameItems(
  actual: unknown[],
  expected: unknown[],
  same: (left: unknown, right: unknown) => boolean,
): boolean {
  return actual.length === expected.length && expected.every((item) => actual.some((other) => same(other, item)));
}

function haveSameShape(actual: object, expected: object): boolean {
  const classOf = (value: object): unknown => rawget((getmetatable(value) ?? {}) as Fields, "constructor");
  return classOf(actual) === classOf(expected) && Object.keys(actual).join("\n") === Object.keys(expected).join("\n");
}
