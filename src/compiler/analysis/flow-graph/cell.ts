import { inheritedFlags } from "../flags.js";
import { Kind } from "../kinds.js";
import type { AbstractObject } from "./abstract-object.js";

/** Work that a change has caused. A queue keeps long chains of cells off the call stack. */
const pending: (() => void)[] = [];

export function later(job: () => void): void {
  pending.push(job);
}

/** Gives what stands for an object in a cell that holds `count` others. */
export type Summarizer = (object: AbstractObject, count: number) => AbstractObject;
let summarize: Summarizer = (object) => object;

/** Connects cells, and lets every change reach all that depends on it. */
export function solve<T>(connect: () => T, summarizer: Summarizer): T {
  summarize = summarizer;
  try {
    const result = connect();
    while (pending.length > 0) for (const job of pending.splice(0)) job();
    return result;
  } finally {
    pending.length = 0;
    summarize = (object) => object;
  }
}

/** All that one place of the program may hold, at any time. It only grows. */
export class Cell {
  /** The kinds that the types at the values' last stop admitted. */
  kinds = 0;
  /** The kinds that a type on the way ruled out, and the flags. */
  illTyped = 0;
  private objects?: Set<AbstractObject>;
  /** The objects of which the watchers have not heard yet. */
  private news?: AbstractObject[];
  private kindWatchers?: (() => void)[];
  private objectWatchers?: ((object: AbstractObject) => void)[];

  add(kinds: number, illTyped = 0): this {
    if ((kinds & ~this.kinds) === 0 && (illTyped & ~this.illTyped) === 0) return this;
    this.kinds |= kinds;
    this.illTyped |= illTyped;
    for (const watcher of this.kindWatchers ?? []) pending.push(watcher);
    return this;
  }

  hold(given: AbstractObject): this {
    if (this.objects?.has(given)) return this;
    const object = summarize(given, this.objects?.size ?? 0);
    if (this.objects?.has(object)) return this;
    (this.objects ??= new Set()).add(object);
    if (!this.news) pending.push(() => this.announce());
    (this.news ??= []).push(object);
    return this;
  }

  private announce(): void {
    const [news = [], watchers = []] = [this.news, this.objectWatchers?.slice()];
    this.news = undefined;
    for (const watch of watchers) for (const object of news) watch(object);
  }

  /** Calls back for the kinds that there are, ill-typed ones too, and whenever they grow. */
  onKinds(watch: (kinds: number, illTyped: number) => void): void {
    const watcher = (): void => watch(this.kinds, this.illTyped);
    (this.kindWatchers ??= []).push(watcher);
    if (this.kinds !== 0 || this.illTyped !== 0) pending.push(watcher);
  }

  /** Calls back once for each object that is here or ever arrives. */
  onObject(watch: (object: AbstractObject) => void): void {
    (this.objectWatchers ??= []).push(watch);
    const announced = [...(this.objects ?? [])].slice(0, this.news ? -this.news.length : undefined);
    if (announced.length > 0) pending.push(() => announced.forEach((object) => watch(object)));
  }

  /** Takes all that another cell holds, but for some kinds, well-typed and ill-typed. */
  take(source: Cell, withoutKinds = 0, withoutIllTyped = withoutKinds): this {
    source.onKinds((kinds, illTyped) => this.add(kinds & ~withoutKinds, illTyped & ~withoutIllTyped));
    source.onObject((object) => this.hold(object));
    return this;
  }

  /** Gains the flags that the parts of another cell's values have. */
  inheritFlags(source: Cell): this {
    source.onKinds((_, illTyped) => this.add(0, illTyped & inheritedFlags));
    return this;
  }

  /** Gains the ill-typed kinds `result` if another cell has any of the ill-typed kinds `trigger`. */
  provokedBy(source: Cell, trigger: number, result: number): this {
    source.onKinds((_, illTyped) => this.add(0, illTyped & trigger ? result : 0));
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

/** A cell that holds an object. */
export function holding(object: AbstractObject): Cell {
  return new Cell().add(object.kind).hold(object);
}

/** All that `pick` finds in a cell's objects. */
export function gathered(owners: Cell, pick: (owner: AbstractObject) => Cell): Cell {
  const found = new Cell();
  owners.onObject((owner) => found.take(pick(owner)));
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
