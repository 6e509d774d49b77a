import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UserError } from "../../src/support/user-error.js";
import { findEntries } from "../../src/extension/entries.js";
import { planExtension } from "../../src/extension/extension-plan.js";
import { readManifest } from "../../src/extension/manifest.js";
import { type Files, makeFolder, writeFiles } from "../helpers/project.js";

const sources = { "src/filters/a.ts": "", "src/filters/b/index.ts": "", "src/shortcodes/c.ts": "" };
const filterA = "contributes:\n  filters:\n    - a.lua\n";

function planIn(root: string) {
  const { entryNames, assets } = planExtension(root, readManifest(root)!, findEntries(root));
  return { entries: [...entryNames].sort(), assets: [...assets].sort() };
}

function plan(manifest: string | Buffer, files: Files = {}) {
  return planIn(makeFolder({ ...sources, "_extension.yml": manifest, ...files }));
}

describe("a mistake is reported with its line and column", () => {
  test.each([
    ["contributes:\n  filters:\n    - path: a.lua\n      at: pre-lunch", /4:11: unknown phase "pre-lunch".*pre-ast/],
    ["contributes:\n  formats:\n    html:\n      filters: [{path: a.lua, at: x}]", /4:35: unknown phase "x"/],
    ["contributes:\n  filters:\n    - at: pre-ast", /3:7: this filter has no path/],
    ["contributes:\n  filters:\n    - {path: a.lua, phase: pre-ast}", /3:28: unknown key "phase"/],
    ["contributes:\n  filters:\n    - a.lua\n    - z.lua", /4:7: "z.lua" is missing.*a.lua, b.lua, c.lua/],
    ["contributes:\n  formats:\n    html:\n      filters: [other]", /4:17: "other" is missing.*--embed cafe-notes/],
    ["contributes:\n  shortcodes: [c]", /2:16: "c" is missing/],
    ["contributes:\n  shortcodes: [{path: c.lua}]", /2:16: each item of shortcodes must be a file's path/],
    ["contributes:\n  filters: a.lua", /2:12: filters must be a list/],
    ["contributes:\n  filter: [a.lua]", /2:11: unknown key "filter"; use one of filters/],
    ["contributes:\n  constructor: []", /2:16: unknown key "constructor"/],
    ["contributes:\n  formats:\n    html:\n      css: gone.css", /4:12: "gone.css" is missing/],
    ["contributes:\n  filters: [../a.lua]", /2:13: .* lies outside the project/],
    ["contributes:\n  filters: ['C:\\a.lua']", /2:13: .* lies outside the project/],
    ["contributes:\n  filters: [lua-out/z.lua]", /2:13: .* is no entry's output/],
    [`assets: [fonts/*.woff]\n${filterA}`, /1:10: "fonts\/\*.woff" is missing/],
    [`version: 1.0\n${filterA}`, /1:10: version must be three numbers/],
    [`version: v1.0.0\n${filterA}`, /1:10: version must be three numbers/],
    [`quarto-required: newest\n${filterA}`, /1:18: quarto-required must be a quoted range/],
    [`author: [A, B]\n${filterA}`, /1:9: author must be text/],
    [`title:\n${filterA}`, /1:7: title must be text, not empty/],
    [`name: ../up\n${filterA}`, /1:7: name must be a folder's name/],
    ["title: T\ncontributes:\n  filters: []", /3:3: the extension contributes nothing/],
    ["title: T", /1:1: the extension contributes nothing/],
    ["title: T\ntitle: U", /2:1: Map keys must be unique/],
    ["title: T\ncontributes:\n\tfilters: []", /3:1: Tabs/],
    ["title:\u00a0T\nauthor: A", /1:1: .*line 1 has a no-break space/],
    ["```yaml\ntitle: T\n```", /1:1: .*remove the ``` lines/],
    ["", /1:1: must hold keys/],
    ["title: *nowhere", / has an alias that cannot be expanded/],
    ["contributes: &c\n  metadata: *c", / has an alias that cannot be expanded/],
  ])("refuses %j", (manifest, message) => {
    expect(() => plan(manifest)).toThrow(new RegExp(`^_extension\\.yml:${message.source}`));
  });

  test("all at once", () => {
    expect(() => plan("contributes:\n  filters: [x.lua, y.lua]")).toThrow(/2:13: "x.lua".*\n.*2:20: "y.lua"/);
  });
});

test("an entry may be named by its Lua file, its place in lua-out or its source", () => {
  const manifest = "contributes:\n  filters: [./a.lua, 'src\\filters\\b\\index.ts']\n  shortcodes: [lua-out/c.lua]";
  expect(plan(manifest)).toEqual({ entries: ["a", "b", "c"], assets: [] });
});

test("assets are files, folders or globs", () => {
  const files = { "s [1].css": "", "img (2)/x/a.png": "", "js/a.js": "", "js/a.txt": "", "node_modules/m/a.js": "" };
  const { assets } = plan(`assets: ["s [1].css", "img (2)", "**/*.js"]\n${filterA}`, files);
  expect(assets).toEqual(["img (2)/x/a.png", "js/a.js", "s [1].css"]);
});

test("the files that formats and plugins name are copied, and nothing else", () => {
  const manifest = `
contributes:
  filters: [hand.lua]
  revealjs-plugins: [{ name: P, script: [p.js] }]
  project: { project: { type: website, output-dir: docs }, website: { navbar: { left: [{ href: index.qmd }] } } }
  formats:
    docx: default
    writer.lua: default
    html:
      filters: [quarto, embedded, { path: a.lua, at: post-render }]
      theme: { light: [cosmo, light.scss] }
      css: https://example.org/remote.css
      bibliography: the-writers.bib
      include-in-header: [{ file: head.html }, { text: "see a.b" }]`;
  const shipped = ["hand.lua", "head.html", "light.scss", "p.js", "writer.lua"];
  const files = Object.fromEntries([...shipped, "docs/a.html", "index.qmd"].map((name) => [name, ""]));
  const embedded = { "_extensions/cafe-notes/_extensions/org/embedded/_extension.yml": "" };
  expect(plan(manifest, { ...files, ...embedded })).toEqual({ entries: ["a"], assets: shipped });
});

test("any string of a format that names a file or folder is copied, with what that file refers to", () => {
  const manifest = `
contributes:
  metadata: { project: { brand: brand/_brand.yml } }
  formats:
    common: { metadata-files: [more.yml], toc-title: test, output-file: out.html, subtitle: "*", filters: [hand.lua] }
    typst: { font-paths: fonts }
    epub: { epub-fonts: [e.otf] }
    html: { title-block-banner: banner.png, theme: [cosmo, scss/main.scss], css: css/a.css }
    revealjs: { title-slide-attributes: { data-background-image: ./back.jpg } }`;
  const texts = {
    "brand/_brand.yml": "logo: { images: { icon: { path: logos/a.svg } } }",
    "more.yml": "csl: style.csl",
    "hand.lua": 'require "lib.util"',
    "scss/main.scss": '@import "colors", "parts/grid"; @use "sass:math"; /* @import "unused"; */',
    "scss/_colors.scss": "a { background: url(dot.png) }",
    "css/a.css": "@import 'b.css'; @font-face { src: url(../webfonts/a%20b.woff2?v=1#x), url('https://x.org/a.ttf') }",
    "css/b.css": '@import url("a.css");',
  };
  const empty = [
    ...["brand/logos/a.svg", "style.csl", "lib/util.lua", "fonts/a.ttf", "e.otf", "banner.png", "back.jpg"],
    ...["scss/parts/grid/_index.scss", "scss/dot.png", "webfonts/a b.woff2"],
  ];
  const others = ["test/a.md", "out.html", "scss/_unused.scss"];
  const files = { ...texts, ...Object.fromEntries([...empty, ...others].map((name) => [name, ""])) };
  expect(plan(manifest, files).assets).toEqual([...Object.keys(texts), ...empty].sort());
});

const accented = `assets: [é.css]\n${filterA}`;

test.each([
  ["a byte-order mark", Buffer.from(`\uFEFF${accented}`)],
  ["UTF-16", Buffer.from(`\uFEFF${accented}`, "utf16le")],
  ["Windows-1252", Buffer.from(accented, "latin1")],
  ["CRLF", Buffer.from(accented.replaceAll("\n", "\r\n"))],
])("a manifest saved with %s reads the same", (_name, bytes) => {
  expect(plan(bytes, { "é.css": "" })).toEqual({ entries: ["a"], assets: ["é.css"] });
});

test("any manifest gives a plan or an error that names it", () => {
  const root = makeFolder(sources);
  const key = fc.constantFrom("filters", "shortcodes", "formats", "html", "css", "path", "at", "metadata", "x.lua");
  const word = fc.oneof(fc.constantFrom("a.lua", "pre-ast", "", ".", "*", "[", "a.ts/x", "\0"), fc.string());
  const value = fc.anything({ key, values: [word, fc.constantFrom(null, 1, true)], maxDepth: 4, maxKeys: 2 });
  const manifests = fc.oneof(
    fc.record({ contributes: value, assets: value }, { requiredKeys: [] }).map((fields) => JSON.stringify(fields)),
    word.map((asset) => `assets: [${JSON.stringify(asset)}]\n${filterA}`),
    fc.tuple(fc.nat(filterA.length), word).map(([at, text]) => filterA.slice(0, at) + text + filterA.slice(at)),
  );
  const property = fc.property(manifests, (manifest) => {
    writeFiles(root, { "_extension.yml": manifest });
    try {
      planIn(root);
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
      expect(String(error)).toContain("_extension.yml");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});
