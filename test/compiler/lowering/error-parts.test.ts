import { describePrograms } from "../../helpers/programs.js";

describePrograms("a cause with no value", {
  "it is an own key that is not listed": `
    const e = new Error("m", { cause: undefined });
    p("cause" in e, Object.hasOwn(e, "cause"), Object.keys(e), Object.getOwnPropertyNames(e), JSON.stringify(e), {
      ...e,
    });
    delete e.cause;
    p("cause" in e);
    p("cause" in new Error("m", {}));
  `,
  "subclasses and AggregateError keep it": `
    class E extends Error {}
    const f = (cause?: unknown) => new E("m", { cause });
    p("cause" in f(), "cause" in f(1), Object.keys(f()), "cause" in new AggregateError([], "m", { cause: null }));
  `,
});

describePrograms("a name or a message that is no text", {
  "an array as the message is joined": `
    const e = Object.assign(new Error("a"), { message: ["x", "y"] });
    p(String(e), \`\${e}\`, e.toString(), e + "");
    try {
      throw e;
    } catch (x) {
      p(x === e);
    }
  `,
  "objects, booleans and numbers are converted": `
    const e: any = new Error("a");
    e.name = {
      toString() {
        return "N";
      },
    };
    e.message = true;
    p(e.toString());
    e.message = 1.5;
    e.name = 2;
    p(String(e));
  `,
  "a thrown object keeps its message as it is": `
    try {
      throw { message: { a: 1 } };
    } catch (x: any) {
      p(x.message);
    }
    try {
      throw { name: true, message: false };
    } catch (x: any) {
      p(x.message);
    }
  `,
  "an object as the message is converted by toString": `
    const e: any = new Error("a");
    e.message = {};
    p((e as Error).toString());
  `,
});

describePrograms("the message for calling what is no function", {
  "an iterator's next is of another kind": `
    for (const next of [undefined, 1, "a", {}]) {
      const broken: any = { [Symbol.iterator]: () => ({ next }) };
      p((t(() => Array.from(broken)) as Error).message);
    }
  `,
  "a private field is empty": `
    class A {
      #f: any;
      m() {
        return this.#f();
      }
    }
    p((t(() => new A().m()) as Error).message);
  `,
  "a class is given as a reviver or a replacer": `
    class K {}
    p(
      (t(() => JSON.parse("1", K as any)) as Error).message,
      (t(() => JSON.stringify(1, K as any)) as Error).message,
    );
  `,
  "a private field is read from nothing": `
    class A {
      #o?: A;
      #f = 1;
      m() {
        return this.#o!.#f;
      }
    }
    p((t(() => new A().m()) as Error).message);
  `,
});
