import { describePrograms } from "../../helpers/programs.js";

describePrograms("a cause with no value", [
  'const e = new Error("m", { cause: undefined }); p("cause" in e, Object.hasOwn(e, "cause"), Object.keys(e), Object.getOwnPropertyNames(e), JSON.stringify(e), { ...e }); delete e.cause; p("cause" in e); p("cause" in new Error("m", {}));',
  'class E extends Error {} const f = (cause?: unknown) => new E("m", { cause }); p("cause" in f(), "cause" in f(1), Object.keys(f()), "cause" in new AggregateError([], "m", { cause: null }));',
]);

describePrograms("a name or a message that is no text", [
  'const e = Object.assign(new Error("a"), { message: ["x", "y"] }); p(String(e), `${e}`, e.toString(), e + ""); try { throw e; } catch (x) { p(x === e); }',
  'const e: any = new Error("a"); e.name = { toString() { return "N"; }, }; e.message = true; p(e.toString()); e.message = 1.5; e.name = 2; p(String(e));',
  "try { throw { message: { a: 1 } }; } catch (x: any) { p(x.message); } try { throw { name: true, message: false }; } catch (x: any) { p(x.message); }",
  'const e: any = new Error("a"); e.message = {}; p((e as Error).toString());',
]);

describePrograms("the message for calling what is no function", [
  'for (const next of [undefined, 1, "a", {}]) { const broken: any = { [Symbol.iterator]: () => ({ next }) }; p((t(() => Array.from(broken)) as Error).message); }',
  "class A { #f: any; m() { return this.#f(); } } p((t(() => new A().m()) as Error).message);",
  'class K {} p((t(() => JSON.parse("1", K as any)) as Error).message, (t(() => JSON.stringify(1, K as any)) as Error).message);',
  "class A { #o?: A; #f = 1; m() { return this.#o!.#f; } } p((t(() => new A().m()) as Error).message);",
]);
