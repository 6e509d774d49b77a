import type ts from "../../typescript.js";
import { absent, metaValue } from "../flags.js";
import { Kind } from "../kinds.js";
import { Cell, holding, later } from "./cell.js";

export interface Field {
  /** What reading it may give. */
  value: Cell;
  /** What is assigned to it after its owner was made. */
  stored: Cell;
}

export interface Arguments {
  listed: Cell[];
  /** An iterable of those that follow. */
  spread?: Cell;
}

export interface Call {
  self?: Cell;
  args: Arguments;
  result: Cell;
}

interface Traits {
  /** Gives a field what it holds from the start. */
  define?: (name: string, field: Field) => void;
  call?: (call: Call) => void;
  construct?: (call: Call) => void;
  /** Who made it, if not the author's code: code whose types hold, or code of which nothing is known. */
  source?: "foreign" | "unknown";
  /** The literal or the class that made it. */
  node?: ts.Node;
  /** For a function of the author's, its source. */
  declaration?: ts.FunctionLikeDeclaration;
  /** For a literal without spreads, all the keys that it starts with. */
  names?: string[];
  /** For a class, its instances. */
  instance?: AbstractObject;
  isIterator?: boolean;
}

/** All the objects, arrays or functions that one place of the program makes. */
export class AbstractObject {
  /** What is stored under keys that are not known. A Map's and a Set's values are here, and what an iterator yields. */
  readonly others = new Cell();
  /** Its elements: `others`, and what it has under numbers. */
  readonly items = new Cell().take(this.others);
  /** The values of all its own keys. */
  readonly all = new Cell().take(this.items);
  /** A Map's keys. */
  readonly keys = new Cell();
  /** What any key may come to hold when an array is reordered or shortened, or a computed key is deleted. */
  readonly moved = new Cell();
  /** The methods that it has from its class. */
  readonly methods = new Cell();
  /** The kinds of computed key with which its members are looked up, by the program or by code outside it. */
  readonly searched = new Cell();
  /** The objects whose members are copied into it. */
  readonly donors = new Cell();
  private readonly fields = new Map<string, Field>();
  private readonly fieldWatchers: ((name: string, field: Field) => void)[] = [];

  constructor(
    readonly kind: number,
    readonly traits: Traits = {},
  ) {
    this.listMembersOf(this.donors);
  }

  field(name: string): Field {
    const known = this.fields.get(name);
    if (known) return known;
    const field = { value: new Cell(), stored: new Cell() };
    this.fields.set(name, field);
    field.value.take(field.stored);
    if (isIndex(name) || !isCollection(this)) field.stored.take(this.others).take(this.moved);
    this.donors.onObject((donor) => field.stored.take(donor.field(name).value, absent, 0));
    field.stored.provokedBy(this.donors, metaValue, metaValue);
    this.traits.define?.(name, field);
    for (const watch of this.fieldWatchers) later(() => watch(name, field));
    return field;
  }

  /** Calls back for each field that was or will be asked for. */
  onField(watch: (name: string, field: Field) => void): void {
    this.fieldWatchers.push(watch);
    for (const [name, field] of this.fields) later(() => watch(name, field));
  }

  /** Counts a value among those of its own keys. */
  list(name: string, value: Cell): void {
    (isIndex(name) ? this.items : this.all).take(value);
  }

  /** The same for all the values of some objects that are copied into it. */
  listMembersOf(sources: Cell): void {
    this.all.provokedBy(sources, metaValue, metaValue);
    sources.onObject((source) => {
      this.items.take(source.items);
      this.all.take(source.all);
    });
  }
}

export function isIndex(name: string): boolean {
  return /^\d/.test(name);
}

export function isCollection({ kind, traits }: AbstractObject): boolean {
  return (kind & (Kind.Array | Kind.Map | Kind.Set)) !== 0 || traits.isIterator === true;
}

/** An array that starts with these elements, and goes on with any number of `rest`. */
export function arrayOf(first: Cell[], rest = new Cell()): AbstractObject {
  const define = (name: string, { value }: Field): void => {
    if (isIndex(name)) value.take(first[Number(name)] ?? new Cell().add(absent).take(rest));
  };
  const array = new AbstractObject(Kind.Array, { define });
  for (const element of [...first, rest]) array.items.take(element);
  return array;
}

/** A cell that holds an array of any number of these elements. */
export function listOf(elements: Cell): Cell {
  return holding(arrayOf([], elements));
}

export function iteratorOf(values: Cell): AbstractObject {
  const iterator = new AbstractObject(Kind.Object, { isIterator: true });
  iterator.others.take(values);
  return iterator;
}
