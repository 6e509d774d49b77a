import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { testOnEngines } from "../../helpers/engines.js";
import { convert, makeVault } from "./support.js";

const FILES = {
  "Books/Dune.md": `---
price: 12.5
quoted: "7"
by: "[[Herbert|Frank]]"
due: 2024-01-31
at: 2024-03-05T14:07:09
tags: [book/scifi]
size: {pages: 412}
---
#long ![[cover.svg]] [[Gone]]`,
  "Herbert.md": "---\nborn: 1920\n---\n[[Dune]]",
  "cover.svg": "<svg/>",
};

/** Each formula, for the row Dune, with its value as HTML. It is noon on 15 June 2025. */
const VALUES = {
  "1 + 2 * 3 - 8 / 4 + 7 % 4 + -price": "-4.5",
  '"$" + price.toFixed(2) + missing': "$12.50",
  "[missing * 2, missing.lower(), missing.isEmpty(), missing == null]": "true, true",
  '[price > 12, "a" < "B", quoted == 7, quoted.round(), 1 != 1, !0 && (false || true)]':
    "true, true, true, 7, false, true",
  '[if(price, "a", "b"), if(missing, "a", "b"), if(false, 1).isEmpty()]': "a, b, true",
  '[max(1, 9, 3), min(4, 2), number("3.4"), number(true), number(date("1970-01-02"))]': "9, 2, 3.4, 1, 86400000",
  "random() >= 0 && random() < 1": "true",
  '[1.isTruthy(), "".isTruthy(), true.isType("boolean"), due.isType("date"), by.isType("link"), 123.toString().length]':
    "true, false, true, true, true, 3",
  '["hello".contains("ell"), "hello".containsAll("h", "x"), "hello".containsAny("x", "e")]': "true, false, true",
  '["hello".startsWith("he"), "hello".endsWith("x"), "É".lower(), " a ".trim(), "hello world".title()]':
    "true, false, é, a, Hello World",
  '["a:b:c".replace(":", "-"), "a:b:c".replace(/:/, "-"), "a:b:c".replace(/:/g, "")]': "a-b-c, a-b:c, abc",
  '"John Smith".replace(/(\\w+) (\\w+)/, "$2, $1")': "Smith, John",
  '["ab".repeat(2), "héllo".reverse(), "hello".slice(1, 4), "a,b,c".split(",", 2).join("+"), "a1b".split(/\\d/)[1]]':
    "abab, olléh, ell, a+b, b",
  "[(-5).abs(), (2.1).ceil(), (2.9).floor(), (2.5).round(), (2.3333).round(2), 5.isEmpty()]": "5, 3, 2, 3, 2.33, false",
  "[[1, 2].contains(2), [1, 2].containsAll(2, 3), [1, 2].containsAny([3, 2]), [].isEmpty(), list(1).length]":
    "true, false, true, true, 1",
  "[1, 2, 3, 4].filter(value > 2).map(value * 10 + index)": "30, 41",
  "[1, 5, 3].reduce(if(acc == null || value > acc, value, acc), null)": "5",
  "[3, [1, [2]], 2].flat().unique().sort().reverse().slice(0, 2)": "3, 2",
  '[{"a": 1, "b": 2}.keys(), {"a": 1}.values(), {}.isEmpty(), size.pages, size["pages"]]': "a, b, 1, true, 412, 412",
  '[/abc/.matches("abcde"), /^B/i.matches("abc")]': "true, false",
  'date("2024-12-01") + "1M" + "4h" + "3m"': "2025-01-01 04:03:00",
  '[due + "1 month", due - "2w", due + "1y", today() + duration("1d") * 2]':
    "2024-02-29, 2024-01-17, 2025-01-31, 2025-06-17",
  '[(now() + "1d") - now(), (today() - due).days, (now() - due).years.floor(), duration("36h").days]':
    "86400000, 501, 1, 1.5",
  "[at.year, at.month, at.day, at.hour, at.minute, at.second, at.millisecond, at.date(), at.time()]":
    "2024, 3, 5, 14, 7, 9, 0, 2024-03-05, 14:07:09",
  'at.format("dddd, MMMM Do YYYY [at] h:mm A; ddd DD.MM.YY HH:mm:ss; Q, DDDD, GGGG-[W]WW; ll")':
    "Tuesday, March 5th 2024 at 2:07 PM; Tue 05.03.24 14:07:09; 1, 065, 2024-W10; Mar 5, 2024",
  '[(now() - "3d").relative(), (now() + "1h").relative(), due.relative()]': "3 days ago, in an hour, a year ago",
  '[due < now(), due == "2024-01-31", date("2024-01-31T01:00+01:00") == due, due.toString().contains("2024-01")]':
    "true, true, true, true",
  "[file.name, file.basename, file.path, file.folder, file.ext, file.properties.price]":
    "Dune, Dune, Books/Dune.md, Books, md, 12.5",
  '[file("cover.svg").size, file.mtime, file.ctime.isType("date")]': "6, 2020-02-03 04:05:06, true",
  '[file.tags.join(" "), file.links.length, file.embeds.length, file.embeds[0].containsAny("svg")]':
    "#book/scifi #long, 3, 1, true",
  '[file.hasTag("book"), file.hasProperty("due"), file.inFolder("Books"), file.hasLink("Gone"), file.hasLink(by)]':
    "true, true, true, true, true",
  '[by.asFile().properties.born, by.linksTo(file), by == file("Herbert"), link("Gone") == link("gone")]':
    "1920, true, true, true",
  "[this.file.name, this.topic, this == file]": "Page, sand, false",
  '[by, file.asLink("it"), file.backlinks]':
    '<a href="/Herbert/">Frank</a>, <a href="/Books/Dune/">it</a>, <a href="/Herbert/">Herbert</a>',
  'link("https://example.org", icon("plus"))':
    '<a href="https://example.org"><span class="icon" data-icon="plus">plus</span></a>',
  '[image("cover.svg"), html("<b>" + escapeHTML("<i>") + "</b>"), "<b>"]':
    '<img src="cover.svg" />, <b>&lt;i&gt;</b>, &lt;b&gt;',
  "formula.f0 * 2": "-9",
};

testOnEngines("the language of bases gives Obsidian's values", "pandoc", async (engine) => {
  const formulas = Object.keys(VALUES);
  const base = {
    filters: 'file.name == "Dune"',
    formulas: Object.fromEntries(formulas.map((formula, index) => [`f${index}`, formula])),
    views: [{ order: formulas.map((_, index) => `formula.f${index}`) }],
  };
  const vault = makeVault({
    ...FILES,
    "a.base": JSON.stringify(base),
    "Page.md": "---\ntopic: sand\n---\n![[a.base]]",
  });
  fs.utimesSync(path.join(vault, "Books/Dune.md"), 0, new Date("2020-02-03T04:05:06Z"));
  const env = { TZ: "UTC", SOURCE_DATE_EPOCH: String(Date.UTC(2025, 5, 15, 12) / 1000) };
  const { html, stderr } = await convert(engine, vault, { env });
  const cells = [...html.matchAll(/<td>(.*?)<\/td>/g)].map((match) => match[1]);
  expect([Object.fromEntries(formulas.map((formula, index) => [formula, cells[index]])), stderr]).toEqual([VALUES, ""]);
});
