import { describeLibrary } from "./library-cases.js";

describeLibrary("strings, regular expressions and JSON in package code", {
  "counts UTF-16 units": String.raw`
    ["a😀é".length, "a😀é".charCodeAt(2), "a😀é".codePointAt(1), "a😀é".codePointAt(2), "a😀é".charAt(1), "é".charCodeAt(1), "a".charAt(-1), "a😀".at(-1),
      "ab".charAt(1.9), "ab".charAt()]
    ["😀"[0] + "😀"[1] === "😀", [..."a😀\ud800b"], "a😀".split(""), String.fromCharCode(0xd83d, 0xde00, 65.7, 0x10041, -1), String.fromCodePoint(0x1f600, 97)]
    String.fromCodePoint(0x110000)
    ["x", "xé", "😀x한"].map((part) => { const s = part.repeat(150); let sum = 0; for (let i = s.length; i >= 0;
      i--) sum = (sum * 31 + (s.charCodeAt(i) || 0) + s.slice(i, i + 60).length) % 9973; return sum; })
    const s = "aé😀".repeat(60) + "end"; return [s.indexOf("end"), s.indexOf("é", 100), s.lastIndexOf("😀"), s.lastIndexOf("a", 101), s.slice(-5),
      s.substring(203, 198), s[202], s.slice(50, 150)];
  `,
  "slices and searches": String.raw`
    let rest = "aé😀".repeat(300); const lengths = []; while ((rest = rest.substring(7).substring(90))) lengths.push(rest.length, rest.length); return lengths;
    let rest = "aé😀".repeat(400); const parts = []; for (; rest; rest = rest.substring(301)) parts.push(rest.slice(70, 73), (rest + "!").length, (rest + "?!").indexOf("?")); return parts;
    [[1], [-2], [1, -1], [3, 1], [NaN, Infinity], [-Infinity, "2"], [9], [undefined, null]].map((args) => ["slice", "substring",
      "substr"].map((name) => "aé😀b"[name](...args)))
    ["aéb".indexOf("", 9), "aéb".lastIndexOf(""), "aéb".includes("a", 1), "aéb".startsWith("b", 2), "aéb".endsWith("é", 2), "a".endsWith("ba"),
      "a1".indexOf(1), "".endsWith("")]
    "a".startsWith(/a/)
    String.prototype.trim.call(null)
    ["a,b,,é".split(","), "a,b".split(",", 1), "".split(","), "".split(""), "a".split(), "a1b".split(1)]
  `,
  "builds and maps text": String.raw`
    ["é".repeat(2), "a".padStart(4, "😀"), "a".padEnd(3), "ab".padEnd(1), "\ufeff a\u2003".trim(), " a ".trimLeft(), " a ".trimEnd(), "a".concat(1,
      null), String.raw({ raw: ["a", "b"] }, 1, 2)]
    "a".repeat(-1)
    ["😀\ud800".toWellFormed(), "😀".isWellFormed(), "\udc00".isWellFormed()]
    ["ßǆ𐐨\ud800".toUpperCase(), "ΑΣ İ𐐀".toLowerCase(), "I".toLocaleLowerCase("tr"), "i".toLocaleUpperCase(), "é𝐀".normalize("NFKD"), "e\u0301".normalize()]
    [["b", "A", "é", "a"].sort((a, b) => a.localeCompare(b)), "a10".localeCompare("a2", "en", { numeric: true }), "a".localeCompare("Á",
      undefined, { sensitivity: "base" })]
    ["aXbX".replace("X", "[$&$$$']"), "é.é".replaceAll("é", (...args) => args.join()),
      "a😀".replaceAll("", "-"), "a".replace("b", "c"), "a".replace({ [Symbol.replace]: (s, r) => r + s }, "x")]
  `,
  "matches with literals and with patterns made at run time": String.raw`
    const m = /(?<word>\w+)(x)?-(?<n>\d)/.exec("é😀 ab-1"); return [m, m.index, m.input, m.groups, Object.keys(m), /a/.exec("b"),
      /a/.exec("a").groups, /undefined/.test()];
    const r = /a|é/g, found = []; while (r.exec("😀aé".repeat(30))) found.push(r.lastIndex); return [found, r.lastIndex];
    const r = new RegExp("b", "y"); r.lastIndex = 2; return [r.test("😀b"), r.lastIndex, r.test("😀b"), r.lastIndex, Object.keys(r)];
    const r = new RegExp("a/\n", "gi"); return [r.source, r.flags, r.global, r.sticky, String(r), RegExp(r) === r, new RegExp(r, "m"), new RegExp(),
      r.constructor === RegExp];
    new RegExp("(")
    new RegExp("a", "gg")
    [/(é)(?<b>b)?/d.exec("😀é").indices, /(😀)(.)/du.exec("😀😀é").indices, "aéa".search(/é/), "ab".search("c"), "a1b22".match(/\d+/g), "a".match(/b/g), "a.".match(".")]
    [..."é1 😀22".matchAll(/(\d)\d*|$/g)].map((m) => [m, m.index])
    "a".matchAll(/a/)
    ["a, b,c".split(/,\s*/), "a1b".split(/(\d)(x)?/), "a😀".split(/(?:)/), "a😀".split(/(?:)/u), "".split(/a/), "a b c".split(/ /, 2)]
  `,
  "matches surrogates one by one, and in pairs with the u flag": String.raw`
    ["😀".match(/./g), "😀\ud800".match(/./gu), "😀".match(/[^a]/), "a😀".match(/[\ud800-\udbff][\udc00-\udfff]/),
      "😀😁".match(/\ud83d/g), "😀".match(/[😀]/), "😀😀".match(/😀+/)]
    [/\ud83d/u.test("😀"), /\ud83d/u.test("\ud83d"), /^[😀-😎]{2}$/u.test("😁😂"), /\u{1f600}/u.exec("é😁😀").index, /(?<=😀)a/u.test("😀a"),
      /[\u0080-\uffff]/.exec("😀"), /𐐨/iu.test("𐐀")]
    ["😀".replace(/(?:)/g, "-"), "😀a😀".replace(/(?:)/gu, "-"), "a😀é𝐀".replace(/\p{L}/gu, "<$&>"), "😀a".replace(/[^\x00-\x7f]/g, "?"),
      "😀a".replace(/[^a]/gu, (c, i) => c.length + ":" + i)]
    [new RegExp("😀").test("😀"), new RegExp("[😀]", "u").exec("😀"), new RegExp("\\uD83D[\\uDE00-\\uDE4F]").test("😁"), new RegExp("\\p{Script=Greek}", "u").test("α")]
  `,
  "tells the latest match": String.raw`
    const seen = [/(é)(x)?(b)/.test("😀éb!"), /z/.test("a")]; return [seen, RegExp.$1, RegExp.$2, RegExp.$3, RegExp.$9, RegExp.lastMatch, RegExp.leftContext, RegExp.rightContext];
    ["a1b2".replace(/(\d)/g, "-") + RegExp.$1, "a1b2".replace(/([a-z])/g, () => "!") + RegExp.$1, "xy".match(/(.)/g) + RegExp.$1]
  `,
  "replaces matches": String.raw`
    ["a-b".replace(/(\w)-(\w)/, "$2$1$3$$"), "ab".replace(/(?<x>a)(?<y>z)?/, "[$<x>$<y>$<no>]"), "a%a".replace(/a/g, "%1"), "aba".replace(/(a)/g,
      "$1$&"), "ab".replace(/b/, 1)]
    const calls = []; "éab".replace(/(?<x>a)|(b)/g, (...args) => calls.push(args)); return calls;
    const r = /a/y; return ["aab".replace(r, "x"), r.lastIndex, "aab".replace(/a/gy, "x"), "<&>".replaceAll(/[<>]/g, (c) => c.charCodeAt(0))];
    "a".replaceAll(/a/, "")
    class Loud extends RegExp { exec(s) { const m = super.exec(s); if (m) m[1] = "!"; return m; } } const r = new Loud("(a)", "g");
      return ["aba".replace(r, "$1"), "aba".match(r), "ba".search(r), r.test("a")];
  `,
  "reads and writes JSON": String.raw`
    JSON.parse('{"b":null,"1":[1.5,-0,true,{},[]],"__proto__":1,"é\\ud83d\\ude00":"\\ud800\\n\\u00e9a😀"}')
    JSON.parse('{"a":[1,2],"b":2}', function (key, value) { return value === 2 ? undefined : typeof value == "number" ? key + Array.isArray(this) : value; })
    JSON.stringify({ b: [undefined, () => {}, NaN, -0, 1e21, 4 / 2], a: null, u: undefined, d: new Date(0), s: new String("\ud800😀\n\"\x7f"), 1: new Map() })
    [JSON.stringify({ a: [1, {}], b: [] }, null, 2), JSON.stringify([1], null, "\t"), JSON.stringify({ a: 1, b: 2 }, ["b"]),
      JSON.stringify({ a: 1 }, (k, v) => (k ? k + v : v)), JSON.stringify()]
    const a = []; a.push(a); return JSON.stringify(a);
    JSON.stringify(1n)
    ["", "[1,]", "{a}", '{"a" 1}', "[1 2]", '"😀" x', "tru"].map((text) => { try { JSON.parse(text); } catch (error) { return error.name; } })
  `,
  "escapes URIs and base64": String.raw`
    [encodeURIComponent("é😀/ "), encodeURI("a/é?#"), decodeURIComponent("%F0%9F%98%80😀"), decodeURI("%2F%C3%A9"), escape("é😀\ud800"), unescape("%uD83D%uDE00%E9")]
    encodeURIComponent("\ud800")
    decodeURIComponent("%E9")
    [btoa("é\0a"), atob(" 6QBh"), btoa(1)]
    [() => btoa("😀"), () => atob("*")].map((run) => { try { run(); } catch (error) { return error.name; } })
  `,
  "encodes and decodes text": String.raw`
    const target = new Uint8Array(4); return [new TextEncoder().encode("é😀\ud800"), new TextEncoder().encodeInto("aé😀", target), target];
    [[239, 187, 191, 97], [240, 159, 152, 128], [226, 130, 97, 255, 237, 160, 128], []].map((bytes) => new TextDecoder().decode(new Uint8Array(bytes)))
    const d = new TextDecoder(); return [[97, 240, 159], [152], [128, 195], []].map((bytes) => d.decode(new Uint8Array(bytes), { stream: bytes.length > 0 }));
    [new TextDecoder("utf-16le").decode(new Uint16Array([0xd83d, 0xde00, 233]).buffer), new TextDecoder("latin1").decode(new Uint8Array([233]))]
    new TextDecoder("utf-8", { fatal: true }).decode(new Uint8Array([255]))
  `,
  "parses URLs": String.raw`
    const u = new URL("HTTPS://a b:p@Bücher.example:8443/a/./b/../é?q=1 2'#h é");
      return [u.href, u.origin, u.protocol, u.username, u.password, u.host, u.hostname, u.port, u.pathname, u.search, u.hash];
    ["", "..", "../../x/", "?y", "#z", "//h", "/r", "http:g", "https:g", "\\a\\b", " a\tb ", "%2e%2E/c", "mailto:a@b"].map((path) => new URL(path,
      "http://u@a:80/b/c/d?q#f").href)
    ["http://0x7f.1", "http://[0:0:0:1:0:0:0:A]", "http://[::ffff:1.2.3.4]:1", "file:///C|/../a", "file://localhost/a", "x://H/../a", "x:/.//a",
      "data:a, b", "http://例え.テスト"].map((text) => String(new URL(text)))
    ["a", "http://", "http://a:b", "http://a:99999", "http://a b", "http://[1]", "http://1.2.3.4.5", "http://256.0.0.1", "x://@", "x:",
      "ws:a"].map((text) => URL.canParse(text))
    new URL("nothing")
    const u = new URL("http://a/b?c#d"); u.protocol = "https"; u.host = "x:443"; u.port = "81x"; u.username = "é"; u.pathname = "p q";
      u.search = ""; u.hash = "#z"; u.hostname = "y/z"; return JSON.stringify(u);
    const u = new URL("http://a/?x=1&y=%C3%A9+b&x=2"), q = u.searchParams; q.set("x", "😀 &"); q.append("a", 1); q.sort(); const href = u.href;
      u.search = "k"; return [href, [...q], q.size];
    const q = new URLSearchParams({ a: 1, b: "" }); q.delete("b");
      return [String(q), q.get("a"), q.get("b"), q.has("a"), new URLSearchParams("?a=1&a=%").getAll("a"), [...new URLSearchParams([["k", "v"]]).values()]];
  `,
});
