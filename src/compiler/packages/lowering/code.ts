import { isLuaName } from "../../lua/names.js";
import { Type } from "../analysis/types.js";

/** How tightly a Lua expression binds. */
export const Rank = {
  Or: 1,
  And: 2,
  Compare: 3,
  BitOr: 4,
  BitXor: 5,
  BitAnd: 6,
  Shift: 7,
  Concat: 8,
  Add: 9,
  Multiply: 10,
  Unary: 11,
  Literal: 12,
  Call: 13,
  Prefix: 14,
} as const;

/** A Lua expression. It is text, since a package has too many for a second syntax tree to be cheap. */
export interface Code {
  text: string;
  rank: number;
  type: number;
  /** Reading it has no effect and is cheap. A constant's value stays; a variable's until an assignment. */
  form?: "constant" | "variable" | "captured";
  number?: number;
  string?: string;
  /** The number of operands in a chain of `..`, which Lua parses by recursion. */
  links?: number;
}

export function constant(text: string, type: number, rank: number = Rank.Prefix): Code {
  return { text, rank, type, form: "constant" };
}

export const nil = constant("nil", Type.Undefined, Rank.Literal);

export function boolean(value: boolean): Code {
  return constant(String(value), Type.Boolean, Rank.Literal);
}

export function number(value: number): Code {
  const size = Math.abs(value);
  const digits = Number.isNaN(value) ? "(0/0)" : size === Infinity ? "1e999" : String(size);
  // From 2^52 on, a sum of integers would be more exact than JavaScript's.
  const float = (size >= 2 ** 52 || Object.is(value, -0)) && /^\d+$/.test(digits) ? `${digits}.0` : digits;
  const isNegative = value < 0 || Object.is(value, -0);
  return {
    ...constant(isNegative ? `-${float}` : float, Type.Number, isNegative ? Rank.Unary : Rank.Literal),
    number: value,
  };
}

const escapes: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\\": "\\\\", '"': '\\"' };

/** Each half of a surrogate pair is written alone, which makes CESU-8. */
export function string(value: string): Code {
  const escape = (unit: string): string => escapes[unit] ?? `\\u{${unit.charCodeAt(0).toString(16)}}`;
  const text = `"${value.replace(/["\\]|[^ -~\u00a0-\u2027\u2030-\u205f\u2070-\ud7ff\ue000-\ufdff]/g, escape)}"`;
  return { ...constant(text, Type.String, Rank.Literal), string: value };
}

/** A property key in the runtime's form: an array index is a number. */
export function key(name: string): Code {
  return /^(0|[1-9]\d{0,9})$/.test(name) && Number(name) < 2 ** 32 - 1 ? number(Number(name)) : string(name);
}

/** The text of an operand that must bind at least so tightly. */
export function at(rank: number, code: Code): string {
  return code.rank >= rank ? code.text : `(${code.text})`;
}

const ranks: Record<string, number> = {
  or: Rank.Or,
  and: Rank.And,
  "|": Rank.BitOr,
  "~": Rank.BitXor,
  "&": Rank.BitAnd,
  "<<": Rank.Shift,
  ">>": Rank.Shift,
  "+": Rank.Add,
  "-": Rank.Add,
  "*": Rank.Multiply,
  "/": Rank.Multiply,
  "//": Rank.Multiply,
};

export function binary(left: Code, operator: string, right: Code, type: number = Type.Boolean): Code {
  const rank = ranks[operator] ?? Rank.Compare;
  const isWord = rank <= Rank.And;
  const second = at(isWord ? rank : rank + 1, right);
  const sign = isWord ? ` ${operator} ` : operator === "-" && second.startsWith("-") ? "- " : operator;
  return { text: at(rank, left) + sign + second, rank, type };
}

export function not(code: Code): Code {
  return { text: `not ${at(Rank.Unary, code)}`, rank: Rank.Unary, type: Type.Boolean };
}

export function concatenate(left: Code, right: Code): Code {
  if (left.string !== undefined && right.string !== undefined) return string(left.string + right.string);
  if (left.string === "" || right.string === "") return left.string === "" ? right : left;
  const links = (left.links ?? 1) + (right.links ?? 1);
  const text = `${at(Rank.Concat, left)}..${at(Rank.Concat, right)}`;
  return links > 30
    ? { text: `(${text})`, rank: Rank.Prefix, type: Type.String }
    : { text, rank: Rank.Concat, type: Type.String, links };
}

export function isName(code: Code): code is Code & { string: string } {
  return code.string !== undefined && isLuaName(code.string);
}

export function index(owner: Code, name: Code, type: number): Code {
  return {
    text: at(Rank.Call, owner) + (isName(name) ? `.${name.string}` : `[${name.text}]`),
    rank: Rank.Prefix,
    type,
  };
}

/** A last call gives one value, however many its function returns. */
export function list(values: Code[]): string {
  return values
    .map((code, place) => (place === values.length - 1 && code.rank === Rank.Call ? `(${code.text})` : code.text))
    .join(",");
}

export function call(callee: Code, values: Code[], type: number): Code {
  return { text: `${at(Rank.Call, callee)}(${list(values)})`, rank: Rank.Call, type };
}

/** Text that stands as it is in a list, such as `...` or a table. */
export function raw(text: string): Code {
  return { text, rank: Rank.Literal, type: Type.Object };
}
