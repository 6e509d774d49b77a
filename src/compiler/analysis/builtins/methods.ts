import type ts from "../../typescript.js";
import { unchecked } from "../flags.js";
import { isCollection, AbstractObject, type Arguments, type Call } from "../flow-graph/abstract-object.js";
import { argumentAt, argumentsFrom, asOneCall, concatenated, withoutFirst } from "../flow-graph/arguments.js";
import { Cell, once } from "../flow-graph/cell.js";
import { callEach } from "../flow-graph/invocation.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { Kind } from "../kinds.js";
import { isCollectionMethod, traceCollectionMethod } from "./collections.js";
import { traceTextMethod } from "./patterns.js";

export interface MethodCall {
  name: string;
  receivers: Cell;
  args: Arguments;
  result: Cell;
  /** Missing for a method that is called through `call`, `apply` or `bind`, and so on any object. */
  site?: { call: ts.CallExpression; receiver: ts.Expression };
}

/** Follows values through a method of a standard prototype. Tells whether the name is that of one that moves any. */
export function traceBuiltinMethod(call: MethodCall, tracer: Tracer): boolean {
  const { name, receivers, args, result } = call;
  if (name === "valueOf") receivers.onObject((receiver) => result.hold(receiver));
  // An invalid date has no JSON text.
  if (name === "toJSON")
    receivers.onKinds((kinds, illTyped) => result.add(0, (kinds | illTyped) & Kind.Date ? Kind.Null : 0));
  if (!/^(call|apply|bind)$/.test(name)) return traceTextMethod(call, tracer) || traceCollectionMethod(call, tracer);
  const lent = name === "apply" ? { listed: [], spread: argumentAt(args, 1) } : withoutFirst(args);
  const invoke = (given: Arguments): Cell => callEach(receivers, given, argumentAt(args, 0));
  if (name !== "bind") result.take(invoke(lent));
  else
    result.hold(new AbstractObject(Kind.Function, { call: asOneCall((given) => invoke(concatenated(lent, given))) }));
  return true;
}

/** Adds the builtin method that reading a name, or any name, may find on these owners. */
export function findBuiltinMethod(owners: Cell, name: string | undefined, found: Cell, tracer: Tracer): void {
  if (name !== undefined && !isCollectionMethod(name)) return;
  const call = ({ self, args, result }: Call): void => {
    if (self && name === undefined) traceAnyMethod(self, args, result, tracer);
    else if (self && name !== undefined) traceCollectionMethod({ name, receivers: self, args, result }, tracer);
  };
  const hold = once(() => found.hold(new AbstractObject(Kind.Function, { call })));
  owners.onObject((owner) => (isCollection(owner) || (owner.traits.source && name !== undefined)) && hold());
}

/** A collection's method of which not even the name is known may put any value anywhere. */
function traceAnyMethod(receivers: Cell, args: Arguments, result: Cell, { outside }: Tracer): void {
  const given = argumentsFrom(args, 0);
  const all = new Cell().add(0, unchecked).hold(outside.unknown).take(receivers).take(given);
  receivers.onObject((receiver) => {
    if (!isCollection(receiver)) return;
    all.take(receiver.items).take(receiver.keys);
    receiver.moved.take(receiver.items);
    for (const store of [receiver.others, receiver.keys]) store.take(given);
  });
  result.take(all).take(callEach(given, { listed: [all, all, all] }));
}
