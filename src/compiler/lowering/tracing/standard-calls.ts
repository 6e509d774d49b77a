import { Kind } from "../kinds.js";
import { Cell, gathered, holding, merged } from "./cell.js";
import { argumentAt, argumentsFrom, callEach, valuesOf } from "./iteration.js";
import { absent, fraction, gap, hostValue, ownArray, unchecked } from "./marks.js";
import { arrayOf, isCollection, Thing, type Arguments } from "./thing.js";
import type { Tracer } from "./tracer.js";

const givesFraction =
  /^(Number|(Number\.)?parseFloat|Math\.(?!floor|ceil|round|trunc|sign|imul|clz32|abs|min|max)\w+)$/;

/** Follows values through a global function or class of JavaScript's, such as "Object.entries" or "Map". */
export function traceStandardCall(path: string, args: Arguments, tracer: Tracer): Cell {
  const { outside } = tracer;
  const [first, second] = [argumentAt(args, 0), argumentAt(args, 1)];
  if (givesFraction.test(path)) return new Cell().add(0, fraction);
  switch (path) {
    case "Math.abs":
    case "Math.min":
    case "Math.max":
      return new Cell().provokedBy(argumentsFrom(args, 0), fraction, fraction);
    case "Map":
    case "WeakMap":
    case "Set":
    case "WeakSet":
      return holding(fillCollection(new Thing(path.endsWith("Map") ? Kind.Map : Kind.Set), args));
    case "Array":
      // One number is a length, and gives empty slots.
      return holding(
        arrayOf(
          [],
          args.listed.length === 1 ? new Cell().take(first, Kind.Number).add(0, gap) : argumentsFrom(args, 0),
        ),
      );
    case "Array.of":
      return holding(arrayOf([], argumentsFrom(args, 0)));
    case "Array.from": {
      const values = valuesOf(first).take(gathered(first, elementsOfArrayLike));
      return holding(
        arrayOf(
          [],
          args.listed.length > 1 ? callEach(second, { listed: [values, new Cell().add(Kind.Number)] }) : values,
        ),
      );
    }
    case "Object.values":
      return holding(arrayOf([], membersOf(first)));
    case "Object.entries":
      return holding(arrayOf([], holding(arrayOf([new Cell().add(Kind.String), membersOf(first)]))));
    case "Object.fromEntries":
      return holding(recordOf(partOfEntries(first, "1")));
    case "Object.create":
      return holding(recordOf(new Cell()));
    case "Object.assign":
    case "Object.setPrototypeOf":
      first.onThing((target) => target === outside.foreign || target.donors.take(argumentsFrom(args, 1)));
      return merged(first);
    case "Object.freeze":
      return merged(first);
    case "RegExp":
      return holding(new Thing(Kind.RegExp));
    case "JSON.parse":
    case "JSON.stringify": {
      const value = new Cell().add(0, unchecked).hold(outside.unknown);
      const revived = callEach(second, { listed: [new Cell().add(Kind.String), value] });
      if (path === "JSON.parse") return new Cell().add(0, ownArray).hold(outside.parsed).take(revived, Kind.Any);
      outside.escaped.take(first);
      const isOmitted = (kinds: number): boolean => (kinds & (Kind.Nil | Kind.Function | Kind.Symbol)) !== 0;
      const text = new Cell().add(0, args.listed.length > 1 ? gap : 0);
      first.onKinds((kinds, strays) => text.add(0, isOmitted(kinds | strays) ? gap : 0));
      first.onThing((one) => one.field("toJSON").value.onThing(({ traits }) => traits.source || text.add(0, gap)));
      return text;
    }
    default:
      return callEach(holding(outside.foreign), args);
  }
}

export function fillCollection(collection: Thing, args: Arguments): Thing {
  const source = argumentAt(args, 0);
  if (collection.kind === Kind.Map) collection.keys.take(partOfEntries(source, "0"));
  collection.others.take(collection.kind === Kind.Map ? partOfEntries(source, "1") : valuesOf(source));
  return collection;
}

function partOfEntries(entries: Cell, index: string): Cell {
  return gathered(valuesOf(entries), (entry) => entry.field(index).value);
}

function membersOf(owners: Cell): Cell {
  return gathered(owners, ({ all }) => all)
    .provokedBy(owners, Kind.String, Kind.String)
    .provokedBy(owners, hostValue, hostValue);
}

function elementsOfArrayLike(thing: Thing): Cell {
  const values = new Cell();
  if (isCollection(thing) || thing.traits.source) return values;
  thing.field("length").value.onKinds((kinds) => kinds & Kind.Number && values.take(thing.items).add(0, gap));
  return values;
}

function recordOf(values: Cell): Thing {
  const record = new Thing(Kind.Object, { define: (_, { value }) => value.add(absent) });
  record.others.take(values);
  return record;
}
