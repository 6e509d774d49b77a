import type { Idioms } from "../analysis/bundler-idioms.js";
import type { Node } from "../analysis/tree.js";
import type { Types } from "../analysis/types.js";
import type { Scope, Scopes, Variable } from "../analysis/variables.js";
import type { Words } from "../analysis/words.js";
import { call, constant, Rank, type Code } from "./code.js";
import { Environment } from "./environment.js";
import { shortName } from "../../lua/names.js";

export interface Analysis {
  scopes: Scopes;
  types: Types;
  idioms: Idioms;
  words: Words;
  /** The globals that the library has. */
  hasGlobal(name: string): boolean;
}

export interface Visitors {
  value(node: Node, emitter: Emitter): Code;
  effect(node: Node, emitter: Emitter): void;
  condition(node: Node, emitter: Emitter): Code;
  statement(node: Node, emitter: Emitter): void;
}

/** What a jump may leave or aim at. */
export interface Enclosure {
  kind: "loop" | "switch" | "label" | "closure";
  labels: string[];
  breakLabel?: string;
  continueLabel?: string;
  turnStart?: string;
  /** For a `for…of`: what closes its iterator. */
  close?: () => void;
  /** For the closure of a `try`: the jumps that leave it, each to be made again outside. */
  exits?: Map<string, (value: Code) => void>;
}

/** What a JavaScript function knows of the code around the current statement. */
export interface Surroundings {
  enclosures: Enclosure[];
  /** The object whose prototype `super.name` reads from. */
  home?: Code;
  /** In a constructor: its class's scope, and what gives the result for `return value`. */
  classScope?: Scope;
  result?: (value: Code) => Code;
  isStrict: boolean;
  /** A local that is new for each run of the current function or loop body. */
  fresh?: () => string;
}

/** One Lua function. */
interface Frame {
  temporaries: number;
  mostTemporaries: number;
  locals: number;
}

/** Lua allows 200 locals in a function, and 255 registers. The rest go into tables. */
const mostLocals = 110;
const mostTemporaries = 40;

/** Collects the Lua of a bundle. Lowering an expression may emit statements that must run before its value is read. */
export class Emitter {
  readonly environment = new Environment();
  /** "flags length name" for each function, by the number in its mark. */
  readonly rows: string[] = [];
  around: Surroundings = { enclosures: [], isStrict: true };
  private lines: string[] = [];
  private frame: Frame = { temporaries: 0, mostTemporaries: 0, locals: 0 };
  private visibleNames = 0;
  private labels = 0;

  constructor(
    readonly analysis: Analysis,
    private readonly visitors: Visitors,
  ) {}

  get any(): number {
    return this.analysis.types.any;
  }

  value(node: Node): Code {
    const code = this.visitors.value(node, this);
    const type = code.type & this.analysis.types.of(node);
    return type === code.type || type === 0 ? code : { ...code, type };
  }

  /** An expression that Lua finds true exactly when JavaScript does. */
  condition(node: Node): Code {
    return this.visitors.condition(node, this);
  }

  effect(node: Node): void {
    this.releasing(() => this.visitors.effect(node, this));
  }

  statement(node: Node): void {
    this.releasing(() => this.visitors.statement(node, this));
  }

  /** The temporaries that `work` takes are free again afterwards. */
  releasing(work: () => void): void {
    const { temporaries } = this.frame;
    work();
    this.frame.temporaries = temporaries;
  }

  emit(...lines: string[]): void {
    for (const line of lines) if (line !== "") this.lines.push(line.startsWith("(") ? `;${line}` : line);
  }

  /** The text of what `work` emits, beside its result. That text runs later, so all temporaries in it stay taken. */
  capture<T>(work: () => T): [before: string, result: T] {
    const { frame } = this;
    const { mostTemporaries } = frame;
    frame.mostTemporaries = frame.temporaries;
    const captured = this.collect(work);
    frame.temporaries = frame.mostTemporaries;
    frame.mostTemporaries = Math.max(mostTemporaries, frame.temporaries);
    return captured;
  }

  private collect<T>(work: () => T): [text: string, result: T] {
    const outer = this.lines;
    const lines: string[] = (this.lines = []);
    const result = work();
    this.lines = outer;
    // Lua allows `return` only at the end of a block.
    const closed = lines.map((line, place) =>
      place < lines.length - 1 && /^return\b/.test(line) ? `do ${line} end` : line,
    );
    return [closed.join(" "), result];
  }

  block(work: () => void): string {
    return this.collect(work)[0];
  }

  helper(name: string): Code {
    return this.environment.helper(name);
  }

  /** Calls a function of the runtime that gives exactly one value. */
  call(name: string, values: Code[], type = this.any): Code {
    return { ...call(this.helper(name), values, type), rank: Rank.Prefix };
  }

  run(name: string, ...values: Code[]): void {
    this.emit(this.call(name, values).text);
  }

  label(): string {
    return `L${(this.labels++).toString(36)}`;
  }

  temporary(type = this.any): Code {
    const place = ++this.frame.temporaries;
    this.frame.mostTemporaries = Math.max(this.frame.mostTemporaries, place);
    return constant(place <= mostTemporaries ? `_${place}` : `_0[${place}]`, type);
  }

  /** Evaluates now. The result keeps its value whatever runs later. */
  keep(code: Code): Code {
    if (code.form === "constant") return code;
    const kept = this.temporary(code.type);
    this.emit(`${kept.text}=${code.text}`);
    return kept;
  }

  /** Evaluates now, to something that may be read several times in a row. */
  simple(code: Code): Code {
    return code.form === undefined ? this.keep(code) : code;
  }

  /** Lowers operands from left to right. One is kept in a temporary where a later one could change it. */
  sequence(lowerings: (() => Code)[]): Code[] {
    const parts = lowerings.map((lower) => this.capture(lower));
    const lastBusy = parts.findLastIndex(([before]) => before !== "");
    const lastCall = parts.findLastIndex(([, code]) => code.form === undefined && code.text.includes("("));
    return parts.map(([before, code], place) => {
      this.emit(before);
      if (code.form !== "variable")
        return place < (code.form === "captured" ? Math.max(lastBusy, lastCall) : lastBusy) ? this.keep(code) : code;
      const assignment = new RegExp(`\\b${code.text.replace(".", "\\.")}=`);
      return place < lastBusy && parts.some(([later], other) => other > place && assignment.test(later))
        ? this.keep(code)
        : code;
    });
  }

  values(nodes: Node[]): Code[] {
    return this.sequence(nodes.map((node) => () => this.value(node)));
  }

  scopeOf(node: Node): Scope {
    return this.analysis.scopes.scopeOf.get(node) as Scope;
  }

  variableOf(node: Node): Variable | undefined {
    return this.analysis.scopes.variableOf.get(node);
  }

  /** A name for a local, which is free again when the current `naming` ends. */
  localName(): string {
    this.frame.locals++;
    return shortName(this.visibleNames++, "abcdefghijklmnopqrstuvwxyz");
  }

  naming<T>(work: () => T): T {
    const [{ locals }, { visibleNames }] = [this.frame, this];
    const result = work();
    this.frame.locals = locals;
    this.visibleNames = visibleNames;
    return result;
  }

  /** Names and declares variables. Declaring all at a block's start lets a `goto` jump anywhere in it. */
  declare(variables: Variable[]): void {
    const byUse = variables.length > 20 ? variables.toSorted((a, b) => b.reads.length - a.reads.length) : variables;
    const locals = byUse.slice(0, Math.max(mostLocals - this.frame.locals, 0));
    for (const variable of locals) variable.lua = this.localName();
    if (locals.length > 0) this.emit(`local ${locals.map(({ lua }) => lua).join(",")}`);
    if (locals.length === byUse.length) return;
    const table = this.localName();
    this.emit(`local ${table}={}`);
    byUse.slice(locals.length).forEach((variable, place) => (variable.lua = `${table}.v${place.toString(36)}`));
  }

  /** A Lua function. `lower` emits its body and gives its parameters. */
  closure(row: string, lower: () => string[]): string {
    const { frame, visibleNames } = this;
    this.frame = { temporaries: 0, mostTemporaries: 0, locals: 0 };
    const [body, parameters] = this.collect(lower);
    const count = this.frame.mostTemporaries;
    const names = Array.from({ length: Math.min(count, mostTemporaries) }, (_, place) => `_${place + 1}`);
    const temporaries =
      (count > 0 ? `local ${names.join(",")} ` : "") + (count > mostTemporaries ? "local _0={} " : "");
    Object.assign(this, { frame, visibleNames });
    return `\0${this.rows.push(row) - 1}\0function(${parameters.join(",")})${temporaries}${body} end`;
  }

  /** A closure that is part of the current JavaScript function. */
  innerClosure(lower: () => void): string {
    return this.closure(this.around.isStrict ? "0" : "s0", () => {
      lower();
      return [];
    });
  }

  surrounded<T>(around: Surroundings, work: () => T): T {
    const outer = this.around;
    this.around = around;
    const result = work();
    this.around = outer;
    return result;
  }

  enclosed<T>(enclosure: Enclosure, work: () => T): T {
    this.around.enclosures.push(enclosure);
    const result = work();
    this.around.enclosures.pop();
    return result;
  }
}
