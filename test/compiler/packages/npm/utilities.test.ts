import { describeWithPackages } from "../../../helpers/packages.js";

const lodash = `
import { camelCase, chunk, cloneDeep, curry, deburr, get, groupBy, isEqual, isPlainObject, memoize, merge } from "lodash-es";
import { orderBy, pick, range, round, set, startCase, sumBy, truncate, uniqBy, words, zip } from "lodash-es";
const people = [{ age: 31, name: "Zoë" }, { age: 25, name: "Ádám" }, { age: 31, name: "李" }];`;

describeWithPackages("lodash-es", lodash, {
  "groups and orders": `[groupBy(people, "age"), orderBy(people, ["age", "name"], ["desc", "asc"]), uniqBy(people, (one) => one.age), sumBy(people, "age")]`,
  "works on arrays and numbers": `[chunk(range(0, 10, 2), 2), zip([1, 2], ["é"]), round(1.005, 2), round(4060, -2)]`,
  "works on text": `[camelCase("Größe der-Welt"), startCase("fooBar2é"), deburr("déjà vu"), words("a😀b, c's"), truncate("😀".repeat(9), { length: 6 })]`,
  "merges, copies and compares": `
    const merged = merge({ list: [1], z: { a: null } }, { z: { b: "é" }, list: [undefined, 2] });
    const copy = cloneDeep({ merged, when: new Date(5), tags: new Set(["a"]) });
    return [merged, isEqual(copy.merged, merged), copy.when.getTime(), [...copy.tags], isPlainObject(merged), pick(merged, "z.b")];`,
  "changes its argument": `const target = {}; set(target, "a[1].é", 1); return [target, get(target, ["a", "1", "é"]), get(target, "x.y", "none")];`,
  "wraps functions": `let calls = 0; const twice = memoize((n: number) => (calls++, 2 * n)); return [twice(2), twice(2), calls, curry((a: number, b: number) => a - b)(5)(3)];`,
  "refuses what is no function": `memoize(5 as never)`,
});

describeWithPackages("change-case", `import * as cases from "change-case";`, {
  "changes the case of words": `
    ["XMLHttpRequest v2.1", "größe_der ÄPFEL", "😀 привет мир", ""].map((text) =>
      [cases.camelCase(text), cases.snakeCase(text), cases.constantCase(text), cases.capitalCase(text), cases.sentenceCase(text), cases.split(text)])`,
  "takes options": `[cases.kebabCase("TITLE İzmir", { locale: "tr" }), cases.pascalCase("_a 1b", { prefixCharacters: "_", mergeAmbiguousCharacters: true })]`,
  "refuses a malformed locale": `try { return cases.noCase("A", { locale: "?" }); } catch (error) { return (error as Error).name; }`,
});

describeWithPackages("github-slugger", `import Slugger, { slug } from "github-slugger";`, {
  "makes slugs": `["Hello, World!", "Größe & 日本語", "😀 emoji 𐐀", " a_b-c ", ""].map((text) => [slug(text), slug(text, true)])`,
  "numbers repeated headings": `const slugger = new Slugger(); return ["É", "é", "é-1", "é", "__proto__", "constructor"].map((text) => slugger.slug(text));`,
  "gives nothing for what is no text": `slug(5 as never)`,
});

describeWithPackages("pluralize", `import pluralize from "pluralize";`, {
  "inflects words": `["child", "Analysis", "BOX", "sheep", "café", "日本", "wolf", ""].map((word) => [pluralize(word), pluralize.singular(pluralize(word)), pluralize.isPlural(word)])`,
  counts: `[pluralize("person", 1, true), pluralize("person", 2.5, true)]`,
  "takes rules": `
    const words = ["Tuch", "Œil"];
    pluralize.addPluralRule(/uch$/i, "ücher");
    pluralize.addIrregularRule("œil", "yeux");
    return words.map((word) => pluralize(word));`,
  "throws for what is no word": `try { return pluralize(undefined as never); } catch (error) { return (error as Error).name; }`,
});

describeWithPackages("qrcode-generator", `import qrcode from "qrcode-generator";`, {
  "draws SVG": `const code = qrcode(0, "M"); code.addData("https://example.com/é?😀"); code.make(); return [code.getModuleCount(), code.createSvgTag(2, 1)];`,
  "draws a GIF and text": `const code = qrcode(1, "L"); code.addData("0123456", "Numeric"); code.make(); return [code.createDataURL(1, 0), code.createASCII(1, 0), code.isDark(0, 0)];`,
  "throws if the data does not fit": `const code = qrcode(1, "H"); code.addData("x".repeat(40)); code.make();`,
});

describeWithPackages("semver", `import semver from "semver";`, {
  "compares and sorts": `[semver.gt("1.10.0", "1.9.0"), semver.sort(["1.0.0", "1.0.0-rc.10", "1.0.0-rc.2", "0.9.9"]), semver.diff("1.2.3", "1.3.0-a"), semver.inc("1.2.3", "prerelease", "beta")]`,
  "reads ranges": `["^1.2", "~0.2.3 || >=3", "1.x - 2", "é", "*"].map((range) => [semver.validRange(range), semver.satisfies("1.4.0", range), semver.maxSatisfying(["0.2.9", "2.5.0"], range)])`,
  "gives instances": `const version = semver.coerce("Fassung 😀 v3.4")!; return [version.major, String(version), version instanceof semver.SemVer, semver.parse("1.0.0-a.1+b")?.prerelease];`,
  "refuses an invalid version": `new semver.SemVer("1.é")`,
});
