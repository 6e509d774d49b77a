import { expect, test } from "vitest";
import { installationRoot } from "../../src/support/installation.js";
import { describeOnEngines, runEngine, type Engine } from "../helpers/engines.js";
import { listFiles, makeFolder, readFile, type Files } from "../helpers/project.js";

const BODY = [
  "## One",
  "```{.python include=main.py}\n```",
  "> [!warning] Careful\n> See @fig-map.",
  "![[_Note#^kept]]",
  "{{< snippet main.py endLine=1 >}}",
  "<<(parts/_child.qmd)\n",
].join("\n\n");

const FILES = {
  ".obsidian/app.json": "{}",
  "main.py": "first_line\nsecond_line\n",
  "_Note.md": "Embedded %%hidden%% block ^kept\n\nLeft out",
  "parts/_child.qmd": "## Child\n\n![A map](map.png){#fig-map}\n",
  "parts/map.png": Buffer.from(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
    "base64",
  ),
};

/** Renders a project with the built extension, as `quarto add` installs it. */
async function renderProject(engine: Engine, settings: string, files: Files): Promise<string> {
  const extension = listFiles(installationRoot, "_extensions/tsfilter/**").map(
    (file) => [file, readFile(installationRoot, file)] as const,
  );
  const project = { "_quarto.yml": `${settings}\nfilters: [tsfilter]\n` };
  const folder = makeFolder({ ...Object.fromEntries(extension), ...FILES, ...project, ...files });
  const { status, stderr } = await runEngine(engine, ["render"], { cwd: folder, timeout: 170 });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain("WARN");
  return folder;
}

function expectEveryPart(output: string) {
  const text = output.replace(/<(script|style)[^]*?<\/\1>|<[^>]*>/g, "").replace(/&nbsp;|\s+/g, " ");
  expect(text).toMatch(/first_line second_line.*Embedded block.*first_line.*Child.*Figure 1(\.1)?: A map/);
  expect(text).not.toMatch(/hidden|Left out|\[\[|\{\{/);
  return text;
}

function expectPage(html: string) {
  expect(expectEveryPart(html)).toMatch(/Careful.*See Figure 1/);
  expect(html).toMatch(/class="callout [^"]*callout-warning/);
  expect(html).toMatch(/src="(\.\/)?parts\/map\.png"/);
}

describeOnEngines("the built extension", "quarto", (engine) => {
  test("a website", async () => {
    const folder = await renderProject(engine, "project: {type: website}", { "index.qmd": BODY });
    expectPage(readFile(folder, "_site/index.html"));
    expect(listFiles(folder, "_site/parts/*")).toEqual(["_site/parts/map.png"]);
  });

  test("a book", async () => {
    const settings = "project: {type: book}\nbook: {title: Book, chapters: [index.qmd]}";
    const folder = await renderProject(engine, settings, { "index.qmd": `# Chapter\n\n${BODY}` });
    expectPage(readFile(folder, "_book/index.html"));
  });

  test("reveal.js slides, where an included heading starts a slide", async () => {
    const folder = await renderProject(engine, "project: {type: default}\nformat: revealjs", { "index.qmd": BODY });
    const html = readFile(folder, "index.html");
    expectPage(html);
    expect(html).toContain('<section id="child" class="slide level2"');
  });

  test("docx", async () => {
    const folder = await renderProject(engine, "project: {type: default}\nformat: docx", { "index.qmd": BODY });
    // Quarto 1.4 sends pandoc's output to stderr.
    await runEngine(engine, ["pandoc", "index.docx", "-o", "read.html"], { cwd: folder });
    const html = readFile(folder, "read.html");
    expectEveryPart(html);
    expect(html).toMatch(/<img\s+src="media\/\w+\.png"/);
  });
});
