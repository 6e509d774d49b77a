import { absent } from "../flags.js";
import { Kind } from "../kinds.js";
import { isIndex, Thing, type Call, type Field } from "./abstract-object.js";
import { asOneCall } from "./arguments.js";
import { Cell, later, once, type Bundler } from "./cell.js";

const bundledKinds: number[] = [Kind.Object, Kind.Array, Kind.Function, Kind.Map, Kind.Set, Kind.RegExp];

/** One thing that stands for many of a kind: reading it reads them all, and so it is with stores and calls. */
class Bundle {
  readonly thing: Thing;
  private readonly members = new Set<Thing>();
  private readonly storedItems = new Cell();
  private readonly storedValues = new Cell();
  private shared?: Call;

  constructor(kind: number, source: "foreign" | undefined) {
    const self = new Cell();
    const callAll = asOneCall((args) => {
      const call = (this.shared = { self, args, result: new Cell() });
      for (const member of this.members) later(() => member.traits.call?.(call));
      return call.result;
    });
    const call = (given: Call): void => {
      if (given.self) self.take(given.self);
      callAll(given);
    };
    const define = (name: string, { value, stored }: Field): void => {
      (isIndex(name) ? this.storedItems : this.storedValues).take(stored);
      if (isIndex(name)) value.take(this.thing.items);
      if (isIndex(name) || (kind === Kind.Object && !source && !(name in Object.prototype))) value.add(absent);
    };
    this.thing = new Thing(kind, { call, define, source });
  }

  add(member: Thing): void {
    if (member === this.thing || this.members.has(member)) return;
    this.members.add(member);
    const { shared } = this;
    later(() => {
      if (shared) member.traits.call?.(shared);
      this.connect(member);
    });
  }

  private connect(member: Thing): void {
    const { thing } = this;
    for (const part of ["items", "all", "methods"] as const) thing[part].take(member[part]);
    for (const part of ["others", "keys", "moved"] as const) {
      thing[part].take(member[part]);
      member[part].take(thing[part]);
    }
    member.donors.take(thing.donors);
    member.onField((name, { value, stored }) => {
      thing.field(name).value.take(value);
      stored.take(thing.field(name).stored);
    });
    member.items.take(this.storedItems);
    member.all.take(this.storedValues);
    // Asking every member for every name would be quadratic, so only those are asked whose keys are not known.
    const askForAll = once(() => thing.onField((name) => member.field(name)));
    const { names, source } = member.traits;
    for (const name of names ?? []) member.field(name);
    if (source || (member.kind & (Kind.Object | Kind.Map | Kind.Set) && !names)) askForAll();
    member.donors.onThing(askForAll);
  }
}

/** How many things a cell tells apart at first, and after how much work that number is halved each time. */
const mostThings = 128;
const workPerHalving = 30_000;

/**
 * Puts the things that a cell has no room for into bundles, since telling all apart can take the cube of a program's
 * size. That costs only checks at run time. Classes and iterators are few, and stay apart.
 */
export function createBundler(): Bundler {
  const bundles = new Map<string, Bundle>();
  let work = 0;
  return (thing, count) => {
    if (count === 0 || count < mostThings / 2 ** Math.floor(work++ / workPerHalving)) return thing;
    const { kind, traits } = thing;
    if (!bundledKinds.includes(kind) || traits.instance || traits.isIterator) return thing;
    const source = traits.source && "foreign";
    const bundle = bundles.get(`${kind} ${source}`) ?? new Bundle(kind, source);
    bundles.set(`${kind} ${source}`, bundle);
    bundle.add(thing);
    return bundle.thing;
  };
}
