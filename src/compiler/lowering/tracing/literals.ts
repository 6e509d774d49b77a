import ts from "../../typescript.js";
import { Kind } from "../kinds.js";
import { Cell, holding, merged } from "./cell.js";
import { defineMethod } from "./functions.js";
import { valuesOf } from "./iteration.js";
import { absent, gap } from "./marks.js";
import { keyOfName, onAnyName } from "./members.js";
import { arrayOf, listOf, Thing, type Arguments, type Field } from "./thing.js";
import type { Tracer } from "./tracer.js";

export function argumentsOf(nodes: readonly ts.Expression[], tracer: Tracer): Arguments {
  const start = nodes.findIndex(ts.isSpreadElement);
  const listed = (start < 0 ? nodes : nodes.slice(0, start)).map((node) => elementOf(node, tracer));
  if (start < 0) return { listed };
  if (start === nodes.length - 1)
    return { listed, spread: tracer.value((nodes[start] as ts.SpreadElement).expression) };
  const rest = merged(...nodes.slice(start).map((node) => elementOf(node, tracer)));
  return { listed, spread: listOf(rest) };
}

function elementOf(node: ts.Expression, tracer: Tracer): Cell {
  if (ts.isOmittedExpression(node)) return new Cell().add(0, gap);
  return ts.isSpreadElement(node) ? valuesOf(tracer.value(node.expression)) : tracer.value(node);
}

export function arrayLiteral({ elements }: ts.ArrayLiteralExpression, tracer: Tracer): Thing {
  const { listed, spread } = argumentsOf(elements, tracer);
  return arrayOf(listed, spread && valuesOf(spread));
}

/** One property of a literal. */
interface Entry {
  /** The keys that it can have. A spread has any. */
  names?: string[];
  /** Gives a field its part, and calls `earlier` if the properties before it count too. */
  fill: (name: string, field: Field, earlier: (mayLack: boolean) => void) => void;
}

function objectOf(all: Entry[], node?: ts.Node): Thing {
  const define = (name: string, field: Field): void => {
    const entries = all.filter(({ names }) => names?.includes(name) ?? true);
    const visited = new Set<string>();
    const visit = (count: number, mayLack: boolean): void => {
      if (visited.has(`${count} ${mayLack}`)) return;
      visited.add(`${count} ${mayLack}`);
      if (count > 0) entries[count - 1]?.fill(name, field, (lacks) => visit(count - 1, mayLack && lacks));
      else if (mayLack && !(name in Object.prototype)) field.value.add(absent);
    };
    visit(entries.length, true);
  };
  return new Thing(Kind.Object, { define, node });
}

function spreadEntry(sources: Cell): Entry {
  const fill: Entry["fill"] = (name, { value }, earlier) => {
    sources.onKinds((kinds, strays) => (kinds | strays) & Kind.Primitive && earlier(true));
    sources.onThing((source) => {
      const copied = source.field(name).value;
      value.take(copied, absent, 0);
      // The types know whether a foreign object has the key.
      if (source.traits.source) earlier(false);
      else copied.onKinds((kinds) => kinds & absent && earlier(true));
    });
  };
  return { fill };
}

/** The rest of an object pattern. */
export function copyOf(sources: Cell): Thing {
  const copy = objectOf([spreadEntry(sources)]);
  copy.listMembersOf(sources);
  return copy;
}

export function objectWith(name: string, value: Cell): Thing {
  return objectOf([{ fill: (wanted, field, earlier) => (wanted === name ? field.value.take(value) : earlier(false)) }]);
}

export function objectLiteral(node: ts.ObjectLiteralExpression, tracer: Tracer): Thing {
  const entries: Entry[] = [];
  const object = objectOf(entries, node);
  const setters: string[] = [];
  for (const property of node.properties) {
    const isPrototype = ts.isPropertyAssignment(property) && /^["']?__proto__["']?$/.test(property.name.getText());
    if (ts.isSpreadAssignment(property) || isPrototype) {
      const sources = tracer.value(ts.isSpreadAssignment(property) ? property.expression : property.initializer);
      entries.splice(isPrototype ? 0 : entries.length, 0, spreadEntry(sources));
      object.listMembersOf(sources);
      continue;
    }
    const key = keyOfName(property.name, tracer);
    const names = key.names ?? [];
    const member = memberOf(property, object, tracer);
    const fill: Entry["fill"] = (_, field, earlier) => {
      give(member, field);
      if (names.length > 1 || ts.isAccessor(property)) earlier(names.length > 1);
    };
    entries.push({ names, fill });
    for (const name of names) object.list(name, member.value);
    onAnyName(key, tracer, () => give(member, { value: object.others, stored: object.others }));
    if (ts.isSetAccessor(property)) setters.push(...names);
  }
  // A store under a computed key may reach a setter.
  for (const name of setters) object.field(name);
  if (entries.every(({ names }) => names)) object.traits.names = entries.flatMap(({ names = [] }) => names);
  return object;
}

function memberOf(
  property: Exclude<ts.ObjectLiteralElementLike, ts.SpreadAssignment>,
  owner: Thing,
  tracer: Tracer,
): Field {
  const member = ts.isPropertyAssignment(property) ? property.initializer : property;
  if (ts.isFunctionLike(member)) tracer.self(member).take(holding(owner));
  if (ts.isShorthandPropertyAssignment(member)) return { value: tracer.value(member.name), stored: new Cell() };
  return ts.isExpression(member) ? { value: tracer.value(member), stored: new Cell() } : defineMethod(member, tracer);
}

/** Makes a field read and store through a member. */
export function give(member: Field, field: Field): void {
  field.value.take(member.value);
  member.stored.take(field.stored);
}
