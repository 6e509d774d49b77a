import { absent } from "../flags.js";
import { Kind } from "../kinds.js";
import { isIndex, AbstractObject, type Call, type Field } from "./abstract-object.js";
import { asOneCall } from "./arguments.js";
import { Cell, later, once, type Summarizer } from "./cell.js";

const summarizedKinds: number[] = [Kind.Object, Kind.Array, Kind.Function, Kind.Map, Kind.Set, Kind.RegExp];

/** One object that stands for many of a kind: reading it reads them all, and so it is with stores and calls. */
class Summary {
  readonly object: AbstractObject;
  private readonly members = new Set<AbstractObject>();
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
      if (isIndex(name)) value.take(this.object.items);
      if (isIndex(name) || (kind === Kind.Object && !source && !(name in Object.prototype))) value.add(absent);
    };
    this.object = new AbstractObject(kind, { call, define, source });
  }

  add(member: AbstractObject): void {
    if (member === this.object || this.members.has(member)) return;
    this.members.add(member);
    const { shared } = this;
    later(() => {
      if (shared) member.traits.call?.(shared);
      this.connect(member);
    });
  }

  private connect(member: AbstractObject): void {
    const { object } = this;
    for (const part of ["items", "all", "methods"] as const) object[part].take(member[part]);
    for (const part of ["others", "keys", "moved"] as const) {
      object[part].take(member[part]);
      member[part].take(object[part]);
    }
    member.donors.take(object.donors);
    member.searched.take(object.searched);
    member.onField((name, { value, stored }) => {
      object.field(name).value.take(value);
      stored.take(object.field(name).stored);
    });
    member.items.take(this.storedItems);
    member.all.take(this.storedValues);
    // Asking every member for every name would be quadratic, so only those are asked whose keys are not known.
    const askForAll = once(() => object.onField((name) => member.field(name)));
    const { names, source } = member.traits;
    for (const name of names ?? []) member.field(name);
    if (source || (member.kind & (Kind.Object | Kind.Map | Kind.Set) && !names)) askForAll();
    member.donors.onObject(askForAll);
  }
}

/** How many objects a cell tells apart at first, and after how much work that number is halved each time. */
const mostObjects = 128;
const workPerHalving = 30_000;

/**
 * Puts the objects that a cell has no room for into summaries, since telling all apart can take the cube of a program's
 * size. That costs only checks at run time. Classes and iterators are few, and stay apart.
 */
export function createSummarizer(): Summarizer {
  const summaries = new Map<string, Summary>();
  let work = 0;
  return (object, count) => {
    if (count === 0 || count < mostObjects / 2 ** Math.floor(work++ / workPerHalving)) return object;
    const { kind, traits } = object;
    if (!summarizedKinds.includes(kind) || traits.instance || traits.isIterator) return object;
    const source = traits.source && "foreign";
    const summary = summaries.get(`${kind} ${source}`) ?? new Summary(kind, source);
    summaries.set(`${kind} ${source}`, summary);
    summary.add(object);
    return summary.object;
  };
}
