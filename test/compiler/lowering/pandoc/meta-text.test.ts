import { describeOnDocument } from "./cases.js";

const source = `---
title: My *fine* title
mode: draft
depth: 3
final: false
tags: [one, two words]
one: solo
people:
  - name: "*Zed*"
  - name: Bo Li
options:
  color: red
  sizes: [1, 2]
story: |
  First.

  Second.
---
Text.
`;

describeOnDocument("a value of the metadata", source, {
  "equals its text": [
    `const { meta } = doc;
    return [meta.mode === "draft", "draft" == meta.mode, meta.mode !== "draft", meta.mode === "x", meta.none === "x"].join();`,
    "true,true,false,false,false",
  ],
  "equals a string in a variable, and is a string afterwards": [
    `const [wanted, mode] = ["dr" + "aft", doc.meta.mode];
    return mode === wanted ? mode.toUpperCase() + mode.length : "no";`,
    "DRAFT5",
  ],
  "equals its number": [
    `return [doc.meta.depth === 3, doc.meta.depth === "3", doc.meta.depth === 4].join();`,
    "true,true,false",
  ],
  "stays a boolean": [
    `return [doc.meta.final === false, doc.meta.final === "false", !doc.meta.final].join();`,
    "true,true,true",
  ],
  "is switched on": [
    `switch (doc.meta.mode ?? "final") {
      case "final":
        return "no";
      case "draft":
        return "yes";
    }`,
    "yes",
  ],
  "is converted": [
    `const { depth, title } = doc.meta;
    return [Number(depth) + 1, String(title), parseInt(depth as string), +depth!, title?.toString()].join("|");`,
    "4|My fine title|3|3|My fine title",
  ],
  "goes into a template": [
    `const { meta } = doc;
    return \`\${meta.title}|\${meta.tags}|\${meta.story}|\${meta.final}|\${meta.none}|\` + meta.mode;`,
    "My fine title|one,two words|First.\n\nSecond.|false|undefined|draft",
  ],
  "is what a cast claims": [
    `const [mode, depth] = [doc.meta.mode as string, doc.meta.depth as number];
    const labels: Record<string, string> = { draft: "D" };
    return [mode.toUpperCase(), depth + 1, depth > 2, labels[doc.meta.mode as string], ["draft"].includes(doc.meta.mode as string)].join();`,
    "DRAFT,4,true,D,true",
  ],
  "is text in a function that it is passed to": [
    `const isDraft = (mode: unknown) => mode === "draft";
    const shout = (text: string) => text.toUpperCase();
    return isDraft(doc.meta.mode) + shout(doc.meta.mode as string);`,
    "trueDRAFT",
  ],
  "leaves alone the author's own values that pass through the same function": [
    `const kinds = (value: unknown) => [value === 3, value === 0, value === "true"].join("+");
    const lists = new Map<string, string[]>();
    const keep = (list: string[]) => lists.set("last", list);
    const own = ["a"];
    keep(doc.meta.tags as string[]);
    keep(own);
    return [kinds(doc.meta.depth), kinds("3"), kinds(""), kinds(true), lists.get("last") === own].join();`,
    "true+false+false,false+false+false,false+false+false,false+false+false,true",
  ],
  "is a list of texts": [
    `const tags = doc.meta.tags as string[];
    const lengths = tags.map((tag) => tag.length);
    return [tags.includes("two words"), tags.join("+"), lengths.join("+"), new Set(tags).has("one"), (doc.meta.one as string[]).join("+")].join();`,
    "true,one+two words,3+9,true,solo",
  ],
  "is text inside a map": [
    `const options = doc.meta.options as { color?: string; sizes: number[] };
    const loose = (doc.meta as any).options;
    return [options.color === "red", options.sizes[0] + options.sizes[1], \`\${loose.color}\`].join();`,
    "true,3,red",
  ],
  "is text after it has replaced a default": [
    `const given = doc.meta.options as pandoc.MetaMap;
    const spread = { color: "blue", ...given };
    const assigned = Object.assign({ color: "blue" }, given);
    const { sizes, ...rest } = given;
    return [spread.color === "red", assigned.color.toUpperCase(), \`\${rest.color}\`].join();`,
    "true,RED,red",
  ],
  "is text in an array that is joined or searched": [
    `const { title, none, mode } = doc.meta;
    const parts = [title, none, mode];
    return [parts.join("|"), parts.filter(Boolean).join(" - "), \`\${[mode]}\`, parts.indexOf("draft"), Object.values({ mode }).join()].join();`,
    "My fine title||draft,My fine title - draft,draft,2,draft",
  ],
  "is text when a callback gives it as a string": [
    `const people = doc.meta.people as unknown as { name: string }[];
    const names = people.map((person) => person.name).sort();
    const groups = Object.groupBy(people, ({ name }) => { return name; });
    const list = pandoc.BulletList(people.map((person) => person.name));
    return [names.join("+"), Object.keys(groups).join("+"), list.content[0][0] == pandoc.Plain(pandoc.Emph("Zed"))].join();`,
    "Bo Li+Zed,Bo Li+Zed,true",
  ],
  "is present when its key is listed": [
    `const options = doc.meta.options as pandoc.MetaMap;
    const texts = Object.entries(options).map(([key, value]) => key + pandoc.utils.stringify(value));
    return [...texts, Object.values(options).map(pandoc.utils.stringify)].join();`,
    "colorred,sizes12,red,12",
  ],
  "is text where pandoc takes only text": [
    `return pandoc.Span(pandoc.Str(doc.meta.mode as string), { id: doc.meta.one as string });`,
    "[draft]{#solo}",
  ],
  "keeps its formatting on the way back to pandoc": [
    `const title = doc.meta.title as string;
    doc.meta.copy = title;
    return pandoc.Blocks([pandoc.Para(title), pandoc.Para(doc.meta.copy as string)]);`,
    "My *fine* title\n\nMy *fine* title",
  ],
});
