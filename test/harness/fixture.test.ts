import path from "node:path";
import { describe, expect, test } from "vitest";
import { createEngine, missingEngine, type Engine } from "../../src/harness/engines/engine.js";
import { casesOf } from "../../src/harness/fixtures/cases.js";
import { expectedFor } from "../../src/harness/fixtures/expected-files.js";
import { findFixtureFolders } from "../../src/harness/fixtures/find.js";
import { loadFixture } from "../../src/harness/fixtures/fixture.js";
import { updateExpectations } from "../../src/harness/fixtures/update.js";
import { makeFolder, snapshotOf, type Files } from "../helpers/project.js";

const old = createEngine("native", "2.17.1.1", ["pandoc"]);
const middle = createEngine("native", "3.1.11.1", ["pandoc"]);
const embedded = createEngine("embedded", "3.10", ["node"]);
const quarto = createEngine("quarto", "1.7.34", ["quarto"]);

const fixtureOf = (files: Files) => loadFixture(makeFolder({ "input.md": "", ...files }));

test("fixtures are found at any depth, but not inside one another", () => {
  const names = [
    "a/input.md",
    "a/part/input.md",
    "b/c/fixture.yml",
    "d/expected.html",
    "e/input.ts",
    "node_modules/f/input.md",
  ];
  const root = makeFolder(Object.fromEntries(names.map((name) => [name, ""])));
  expect(findFixtureFolders(root)).toEqual(["a", "b/c", "d"].map((name) => path.join(root, name)));
});

describe("settings", () => {
  test("nearer files win, and paths follow the file that states them", () => {
    const root = makeFolder({
      "fixture-defaults.yml": "filters: shared.ts\ntimeout: 5\nfrom: gfm\nargs: -s",
      "a/fixture-defaults.yml": "timeout: 6\nargs:",
      "a/b/fixture.yml": "from: rst\nshortcodes: [own.lua, named]",
      "a/b/input.md": "",
    });
    expect(loadFixture(path.join(root, "a/b")).settings).toEqual({
      filters: [path.join(root, "shared.ts")],
      shortcodes: [path.join(root, "a/b/own.lua"), "named"],
      timeout: 6,
      from: "rst",
    });
  });

  test("a fixture's own filter file beats a default", () => {
    const root = makeFolder({ "fixture-defaults.yml": "filters: [shared]", "a/input.md": "", "a/filter.ts": "" });
    expect(loadFixture(path.join(root, "a")).settings.filters).toEqual([path.join(root, "a/filter.ts")]);
  });

  test("text stays as it was typed, however the file was saved", () => {
    const text = "args: [--columns, 010]\r\nenv: { V: 3.10, GONE: null }\r\nerror: café\r\n";
    for (const bytes of [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(text, "latin1"),
    ]) {
      expect(fixtureOf({ "fixture.yml": bytes }).settings).toEqual({
        args: ["--columns", "010"],
        env: { V: "3.10", GONE: undefined },
        error: ["café"],
      });
    }
  });

  test("aliases are followed", () => {
    const { settings } = fixtureOf({ "fixture.yml": "warning: &name a.py\nargs: [*name]\nmetadata: { file: *name }" });
    expect(settings).toEqual({ warning: ["a.py"], args: ["a.py"], metadata: { file: "a.py" } });
  });

  test.each([
    [{ "fixture.yml": "\nfilter: a.ts" }, /fixture\.yml:2:1: unknown setting "filter"; there are .*filters/],
    [{ "fixture.yml": "args: [a" }, "fixture.yml:1:9: "],
    [{ "fixture.yml": "- a" }, "must hold settings"],
    [{ "fixture.yml": "error:\n  - a.py: missing" }, "error: must be text; put it in quotes"],
    [{ "fixture.yml": "error: ''" }, "error: must not be empty"],
    [{ "fixture.yml": "engines: [pandok]" }, '"pandok" names no engine'],
    [{ "fixture.yml": "timeout: soon" }, "timeout: must be a number"],
    [{ "fixture.yml": "filters: [{ file: a.ts }]" }, "{ path: …, at: … }"],
    [{ "fixture.yml": "filters: [{ path: a.ts, at: early }]" }, "pre-ast"],
    [{ "fixture.yml": "metadata: &self { a: *self }" }, "an alias that cannot be expanded"],
    [{ "fixture.yml": "args: [*nowhere]" }, /fixture\.yml: has an alias that cannot be expanded.*nowhere/],
    [{ "fixture.yml": "input: b.md" }, "has no b.md"],
    [{ "fixture.yml": "error: x", "expected.html": "" }, "cannot also have expected.html"],
    [{ "fixture.yaml": "error: x" }, "fixture.yaml must be named fixture.yml"],
    [{ "input.rst": "" }, "several documents (input.md, input.rst)"],
    [{ "expected.docx": "" }, "binary format"],
    [{ "expected.quatro.html": "" }, "expected.quatro.html must be named like"],
  ])("refuses %j", (files, message) => {
    expect(() => fixtureOf(files)).toThrow(message);
  });
});

describe("cases", () => {
  const titles = (files: Files, engines = [old, embedded, quarto]) =>
    casesOf(fixtureOf(files), engines).map(
      ({ format, engine }) => `${format} ${engine.kind}${"reason" in engine ? `: ${engine.reason}` : ""}`,
    );

  test.each([
    [
      { "expected.html": "", "expected.tex": "" },
      ["html native", "html embedded", "html quarto", "latex native", "latex embedded"],
    ],
    [
      { "expected.typ": "" },
      [
        "typst native: typst needs pandoc 3.1.2",
        "typst embedded",
        "typst quarto: no expected.html or expected.quarto.typ",
      ],
    ],
    [
      { "expected.quarto.tex": "" },
      ["latex native: no expected.tex", "latex embedded: no expected.tex", "latex quarto"],
    ],
    [{ "expected.tex": "", "fixture.yml": "engines: quarto" }, ["latex quarto"]],
    [{ "fixture.yml": "error: x\nengines: [pandoc >= 3]" }, ["html native: needs pandoc >= 3", "html embedded"]],
    [{ "fixture.yml": "input: a.rst", "a.rst": "" }, ["html native", "html embedded"]],
  ])("of %j", (files, expected) => {
    expect(titles(files)).toEqual(expected);
  });

  test("a missing engine stays visible", () => {
    expect(titles({}, [missingEngine("quarto", "absent") as any])).toEqual(["html quarto: absent"]);
  });

  test("the most specific expected file wins", () => {
    const names = ["html", "pandoc-3.html", "pandoc-3.1.html", "quarto.html"].map((name) => `expected.${name}`);
    const { expected } = fixtureOf(Object.fromEntries(names.map((name) => [name, ""])));
    expect([old, embedded, middle, quarto].map((engine) => expectedFor(expected, "html", engine)?.name)).toEqual(names);
  });
});

describe("an update", () => {
  function update(files: Files, outputs: [Engine, string][]) {
    const fixture = fixtureOf(files);
    updateExpectations(
      fixture,
      outputs.map(([engine, output]) => ({ engine, output, to: "html" }) as any),
    );
    return snapshotOf(fixture.folder, "expected.*");
  }

  test("writes one file where the engines agree, and keeps one that still matches", () => {
    expect(
      update({}, [
        [old, "a "],
        [embedded, "a"],
        [quarto, " a"],
      ]),
    ).toEqual({ "expected.html": "a" });
    expect(update({ "expected.html": "<p>\n a</p>" }, [[old, "<p>a</p>"]])).toEqual({ "expected.html": "<p>\n a</p>" });
  });

  test("gives an engine that differs the most general variant that is its own", () => {
    expect(
      update({ "expected.html": "stale" }, [
        [quarto, "q"],
        [old, "o"],
        [middle, "m"],
        [embedded, "e"],
      ]),
    ).toEqual({
      "expected.html": "e",
      "expected.pandoc-3.1.html": "m",
      "expected.pandoc-2.html": "o",
      "expected.quarto.html": "q",
    });
  });

  test("never lets Quarto alone overwrite what pandoc expects", () => {
    expect(update({ "expected.html": "p" }, [[quarto, "q"]])).toEqual({
      "expected.html": "p",
      "expected.quarto.html": "q",
    });
    expect(update({ "fixture.yml": "engines: quarto" }, [[quarto, "q"]])).toEqual({ "expected.html": "q" });
  });
});
