import { Kind } from "../kinds.js";
import type { Thing } from "./abstract-object.js";

/** Work that a change has caused. A queue keeps long chains of cells off the call stack. */
const pending: (() => void)[] = [];

export function later(job: () => void): void {
  pending.push(job);
}

/** Gives what stands for a thing in a cell that holds `count` others. */
export type Bundler = (thing: Thing, count: number) => Thing;
let bundle: Bundler = (thing) => thing;

/** Connects cells, and lets every change reach all that depends on it. */
export function settle<T>(connect: () => T, bundler: Bundler): T {
  bundle = bundler;
  try {
    const result = connect();
    while (pending.length > 0) for (const job of pending.splice(0)) job();
    return result;
  } finally {
    pending.length = 0;
    bundle = (thing) => thing;
  }
}

/** All that one place of the program may hold, at any time. It only grows. */
export class Cell {
  /** The kinds that the types at the values' last stop admitted. */
  kinds = 0;
  /** The kinds that a type on the way ruled out, and the marks. */
  strays = 0;
  private things?: Set<Thing>;
  /** The things of which the watchers have not heard yet. */
  private news?: Thing[];
  private kindWatchers?: (() => void)[];
  private thingWatchers?: ((thing: Thing) => void)[];

  add(kinds: number, strays = 0): this {
    if ((kinds & ~this.kinds) === 0 && (strays & ~this.strays) === 0) return this;
    this.kinds |= kinds;
    this.strays |= strays;
    for (const watcher of this.kindWatchers ?? []) pending.push(watcher);
    return this;
  }

  hold(given: Thing): this {
    if (this.things?.has(given)) return this;
    const thing = bundle(given, this.things?.size ?? 0);
    if (this.things?.has(thing)) return this;
    (this.things ??= new Set()).add(thing);
    if (!this.news) pending.push(() => this.announce());
    (this.news ??= []).push(thing);
    return this;
  }

  private announce(): void {
    const [news = [], watchers = []] = [this.news, this.thingWatchers?.slice()];
    this.news = undefined;
    for (const watch of watchers) for (const thing of news) watch(thing);
  }

  /** Calls back for the kinds and strays that there are, and whenever they grow. */
  onKinds(watch: (kinds: number, strays: number) => void): void {
    const watcher = (): void => watch(this.kinds, this.strays);
    (this.kindWatchers ??= []).push(watcher);
    if (this.kinds !== 0 || this.strays !== 0) pending.push(watcher);
  }

  /** Calls back once for each thing that is here or ever arrives. */
  onThing(watch: (thing: Thing) => void): void {
    (this.thingWatchers ??= []).push(watch);
    const announced = [...(this.things ?? [])].slice(0, this.news ? -this.news.length : undefined);
    if (announced.length > 0) pending.push(() => announced.forEach((thing) => watch(thing)));
  }

  /** Takes all that another cell holds, but for some kinds and strays. */
  take(source: Cell, withoutKinds = 0, withoutStrays = withoutKinds): this {
    source.onKinds((kinds, strays) => this.add(kinds & ~withoutKinds, strays & ~withoutStrays));
    source.onThing((thing) => this.hold(thing));
    return this;
  }

  /** Gains the strays `result` if another cell has any of the strays `trigger`. */
  provokedBy(source: Cell, trigger: number, result: number): this {
    source.onKinds((_, strays) => this.add(0, strays & trigger ? result : 0));
    return this;
  }
}

export function merged(...sources: Cell[]): Cell {
  return sources.reduce((all, source) => all.take(source), new Cell());
}

/** A cell's values once `undefined` is replaced, as by `??` or a default. */
export function whenPresent(source: Cell): Cell {
  return new Cell().take(source, Kind.Nil);
}

/** A cell that holds a thing. */
export function holding(thing: Thing): Cell {
  return new Cell().add(thing.kind).hold(thing);
}

/** All that `pick` finds in a cell's things. */
export function gathered(owners: Cell, pick: (owner: Thing) => Cell): Cell {
  const found = new Cell();
  owners.onThing((owner) => found.take(pick(owner)));
  return found;
}

/** A function that does its work the first time only. */
export function once(work: () => void): () => void {
  let isDone = false;
  return () => {
    if (!isDone) {
      isDone = true;
      work();
    }
  };
}
