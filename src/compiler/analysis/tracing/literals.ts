import ts from "../../typescript.js";
import { missing } from "../flags.js";
import { arrayOf, listOf, type Arguments, type Field, type AbstractObject } from "../flow-graph/abstract-object.js";
import { Cell, holding, merged } from "../flow-graph/cell.js";
import { valuesOf } from "../flow-graph/iteration.js";
import { objectOf, spreadEntry, type Entry } from "../flow-graph/records.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { defineMethod } from "./functions.js";
import { keyOfName, onAnyName } from "./members.js";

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
  if (ts.isOmittedExpression(node)) return new Cell().add(0, missing);
  return ts.isSpreadElement(node) ? valuesOf(tracer.value(node.expression)) : tracer.value(node);
}

export function arrayLiteral({ elements }: ts.ArrayLiteralExpression, tracer: Tracer): AbstractObject {
  const { listed, spread } = argumentsOf(elements, tracer);
  return arrayOf(listed, spread && valuesOf(spread));
}

export function objectLiteral(node: ts.ObjectLiteralExpression, tracer: Tracer): AbstractObject {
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
  owner: AbstractObject,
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
