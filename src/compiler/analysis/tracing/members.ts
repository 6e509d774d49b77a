import { isHostType } from "../../origin.js";
import type { Access } from "../../syntax/access.js";
import ts from "../../typescript.js";
import { findBuiltinMethod } from "../builtins/methods.js";
import { declaredKinds, typeOf } from "../declared-kinds.js";
import { absent, missing } from "../flags.js";
import { isIndex, type AbstractObject } from "../flow-graph/abstract-object.js";
import { Cell, gathered, once } from "../flow-graph/cell.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { inheritance } from "../inherited.js";
import { isOnly, Kind } from "../kinds.js";

export interface Key {
  /** The names that it can be, as far as its type lists them. */
  names?: string[];
  /** Set unless the source spells the name out. */
  computed?: ts.Expression;
}

export function keyOf(node: Access, tracer: Tracer): Key {
  return ts.isPropertyAccessExpression(node)
    ? { names: [node.name.text] }
    : computedKey(node.argumentExpression, tracer);
}

export function keyOfName(name: ts.PropertyName, tracer: Tracer): Key {
  return ts.isComputedPropertyName(name) ? computedKey(name.expression, tracer) : { names: [name.text] };
}

function computedKey(key: ts.Expression, { context }: Tracer): Key {
  if (ts.isLiteralExpression(key)) return { names: [key.text] };
  const type = typeOf(key, context);
  const parts = type.isUnion() ? type.types : [type];
  const names = parts.flatMap((part) => {
    if (part.isStringLiteral()) return [part.value];
    const isSymbol = (part.flags & ts.TypeFlags.UniqueESSymbol) !== 0;
    return isSymbol ? [String((part as ts.UniqueESSymbolType).escapedName).replace(/@\d+$/, "")] : [];
  });
  return { names: names.length === parts.length ? names : undefined, computed: key };
}

/** Runs `work` if a key may be any name at all: its type lists none, or a cast has let in another. */
export function onAnyName({ names, computed }: Key, tracer: Tracer, work: () => void): void {
  if (!names) return work();
  const start = once(work);
  if (computed) tracer.value(computed).onKinds((_, illTyped) => illTyped & Kind.Any && start());
}

/** What reading a member may give. `typed` is a node that has the type of the owners. */
export function read(owners: Cell, typed: ts.Node, key: Key, tracer: Tracer): Cell {
  const { context, outside } = tracer;
  const { names = [], computed } = key;
  const found = new Cell().inheritFlags(owners);
  for (const name of names) {
    found.take(gathered(owners, (owner) => owner.field(name).value));
    findBuiltinMethod(owners, name, found, tracer);
  }
  if (computed) noteSearch(owners, computed, tracer);
  onAnyName(key, tracer, () => {
    const isNumber = !!computed && isOnly(declaredKinds(computed, context), Kind.Number);
    owners.onObject((owner) => (isNumber ? found.take(owner.items) : found.take(owner.all).take(owner.methods)));
    found.provokedBy(owners, Kind.String, Kind.String);
    if (!isNumber) findBuiltinMethod(owners, undefined, found, tracer);
  });
  const type = context.checker.getApparentType(typeOf(typed, context).getNonNullableType());
  const isDeclared = !computed && names.every((name) => name.startsWith("#") || type.getProperty(name));
  // An owner of another kind lacks the member.
  if (isDeclared) found.provokedBy(owners, foreignKinds(declaredKinds(typed, context)), missing);
  else found.add(0, missing);
  if (names.some(isIndex)) found.provokedBy(owners, Kind.String, Kind.String);
  const inherits = computed ? inheritance(typed, computed, context) : "never";
  const inherit = (): unknown => found.add(0, Kind.Function).hold(outside.inherited);
  if (inherits === "maybe") inherit();
  else if (inherits === "ifCast" && computed)
    tracer.value(computed).onKinds((_, illTyped) => illTyped & Kind.String && inherit());
  return found;
}

/** Notes that objects are asked for a name that only the running program knows. */
export function noteSearch(owners: Cell, key: ts.Expression, { context }: Tracer): void {
  if (ts.isStringLiteralLike(key) || isOnly(declaredKinds(key, context), Kind.Symbol)) return;
  owners.onObject(({ searched }) => searched.add(Kind.String));
}

function foreignKinds(declared: number): number {
  return Kind.Any & ~Kind.Nil & ~declared & ~(declared & Kind.String ? Kind.String : 0);
}

/** What is assigned to the member that an access reads. */
export function storedAt(node: Access, tracer: Tracer): Cell {
  const { names } = keyOf(node, tracer);
  const stored = new Cell();
  tracer.value(node.expression).onObject((owner) => {
    if (names) for (const name of names) stored.take(owner.field(name).stored);
    else stored.take(owner.all);
  });
  return stored;
}

export function store(node: Access, value: Cell, tracer: Tracer): void {
  const { context, outside } = tracer;
  const type = typeOf(node.expression, context).getNonNullableType();
  const key = keyOf(node, tracer);
  const owners = new Cell();
  tracer
    .value(node.expression)
    .onObject((owner) => (outside.takesStores(owner) ? owners.hold(owner) : outside.escaped.take(value)));
  for (const name of key.names ?? []) owners.onObject((owner) => storeIn(owner, name, value));
  onAnyName(key, tracer, () => owners.onObject((owner) => owner.others.take(value)));
  // A store beyond the end of an array leaves empty slots, as do a new length and `delete`.
  const isSlot = key.names?.every((name) => isIndex(name) || name === "length") ?? true;
  if (isSlot && !context.checker.isTupleType(type) && !isHostType(type)) {
    owners.onObject((owner) => owner.kind === Kind.Array && owner.others.add(0, missing));
  }
}

function storeIn(owner: AbstractObject, name: string, value: Cell): void {
  owner.field(name).stored.take(value);
  owner.list(name, value);
}

export function remove(node: Access, tracer: Tracer): void {
  const key = keyOf(node, tracer);
  const owners = tracer.value(node.expression);
  const empty = (owner: AbstractObject, name?: string): void => {
    if (!tracer.outside.takesStores(owner)) return;
    if (owner.kind === Kind.Array) owner.others.add(0, missing);
    else (name === undefined ? owner.moved : owner.field(name).stored).add(absent);
  };
  for (const name of key.names ?? []) owners.onObject((owner) => empty(owner, name));
  onAnyName(key, tracer, () => owners.onObject((owner) => empty(owner)));
}
