import { describeLikeNode } from "../../helpers/differential.js";

const cases = (text: string) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim());

describeLikeNode(
  "RegExp objects",
  cases(String.raw`
  [/a\/b/gi.source, /a/yig.flags, String(/[/]/m), "" + /x/s, /x/u.toString()]
  const r = /a/dgimsuy; return [r.hasIndices, r.global, r.ignoreCase, r.multiline, r.dotAll, r.unicode, r.sticky, r.lastIndex]
  const r = /a/; return [r.hasIndices, r.global, r.ignoreCase, r.multiline, r.dotAll, r.unicode, r.sticky, r.lastIndex]
  const make = () => /a/g; const [one, two] = [make(), make()]; one.test("aa"); return [one.lastIndex, two.lastIndex, one === two]
  const values: unknown[] = [/a/, new RegExp("a" + 1), "a", { source: "a" }, [], undefined]; return values.map((v) => v instanceof RegExp)
  [typeof /a/, Array.isArray(/a/), JSON.stringify({ r: /a/ }), Object.keys(/a/)]
  ["", "/", "[/]", "\\/", "\n", "\\\n", "\\\\/", "\u2028", "\\\u2029"].map((source) => new RegExp(source).source)
  const r = /é(b)/gi; r.lastIndex = 2; const copy = new RegExp(r); return [copy.source, copy.flags, copy.lastIndex, copy.test("ÉB")]
  [new RegExp(/a/g, "i").flags, new RegExp(/a/g, "").flags, new RegExp(/\p{Lu}/u).test("Ж"), new RegExp(/é/, "i").test("É")]
  const r = /a/g; return [RegExp(r) === r, RegExp(r, "g") === r, new RegExp(r) === r, RegExp("a+").test("caa")]
  const flags: string[] = ["gg", "x", "G", "é"]; return flags.map((f) => { try { return new RegExp("a", f).flags } catch (e) { return String(e) } })
  try { return new RegExp("(").source } catch (e) { return [e instanceof SyntaxError, (e as Error).message] }
  class Word extends RegExp { label = "w" } const r = new Word("\\w", "g"); return [r.test("-a"), r.lastIndex, r.label, r instanceof Word, r instanceof RegExp, String(r)]
`),
);

const everyMethod = String.raw`(r: RegExp, s: string) => [
  r.test(s), (r.lastIndex = 0), s.match(r), s.search(r), s.split(r), s.split(r, 2), s.replace(r, "<$&|$1|$'>"),
  s.replace(r, (...parts) => parts.slice(0, 4).join()), r.global && [...s.matchAll(r)], r.global && s.replaceAll(r, "-"), r.lastIndex,
]`;

describeLikeNode(
  "a subclass of RegExp",
  cases(String.raw`
  class Plain extends RegExp {} return ["", "g", "y"].map((f) => (EVERY)(new Plain("(é)|x*", f), "éaxé"))
  const calls: number[] = []; class Logged extends RegExp { exec(s: string) { calls.push(this.lastIndex); return super.exec(s) } } return [(EVERY)(new Logged("(b)(x)?", "g"), "ébcb"), calls]
  class Loud extends RegExp { exec(s: string) { const m = RegExp.prototype.exec.call(this, s); if (m) m[0] = m[0].toUpperCase(); return m } } return ["", "g"].map((f) => (EVERY)(new Loud("(é)", f), "aébé"))
  class Never extends RegExp { exec() { return null } } class Heir extends Never { test(s: string) { return !super.test(s) } } return [(EVERY)(new Heir("a", "g"), "aa"), (EVERY)(/a/g, "aa")]
  class Digits extends RegExp { constructor() { super("\d", "g") } } return (EVERY)(new Digits(), "ab1c2")
  class Word extends RegExp { label = "w" } return [Object.keys(new Word("a")), JSON.stringify(new Word("a"))]
`).map((code) => code.replaceAll("EVERY", () => everyMethod)),
);

describeLikeNode(
  "named groups",
  cases(String.raw`
  const { groups, indices } = /(?<a>x)|(?<b>y)/d.exec("y")!; return [Object.keys(groups!).sort(), "a" in groups!, Object.keys(indices!.groups!).sort(), JSON.stringify(groups)]
  const r = /(?<a>x)?/; delete r.exec("")!.groups!.a; return [Object.entries(r.exec("")!.groups!), "".replace(r, (...parts) => Object.keys(parts.at(-1)).join())]
  ["é", "𝒜", "a٣", "٣", "a·", "·", "a€", "“", "a\u200d", "\u200d", "a\u00a0", "😀", "\u{1F600}", "℘"].map((name) => { try { return new RegExp("(?<" + name + ">.)").test("a") } catch (e) { return e } })
`),
);

describeLikeNode(
  "exec and test",
  cases(String.raw`
  const m = /(\d+)-(x)?(é)?/.exec("жж 12-é")!; return [[...m], m.length, m.index, m.input, m.groups]
  const m = /(?<year>\d{4})-(?<month>\d\d)(?<day>-\d\d)?/.exec("on 2024-05")!; return [m.groups!.year, m.groups!.month, m.groups!.day]
  const r = /é+/g; const seen: number[][] = []; for (let m; (m = r.exec("aééb é")); ) seen.push([m.index, r.lastIndex]); return [seen, r.lastIndex]
  const [a, b] = [/é/g, /\w+/g]; const [s, t] = ["aé ".repeat(99), "éb".repeat(99)]; return [s, t, s, s].map((text) => [a.exec(text)!.index, b.exec(text)!.index, (b.lastIndex = a.lastIndex), b.exec(text)!.index])
  const r = /a/g; r.test("a"); return [Object.keys(r), JSON.stringify({ r })]
  const r = /\d/y; return [r.test("12a3"), r.test("12a3"), r.test("12a3"), r.lastIndex]
  const r = /a/; r.lastIndex = 5; return [r.test("a"), r.test("b"), r.lastIndex]
  [-1, 0.5, 1.9, 2, 3, NaN, Infinity].map((start) => { const r = /é?/g; r.lastIndex = start; return [r.exec("éé")?.index, r.lastIndex] })
  const r = /^a/g; r.lastIndex = 1; return r.test("aa")
  const r = /\d+px/g; r.lastIndex = 1; return r.exec("123px")![0]
  const r = /\bb/y; r.lastIndex = 1; return [r.test("ab"), ((r.lastIndex = 1), r.test(" b"))]
  const none: string[] = []; return [/^undefined$/.test(none[0]), /^12$/.test(12 as any)]
  const m = /a(?<n>é)(x)?/d.exec("жaé")!; return [[...m.indices!], m.indices!.groups!.n]
`),
);

describeLikeNode(
  "match, matchAll and search",
  cases(String.raw`
  ["a1b22".match(/\d+/g), "ab".match(/\d/g), "a1b2".match(/([a-z])(\d)/g), "aéb".match(/x*/g), "aab".match(/a/gy)]
  const m = "é cat".match(/c(a)(r)?/)!; return [[...m], m.index]
  [..."k=1, é=22".matchAll(/(?<key>\S)=(\d+)/g)].map((m) => [m[0], m[2], m.index, m.groups!.key])
  const r = /a|/g; r.lastIndex = 1; return [[..."aéa".matchAll(r)].map((m) => m.index), r.lastIndex]
  try { return [..."a".matchAll(/a/)].length } catch (e) { return e instanceof TypeError }
  const r = /b/g; r.lastIndex = 3; return ["éab".search(r), r.lastIndex, "a".search(r), "ab".search(/b/y)]
  ["a.b".search("\\."), "a1".match("\\d")![0], [..."a1b2".matchAll("\\d" as any)].length]
`),
);

describeLikeNode(
  "replace and replaceAll",
  cases(String.raw`
  ["a b  c".replace(/\s+/, "-"), "a b\u00a0c".replace(/\s+/g, "-"), "aéb".replace(/x*/g, "-"), "aab".replace(/a/gy, "-")]
  ["$1", "$2$1", "$3", "$0", "$01", "$10", "$$1", "$&$&", "$'", "$" + "\x60", "%1", "100%", "%$1$", "$<a>"].map((t) => "xaby ab".replace(/(a)(b)/g, t))
  ["$<n>", "$<none>", "$<n", "[$2]"].map((t) => "ab".replace(/(?<n>a)(c)?/g, t))
  "é ab".replace(/(a)(x)?/g, (...parts) => parts.map(String).join("|"))
  "é ab".replace(/(?<n>a)/, (_all, _n, index, whole, groups) => index + whole + groups.n)
  ["a1".replace(/\d/g, ((d: string) => Number(d) * 2) as any), "a".replace(/a/, (() => undefined) as any), "a".replace(/a/, () => "$&")]
  const long = "é ab ".repeat(100); return [long.replace(/(a)b/g, (all, a) => a + all), long.replace(/a/g, (_, index) => String(index))]
  const r = /\w/g; return "ab".replace(r, (c) => (c + c).replace(r, "[$&]"))
  const r = /a/g; r.lastIndex = 1; return ["aa".replace(r, "b"), r.lastIndex]
  const r = /a/y; r.lastIndex = 1; return ["aaa".replace(r, "b"), r.lastIndex]
  ["a.a".replaceAll(/a/g, "$&$&"), "a.a".replaceAll(/a/g, (a) => a.toUpperCase())]
  try { return "a".replaceAll(/a/, "") } catch (e) { return e instanceof TypeError }
  const patterns: (string | RegExp)[] = [".", /./g]; return patterns.map((p) => ["a.b.".replace(p, "-"), "a.b.".replaceAll(p, "-"), "a.b".split(p)])
`),
);

describeLikeNode(
  "split",
  cases(String.raw`
  [" a  b ".split(/\s+/), "a, b ,c".split(/\s*,\s*/), "aéb".split(/(?:)/), "abc".split(/b*/), "a\r\nb\n".split(/\r?\n/)]
  ["".split(/a/), "".split(/a?/), "a".split(/a/), "ab".split(/$/), "aXb".split(/x/iy), "aab".split(/^a/)]
  ["a1b2".split(/(\d)/), "a-b+c".split(/(-)|(\+)/), "camelCaseÉ".split(/(?=\p{Lu})/u)]
  [0, 1, 2, 3, -1].map((limit) => "a-b-c".split(/(-)/, limit))
`),
);

describeLikeNode(
  "calls that may become Lua's own",
  cases(String.raw`
  ["ab ab".replace(/(a)(b)/g, "$2%$1$&"), "ab ab".replace(/(a)b/, "$2$$"), "aa".replace(/^a/g, ""), "a".replace(/a?$/g, "-")]
  ["ab".replace(/(a)(b)/g, (all, a, b) => b + a + all), "ab".replace(/^(a)/, (all, a) => all + a), "ab".replace(/b/, (_, at) => "" + at)]
  let n = 0; const next = () => "<a>".repeat(++n % 3 * 50); const seen = []; while (n < 9 && !/<[^>]*>!/.test(next())) seen.push(n + next().replace(/<[^>]*>/, "$&!").length, n > 1 && next().replace(/<([^>]*)>/g, (_, a: string) => a + n)); return seen
  const names: Record<string, string> = { a: "x" }; return "ab".replace(/[ab]/g, (c) => names[c])
  const texts: (string | undefined)[] = ["a", undefined]; return texts.map((s) => s?.replace(/a/g, "b"))
  const r = /a/g; const held = { r }; held.r.lastIndex = 1; return ["aa".replace(r, "b"), held.r.lastIndex]
  const r = /\d/g; return [0, 1].map(() => [/a/g.test("a"), "a1".replace(r, "")])
`),
);
