import type { Node, NodeOf } from "../analysis/tree.js";
import { isOnly, Type } from "../analysis/types.js";
import { binary, boolean, index, nil, not, number, Rank, string, type Code } from "./code.js";
import type { Emitter } from "./emitter.js";

/** The types whose values Lua and JavaScript agree on. */
const undisputed = Type.Boolean | Type.Undefined | Type.Object;

export function truthOf(value: Code, emitter: Emitter, isLoopTest = false): Code {
  if (isOnly(value.type, undisputed)) return value;
  if (value.type === Type.String) return binary(value, "~=", string(""));
  const code = emitter.simple(value);
  const all = (...parts: Code[]): Code =>
    parts.reduce((left, right) => binary(left, "and", right, Type.Boolean | Type.Undefined));
  const isNotNaN = code.type & Type.Number ? [binary(code, "==", code)] : [];
  if (code.type === Type.Number) return all(binary(code, "~=", number(0)), ...isNotNaN);
  if (isOnly(code.type, undisputed | Type.Null)) return all(code, binary(code, "~=", emitter.helper("NULL")));
  // Looking a long string up takes a pass over it, which a loop that eats its input would make each turn.
  if (isLoopTest && !(code.type & Type.BigInt)) {
    return all(
      code,
      ...[string(""), number(0), emitter.helper("NULL")].map((falsy) => binary(code, "~=", falsy)),
      ...isNotNaN,
    );
  }
  return all(code, not(index(emitter.helper("falsyValues"), code, Type.Boolean)), ...isNotNaN);
}

export function isNullish(value: Code, emitter: Emitter): Code {
  if (!(value.type & Type.Null)) return binary(value, "==", nil);
  const code = emitter.simple(value);
  return binary(binary(code, "==", nil), "or", binary(code, "==", emitter.helper("NULL")));
}

export function lowerCondition(node: Node, emitter: Emitter): Code {
  if (node.type === "Literal" && !node.regex) return boolean(Boolean(node.value));
  if (node.type !== "LogicalExpression" || node.operator === "??") return truthOf(emitter.value(node), emitter);
  const left = emitter.condition(node.left);
  const [before, right] = emitter.capture(() => emitter.condition(node.right));
  if (before === "") return binary(left, node.operator === "&&" ? "and" : "or", right, undisputed);
  const result = resultIn(left, undisputed, emitter);
  emitter.emit(
    `if ${node.operator === "&&" ? "" : "not "}${result.text} then ${before} ${result.text}=${right.text} end`,
  );
  return result;
}

function resultIn(first: Code, type: number, emitter: Emitter): Code {
  const result = emitter.temporary(type);
  emitter.emit(`${result.text}=${first.text}`);
  return result;
}

/** When `left operator right` goes on to its right side. */
function needsRight(left: Code, operator: string, emitter: Emitter): Code {
  if (operator === "??") return isNullish(left, emitter);
  return operator === "&&" ? truthOf(left, emitter) : not(truthOf(left, emitter));
}

export function lowerLogical(node: NodeOf<"LogicalExpression">, emitter: Emitter): Code {
  const left = emitter.value(node.left);
  const [before, right] = emitter.capture(() => emitter.value(node.right));
  const type = left.type | right.type;
  if (before === "" && node.operator !== "??" && isOnly(left.type, undisputed)) {
    return binary(left, node.operator === "&&" ? "and" : "or", right, type);
  }
  if (before === "" && node.operator === "||" && left.form !== undefined) {
    return binary(binary(truthOf(left, emitter), "and", left), "or", right, type);
  }
  const result = resultIn(left, left.type, emitter);
  emitter.emit(`if ${needsRight(result, node.operator, emitter).text} then ${before} ${result.text}=${right.text} end`);
  return { ...result, type };
}

export function emitLogical(node: NodeOf<"LogicalExpression">, emitter: Emitter): void {
  const test = node.operator === "??" ? isNullish(emitter.value(node.left), emitter) : emitter.condition(node.left);
  emitter.emit(
    `if ${(node.operator === "||" ? not(test) : test).text} then ${emitter.block(() => emitter.effect(node.right))} end`,
  );
}

export function lowerConditional(node: NodeOf<"ConditionalExpression">, emitter: Emitter): Code {
  const test = emitter.condition(node.test);
  const [beforeYes, yes] = emitter.capture(() => emitter.value(node.consequent));
  const [beforeNo, no] = emitter.capture(() => emitter.value(node.alternate));
  const type = yes.type | no.type;
  const isTrue = (code: Code): boolean => !(code.type & (Type.Boolean | Type.Undefined));
  if (beforeYes + beforeNo === "" && isTrue(yes)) return binary(binary(test, "and", yes), "or", no, type);
  if (beforeYes + beforeNo === "" && isTrue(no) && yes.rank > Rank.Or)
    return binary(binary(not(test), "and", no), "or", yes, type);
  const result = emitter.temporary(type);
  emitter.emit(
    `if ${test.text} then ${beforeYes} ${result.text}=${yes.text} else ${beforeNo} ${result.text}=${no.text} end`,
  );
  return result;
}

/** `if`, with `elseif` where the other branch is nothing but another. */
export function emitBranches(test: Node, yes: () => void, no: (() => void) | undefined, emitter: Emitter): void {
  let condition = "";
  emitter.releasing(() => (condition = emitter.condition(test).text));
  const first = emitter.block(yes);
  const second = no === undefined ? "" : emitter.block(no);
  const line = `if ${condition} then ${first} ${second === latestIf.get(emitter) ? `else${second}` : second === "" ? "end" : `else ${second} end`}`;
  latestIf.set(emitter, line);
  emitter.emit(line);
}

const latestIf = new WeakMap<Emitter, string>();
