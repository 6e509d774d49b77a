import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { installationRoot } from "../src/support/installation.js";
import { runEngine, testOnEngines, type Engine } from "./helpers/engines.js";
import { manual } from "./helpers/manual.js";

interface Page {
  identifiers: string[];
  /** The targets of the links and images that lead into the repository. */
  targets: string[];
}

/** Pandoc's `gfm` gives headings the identifiers that GitHub does. */
async function readPage(engine: Engine, file: string): Promise<Page> {
  const { stdout } = await runEngine(engine, [file, "-f", "gfm", "-t", "json"], { cwd: installationRoot });
  const page: Page = { identifiers: [], targets: [] };
  JSON.parse(stdout.toString(), (_key, node) => {
    if (node?.t === "Header") page.identifiers.push(node.c[1][0]);
    if ((node?.t === "Link" || node?.t === "Image") && !URL.canParse(node.c[2][0])) page.targets.push(node.c[2][0]);
    return node;
  });
  return page;
}

testOnEngines("the manual's links resolve, and reach every page", "native", async (engine) => {
  const pages = new Map<string, Page>();
  for (const file of manual.keys()) {
    pages.set(file, await readPage(engine, file));
  }
  const broken: string[] = [];
  const unreached = new Set(pages.keys());
  for (const [page, { targets }] of pages) {
    for (const target of targets) {
      const [address, fragment] = decodeURIComponent(target).split("#");
      const file = address === "" ? page : path.posix.join(path.posix.dirname(page), address);
      const resolves = fragment
        ? pages.get(file)?.identifiers.includes(fragment)
        : fs.existsSync(path.join(installationRoot, file));
      if (!resolves) broken.push(`${page}: ${target}`);
      if (file !== page) unreached.delete(file);
    }
  }
  unreached.delete("README.md");
  expect(pages.size).toBeGreaterThan(20);
  expect({ broken, unreached: [...unreached] }).toEqual({ broken: [], unreached: [] });
});
