import { contains, staticKey, type Node, type NodeOf } from "../analysis/tree.js";
import { Type } from "../analysis/types.js";
import { lowerPackageRegExp } from "../regexp.js";
import { boolean, constant, isName, key, nil, number, raw, string, type Code } from "./code.js";
import type { Emitter } from "./emitter.js";
import { lowerFunction, withName } from "./functions.js";
import { lowerKey } from "./places.js";

export function lowerLiteral({ value, regex, bigint }: NodeOf<"Literal">, emitter: Emitter): Code {
  if (regex) {
    const { pattern, flags } = regex;
    return emitter.call("regExpLiteral", [
      emitter.environment.earlyConstant(`/${pattern}/${flags}`, () => lowerPackageRegExp(pattern, flags)),
    ]);
  }
  if (bigint !== undefined)
    return {
      ...emitter.environment.constant(emitter.call("bigIntLiteral", [string(String(value))]).text),
      type: Type.BigInt,
    };
  if (value === null) return { ...emitter.helper("NULL"), type: Type.Null };
  return typeof value === "string"
    ? string(value)
    : typeof value === "number"
      ? number(value)
      : boolean(value === true);
}

export function arrayOf(items: Code[], emitter: Emitter): Code {
  const fields = items.map(({ text }, place) => (place === 0 ? `[0]=${text},` : `${text},`));
  return emitter.call(
    "setmetatable",
    [raw(`{${fields.join("")}length=${items.length}}`), emitter.helper("arrayMeta")],
    Type.Object,
  );
}

/** An array of elements among which may be spreads and holes. */
export function lowerArray(elements: (Node | null)[], emitter: Emitter): Code {
  const plainCount = elements.findIndex((node) => node?.type === "SpreadElement");
  const plain = plainCount < 0 ? elements : elements.slice(0, plainCount);
  let array = arrayOf(emitter.sequence(plain.map((node) => () => (node ? emitter.value(node) : nil))), emitter);
  const holes = plain.flatMap((node, place) => (node ? [] : [place]));
  if (holes.length > 0) array = emitter.call("withHoles", [array, raw(`{${holes.join(",")}}`)], Type.Object);
  for (const node of elements.slice(plain.length)) {
    const isSpread = node?.type === "SpreadElement";
    const built = array;
    const operands = emitter.sequence([
      () => built,
      () => (node ? emitter.value(isSpread ? node.argument : node) : nil),
    ]);
    array = emitter.call(isSpread ? "withAll" : "withElement", operands, Type.Object);
    if (elements.length - plain.length > 20) array = emitter.keep(array);
  }
  return array;
}

type Member = NodeOf<"Property" | "SpreadElement">;

/** A key that `Object.prototype` has too needs the runtime's care if its value may be undefined. */
function isPlain(member: Member, emitter: Emitter): member is NodeOf<"Property"> {
  const name =
    member.type === "Property" && member.kind === "init" ? staticKey(member.key, member.computed) : undefined;
  if (member.type !== "Property" || name === undefined || name === "__proto__" || usesSuper(member)) return false;
  return !(name in Object.prototype && emitter.analysis.types.of(member.value) & Type.Undefined);
}

function usesSuper(member: Member): boolean {
  return (
    member.type === "Property" &&
    (member.method || member.kind !== "init") &&
    contains(member.value, ({ type }) => type === "Super")
  );
}

function lowerValue(
  { key: name, computed, value, method, kind }: NodeOf<"Property">,
  emitter: Emitter,
  home?: Code,
): Code {
  const given = `${kind === "init" ? "" : `${kind} `}${staticKey(name, computed) ?? ""}`;
  if (value.type === "FunctionExpression" && (method || kind !== "init"))
    return lowerFunction(value, emitter, { name: given, isMethod: true, home });
  return withName(value, given, emitter);
}

function lowerPlainObject(members: NodeOf<"Property">[], emitter: Emitter): Code {
  if (members.length === 0) return emitter.call("plainObject", [], Type.Object);
  const keys = members.map((member) => key(staticKey(member.key, member.computed) as string));
  const values = emitter.sequence(members.map((member) => () => lowerValue(member, emitter)));
  // A large literal is a table of data, whose keys should not be written twice.
  if (members.length > 40)
    return emitter.call(
      "objectFromPairs",
      [raw(`{${keys.map(({ text }, place) => `${text},${values[place]?.text},`).join("")}nil}`), number(keys.length)],
      Type.Object,
    );
  const shape = emitter.environment.constant(
    emitter.call("literalShape", [raw(`{${keys.map(({ text }) => text).join(",")}}`)]).text,
  );
  const fields = keys.map((name, place) => `${isName(name) ? name.string : `[${name.text}]`}=${values[place]?.text}`);
  return emitter.call(
    "setmetatable",
    [raw(`{[${emitter.helper("SHAPE").text}]=${shape.text},${fields.join(",")}}`), emitter.helper("objectMeta")],
    Type.Object,
  );
}

function emitMember(object: Code, member: Member, emitter: Emitter): void {
  if (member.type === "SpreadElement") return emitter.run("copyProperties", object, emitter.value(member.argument));
  const isKnown = staticKey(member.key, member.computed) !== undefined;
  const lowered = lowerKey(member.key, member.computed, emitter);
  const name = isKnown ? lowered : emitter.keep(emitter.call("toKey", [lowered]));
  const value = lowerValue(member, emitter, object);
  if (member.kind !== "init") emitter.run("defineAccessor", object, name, string(member.kind), value, boolean(true));
  else if (name.string === "__proto__" && !member.computed && !member.shorthand && !member.method)
    emitter.run("writeProto", object, value);
  else emitter.run("defineValue", object, name, value);
}

export function lowerObject({ properties }: NodeOf<"ObjectExpression">, emitter: Emitter): Code {
  const seen = new Set<string | undefined>();
  const isNew = ({ key: name, computed }: NodeOf<"Property">): boolean =>
    seen.size < seen.add(staticKey(name, computed)).size;
  const firstOther = properties.findIndex((member) => !isPlain(member, emitter) || !isNew(member));
  const start = lowerPlainObject(
    (firstOther < 0 ? properties : properties.slice(0, firstOther)) as NodeOf<"Property">[],
    emitter,
  );
  if (firstOther < 0) return start;
  const result = emitter.keep(start);
  const rest = properties.slice(firstOther);
  const emitRest = (object: Code): void =>
    rest.forEach((member) => emitter.releasing(() => emitMember(object, member, emitter)));
  if (!rest.some(usesSuper)) emitRest(result);
  else
    emitter.naming(() => {
      const home = constant(emitter.localName(), Type.Object);
      emitter.emit(`do local ${home.text}=${result.text} ${emitter.block(() => emitRest(home))} end`);
    });
  return result;
}

/** The first argument of a template's tag, which is the same object each time. */
export function templateStrings({ quasis, start }: NodeOf<"TemplateLiteral">, emitter: Emitter): Code {
  const cooked = arrayOf(
    quasis.map(({ value }) => (typeof value.cooked === "string" ? string(value.cooked) : nil)),
    emitter,
  );
  const source = arrayOf(
    quasis.map(({ value }) => string(value.raw)),
    emitter,
  );
  return emitter.environment.constant(emitter.call("templateStrings", [cooked, source]).text, start);
}
