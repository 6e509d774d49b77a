import type ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { sourcesOf } from "./expressions.js";
import { FlowMap, type Flow } from "./flow.js";
import { initialSources } from "./storage.js";

// A stray is a value that its type rules out: the `undefined` of `list[9]`, the function of `record["constructor"]`,
// whatever a cast or an `any` lets in. Lua's operators fail on one, so we follow each value back to see if it can be one.

/** Values that lie more arrays deep than this are not told apart from those that lie so deep. */
const deepest = 3;

interface Traced {
  strays: number;
  /** The flows that this one feeds. */
  outlets: { to: Traced; carry: Flow["carry"] }[];
}

/** The kinds of stray that an expression may give, or that its elements may be. */
export function straysOf(node: ts.Expression, context: Lowering, depth = 0): number {
  const known = context.whole.remember(straysOf, () => new FlowMap<Traced>());
  const pending: [Flow, Traced][] = [];
  const reach = (flow: Flow): Traced => {
    let traced = known.get(flow);
    if (!traced) {
      known.set(flow, (traced = { strays: 0, outlets: [] }));
      pending.push([flow, traced]);
    }
    return traced;
  };
  const start = reach({ node, depth });
  for (const [flow, traced] of pending) {
    for (const source of sourcesOf(flow, context)) {
      if (typeof source === "number") spread(traced, source);
      else {
        const from = reach({ node: source.node, depth: Math.min(source.depth, deepest) });
        from.outlets.push({ to: traced, carry: source.carry });
        spread(traced, source.carry?.(from.strays) ?? from.strays);
      }
    }
  }
  return start.strays;
}

/** The kinds of stray that a pattern may be matched against. */
export function straysOfPattern({ parent }: ts.BindingPattern, context: Lowering): number {
  return initialSources(parent, 0, context).reduce<number>((all, source) => {
    const strays = typeof source === "number" ? source : straysOf(source.node, context, source.depth);
    return all | (typeof source === "number" ? strays : (source.carry?.(strays) ?? strays));
  }, 0);
}

function spread(start: Traced, arriving: number): void {
  const pending: [Traced, number][] = [[start, arriving]];
  for (const [traced, strays] of pending) {
    if ((strays & ~traced.strays) === 0) continue;
    traced.strays |= strays;
    for (const { to, carry } of traced.outlets) pending.push([to, carry?.(traced.strays) ?? traced.strays]);
  }
}
