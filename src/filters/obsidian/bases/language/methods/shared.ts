import type { Builtin } from "../functions";
import { listOf, requireNumber, type Value } from "../values";

export type Methods<Receiver> = Record<string, Builtin<Receiver>>;

export function optionalNumber(value: Value): number | undefined {
  return value === undefined ? undefined : requireNumber(value);
}

/** A list among the arguments of the last two stands for its items. */
export function containment<Receiver>(has: (receiver: Receiver, wanted: Value) => boolean): Methods<Receiver> {
  return {
    contains: [1, (receiver, [wanted]) => wanted !== undefined && has(receiver, wanted)],
    containsAll: [1, (receiver, args) => args.flatMap((arg) => listOf(arg)).every((wanted) => has(receiver, wanted))],
    containsAny: [1, (receiver, args) => args.flatMap((arg) => listOf(arg)).some((wanted) => has(receiver, wanted))],
  };
}

export function flattened(list: Value[]): Value[] {
  return list.flatMap((item) => (Array.isArray(item) ? flattened(item) : [item]));
}
