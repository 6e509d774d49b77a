import { resolvePlain } from "./core-schema";
import { peek, take, type Scanner } from "./scanner";

/** The anchor and the tag that may stand before a value. */
export interface Properties {
  at: number;
  anchor?: string;
  tag?: string;
}

const NAME = "^[^][ \t\n,{}]*";
const TAGS = new Map([
  ["!!str", "string"],
  ["!!int", "number"],
  ["!!float", "number"],
  ["!!bool", "boolean"],
  ["!!null", "null"],
  ["!!seq", "list"],
  ["!!map", "map"],
]);

/** Reads one anchor or tag, if one is here, and adds it to those before it. */
export function readProperty(scanner: Scanner, before: Properties | undefined): Properties | undefined {
  const sign = peek(scanner);
  if (sign !== "&" && sign !== "!") return undefined;
  const properties: Properties = before ?? { at: scanner.at };
  const word = take(scanner, NAME);
  if ((sign === "&" ? properties.anchor : properties.tag) !== undefined) {
    scanner.fail(`a value has a second ${sign === "&" ? "anchor" : "tag"}, ${word}`);
  }
  if (sign === "!") {
    if (!TAGS.has(word)) scanner.fail(`the tag ${word} is unknown; put a text that starts with ! in quotes`);
    properties.tag = word;
  } else {
    if (word === "&") scanner.fail("an anchor has no name; put a text that starts with & in quotes");
    properties.anchor = string.sub(word, 2);
    // An alias inside the value would make it hold itself.
    scanner.anchors.delete(properties.anchor);
  }
  return properties;
}

export function readAlias(scanner: Scanner, properties: Properties | undefined): unknown {
  if (properties !== undefined) scanner.fail("an alias cannot have an anchor or a tag");
  const name = string.sub(take(scanner, NAME), 2);
  if (!scanner.anchors.has(name)) {
    scanner.fail(`no finished value has the anchor &${name}; put a text that starts with * in quotes`);
  }
  return scanner.anchors.get(name);
}

/** The value of a scalar. Without a tag, only an unquoted one can be other than a string. */
export function finishScalar(scanner: Scanner, text: string, isPlain: boolean, properties?: Properties): unknown {
  const isString = properties?.tag === undefined ? !isPlain : properties.tag === "!!str";
  return finishNode(scanner, isString ? text : resolvePlain(text), properties);
}

export function finishNode(scanner: Scanner, value: unknown, properties: Properties | undefined): unknown {
  if (properties === undefined) return value;
  const { tag, anchor, at } = properties;
  if (tag !== undefined && TAGS.get(tag) !== kindOf(value)) scanner.fail(`the value does not fit its tag ${tag}`, at);
  if (anchor !== undefined) scanner.anchors.set(anchor, value);
  return value;
}

function kindOf(value: unknown): string {
  if (value === null) return "null";
  if (typeof value !== "object") return typeof value;
  return Array.isArray(value) ? "list" : "map";
}
