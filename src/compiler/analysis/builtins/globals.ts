import { absent, fraction, missing } from "../flags.js";
import {
  arrayOf,
  isCollection,
  listOf,
  AbstractObject,
  type Arguments,
  type Call,
  type Field,
} from "../flow-graph/abstract-object.js";
import { argumentAt, argumentsFrom, asOneCall } from "../flow-graph/arguments.js";
import { Cell, gathered, holding, merged, once } from "../flow-graph/cell.js";
import { callEach } from "../flow-graph/invocation.js";
import { valuesOf } from "../flow-graph/iteration.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { Kind } from "../kinds.js";
import { traceParse, traceStringify } from "./json.js";

const givesFraction =
  /^(Number|(Number\.)?parseFloat|Math\.(?!floor|ceil|round|trunc|sign|imul|clz32|abs|min|max)\w+)$/;

/** A global of JavaScript's, or a member of one, as a value. */
export function standardFunction(path: string, tracer: Tracer): AbstractObject {
  const call = asOneCall((args) => traceStandardCall(path, args, tracer));
  const construct = ({ self, args, result }: Call): unknown =>
    self
      ? self.onObject((instance) => setUp(instance, path, args))
      : result.take(traceStandardCall(path, args, tracer));
  const define = (name: string, { value }: Field): unknown =>
    value.hold(
      path.includes(".") || name === "prototype" ? tracer.outside.foreign : standardFunction(`${path}.${name}`, tracer),
    );
  return new AbstractObject(0, { call, construct, define });
}

/** Follows values through a global function or class of JavaScript's, such as "Object.entries" or "Map". */
export function traceStandardCall(path: string, args: Arguments, tracer: Tracer): Cell {
  const { outside } = tracer;
  const [first, second] = [argumentAt(args, 0), argumentAt(args, 1)];
  if (givesFraction.test(path)) return new Cell().add(0, fraction);
  if (path.endsWith("Error")) return holding(setUp(new AbstractObject(Kind.Object), path, args));
  switch (path) {
    case "Math.abs":
    case "Math.min":
    case "Math.max":
      return new Cell().provokedBy(argumentsFrom(args, 0), fraction, fraction);
    case "Map":
    case "WeakMap":
    case "Set":
    case "WeakSet":
      return holding(setUp(new AbstractObject(path.endsWith("Map") ? Kind.Map : Kind.Set), path, args));
    case "Array":
      // One number is a length, and gives empty slots.
      return listOf(
        args.listed.length === 1 ? new Cell().take(first, Kind.Number).add(0, missing) : argumentsFrom(args, 0),
      );
    case "Array.of":
      return listOf(argumentsFrom(args, 0));
    case "Array.from": {
      const values = valuesOf(first).take(gathered(first, elementsOfArrayLike));
      const elements = callEach(second, { listed: [values, new Cell().add(Kind.Number)] });
      const keep = once(() => elements.take(values));
      second.onKinds((kinds, illTyped) => (kinds | illTyped) & Kind.Nil && keep());
      return listOf(elements);
    }
    case "Object.values":
      return listOf(membersOf(first));
    case "Object.entries":
      return listOf(holding(arrayOf([new Cell().add(Kind.String), membersOf(first)])));
    case "Object.fromEntries":
      return holding(recordOf(partOfEntries(first, "1")));
    case "Object.create":
      return holding(recordOf(new Cell()));
    case "Object.assign":
    case "Object.setPrototypeOf":
      first.onObject((target) => outside.takesStores(target) && target.donors.take(argumentsFrom(args, 1)));
      return merged(first);
    case "Object.groupBy":
    case "Map.groupBy":
      return holding(groupsOf(valuesOf(first), second, path));
    // A copy counts as its original, since it holds what that holds.
    case "structuredClone":
    case "Object.freeze":
      return merged(first);
    case "RegExp":
      return holding(new AbstractObject(Kind.RegExp));
    case "JSON.parse":
      return traceParse(second, outside);
    case "JSON.stringify":
      return traceStringify(first, second, outside);
    default:
      return callEach(holding(outside.foreign), args);
  }
}

/** What the constructor of a standard class puts into an instance. */
function setUp(instance: AbstractObject, name: string, args: Arguments): AbstractObject {
  const source = argumentAt(args, 0);
  if (name.endsWith("Map")) instance.keys.take(partOfEntries(source, "0"));
  if (/Map$|Set$/.test(name))
    instance.others.take(name.endsWith("Map") ? partOfEntries(source, "1") : valuesOf(source));
  if (name === "AggregateError") instance.field("errors").value.hold(arrayOf([], valuesOf(source)));
  if (name.endsWith("Error"))
    instance.field("cause").value.take(gathered(argumentsFrom(args, 1), (options) => options.field("cause").value));
  return instance;
}

function groupsOf(items: Cell, callbacks: Cell, path: string): AbstractObject {
  const keys = callEach(callbacks, { listed: [items, new Cell().add(Kind.Number)] });
  if (path === "Object.groupBy") return recordOf(listOf(items));
  const groups = new AbstractObject(Kind.Map);
  groups.keys.take(keys);
  groups.others.take(listOf(items));
  return groups;
}

function partOfEntries(entries: Cell, index: string): Cell {
  return gathered(valuesOf(entries), (entry) => entry.field(index).value);
}

function membersOf(owners: Cell): Cell {
  return gathered(owners, ({ all }) => all)
    .provokedBy(owners, Kind.String, Kind.String)
    .inheritFlags(owners);
}

function elementsOfArrayLike(object: AbstractObject): Cell {
  const values = new Cell();
  if (isCollection(object) || object.traits.source) return values;
  object.field("length").value.onKinds((kinds) => kinds & Kind.Number && values.take(object.items).add(0, missing));
  return values;
}

function recordOf(values: Cell): AbstractObject {
  const record = new AbstractObject(Kind.Object, { define: (_, { value }) => value.add(absent) });
  record.others.take(values);
  return record;
}
