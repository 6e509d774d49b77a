import { describeLikeNode } from "../../helpers/differential.js";

describeLikeNode("RegExp objects", {
  "source, flags and text": String.raw`
    [/a\/b/gi.source, /a/yig.flags, String(/[/]/m), "" + /x/s, /x/u.toString()]
  `,
  "each flag has a property": `
    const r = /a/dgimsuy;
    return [r.hasIndices, r.global, r.ignoreCase, r.multiline, r.dotAll, r.unicode, r.sticky, r.lastIndex];
  `,
  "the flags are off by default": `
    const r = /a/;
    return [r.hasIndices, r.global, r.ignoreCase, r.multiline, r.dotAll, r.unicode, r.sticky, r.lastIndex];
  `,
  "each evaluation of a literal makes a new one": `
    const make = () => /a/g;
    const [one, two] = [make(), make()];
    one.test("aa");
    return [one.lastIndex, two.lastIndex, one === two];
  `,
  "instanceof tells them from other values": `
    const values: unknown[] = [/a/, new RegExp("a" + 1), "a", { source: "a" }, [], undefined];
    return values.map((v) => v instanceof RegExp);
  `,
  "they look like empty objects": `
    [typeof /a/, Array.isArray(/a/), JSON.stringify({ r: /a/ }), Object.keys(/a/)]
  `,
  "source escapes slashes and line ends": String.raw`
    ["", "/", "[/]", "\\/", "\n", "\\\n", "\\\\/", "\u2028", "\\\u2029"].map((source) => new RegExp(source).source)
  `,
  "a copy starts at the beginning": `
    const r = /é(b)/gi;
    r.lastIndex = 2;
    const copy = new RegExp(r);
    return [copy.source, copy.flags, copy.lastIndex, copy.test("ÉB")];
  `,
  "a copy may have other flags": String.raw`
    [
      new RegExp(/a/g, "i").flags,
      new RegExp(/a/g, "").flags,
      new RegExp(/\p{Lu}/u).test("Ж"),
      new RegExp(/é/, "i").test("É"),
    ]
  `,
  "RegExp() returns its argument unless it has flags": `
    const r = /a/g;
    return [RegExp(r) === r, RegExp(r, "g") === r, new RegExp(r) === r, RegExp("a+").test("caa")];
  `,
  "bad flags throw": `
    const flags: string[] = ["gg", "x", "G", "é"];
    return flags.map((f) => {
      try {
        return new RegExp("a", f).flags;
      } catch (e) {
        return String(e);
      }
    });
  `,
  "a bad pattern throws a SyntaxError": `
    try {
      return new RegExp("(").source;
    } catch (e) {
      return [e instanceof SyntaxError, (e as Error).message];
    }
  `,
  "a subclass may add a field": String.raw`
    class Word extends RegExp {
      label = "w";
    }
    const r = new Word("\\w", "g");
    return [r.test("-a"), r.lastIndex, r.label, r instanceof Word, r instanceof RegExp, String(r)];
  `,
});

const everyMethod = String.raw`(r: RegExp, s: string) => [
  r.test(s), (r.lastIndex = 0), s.match(r), s.search(r), s.split(r), s.split(r, 2), s.replace(r, "<$&|$1|$'>"),
  s.replace(r, (...parts) => parts.slice(0, 4).join()), r.global && [...s.matchAll(r)], r.global && s.replaceAll(r, "-"), r.lastIndex,
]`;

describeLikeNode(
  "a subclass of RegExp",
  {
    "a plain one works with every method": `
      class Plain extends RegExp {}
      return ["", "g", "y"].map((f) => (EVERY)(new Plain("(é)|x*", f), "éaxé"))
    `,
    "every method calls an overridden exec": `
      const calls: number[] = [];
      class Logged extends RegExp {
        exec(s: string) {
          calls.push(this.lastIndex);
          return super.exec(s);
        }
      }
      return [(EVERY)(new Logged("(b)(x)?", "g"), "ébcb"), calls]
    `,
    "every method uses what exec returns": `
      class Loud extends RegExp {
        exec(s: string) {
          const m = RegExp.prototype.exec.call(this, s);
          if (m) m[0] = m[0].toUpperCase();
          return m;
        }
      }
      return ["", "g"].map((f) => (EVERY)(new Loud("(é)", f), "aébé"))
    `,
    "overrides are inherited, and leave other RegExps alone": `
      class Never extends RegExp {
        exec() {
          return null;
        }
      }
      class Heir extends Never {
        test(s: string) {
          return !super.test(s);
        }
      }
      return [(EVERY)(new Heir("a", "g"), "aa"), (EVERY)(/a/g, "aa")]
    `,
    "its constructor may supply the pattern": String.raw`
      class Digits extends RegExp {
        constructor() {
          super("\d", "g");
        }
      }
      return (EVERY)(new Digits(), "ab1c2")
    `,
    "it lists its own fields only": `
      class Word extends RegExp {
        label = "w";
      }
      return [Object.keys(new Word("a")), JSON.stringify(new Word("a"))];
    `,
  },
  { wrap: (code) => code.replaceAll("EVERY", () => everyMethod) },
);

describeLikeNode("named groups", {
  "one that did not match is still a key": `
    const { groups, indices } = /(?<a>x)|(?<b>y)/d.exec("y")!;
    return [
      Object.keys(groups!).sort(),
      "a" in groups!,
      Object.keys(indices!.groups!).sort(),
      JSON.stringify(groups),
    ];
  `,
  "each match has its own": `
    const r = /(?<a>x)?/;
    delete r.exec("")!.groups!.a;
    return [Object.entries(r.exec("")!.groups!), "".replace(r, (...parts) => Object.keys(parts.at(-1)).join())];
  `,
  "names follow the rules for identifiers": String.raw`
    ["é", "𝒜", "a٣", "٣", "a·", "·", "a€", "“", "a\u200d", "\u200d", "a\u00a0", "😀", "\u{1F600}", "℘"].map(
      (name) => {
        try {
          return new RegExp("(?<" + name + ">.)").test("a");
        } catch (e) {
          return e;
        }
      },
    )
  `,
});

describeLikeNode("exec and test", {
  "a match has its groups, index and input": String.raw`
    const m = /(\d+)-(x)?(é)?/.exec("жж 12-é")!;
    return [[...m], m.length, m.index, m.input, m.groups];
  `,
  "a match has its named groups": String.raw`
    const m = /(?<year>\d{4})-(?<month>\d\d)(?<day>-\d\d)?/.exec("on 2024-05")!;
    return [m.groups!.year, m.groups!.month, m.groups!.day];
  `,
  "a global search moves lastIndex and resets it": `
    const r = /é+/g;
    const seen: number[][] = [];
    for (let m; (m = r.exec("aééb é"));) seen.push([m.index, r.lastIndex]);
    return [seen, r.lastIndex];
  `,
  "two RegExps search two strings in turn": String.raw`
    const [a, b] = [/é/g, /\w+/g];
    const [s, t] = ["aé ".repeat(99), "éb".repeat(99)];
    return [s, t, s, s].map((text) => [
      a.exec(text)!.index,
      b.exec(text)!.index,
      (b.lastIndex = a.lastIndex),
      b.exec(text)!.index,
    ]);
  `,
  "lastIndex is not listed": `
    const r = /a/g;
    r.test("a");
    return [Object.keys(r), JSON.stringify({ r })];
  `,
  "a sticky search matches only at lastIndex": String.raw`
    const r = /\d/y;
    return [r.test("12a3"), r.test("12a3"), r.test("12a3"), r.lastIndex];
  `,
  "a plain search ignores lastIndex": `
    const r = /a/;
    r.lastIndex = 5;
    return [r.test("a"), r.test("b"), r.lastIndex];
  `,
  "lastIndex is converted to a position": `
    [-1, 0.5, 1.9, 2, 3, NaN, Infinity].map((start) => {
      const r = /é?/g;
      r.lastIndex = start;
      return [r.exec("éé")?.index, r.lastIndex];
    })
  `,
  "^ does not match at lastIndex": `
    const r = /^a/g;
    r.lastIndex = 1;
    return r.test("aa");
  `,
  "a search may start inside a run": String.raw`
    const r = /\d+px/g;
    r.lastIndex = 1;
    return r.exec("123px")![0];
  `,
  "a word boundary sees the text before lastIndex": String.raw`
    const r = /\bb/y;
    r.lastIndex = 1;
    return [r.test("ab"), ((r.lastIndex = 1), r.test(" b"))];
  `,
  "the subject is converted to text": `
    const none: string[] = [];
    return [/^undefined$/.test(none[0]), /^12$/.test(12 as any)];
  `,
  "the d flag gives indices": `
    const m = /a(?<n>é)(x)?/d.exec("жaé")!;
    return [[...m.indices!], m.indices!.groups!.n];
  `,
});

describeLikeNode("match, matchAll and search", {
  "a global match lists whole matches": String.raw`
    ["a1b22".match(/\d+/g), "ab".match(/\d/g), "a1b2".match(/([a-z])(\d)/g), "aéb".match(/x*/g), "aab".match(/a/gy)]
  `,
  "a plain match has its groups and index": `
    const m = "é cat".match(/c(a)(r)?/)!;
    return [[...m], m.index];
  `,
  "matchAll gives each match's groups": String.raw`
    [..."k=1, é=22".matchAll(/(?<key>\S)=(\d+)/g)].map((m) => [m[0], m[2], m.index, m.groups!.key])
  `,
  "matchAll starts at lastIndex and leaves it alone": `
    const r = /a|/g;
    r.lastIndex = 1;
    return [[..."aéa".matchAll(r)].map((m) => m.index), r.lastIndex];
  `,
  "matchAll needs the g flag": `
    try {
      return [..."a".matchAll(/a/)].length;
    } catch (e) {
      return e instanceof TypeError;
    }
  `,
  "search ignores lastIndex": `
    const r = /b/g;
    r.lastIndex = 3;
    return ["éab".search(r), r.lastIndex, "a".search(r), "ab".search(/b/y)];
  `,
  "a string is taken for a pattern": String.raw`
    ["a.b".search("\\."), "a1".match("\\d")![0], [..."a1b2".matchAll("\\d" as any)].length]
  `,
});

describeLikeNode("replace and replaceAll", {
  "the first match, or every one, is replaced": String.raw`
    [
      "a b  c".replace(/\s+/, "-"),
      "a b\u00a0c".replace(/\s+/g, "-"),
      "aéb".replace(/x*/g, "-"),
      "aab".replace(/a/gy, "-"),
    ]
  `,
  "a template's dollar signs are expanded": String.raw`
    ["$1", "$2$1", "$3", "$0", "$01", "$10", "$$1", "$&$&", "$'", "$" + "\x60", "%1", "100%", "%$1$", "$<a>"].map(
      (t) => "xaby ab".replace(/(a)(b)/g, t),
    )
  `,
  "a template names groups": `
    ["$<n>", "$<none>", "$<n", "[$2]"].map((t) => "ab".replace(/(?<n>a)(c)?/g, t))
  `,
  "a replacer gets the groups, the index and the subject": `
    "é ab".replace(/(a)(x)?/g, (...parts) => parts.map(String).join("|"))
  `,
  "a replacer gets the named groups last": `
    "é ab".replace(/(?<n>a)/, (_all, _n, index, whole, groups) => index + whole + groups.n)
  `,
  "a replacer's result is converted and not expanded": String.raw`
    [
      "a1".replace(/\d/g, ((d: string) => Number(d) * 2) as any),
      "a".replace(/a/, (() => undefined) as any),
      "a".replace(/a/, () => "$&"),
    ]
  `,
  "a replacer works on a long subject": `
    const long = "é ab ".repeat(100);
    return [long.replace(/(a)b/g, (all, a) => a + all), long.replace(/a/g, (_, index) => String(index))];
  `,
  "a replacer may use the same RegExp": String.raw`
    const r = /\w/g;
    return "ab".replace(r, (c) => (c + c).replace(r, "[$&]"));
  `,
  "a global replace resets lastIndex": `
    const r = /a/g;
    r.lastIndex = 1;
    return ["aa".replace(r, "b"), r.lastIndex];
  `,
  "a sticky replace starts at lastIndex": `
    const r = /a/y;
    r.lastIndex = 1;
    return ["aaa".replace(r, "b"), r.lastIndex];
  `,
  "replaceAll takes a template or a replacer": `
    ["a.a".replaceAll(/a/g, "$&$&"), "a.a".replaceAll(/a/g, (a) => a.toUpperCase())]
  `,
  "replaceAll needs the g flag": `
    try {
      return "a".replaceAll(/a/, "");
    } catch (e) {
      return e instanceof TypeError;
    }
  `,
  "a string and a RegExp are told apart at run time": `
    const patterns: (string | RegExp)[] = [".", /./g];
    return patterns.map((p) => ["a.b.".replace(p, "-"), "a.b.".replaceAll(p, "-"), "a.b".split(p)]);
  `,
});

describeLikeNode("split", {
  "it cuts at each match": String.raw`
    [
      " a  b ".split(/\s+/),
      "a, b ,c".split(/\s*,\s*/),
      "aéb".split(/(?:)/),
      "abc".split(/b*/),
      "a\r\nb\n".split(/\r?\n/),
    ]
  `,
  "empty subjects, anchors and flags": `
    ["".split(/a/), "".split(/a?/), "a".split(/a/), "ab".split(/$/), "aXb".split(/x/iy), "aab".split(/^a/)]
  `,
  "captures are kept": String.raw`
    ["a1b2".split(/(\d)/), "a-b+c".split(/(-)|(\+)/), "camelCaseÉ".split(/(?=\p{Lu})/u)]
  `,
  "a limit cuts the result": `
    [0, 1, 2, 3, -1].map((limit) => "a-b-c".split(/(-)/, limit))
  `,
});

describeLikeNode("calls that may become Lua's own", {
  "templates and anchors": `
    [
      "ab ab".replace(/(a)(b)/g, "$2%$1$&"),
      "ab ab".replace(/(a)b/, "$2$$"),
      "aa".replace(/^a/g, ""),
      "a".replace(/a?$/g, "-"),
    ]
  `,
  replacers: `
    [
      "ab".replace(/(a)(b)/g, (all, a, b) => b + a + all),
      "ab".replace(/^(a)/, (all, a) => all + a),
      "ab".replace(/b/, (_, at) => "" + at),
    ]
  `,
  "the subject is evaluated once": `
    let n = 0;
    const next = () => "<a>".repeat((++n % 3) * 50);
    const seen = [];
    while (n < 9 && !/<[^>]*>!/.test(next()))
      seen.push(
        n + next().replace(/<[^>]*>/, "$&!").length,
        n > 1 && next().replace(/<([^>]*)>/g, (_, a: string) => a + n),
      );
    return seen;
  `,
  "a replacer returns a missing value": `
    const names: Record<string, string> = { a: "x" };
    return "ab".replace(/[ab]/g, (c) => names[c]);
  `,
  "the subject is optional": `
    const texts: (string | undefined)[] = ["a", undefined];
    return texts.map((s) => s?.replace(/a/g, "b"));
  `,
  "a RegExp that is shared keeps its lastIndex": `
    const r = /a/g;
    const held = { r };
    held.r.lastIndex = 1;
    return ["aa".replace(r, "b"), held.r.lastIndex];
  `,
  "a RegExp in a callback starts afresh": String.raw`
    const r = /\d/g;
    return [0, 1].map(() => [/a/g.test("a"), "a1".replace(r, "")]);
  `,
});
