import { expect, test } from "vitest";
import { compileSources, runInPandoc } from "../../helpers/differential.js";
import { describeOnEngines } from "../../helpers/engines.js";

const box = `
  class Box {
    constructor(readonly text: string) {}
    get rank() { return this.text.localeCompare("UNUSED GETTER"); }
    unused() { return this.helper(); }
    helper() { return "UNUSED HELPER"; }
    static make() { return "UNUSED STATIC"; }
    #hidden() { return "UNUSED PRIVATE"; }
    shout() { return this.#marked(); }
    #marked() { return this.text + this.mark; }
    get mark() { return "!"; }
  }`;

test("a method or a getter that nothing can call is not linked, nor is what it needs", () => {
  const lua = compileSources({ "a.ts": `${box}\nexport default { Str: (s: pandoc.Str) => new Box(s.text).shout() };` });
  expect(lua).not.toContain("UNUSED");
  expect(lua).not.toMatch(/localeCompare|collat/i);
  expect(lua.length).toBeLessThan(20_000);
});

test("so it is with the classes of the kit", () => {
  const lua = compileSources({
    "a.ts": 'import { Bytes } from "tsfilter";\nexport default { Str: (s: pandoc.Str) => new Bytes(s.text).toHex() };',
  });
  expect(lua).toContain("toHex");
  expect(lua).not.toMatch(/base64|getUint/i);
});

// No program spells the name of its member a second time.
const name = '["fo", "und"].join("")';
const programs: Record<string, string> = {
  "calls through other methods": `${box}\nprint(new Box("found").shout().slice(0, -1));`,
  "a computed call": `
    class A { found() { return "fo" + "und".trim(); } }
    print((new A() as any)[${name}]());`,
  "a computed read of a getter, through a wider type": `
    class A { get found() { return ${name}; } }
    const read = (from: object, key: string) => (from as Record<string, string>)[key];
    print(read(new A(), ${name}));`,
  "a key whose type lists names that the program does not spell": `
    class A { found() { return ${name}; } other() { return ""; } }
    print(new A()[${name} as "found" | "other"]());`,
  "a base's method on a subclass": `
    class A { found() { return ${name}; } }
    class B extends A {}
    print((new B() as any)[${name}]());`,
  "a computed key on this": `
    class A { run(key: string) { return (this as any)[key](); } }
    class B extends A { found() { return ${name}; } }
    print(new B().run(${name}));`,
  "a computed static": `
    class A { static found() { return ${name}; } }
    print((A as any)[${name}]());`,
  "a computed key in a pattern": `
    class A { get found() { return ${name}; } }
    const { [${name}]: value } = new A() as any;
    print(value);`,
  "a test with in": `
    class A { found() {} }
    print(${name} in new A() ? ${name} : "");`,
  "an object that is given the prototype": `
    class A { found() { return ${name}; } }
    print(Object.setPrototypeOf({}, A.prototype)[${name}]());`,
  "a computed key in a parameter": `
    class A { get found() { return ${name}; } }
    const has = ({ [${name}]: value }: any) => !!value;
    print(has(new A()) ? ${name} : "");`,
  "a computed key in a condition, on an instance that a Map has held": `
    class A { get found() { return true; } }
    for (const one of new Map([[1, new A()]]).values()) if ((one as any)[${name}]) print(${name});`,
  "a conversion to text": `
    class A { toString() { return ${name}; } }
    print(\`\${new A()}\`);`,
  "JSON.stringify": `
    class A { toJSON() { return ${name}; } }
    print(JSON.parse(JSON.stringify(new A())));`,
  "an iterator": `
    class A { left = 1; [Symbol.iterator]() { return this; } next() { return { done: this.left-- === 0, value: ${name} }; } }
    print([...new A()][0]);`,
  "a setter that Object.assign meets": `
    class A { seen = ""; set found(value: string) { this.seen = value; } }
    print(Object.assign(new A(), { [${name}]: ${name} }).seen);`,
  "a class inside a function": `
    const make = () => new (class { used() { return ${name}; } unused() { return ""; } })();
    print(make().used());`,
  "a computed call on an object of the kit's": `
    import { Bytes } from "tsfilter";
    const bytes = new Bytes("a") as unknown as Record<string, () => string>;
    print(bytes[["to", "Hex"].join("")]() === "61" ? ${name} : "");`,
  "code outside the program": `
    class A { found() { return ${name}; } }
    print((load("local a, key = ...; return a[key](a)")[0] as (a: A, key: string) => string)(new A(), ${name}));`,
};

describeOnEngines("a member is kept for", "pandoc", (engine) => {
  test.each(Object.entries(programs))("%s", async (_, program) => {
    const lua = compileSources({ "a.ts": `${program}\nexport default {};` });
    expect(await runInPandoc(engine, lua)).toEqual(["found"]);
  });
});
