import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { describeOnEngines, findEngines, testOnEngines, type Engine } from "../../helpers/engines.js";
import { listFiles, makeFolder, readFile, writeFiles } from "../../helpers/project.js";
import {
  convert,
  findProgram,
  isResizer,
  makeVault,
  OWN_READER,
  readersOf,
  sampleVault,
  testCases,
  type Case,
} from "./support.js";

/** 1200 by 800 pixels. */
const PHOTO = fs.readFileSync(path.join(sampleVault, "attachments", "harbour light.jpg"));
const SVG = fs.readFileSync(path.join(sampleVault, "attachments", "route.svg"));
const SITE = ["-M", "tsfilter.site=site"];

const image = (attributes: string) => `<p><img src="art/a%20b.jpg"${attributes} /></p>`;
const CASES: Case[] = [
  ["anywhere in the vault", "![[A B.jpg]]", image("")],
  ["width", "![[a b.jpg|240]]", image(' width="240"')],
  ["width and height", "![[a b.jpg|240x80]]", image(' width="240" height="80"')],
  ["text and width", "![[a b.jpg#outline|A pier | 240]]", image(' data-fragment="outline" width="240" alt="A pier"')],
  ["text that ends in a number", "![[a b.jpg|Pier 39]]", image(' alt="Pier 39"')],
  ["Markdown, by its name alone", "![240](a%20b.jpg)", image(' width="240"')],
  [
    "remote",
    "x ![a|24x8](https://example.org/a.png)",
    '<p>x <img src="https://example.org/a.png" width="24" height="8" alt="a" /></p>',
  ],
  ["a viewer's height", "![[a.pdf#page=3&height=400]]", '<p><embed src="a.pdf#page=3" height="400" /></p>'],
  [
    "attributes",
    "x ![[a b.jpg|Gear]]{#gear .wide width=50%}, y",
    '<p>x <img src="art/a%20b.jpg" id="gear" class="wide" style="width:50.0%" alt="Gear" />, y</p>',
  ],
  [
    "a figure",
    "![[a b.jpg|Gear]]{#fig-gear}",
    expect.stringMatching(/^<figure.* id="fig-gear".*<figcaption>Gear<\/figcaption><\/figure>$/),
  ],
  [
    "a post on X",
    "x ![](https://x.com/a/status/1)",
    '<p>x <a href="https://x.com/a/status/1">https://x.com/a/status/1</a></p>',
  ],
  ["as a link's text", "[![[a b.jpg]]](/x/)", '<p><a href="/x/"><img src="art/a%20b.jpg" /></a></p>'],
];

describeOnEngines("images", "pandoc", (engine) => {
  testCases(engine, { "art/a b.jpg": PHOTO, "a.pdf": "" }, CASES, { readers: [...readersOf(engine), OWN_READER] });
});

describeOnEngines("images without a site", "native", (engine) => {
  test("a figure's caption loses the size", async () => {
    const { html } = await convert(engine, makeVault({ "Page.md": "![A pier|240](a.jpg)", "art/a.jpg": PHOTO }));
    expect(html).toBe(
      '<figure><img src="art/a.jpg" width="240" alt="A pier" /><figcaption>A pier</figcaption></figure>',
    );
  });

  test("a document outside the vault keeps its own images", async () => {
    const folder = makeFolder({ "Page.md": "x ![](a.jpg)", "a.jpg": PHOTO, "notes/a.jpg": PHOTO });
    const { html } = await convert(engine, folder, { args: ["-M", "tsfilter.vault=notes"] });
    expect(html).toBe('<p>x <img src="a.jpg" /></p>');
  });

  test("in print, sound is a link in either syntax", async () => {
    const vault = makeVault({ "Page.md": "![[a.mp3]] ![](a.mp3)", "art/a.mp3": "" });
    const { html } = await convert(engine, vault, { args: ["-t", "latex"] });
    expect(html).toBe(String.raw`\href{art/a.mp3}{a.mp3} \href{art/a.mp3}{a.mp3}`);
  });

  test("the browser and pandoc both find the file", async () => {
    const vault = makeVault({ "a/Page.md": "![[a b.jpg]]", "art/a b.jpg": PHOTO });
    const write = async (output: string, ...args: string[]) => {
      const { stderr } = await convert(engine, vault, { input: "a/Page.md", args: ["-o", output, ...args] });
      expect(stderr).not.toContain("a%20b");
      return fs.readFileSync(path.join(vault, output), "latin1");
    };
    expect(await write("a/Page.html")).toContain('src="../art/a%20b.jpg"');
    expect((await write("a/Page.html", "-s", "--self-contained")).includes(PHOTO.toString("base64"))).toBe(true);
    expect(await write("a/Page.docx", ...SITE)).toMatch(/word\/media\/\w+\.jpg/);
    expect(fs.existsSync(path.join(vault, "site"))).toBe(false);
  });
});

testOnEngines("Typst gets a path and a length that it can read", "native >= 3", async (engine) => {
  const vault = makeVault({ "Page.md": "![[a b.jpg|240]]", "art/a b.jpg": PHOTO });
  const { output } = await convert(engine, vault, { args: ["-t", "typst"] });
  for (const text of ['"art/a b.jpg"', "width: 180pt"]) expect(output).toContain(text);
});

/** A PATH that has only these programs, each of which logs its calls. */
function pathWith(...programs: string[]) {
  const folder = makeFolder({ log: "" });
  for (const name of programs) {
    const script = `#!/bin/sh\necho "${name} $*" >> '${folder}/log'\nPATH='${process.env.PATH}' exec '${findProgram(name)}' "$@"\n`;
    fs.writeFileSync(path.join(folder, name), script, { mode: 0o755 });
  }
  const takeCalls = () => {
    const calls = readFile(folder, "log").split("\n").filter(Boolean);
    writeFiles(folder, { log: "" });
    return calls;
  };
  return { env: { PATH: folder }, takeCalls };
}

function publish(engine: Engine, vault: string, env: Record<string, string>) {
  return convert(engine, vault, { args: SITE, env });
}

/** Exif data with orientation 6. */
const QUARTER_TURN = "4d4d002a00000008" + "0001" + "011200030000000100060000" + "00000000";

function spliced(bytes: Buffer, offset: number, hex: string): Buffer {
  return Buffer.concat([bytes.subarray(0, offset), Buffer.from(hex, "hex"), bytes.subarray(offset)]);
}

const RESIZERS = [
  { program: "gm", leading: ["convert"] },
  { program: isResizer("magick") ? "magick" : "convert", leading: [] },
];

for (const { program, leading } of RESIZERS) {
  const isMissing = !isResizer(program) || process.platform === "win32";
  const make = (args: string[], input = PHOTO) => execFileSync(program, [...leading, ...args], { input });
  const sizeOf = (file: string) => make([file, "-format", "%wx%h", "info:-"], Buffer.alloc(0)).toString().trim();

  describe.skipIf(isMissing)(`with ${program}${isMissing ? " (not installed)" : ""}`, () => {
    describeOnEngines("a site", "native", (engine) => {
      test("gets copies once, and again when the source changes", async () => {
        const vault = makeVault({ "Page.md": "![[a b.jpg]]\n\n![[a b.jpg|240]]", "art/a b.jpg": PHOTO });
        const { env, takeCalls } = pathWith(program);
        const first = await publish(engine, vault, env);
        const srcset = "/art/a-b.jpg 1200w, /art/a-b-31f.jpg 799w, /art/a-b-214.jpg 532w, /art/a-b-162.jpg 354w";
        const tags = first.html.match(/<img[^>]*>/g) ?? [];
        const attributesOf = (tag: string) =>
          Object.fromEntries([...tag.matchAll(/(\w+)="(.*?)"/g)].map((m) => m.slice(1)));
        const common = { src: "/art/a-b.jpg", srcset, loading: "lazy", style: "--aspect-ratio: 1.500; height: auto" };
        expect(tags.map(attributesOf)).toEqual([
          { ...common, width: "1200", height: "800", sizes: "auto" },
          { ...common, width: "240", height: "160", sizes: "240px" },
        ]);
        expect(first.stderr).toBe("");
        expect(sizeOf(`${vault}/site/art/a-b-162.jpg`)).toBe("354x236");
        expect(fs.readFileSync(`${vault}/site/art/a-b.jpg`)).toEqual(PHOTO);
        expect(takeCalls()).toHaveLength(4);

        expect(await publish(engine, vault, env)).toEqual(first);
        expect(takeCalls()).toEqual([]);

        writeFiles(vault, { "art/a b.jpg": make(["jpeg:-", "-resize", "600x100!", "jpeg:-"]) });
        expect((await publish(engine, vault, env)).html).toContain('srcset="/art/a-b.jpg 600w, /art/a-b-18f.jpg 399w"');
        expect(listFiles(`${vault}/site`)).toEqual(["art/a-b-18f.jpg", "art/a-b.jpg", "art/a-b.jpg.meta"]);
      });
    });

    const [engine] = findEngines("native").present;
    test.skipIf(!engine)("formats, turned photos, animations, odd names and namesakes", async () => {
      const small = (format: string, ...args: string[]) =>
        make(["jpeg:-", "-resize", "600x300!", ...args, `${format}:-`]);
      const frame = small("gif");
      const odd = "-write $(touch x) '50%d' @a;b.png";
      const files = {
        "a.webp": small("webp"),
        "lossless.webp": small("webp", "-define", "webp:lossless=true"),
        "still.gif": frame,
        "moving.gif": make(["gif:-", "-size", "600x300", "xc:red", "gif:-"], frame),
        "turned.jpg": spliced(PHOTO, 2, `ffe10022457869660000${QUARTER_TURN}`),
        "turned.png": spliced(small("png"), 33, `0000001a65584966${QUARTER_TURN}d6674b69`),
        "turned.webp": spliced(
          small("webp"),
          12,
          `565038580a000000080000005702002b0100455849461a000000${QUARTER_TURN}`,
        ),
        "inset.gif": make(["jpeg:-", "-resize", "100x100!", "-page", "600x300+9+9", "gif:-"]),
        [odd]: small("png"),
        "x y.png": small("png"),
        "x-y.png": small("png", "-negate"),
        "x-y-18f.png": small("png", "-flip"),
        "route.svg": SVG,
        "damaged.png": "<svg/>",
      };
      const vault = makeVault({
        ...files,
        "Page.md": Object.keys(files)
          .map((name) => `![[${name}]]`)
          .join("\n\n"),
      });
      const { html, stderr } = await publish(engine, vault, pathWith(program).env);
      expect(stderr.match(/WARNING.*/g)).toEqual([expect.stringMatching(/^[^[]*damaged.png is damaged[^[]*$/)]);
      const inSite = (url: string) => path.join(vault, "site", decodeURIComponent(url.replaceAll("&amp;", "&")));
      const results = (html.match(/<img[^>]*>/g) ?? []).map((tag, index) => {
        expect(fs.readFileSync(inSite(/src="(.*?)"/.exec(tag)![1]))).toEqual(Buffer.from(Object.values(files)[index]));
        const copy = /srcset=".*?w, (\S+)/.exec(tag)?.[1];
        const size = /width="(\d+)" height="(\d+)"/.exec(tag)?.slice(1).join("x");
        return [
          size,
          copy &&
            make(["-", "-format", "%wx%h", "info:-"], fs.readFileSync(inSite(copy)))
              .toString()
              .trim(),
        ];
      });
      const usual = ["600x300", "399x200"];
      const untouched = [undefined, undefined];
      expect(results).toEqual([
        ...[usual, usual, usual, ["600x300", undefined], ["800x1200", "533x800"]],
        ...[
          ["300x600", undefined],
          ["600x300", undefined],
          ["600x300", undefined],
        ],
        ...[usual, usual, usual, usual, untouched, untouched],
      ]);
      expect(listFiles(vault, "**/x")).toEqual([]);
    });

    test.skipIf(!engine)("copies that could not be made are made later, as are those with a bad record", async () => {
      const vault = makeVault({ "Page.md": "![[a.jpg]]", "a.jpg": PHOTO });
      const { env, takeCalls } = pathWith(program);
      await publish(engine, vault, pathWith().env);
      const { html } = await publish(engine, vault, env);
      expect(html).toContain("354w");
      const record = readFile(vault, "site/a.jpg.meta");
      for (const bad of [
        "{",
        "[]",
        record.replace('"version": 1', '"version": 2'),
        record.replace("a-162", "../a-162"),
      ]) {
        takeCalls();
        writeFiles(vault, { "site/a.jpg.meta": bad });
        expect([(await publish(engine, vault, env)).html, takeCalls().length]).toEqual([html, 4]);
      }
    });
  });
}

testOnEngines("with no resizer, images are copied with one warning", "pandoc", async (engine) => {
  const vault = makeVault({
    "Page.md": "![[a.jpg]] ![[b.jpg]] [[c.pdf]]",
    "a.jpg": PHOTO,
    "b.jpg": PHOTO,
    "c.pdf": "%PDF",
  });
  const { html, stderr } = await publish(engine, vault, pathWith().env);
  expect(stderr.match(/WARNING|not resized/g)).toEqual(["WARNING", "not resized"]);
  expect(html).toMatch(/src="\/a.jpg".*width="1200" height="800".*href="\/c.pdf"/);
  expect(listFiles(`${vault}/site`, ["*.jpg", "*.pdf"])).toEqual(["a.jpg", "b.jpg", "c.pdf"]);
});

describe.skipIf(process.platform === "win32")("a program that only has a resizer's name", () => {
  testOnEngines("is asked for its version and gets no image", "native", async (engine) => {
    const { env, takeCalls } = pathWith();
    const answers = {
      gm: "echo 'gm 1.0, a mail client'",
      magick: "echo 'Version: ImageMagick 7.1.1'; exit 1",
      convert: "echo 'This is not ImageMagick'",
    };
    for (const [name, answer] of Object.entries(answers)) {
      const script = `#!/bin/sh\necho "${name} $*" >> '${env.PATH}/log'\n${answer}\n`;
      fs.writeFileSync(path.join(env.PATH, name), script, { mode: 0o755 });
    }
    const { stderr } = await publish(engine, makeVault({ "Page.md": "![[a.jpg]]", "a.jpg": PHOTO }), env);
    expect(stderr.match(/WARNING|not resized/g)).toEqual(["WARNING", "not resized"]);
    expect(takeCalls()).toEqual(["gm -version", "magick -version", "convert -version"]);
  });
});

testOnEngines("a .meta file of version 1 is still understood", "native", async (engine) => {
  const record = {
    version: 1,
    source: "a.png",
    sha1: "a9993e364706816aba3e25717850c26c9cd0d89d",
    width: 600,
    height: 300,
    resizable: true,
    copies: [{ file: "a-18f.png", width: 399 }],
    complete: true,
    later: "Unknown keys are ignored",
  };
  const site = { "site/a.png": "abc", "site/a-18f.png": "a", "site/a.png.meta": JSON.stringify(record) };
  const { html, stderr } = await publish(
    engine,
    makeVault({ "Page.md": "![[a.png]]", "a.png": "abc", ...site }),
    pathWith().env,
  );
  expect([html, stderr]).toEqual([expect.stringContaining('srcset="/a.png 600w, /a-18f.png 399w"'), ""]);
});

testOnEngines("the vault cannot be its own site", "native", async (engine) => {
  const vault = makeVault({ "Page.md": "![[a.jpg]]", "a.jpg": PHOTO });
  expect((await convert(engine, vault, { args: ["-M", "tsfilter.site=."] })).stderr).toContain("would overwrite");
});

testOnEngines("a linked folder in the site does not lead outside TSFILTER_ROOT", "native", async (engine) => {
  const files = { "in/.obsidian/app.json": "{}", "in/Page.md": "![[a.svg]]", "in/art/a.svg": SVG };
  const folder = makeFolder({ ...files, "in/site/index.html": "", "out/a.svg": "kept" });
  fs.symlinkSync(path.join(folder, "out"), path.join(folder, "in/site/art"));
  const { stderr } = await convert(engine, path.join(folder, "in"), { args: SITE, env: { TSFILTER_ROOT: "." } });
  expect(stderr).toContain("outside TSFILTER_ROOT");
  expect(readFile(folder, "out/a.svg")).toBe("kept");
});

describeOnEngines("images in a site", "native", (engine) => {
  test("namesakes get the same addresses whichever is published first", async () => {
    const files = {
      "A.md": "![[a b.svg]]",
      "B.md": "![[a-b.svg]]",
      "a b.svg": "<svg>1</svg>",
      "a-b.svg": "<svg>2</svg>",
    };
    const alone = async (input: string) =>
      /src="(.*?)"/.exec((await convert(engine, makeVault(files), { input, args: SITE })).html)![1];
    expect([await alone("A.md"), await alone("B.md")]).toEqual([
      expect.stringMatching(/^\/a-b-\w{8}\.svg$/),
      "/a-b.svg",
    ]);
  });

  test("a copy that was cut short is made again", async () => {
    const vault = makeVault({ "Page.md": "![[a.svg]]", "a.svg": SVG });
    await convert(engine, vault, { args: SITE });
    writeFiles(vault, { "site/a.svg": "" });
    await convert(engine, vault, { args: SITE });
    expect(readFile(vault, "site/a.svg")).toBe(SVG.toString());
  });

  test.skipIf(findProgram("gm") === undefined)("LaTeX gets a PNG for a WebP", async () => {
    const webp = execFileSync("gm", ["convert", "-size", "8x8", "xc:red", "webp:-"]);
    const vault = makeVault({ "Page.md": "![[a.webp]]", "a.webp": webp });
    const { output, stderr } = await convert(engine, vault, { args: ["-t", "latex", "--extract-media=media"] });
    const [png] = listFiles(vault, "media/*.png");
    expect([stderr, output]).toEqual(["", expect.stringContaining(`{${png}}`)]);
    expect(readFile(vault, png).slice(1, 4)).toBe("PNG");
  });
});
