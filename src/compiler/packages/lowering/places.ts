import { staticKey, type Node, type NodeOf } from "../analysis/tree.js";
import { Type } from "../analysis/types.js";
import type { Variable } from "../analysis/variables.js";
import { binary, boolean, constant, index, key, nil, number, Rank, string, type Code } from "./code.js";
import type { Emitter } from "./emitter.js";

/** What can be assigned to. Its owner and its key are evaluated already. */
export interface Place {
  read(): Code;
  /** Gives the value, which may be read again if it `isUsed`. */
  write(value: Code, isUsed?: boolean): Code;
}

export function readVariable(variable: Variable, type: number): Code {
  // A derived constructor's `this` gets its value in a call of `super`.
  const isSettled = !variable.isAssigned && !variable.mayBeUnset && variable.name !== "this";
  return {
    text: variable.lua,
    rank: Rank.Prefix,
    type,
    form: isSettled ? "constant" : variable.isAssignedInClosure ? "captured" : "variable",
  };
}

const globalConstants = new Map([
  ["undefined", nil],
  ["NaN", number(NaN)],
  ["Infinity", number(Infinity)],
]);

export function readName(node: NodeOf<"Identifier">, emitter: Emitter, isQuiet = false): Code {
  const variable = emitter.variableOf(node);
  if (variable !== undefined) return readVariable(variable, emitter.analysis.types.of(node));
  const known = globalConstants.get(node.name);
  if (known !== undefined) return known;
  if (!isQuiet && !emitter.analysis.hasGlobal(node.name)) return emitter.call("readGlobal", [string(node.name)]);
  return index(emitter.helper("globalObject"), string(node.name), emitter.any);
}

/** The operand of `typeof`, which may name what does not exist. */
export function readQuietly(node: Node, emitter: Emitter): Code {
  return node.type === "Identifier" ? readName(node, emitter, true) : emitter.value(node);
}

export function lowerThis(node: Node, emitter: Emitter): Code {
  const variable = emitter.variableOf(node);
  return variable === undefined ? nil : readVariable(variable, emitter.any);
}

export function lowerKey(node: Node, isComputed: boolean, emitter: Emitter): Code {
  const name = staticKey(node, isComputed);
  return name === undefined ? emitter.value(node) : key(name);
}

/** Whether Lua's own indexing finds all that there is under this key, on any value. */
export function isDirect(name: Code): boolean {
  return (
    name.string !== undefined &&
    name.string !== "length" &&
    name.string !== "__proto__" &&
    key(name.string).string !== undefined
  );
}

export function readMember(owner: Code, name: Code, emitter: Emitter): Code {
  if (isDirect(name)) return index(owner, name, emitter.any);
  if (name.string === "__proto__") return emitter.call("readProto", [owner]);
  if (name.string === "length" && owner.type === Type.String) return emitter.call("unitCount", [owner], Type.Number);
  if (name.number !== undefined && owner.type === Type.Object && key(String(name.number)).number !== undefined)
    return index(owner, name, emitter.any);
  const object = name.form === undefined && owner.form === "captured" ? emitter.keep(owner) : emitter.simple(owner);
  const simpleName = emitter.simple(name);
  const fallback =
    name.string === "length"
      ? emitter.call("missingLength", [object])
      : emitter.call("getMissing", [object, simpleName]);
  return binary(index(object, simpleName, emitter.any), "or", fallback, emitter.any);
}

export function writeMember(owner: Code, name: Code, value: Code, isUsed: boolean, emitter: Emitter): Code {
  const mayBeUndefined = (value.type & Type.Undefined) !== 0;
  if (name.string === "length" || name.string === "__proto__") {
    const [object, stored] = isUsed ? [emitter.keep(owner), emitter.simple(value)] : [owner, value];
    emitter.run(name.string === "length" ? "setLength" : "writeProto", object, stored);
    return stored;
  }
  if (!mayBeUndefined && !isUsed) {
    emitter.emit(`${index(owner, name, 0).text}=${value.text}`);
    return value;
  }
  const [object, simpleName, stored] = [owner, name, value].map((code) => emitter.simple(code)) as [Code, Code, Code];
  const store = `${index(object, simpleName, 0).text}=${stored.text}`;
  if (!mayBeUndefined) emitter.emit(store);
  else {
    const vacate = emitter.call("storeUndefined", [object, simpleName]).text;
    emitter.emit(stored.type === Type.Undefined ? vacate : `if ${stored.text}==nil then ${vacate} else ${store} end`);
  }
  return stored;
}

/** `super.name` and `object.#name` are read and written by the runtime. */
function specialPlace(node: NodeOf<"MemberExpression">, emitter: Emitter): Place | undefined {
  const isSuper = node.object.type === "Super";
  if (!isSuper && node.property.type !== "PrivateIdentifier") return undefined;
  const operands = [
    emitter.keep(emitter.value(node.object)),
    emitter.keep(lowerKey(node.property, node.computed, emitter)),
  ];
  if (isSuper) operands.push(emitter.around.home ?? nil);
  return {
    read: () => emitter.call(isSuper ? "getSuper" : "getPrivate", operands),
    write(value) {
      const stored = emitter.simple(value);
      emitter.run(isSuper ? "setSuper" : "setPrivate", ...operands, stored);
      return stored;
    },
  };
}

export function isSpecialMember({ object, property }: NodeOf<"MemberExpression">): boolean {
  return object.type === "Super" || property.type === "PrivateIdentifier";
}

export function lowerMember(node: NodeOf<"MemberExpression">, emitter: Emitter): Code {
  const special = specialPlace(node, emitter);
  if (special !== undefined) return special.read();
  const counted = emitter.variableOf(node.object);
  if (counted?.name === "arguments" && isOnlyCounted(counted)) {
    const name = staticKey(node.property, node.computed);
    return name === "length"
      ? constant(counted.lua, Type.Number)
      : { text: `(${emitter.helper("select").text}(${Number(name) + 1},...))`, rank: Rank.Prefix, type: emitter.any };
  }
  const [owner, name] = emitter.sequence([
    () => emitter.value(node.object),
    () => lowerKey(node.property, node.computed, emitter),
  ]);
  return readMember(owner as Code, name as Code, emitter);
}

/** The `arguments` of functions that need no such object: their variable holds the number of arguments. */
export const countedArguments = new WeakSet<Variable>();

function isOnlyCounted(variable: Variable): boolean {
  return countedArguments.has(variable);
}

export function writeVariable(node: NodeOf<"Identifier">, value: Code, emitter: Emitter): Code {
  const variable = emitter.variableOf(node);
  if (variable === undefined) {
    const stored = emitter.simple(value);
    emitter.run("writeGlobal", string(node.name), stored, boolean(emitter.around.isStrict));
    return stored;
  }
  emitter.emit(`${variable.lua}=${value.text}`);
  const stored = readVariable(variable, value.type);
  // In sloppy mode, `arguments` follows the parameters.
  const mirror = variable.parameter && !variable.scope.isStrict ? variable.scope.variables.get("arguments") : undefined;
  if (mirror?.reads.length && !isOnlyCounted(mirror))
    emitter.run("mirrorArgument", readVariable(mirror, 0), number(variable.parameter?.index ?? 0), stored);
  return stored;
}

export function placeOf(node: Node, emitter: Emitter): Place {
  if (node.type === "Identifier")
    return { read: () => emitter.value(node), write: (value) => writeVariable(node, value, emitter) };
  const member = node as NodeOf<"MemberExpression">;
  const special = specialPlace(member, emitter);
  if (special !== undefined) return special;
  const lowered = emitter.value(member.object);
  const owner = member.object.type === "ThisExpression" ? lowered : emitter.keep(lowered);
  const name = emitter.keep(lowerKey(member.property, member.computed, emitter));
  return {
    read: () => readMember(owner, name, emitter),
    write: (value, isUsed = false) => writeMember(owner, name, value, isUsed, emitter),
  };
}
