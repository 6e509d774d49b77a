import ts from "../../typescript.js";
import { missing } from "../flags.js";
import { arrayOf, iteratorOf, listOf, AbstractObject } from "../flow-graph/abstract-object.js";
import { argumentAt } from "../flow-graph/arguments.js";
import { Cell, holding, once } from "../flow-graph/cell.js";
import { callEach } from "../flow-graph/invocation.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { Kind } from "../kinds.js";
import type { MethodCall } from "./methods.js";

export function patternOf(node: ts.RegularExpressionLiteral): AbstractObject {
  return new AbstractObject(Kind.RegExp, { node });
}

interface Groups {
  count: number;
  /** Errs towards yes: only a pattern without `|` and without an optional group is known to fill every group. */
  mayBeUnset: boolean;
}

function groupsOf({ traits: { node } }: AbstractObject): Groups | undefined {
  if (!node || !ts.isRegularExpressionLiteral(node)) return undefined;
  const source = node.text.slice(1, node.text.lastIndexOf("/")).replace(/\\.|\[(\\.|[^\]\\])*\]/gs, "x");
  return { count: source.match(/\((?!\?)|\(\?<(?![=!])/g)?.length ?? 0, mayBeUnset: /\||\)[?*{]|\(\?<?!/.test(source) };
}

/** Follows values through the methods that match a pattern. Tells whether the name is that of one. */
export function traceTextMethod({ name, args, result }: MethodCall, { outside }: Tracer): boolean {
  const patterns = argumentAt(args, 0);
  const texts = (illTyped: number): Cell => new Cell().add(Kind.String, illTyped);
  // A group that took no part in a match is undefined.
  const match = (): Cell => {
    const array = arrayOf([], texts(missing));
    array.donors.hold(outside.foreign);
    return new Cell().hold(array);
  };
  if (/^replace(All)?$/.test(name)) traceReplacer(patterns, argumentAt(args, 1), outside.foreign);
  else if (/^(match|exec)$/.test(name)) result.take(match());
  else if (name === "matchAll") result.hold(iteratorOf(match()));
  else if (name === "split") {
    const parts = texts(0);
    patterns.onObject((pattern) =>
      parts.add(0, groupsOf(pattern)?.count === 0 || pattern.kind !== Kind.RegExp ? 0 : missing),
    );
    result.hold(arrayOf([], parts));
  } else return false;
  return true;
}

/** A replacer gets the match, each group, the position, the text and the named groups, whatever it declares. */
function traceReplacer(patterns: Cell, replacers: Cell, namedGroups: AbstractObject): void {
  const [text, position] = [new Cell().add(Kind.String), new Cell().add(Kind.Number)];
  const callWith = ({ count, mayBeUnset }: Groups): unknown => {
    const group = new Cell().add(Kind.String, mayBeUnset ? missing : 0);
    const groups = Array.from({ length: count }, () => group);
    return callEach(replacers, {
      listed: [text, ...groups, position, text, holding(namedGroups).add(Kind.Object | Kind.Undefined)],
    });
  };
  const callForText = once(() => callWith({ count: 0, mayBeUnset: false }));
  const callForAny = once(() => {
    const any = new Cell().add(Kind.String | Kind.Number, missing);
    const later = new Cell().take(any).add(Kind.Object).hold(namedGroups);
    callEach(replacers, { listed: [text, any, any], spread: listOf(later) });
  });
  patterns.onKinds((kinds, illTyped) => (kinds | illTyped) & Kind.Primitive && callForText());
  patterns.onObject((pattern) => {
    const groups = groupsOf(pattern);
    if (groups) callWith(groups);
    else callForAny();
  });
}
