import { staticKey, type Node, type NodeOf } from "../analysis/tree.js";
import { Type } from "../analysis/types.js";
import { index, list, nil, number, raw, string, type Code } from "./code.js";
import type { Emitter } from "./emitter.js";
import { operate } from "./operators.js";
import { isDirect, isSpecialMember, lowerKey, placeOf, readMember, writeMember } from "./places.js";

/** Stores a value in a variable, a member or a pattern. */
export function assignTo(target: Node, value: Code, emitter: Emitter): void {
  if (target.type === "AssignmentPattern") {
    const result = emitter.temporary();
    emitter.emit(`${result.text}=${value.text}`);
    emitDefault(result, target.right, emitter);
    assignTo(target.left, result, emitter);
  } else if (target.type === "ArrayPattern") destructureArray(target, value, emitter);
  else if (target.type === "ObjectPattern") destructureObject(target, emitter.keep(value), emitter);
  else {
    const stored = target.type === "Identifier" ? value : emitter.keep(value);
    placeOf(target, emitter).write(stored);
  }
}

export function emitDefault(holder: Code, fallback: Node, emitter: Emitter): void {
  const store = emitter.block(() => emitter.emit(`${holder.text}=${emitter.value(fallback).text}`));
  emitter.emit(`if ${holder.text}==nil then ${store} end`);
}

function destructureArray({ elements }: NodeOf<"ArrayPattern">, value: Code, emitter: Emitter): void {
  const hasRest = elements.at(-1)?.type === "RestElement";
  const items = emitter.keep(
    hasRest
      ? emitter.call("arrayFromIterable", [value])
      : emitter.call("firstValues", [value, number(elements.length)]),
  );
  elements.forEach((element, place) =>
    emitter.releasing(() => {
      if (element?.type === "RestElement")
        assignTo(element.argument, emitter.call("restOfArray", [items, number(place)]), emitter);
      else if (element) assignTo(element, index(items, number(place), emitter.any), emitter);
    }),
  );
}

function destructureObject({ properties }: NodeOf<"ObjectPattern">, source: Code, emitter: Emitter): void {
  const taken: Code[] = [];
  if (properties[0]?.type !== "Property") emitter.run("toObject", source);
  for (const part of properties) {
    if (part.type === "RestElement") {
      assignTo(part.argument, emitter.call("restOfObject", [source, raw(`{${list(taken)}}`)], Type.Object), emitter);
      continue;
    }
    const lowered = lowerKey(part.key, part.computed, emitter);
    const name =
      staticKey(part.key, part.computed) === undefined ? emitter.keep(emitter.call("toKey", [lowered])) : lowered;
    taken.push(name);
    emitter.releasing(() => assignTo(part.value, readMember(source, name, emitter), emitter));
  }
}

/** `owner.name += addition`, where that builds a text. */
function lowerAppend(owner: Node, name: Code, addition: Node, emitter: Emitter): Code {
  const [object, old, count] = [emitter.keep(emitter.value(owner)), emitter.temporary(), emitter.temporary()];
  emitter.emit(`${old.text},${count.text}=${emitter.call("beforeAppend", [object, name]).text}`);
  emitter.run("append", object, name, old, count, emitter.value(addition));
  return nil;
}

export function lowerAssignment(
  { left, operator, right }: NodeOf<"AssignmentExpression">,
  isUsed: boolean,
  emitter: Emitter,
): Code {
  if (left.type === "ArrayPattern" || left.type === "ObjectPattern") {
    const value = emitter.keep(emitter.value(right));
    assignTo(left, value, emitter);
    return isUsed ? value : nil;
  }
  if (operator === "=" && left.type === "MemberExpression" && !isSpecialMember(left)) {
    const lowerings = [
      () => emitter.value(left.object),
      () => lowerKey(left.property, left.computed, emitter),
      () => emitter.value(right),
    ];
    const [owner, name, value] = emitter.sequence(lowerings) as [Code, Code, Code];
    return writeMember(owner, name, value, isUsed, emitter);
  }
  if (operator === "+=" && !isUsed && left.type === "MemberExpression" && !isSpecialMember(left)) {
    const name = staticKey(left.property, left.computed);
    if (name !== undefined && isDirect(string(name)) && emitter.analysis.words.textKeys.has(name))
      return lowerAppend(left.object, string(name), right, emitter);
  }
  const place = placeOf(left, emitter);
  if (operator === "=") return place.write(emitter.value(right), isUsed);
  const [old, operand] = emitter.sequence([() => place.read(), () => emitter.value(right)]) as [Code, Code];
  return place.write(operate(old, operator.slice(0, -1), operand, emitter), isUsed);
}
