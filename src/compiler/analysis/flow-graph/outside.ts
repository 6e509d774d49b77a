import { isHostType } from "../../origin.js";
import type ts from "../../typescript.js";
import { ownArray, unchecked } from "../flags.js";
import { isOnly, Kind, kindsOfType } from "../kinds.js";
import { AbstractObject, type Call } from "./abstract-object.js";
import { argumentsFrom } from "./arguments.js";
import { Cell, holding } from "./cell.js";

/** The values that the author's code does not make, and the code that it hands its own to. */
export class Outside {
  /** Any value of pandoc's, the library's or a builtin's. Its type is trusted. */
  readonly foreign: AbstractObject;
  /** A value that may be anything, at any depth. */
  readonly unknown: AbstractObject;
  /** The same from `JSON.parse`, whose arrays are the program's own. */
  readonly parsed: AbstractObject;
  /** What a computed key finds on a standard prototype. */
  readonly inherited: AbstractObject;
  /** What foreign code gets hold of. */
  readonly escaped = new Cell();
  private readonly lost = new Cell();
  private readonly byType = new Map<ts.Type, AbstractObject>();

  constructor(private readonly checker: ts.TypeChecker) {
    const trusted = new Cell();
    this.foreign = this.create(0, "foreign", trusted);
    trusted.hold(this.foreign);
    const [anything, json] = [new Cell().add(0, unchecked), new Cell().add(0, unchecked | ownArray)];
    this.unknown = this.create(0, "unknown", anything);
    this.parsed = this.create(0, "unknown", json);
    anything.hold(this.unknown);
    json.hold(this.parsed);
    this.inherited = new AbstractObject(Kind.Function, { call: ({ result }) => result.take(anything) });
    useFreely(this.escaped, this.foreign);
    useFreely(this.lost, this.unknown);
  }

  /** `foreign` and `unknown` stand for any value at all, so a store into one would reach the whole program. */
  takesStores(object: AbstractObject): boolean {
    return object !== this.foreign && object !== this.unknown;
  }

  /** Foreign objects and collections of one type count as one, which keeps what the author stores in them. */
  ofType(type: ts.Type): AbstractObject {
    const present = type.getNonNullableType();
    let object = this.byType.get(present);
    if (!object) {
      const kinds = kindsOfType(this.checker, present) & ~Kind.Primitive;
      const kind = [Kind.Array, Kind.Map, Kind.Set, Kind.Object].find((one) => isOnly(kinds, one)) ?? 0;
      const isChangeable = kind === Kind.Array || (kind !== 0 && !isHostType(present));
      object = isChangeable ? this.create(kind, "foreign", holding(this.foreign)) : this.foreign;
      this.byType.set(present, object);
    }
    return object;
  }

  private create(kind: number, source: "foreign" | "unknown", content: Cell): AbstractObject {
    const call = ({ args, result }: Call): void => {
      (source === "foreign" ? this.escaped : this.lost).take(argumentsFrom(args, 0));
      result.take(content);
    };
    const object = new AbstractObject(kind, {
      source,
      call,
      construct: call,
      define: (_, { value }) => value.take(content),
    });
    object.items.take(content);
    object.keys.take(content);
    return object;
  }
}

/** Outside code may call any function that it can reach, with values of its own. */
function useFreely(handed: Cell, values: AbstractObject): void {
  const call = { args: { listed: [], spread: holding(values) }, result: handed };
  handed.onObject(({ traits, all, methods, keys, searched }) => {
    if (traits.source) return;
    searched.add(Kind.String);
    handed.take(all).take(methods).take(keys);
    traits.call?.(call);
    traits.construct?.(call);
  });
}
