import { describeLikeNode } from "../support/differential.js";

const attempt = "const tried = (f: () => unknown) => { try { return f(); } catch (e) { return `${e}`; } }; ";

describeLikeNode(
  "frozen objects",
  [
    "const o: { a?: number; b?: number; in: number[] } = { a: 1, in: [] }; Object.freeze(o); o.in.push(1); return [tried(() => (o.a = 2)), tried(() => (o.b = 2)), tried(() => o.a!++), tried(() => delete o.a), tried(() => delete o.b), tried(() => Object.assign(o, { a: 3 })), tried(() => ([o.a] = [5])), tried(() => (o.a ??= 1)), o];",
    "const a = [2, 1]; Object.freeze(a); return [tried(() => a.push(1)), tried(() => a.pop()), tried(() => a.shift()), tried(() => a.sort()), tried(() => a.reverse()), tried(() => a.fill(0)), tried(() => (a[0] = 1)), tried(() => (a[2] = 1)), tried(() => (a.length = 0)), tried(() => (a as any).push(1)), a.toSorted(), [...a].sort(), a];",
    'class C { #n = 0; v = 1; m = new Map<string, number>(); set n(n: number) { this.#n = n; } get n() { return this.#n; } bump() { this.v++; } } const c = new C(); Object.freeze(c); c.n = 2; c.m.set("a", 1); return [c.n, c.m, tried(() => c.bump())];',
    'const o = Object.freeze({ a: 1 }); const copy = { ...o } as { a: number }; copy.a = 2; return [copy, Object.isFrozen(o), Object.isFrozen(copy), Object.isFrozen(1), Object.freeze("s"), tried(() => Object.freeze([1]).length)];',
    'const log: string[] = []; const o = { a: 1 }; Object.freeze(o); const at = () => (log.push("owner"), o); tried(() => (at().a = log.push("value"))); return log;',
  ].map((code) => attempt + code),
);
