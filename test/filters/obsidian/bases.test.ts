import { expect, test } from "vitest";
import { describeOnEngines, testOnEngines } from "../../helpers/engines.js";
import { convert, makeVault, testCases, type Case } from "./support.js";

const NOTES = {
  "Books/Dune.md":
    '---\ntags: [book/scifi]\nyear: 1965\nprice: 12.50\nread: true\nby: "[[Herbert]]"\ndue date: 2024-03-01\n---\n[[Page]]',
  "Books/Old/Émile.md":
    "---\ntags:\n- Book\nyear: 1762\nprice: 9\nread: false\nnote: <b>*x*</b>\n---\n[h](../../Herbert.md)",
  "Books/Emma.md":
    "---\nyear: 1815\ndue date: 2023-12-31\nlent: 2025-01-01T10:30\n---\nA #book, and `#code` %% #hidden [[Herbert]] %%",
  "Bookshelf/Plan 10.md": "#1984 #bookish\n```\n[[Herbert]]\n```",
  "Bookshelf/Plan 9.md": '---\nTags: [plan]\n---\n[a](Map%20(old).md "A title")',
  "Map (old).md": "",
  "Herbert.md": "",
  "Template.md": "---\nlent: {{date}}\ntitle: {{date:YYYY}} notes\n---",
};

const nameList = (names: string) =>
  `<div class="base base-list">${names && `<ul><li>${names.replaceAll(", ", "</li><li>")}</li></ul>`}</div>`;

const QUERIES: [settings: string, names: string][] = [
  ['filters: file.hasTag("book")', "Dune, Émile, Emma"],
  ['filters: file.hasTag("code", "hidden", "1984", "#BOOK/scifi")', "Dune"],
  ['filters: file.inFolder("Books")', "Dune, Émile, Emma"],
  ['filters: file.inFolder("Bookshelf/")', "Plan 9, Plan 10"],
  ['filters: file.hasLink("Herbert")', "Dune, Émile"],
  ["filters: file.hasLink(this.file)", "Dune"],
  ["filters: year > 1800 && note.year <= 1965", "Dune, Emma"],
  ["filters: price == 12.5 || price < 10", "Dune, Émile"],
  ["filters: year\u00a0>=\u00a01900", "Dune"],
  ["filters: read == false", "Émile"],
  ["filters: '!read && (year != null)'", "Émile, Emma"],
  ['filters: by == link("Herbert.md")', "Dune"],
  ['filters: note["due date"] >= date("2024-01-01")', "Dune"],
  ['filters: lent < date("2025-01-01 12:00:00") && lent > date("2025-01-01")', "Emma"],
  ['filters: note["due date"] == date("2024-03-01 00:00:00")', "Dune"],
  ['filters: by == link("[[Herbert]]")', "Dune"],
  ['filters: file.hasTag("plan") && file.hasLink("Map (old)")', "Plan 9"],
  ['filters: file.name == "Emma" || file.path == \'Herbert.md\' || file.folder == "Books/Old"', "Émile, Emma, Herbert"],
  ["filters: {and: [year, {not: [read, year < 1800]}]}", "Emma"],
  [
    "filters:\n      or:\n        - year == 1762\n        - and:\n            - year > 0\n            - read",
    "Dune, Émile",
  ],
  ['filters: list(by).contains(link("Herbert")) || tags.containsAny("plan", "x")', "Dune, Plan 9"],
  ['filters: file.tags.contains("book") && !by.contains(file("Herbert"))', "Émile, Emma"],
  ["filters: list(this.file.backlinks).contains(file)", "Dune"],
  ['filters: lent > date("2025-01-02") - "1d"', "Emma"],
  ["filters: not(empty(note.price))", "Dune, Émile"],
  ["filters: year > 3000", ""],
  ["filters: year\n    sort:\n      - property: price\n        direction: DESC", "Dune, Émile, Emma"],
  ["filters: year\n    sort: [{property: note.price, direction: ASC}]\n    limit: 2", "Émile, Dune"],
];

const BASES = Object.fromEntries(
  QUERIES.map(([settings], index) => [
    `q${index}.base`,
    `views:\n  - type: list\n    order: [file.basename]\n    ${settings}\n`,
  ]),
);

const BOOKS = `filters:
  and:
    - file.inFolder("Books")
properties:
  note.year:
    displayName:\u00a0First printed
views:
  - type: table
    order: [file.name, year, by, note]
    limit: 2
  - type: list
    name: By year
    markers: number
    order: [file.name, price, tags]
    filters: price > 10
`;

const SUMMARIES = [
  ["Average", "year", "1847.33"],
  ["Min", "year", "1762"],
  ["Max", "year", "1965"],
  ["Sum", "price", "21.5"],
  ["Range", "year", "203"],
  ["Median", "year", "1815"],
  ["Stddev", "price", "1.75"],
  ["Earliest", 'note["due date"]', "2023-12-31"],
  ["Latest", 'note["due date"]', "2024-03-01"],
  ["Range", 'note["due date"]', "61 days"],
  ["Checked", "read", "1"],
  ["Unchecked", "read", "1"],
  ["Empty", "price", "1"],
  ["Filled", "price", "2"],
  ["Unique", "file.folder", "2"],
  ["Own", "year", "1847.3"],
];

const inCode = (base: string) => `\`\`\`base\n${base}\n\`\`\``;
const summary = (name: string, value: unknown) =>
  `<td><span class="base-summary">${name}: <strong>${value}</strong></span></td>`;
const group = (folder: string, sum: number, years: number[]) =>
  `<div class="base-group"><div class="base-group-title"><p>file folder: <strong>${folder}</strong></p></div>` +
  `<table><thead><tr><th>year</th></tr></thead><tbody><tr>${summary("Sum", sum)}</tr>` +
  `${years.map((year) => `<tr><td>${year}</td></tr>`).join("")}</tbody></table></div>`;

const CASES: Case[] = [
  ...QUERIES.map(([settings, names], index): Case => [settings, `![[q${index}.base]]`, nameList(names)]),
  [
    "a table, whose values stay text",
    "![[books.base]]",
    '<div class="base base-table"><table><thead><tr><th>file name</th><th>First printed</th><th>by</th><th>note</th></tr></thead><tbody>' +
      '<tr><td><a href="/Books/Dune/">Dune</a></td><td>1965</td><td><a href="/Herbert/">Herbert</a></td><td></td></tr>' +
      '<tr><td><a href="/Books/Old/Émile/">Émile</a></td><td>1762</td><td></td><td>&lt;b&gt;*x*&lt;/b&gt;</td></tr></tbody></table></div>',
  ],
  [
    "a named view, on a line of its own",
    "Dear:\n![[books.base#By year]]",
    '<p>Dear:</p><div class="base base-list"><ol><li><a href="/Books/Dune/">Dune</a>, 12.5, <span class="tag">book/scifi</span></li></ol></div>',
  ],
  [
    "groups, each with its summaries first",
    inCode(
      "filters: year\nviews: [{order: [year], groupBy: {property: file.folder, direction: DESC}, summaries: {note.year: Sum}}]",
    ),
    `<div class="base base-table">${group("Books/Old", 1762, [1762])}${group("Books", 3780, [1965, 1815])}</div>`,
  ],
  [
    "every summary",
    inCode(`filters: year
summaries: {Own: values.mean().round(1)}
formulas: {${SUMMARIES.map(([, property], index) => `f${index}: '${property}'`).join(", ")}}
views:
  - order: [${SUMMARIES.map((_, index) => `formula.f${index}`).join(", ")}]
    summaries: {${SUMMARIES.map(([name], index) => `formula.f${index}: ${name}`).join(", ")}}`),
    expect.stringContaining(`<tr>${SUMMARIES.map(([name, , value]) => summary(name, value)).join("")}</tr></tbody>`),
  ],
  [
    "cards",
    inCode(
      "filters: read\nformulas: {c: '\"#ff0000\"'}\nviews: [{type: cards, image: formula.c, cardSize: 90, order: [file.name, year, note]}]",
    ),
    '<div class="base base-cards"><div class="base-card-grid" style="--card-size: 90px; --card-ratio: 1; --card-fit: cover">' +
      '<div class="base-card"><div class="base-card-cover" style="background: #ff0000"></div><p><strong><a href="/Books/Dune/">Dune</a></strong></p>' +
      '<p><span class="base-card-label">year</span> 1965</p></div></div></div>',
  ],
  ["Markdown syntax", "![](q0.base)\n\n![Books](q0.base)", nameList("Dune, Émile, Emma").repeat(2)],
  ["a code block", "```base\nfilters: read\nviews: [{type: list, order: [file.basename]}]\n```", nameList("Dune")],
];

describeOnEngines("bases", "pandoc", (engine) => {
  testCases(engine, { ...NOTES, ...BASES, "books.base": BOOKS }, CASES, { env: { TZ: "UTC" } });
});

describeOnEngines("bases", "native", (engine) => {
  const withBase = (base: string, page = "![[a.base]]") =>
    convert(engine, makeVault({ ...NOTES, "a.base": base, "Page.md": page }));

  test.each([
    ["filters: year >", "the filter year > cannot be evaluated: a value was expected at the end."],
    ["filters: by == “Herbert”", "its quotes must be straight"],
    ['filters: tags.contians("x")', 'there is no function "contians". Did you mean "contains"?'],
    ["filters: {not: [file.nmae]}", 'a file has no "nmae"'],
    ["filters: {xor: [read]}", 'the filter "xor" is none of and, or and not'],
    ["filter: read", 'has the key "filter". Conditions belong under "filters".'],
    ["formulas: {a: formula.b, b: formula.a}\nfilters: formula.a", 'the formula "a" depends on itself'],
  ])("a filter that cannot be evaluated shows no rows: %j", async (base, message) => {
    const vault = makeVault({ ...NOTES, "a.base": base, "Page.md": "![[a.base]]" });
    const { html, stderr } = await convert(engine, vault, { args: ["-M", "tsfilter.on-error=warn"] });
    expect(stderr).toContain(message);
    expect(html).toMatch(/^<div class="tsfilter-error">(?!.*Dune)/);
  });

  test("a column that cannot be worked out is empty, and a map is a table", async () => {
    const { html, stderr } = await withBase(
      "filters: read\nformulas: {a: 1 +}\nviews: [{type: map, order: [year, formula.a]}]",
    );
    expect(html).toContain("<tr><td>1965</td><td></td></tr>");
    expect(stderr).toMatch(/the type "map" is shown as a table.*formula.a is left empty: a value was expected/);
  });

  test("a date in another spelling is named, and matches nothing", async () => {
    const base = 'filters: due < date("2024-06-01")\nviews: [{type: list, order: [file.basename]}]';
    const notes = { "A.md": "---\ndue: 01.12.2024\n---", "B.md": "---\ndue: 2024-05-01\n---" };
    const { html, stderr } = await convert(engine, makeVault({ ...notes, "a.base": base, "Page.md": "![[a.base]]" }));
    expect([html, stderr]).toEqual([
      nameList("B"),
      expect.stringContaining('A.md is left out, since a filter fails for it: the date "01.12.2024" is not'),
    ]);
  });

  test.each([
    ["views:\n  - type: table\n   name: x", "![[a.base]]", "a.base, line 3, is not valid YAML"],
    ["views:\n\t- type: table\n\t\tname: x", "![[a.base]]", "Indent with spaces, not tabs"],
    ["filters: year >", "![[a.base]]", "cannot be evaluated"],
    ["```yaml\nviews: []\n```", "![[a.base]]", "Remove the ``` lines"],
    ["just words", "![[a.base]]", "a.base must consist of keys"],
    ["views: [{limit: many}]", "![[a.base]]", 'The limit in a.base must be a whole number, not "many"'],
    ["views: [{name: Best}]", "![[a.base#Bets]]", 'a.base has no view "Bets". Did you mean "Best"?'],
  ])("a faulty base stops the run: %j", async (base, page, message) => {
    expect(await withBase(base, page)).toMatchObject({ status: 83, stderr: expect.stringContaining(message) });
  });

  test("a table with long values gets widths, so that they wrap", async () => {
    const base = "filters: text\nviews: [{order: [file.name, text]}]";
    const vault = makeVault({
      "A.md": `---\ntext: ${"word ".repeat(30)}\n---`,
      "a.base": base,
      "Page.md": "![[a.base]]",
    });
    expect((await convert(engine, vault)).html).toContain('<col style="width: 20%" />');
  });

  test("within a sentence it is a link, with a warning", async () => {
    const { html, stderr } = await withBase("", "See ![[a.base]].");
    expect([html, stderr]).toEqual(['<p>See <a href="a.base">a.base</a>.</p>', expect.stringContaining("not alone")]);
  });
});

testOnEngines("an author's renderBase replaces the default", "native", async (engine) => {
  const page = "![[a.base#View]]\n\n![[b.base]]";
  const vault = makeVault({ "x/a.base": "mine", "b.base": "views: [{type: list}]\nfilters: false", "Page.md": page });
  const { html } = await convert(engine, vault, { entry: "test/filters/obsidian/render-base.ts" });
  expect(html).toBe(`<p>a.base View mine</p>${nameList("")}`);
});
