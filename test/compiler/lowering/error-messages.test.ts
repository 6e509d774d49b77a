import { describePrograms } from "../../helpers/programs.js";

const withMessages = (program: string) =>
  `const m = (run: () => unknown) => { try { run(); } catch (error) { return String(error); } }; ${program}`;

describePrograms(
  "the message for a member of a missing value",
  {
    "the arguments are not evaluated first": `
      const u: any = undefined;
      const s = ["a"][3];
      const l = [[1]][3];
      let k = 0;
      p(
        m(() => u.slice(k++)),
        m(() => s.slice(k++)),
        m(() => {
          l.push(k++);
        }),
        k,
        m(() => u[k++]),
        m(() => [...u, k++]),
        m(() => {
          u.x += k++;
        }),
        k,
      );
    `,
    "reading from an any names the key": `
      const u: any = undefined;
      p(
        m(() => u.x),
        m(() => u["a b"]),
        m(() => u[0]),
        m(() => u[1 + 1]),
        m(() => u.length),
        m(() => u.f()),
        m(() => u.trim()),
        m(() => u.a.b),
        m(() => u["a".trim()]()),
      );
    `,
    "reading from a missing element names the key": `
      const ws = ["a"];
      const os = [{ n: 1, f() {} }];
      const ls = [[1]];
      p(
        m(() => ws[3].length),
        m(() => ws[3][0]),
        m(() => os[3].n),
        m(() => os[3].f()),
        m(() => ls[3][0]),
        m(() => ls[3].length),
        m(() => ls[3].push(1)),
        m(() => ws[3].trim()),
        m(() => os[3].n++),
        m(() => (os[3].n += 1)),
        m(() => (os[3].n ||= 1)),
      );
    `,
    "storing and deleting say which they are": `
      const u: any = undefined;
      const os = [{ n: 1 }];
      const ls = [[1]];
      let k = 0;
      p(
        m(() => (u.x = 1)),
        m(() => {
          u[0] = k++;
        }),
        k,
        m(() => {
          os[3].n = 1;
        }),
        m(() => {
          ls[3][0] = 1;
        }),
        m(() => {
          ls[3].length = 0;
        }),
        m(() => delete u.x),
        m(() => {
          [u.x] = [1];
        }),
      );
    `,
    "null is named as null": `
      const z = null as { n: number } | null;
      p(
        m(() => z!.n),
        m(() => {
          z!.n = 1;
        }),
        m(() => "a".match(/b/)![0]),
        m(() => /b/.exec("a")!.index),
        m(() => new Map<string, { n: 1 }>().get("a")!.n),
      );
    `,
  },
  { wrap: withMessages },
);

describePrograms(
  "the message for calling what is no function",
  {
    "the arguments are evaluated first": `
      const u: any = undefined;
      let k = 0;
      p(
        m(() => new u(k++)),
        m(() => u(k++)),
        m(() => (({}) as any).f(k++)),
        m(() => u.f(k++)),
        k,
      );
    `,
    "the callee is spelled as in the source": `
      const u: any = undefined,
        n: any = 5,
        o: any = { a: {}, k: 1 };
      const key = "z";
      p(
        m(() => u()),
        m(() => n()),
        m(() => o.f()),
        m(() => o.a.f()),
        m(() => o.k()),
        m(() => o[key]()),
        m(() => o["x"]()),
        m(() => o[0]()),
        m(() => n.trim()),
        m(() => o.map((x: any) => x)),
        m(() => n.foo()),
        m(() => o?.f()),
        m(() => o.a?.f()),
        m(() => (() => o)().f()),
      );
    `,
    "a value that was cast lacks the method": `
      const s = JSON.parse("5") as string;
      const l = JSON.parse('"a"') as number[];
      const c = JSON.parse('{"n":"1"}') as { n: number; f(): void };
      p(
        m(() => s.trim()),
        m(() => l.map((x) => x)),
        m(() => c.n.toFixed(1)),
        m(() => c.f()),
        m(() => (s as any).foo()),
        m(() => (l as any).len()),
      );
    `,
    "a record, a list or a field holds nothing": `
      const h: Record<string, () => number> = {};
      const name = "a";
      const fs: (() => 1)[] = [];
      class A {
        f?: () => 1;
        g() {
          return this.f!();
        }
      }
      p(
        m(() => h[name]()),
        m(() => h.b()),
        m(() => fs[0]()),
        m(() => new A().g()),
      );
    `,
  },
  { wrap: withMessages },
);

describePrograms(
  "the message for taking apart what has no parts",
  {
    "for…of and spreads": `
      const u: any = undefined,
        n: any = 5,
        o: any = {};
      p(
        m(() => {
          for (const x of u);
        }),
        m(() => {
          for (const x of n);
        }),
        m(() => {
          for (const x of o);
        }),
        m(() => {
          for (const x of o.l);
        }),
        m(() => [...u]),
        m(() => [...n]),
        m(() => [...o]),
        m(() => [...o.l]),
        m(() => [1, ...u]),
        m(() => [1, ...n]),
        m(() => Math.max(...u)),
        m(() => Math.max(...n)),
      );
    `,
    "array patterns": `
      const u: any = undefined,
        n: any = 5,
        o: any = {};
      const ls = [[1]];
      p(
        m(() => {
          const [a] = u;
        }),
        m(() => {
          const [a] = n;
        }),
        m(() => {
          const [a] = o;
        }),
        m(() => {
          const [a] = o.l;
        }),
        m(() => {
          const [a] = ls[3];
        }),
        m(() => {
          const [, a] = "a".match(/b/)!;
        }),
        m(() => {
          for (const x of ls[3]);
        }),
        m(() => (([a]: any) => a)(u)),
        m(() => (([a]: any) => a)(n)),
        m(() => {
          const [[a]] = [u];
        }),
        m(() => {
          const [[a]] = [o];
        }),
      );
    `,
    "object patterns": `
      const u: any = undefined,
        o: any = {};
      const os = [{ n: 1 }];
      p(
        m(() => {
          const { a } = u;
        }),
        m(() => {
          const { a, b } = o.l;
        }),
        m(() => {
          const { n } = os[3];
        }),
        m(() => {
          const {} = u;
        }),
        m(() => (({ a }: any) => a)(u)),
        m(() => {
          const {
            l: { a },
          } = o;
        }),
        m(() => {
          let a;
          ({ a } = u);
        }),
        m(() => {
          const { a = 1 } = u;
        }),
        m(() => {
          const { ...a } = u;
        }),
        m(() => {
          const { groups } = /b/.exec("a")!;
        }),
        m(() => {
          for (const { a } of [u]);
        }),
      );
    `,
  },
  { wrap: withMessages },
);

describePrograms(
  "the message of a builtin",
  {
    "operators and functions get the wrong kind of value": `
      const u: any = undefined,
        n: any = 5,
        s: any = "a";
      p(
        m(() => "x" in u),
        m(() => "x" in s),
        m(() => "x" in n),
        m(() => Object.keys(u)),
        m(() => Object.values(u)),
        m(() => Object.entries(u)),
        m(() => Object.assign(u, {})),
        m(() => Object.hasOwn(u, "a")),
        m(() => Array.from(u)),
        m(() => new Set(n)),
        m(() => new Map(n)),
        m(() => new Map([n])),
        m(() => Object.fromEntries([n])),
        m(() => n instanceof u),
        m(() => new u()),
        m(() => new n()),
      );
    `,
    "callbacks and stores are of the wrong kind": `
      const u: any = undefined,
        n: any = 5,
        s: any = "a";
      p(
        m(() => [1].map(u)),
        m(() => [1].forEach(n)),
        m(() => [1].filter(s)),
        m(() => [1].sort(n)),
        m(() => {
          n.x = 1;
        }),
        m(() => {
          s.x = 1;
        }),
        m(() => {
          s[0] = "b";
        }),
        m(() => "a".includes(/a/ as any)),
        m(() => {
          (new Map() as any).size = 1;
        }),
      );
    `,
    "recursion, private members, generators and conversion fail": `
      function f(n: number): number {
        return f(n + 1) + 1;
      }
      class A {
        #x = 1;
        static g(o: any) {
          return o.#x;
        }
      }
      function* g(): any {
        it.next();
      }
      const it = g();
      p(
        m(() => f(0)),
        m(() => A.g({})),
        m(() => it.next()),
        m(() => \`\${Object.create(null)}\`),
      );
    `,
    "an argument is out of range or malformed": `
      p(
        m(() => "a".repeat(-1)),
        m(() => (1).toFixed(200)),
        m(() => (1).toString(1)),
        m(() => (1).toPrecision(0)),
        m(() => new Array(-1)),
        m(() => decodeURIComponent("%")),
        m(() => new Date(NaN).toISOString()),
        m(() => "a".normalize("x")),
        m(() => String.fromCodePoint(-1)),
        m(() => [1].with(5, 1)),
        m(() => "a".replaceAll(/a/, "")),
        m(() => "a".matchAll(/a/)),
        m(() => new RegExp("(".trim())),
        m(() => new RegExp("a", "zz".trim())),
        m(() => new WeakMap().set(1 as any, 1)),
        m(() => JSON.parse("{")),
      );
    `,
  },
  { wrap: withMessages },
);

describePrograms(
  "the message that names a value or a method",
  {
    "a constructor or an Object function gets what it cannot iterate": `
      const u: any = undefined,
        n: any = 5,
        o: any = { a: 1 },
        s: any = "x",
        a: any = [1, 2],
        f: any = () => 1;
      p(
        m(() => Object.fromEntries(u)),
        m(() => Object.fromEntries(n)),
        m(() => Object.fromEntries(o)),
        m(() => Object.fromEntries(a)),
        m(() => Array.from(u)),
        m(() => new Map(n)),
        m(() => new Map(o)),
        m(() => new Map(a)),
        m(() => new Set(n)),
        m(() => new Set(o)),
        m(() => new Set(f)),
        m(() => new WeakSet(a)),
        m(() => new WeakMap([[n, 1]])),
        m(() => Object.values(u)),
        m(() => Object.hasOwn(u, "a")),
        m(() => new AggregateError(n)),
        m(() => Array.from([1], n)),
      );
    `,
    "a string method gets a RegExp, or an object has no prototype": `
      const r: any = /a/;
      p(
        m(() => "a".startsWith(r)),
        m(() => "a".endsWith(r)),
        m(() => "a".includes(r)),
        m(() => Object.create(null).toString()),
        m(() => {
          const b = Object.create(null);
          return b.hasOwnProperty("a");
        }),
        m(() => \`\${Object.create(null)}\`),
      );
    `,
    "each kind of value is described as in Node": `
      for (const v of [
        undefined,
        5,
        1.5,
        4 / 2,
        "x",
        true,
        { a: 1 },
        [1, 2],
        [],
        new Map(),
        /a/g,
        new Date(0),
        new Error("x"),
        new (class K {})(),
        Symbol("s"),
        Object.create(null),
        NaN,
        1e21,
        -0,
      ] as any[])
        p(
          m(() => [1].map(v)),
          m(() => [1].sort(v)),
          m(() => new Map([[1, 1]]).forEach(v)),
          m(() => "k" in v),
          m(() => new Map([v])),
          m(() => ({}) instanceof v),
          m(() => new Set(v)),
          m(() => new WeakSet().add(v)),
          m(() => [1].flatMap(v)),
          m(() => [1].reduce(v)),
          m(() => [1].findLast(v)),
        );
    `,
    "an object lacks a private member": `
      class A {
        #x = 1;
        static #s = 1;
        #m() {
          return 1;
        }
        get #g() {
          return 1;
        }
        static r(o: any) {
          return o.#x;
        }
        static w(o: any) {
          o.#x = 2;
        }
        static c(o: any) {
          return o.#m();
        }
        static g(o: any) {
          return o.#g;
        }
        static s(o: any) {
          return o.#s;
        }
        static i(o: any) {
          o.#x++;
        }
        static h(o: any) {
          return #x in o;
        }
      }
      for (const v of [{}, undefined, 5] as any[])
        p(
          m(() => A.r(v)),
          m(() => A.w(v)),
          m(() => A.c(v)),
          m(() => A.g(v)),
          m(() => A.s(v)),
          m(() => A.i(v)),
          m(() => A.h(v)),
        );
    `,
    "an array is frozen": `
      const a = Object.freeze([1, 2]) as any as number[];
      p(
        m(() => a.push(1)),
        m(() => a.pop()),
        m(() => a.shift()),
        m(() => a.unshift(1)),
        m(() => a.splice(0, 1)),
        m(() => a.splice(0, 0, 1)),
        m(() => a.sort()),
        m(() => a.reverse()),
        m(() => a.fill(0)),
        m(() => a.fill(0, 1)),
        m(() => a.copyWithin(1, 0)),
        m(() => {
          a.length = 0;
        }),
        m(() => {
          a[5] = 1;
        }),
        m(() => a.push()),
        m(() => a.unshift()),
        m(() => a.splice(1, 1, 7)),
        m(() => a.splice(0, 0)),
        m(() => a.fill(0, 2)),
        m(() => a.copyWithin(0, 2)),
      );
    `,
    "a getter is assigned, or a class is called": `
      class A {
        get g() {
          return 1;
        }
      }
      const K: any = A,
        M: any = Map;
      p(
        m(() => {
          (new A() as any).g = 2;
        }),
        m(() => K()),
        m(() => M()),
      );
    `,
  },
  { wrap: withMessages },
);

describePrograms(
  "the message for a malformed pattern",
  {
    "it is the same with and without the u flag as in Node": String.raw`
      for (const source of [
        "{",
        "a|{",
        "{1}",
        "a{",
        "^*",
        "^{",
        "(?=.)*",
        "(?=.){1}",
        "(?=.){",
        "(?<=.)*",
        "(?<=.){",
        "(?<!.)?",
        "[\\1]",
        "[\\8]",
        "[\\p{X}]",
        "\\p{X}",
        "\\b*",
      ])
        p(
          m(() => new RegExp(source)),
          m(() => new RegExp(source, "u")),
        );
    `,
  },
  { wrap: withMessages },
);
