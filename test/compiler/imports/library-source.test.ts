import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { librarySource } from "../../../src/compiler/imports/library-source.js";
import { installationRoot } from "../../../src/support/installation.js";
import { render, testOnEngines } from "../../helpers/engines.js";
import { makeFolder, runToSuccess } from "../../helpers/project.js";

const manifest = { name: "loud", version: "1.0.0", type: "module", peerDependencies: { tsfilter: "*" } };

testOnEngines("a library that tsc built and npm packed is compiled from its source", "native >= 3", async (engine) => {
  const library = makeFolder({
    "package.json": JSON.stringify({ ...manifest, exports: "./dist/index.js", files: ["dist", "src"] }),
    "tsconfig.json": JSON.stringify({
      extends: "tsfilter/tsconfig.base.json",
      compilerOptions: {
        ...{ noEmit: false, allowImportingTsExtensions: false, rootDir: "src", outDir: "dist" },
        ...{ declaration: true, declarationMap: true, noCheck: true },
      },
      include: ["src"],
    }),
    "src/index.ts": `
      import { defineFilter } from "tsfilter";
      import { shout } from "./shout.js";
      export const loud = defineFilter({ Emph: (emph) => shout(emph.content) });`,
    "src/shout.ts": "export const shout = (words: pandoc.Inlines) => pandoc.utils.stringify(words[0]).toUpperCase();",
  });
  fs.mkdirSync(path.join(library, "node_modules"));
  fs.symlinkSync(installationRoot, path.join(library, "node_modules", "tsfilter"), "junction");
  runToSuccess([process.execPath, path.join(installationRoot, "node_modules/typescript/bin/tsc")], library);
  runToSuccess(["npm", "pack", "--silent"], library);

  const user = makeFolder({ "filter.ts": 'export { loud as default } from "loud";', "node_modules/loud/.keep": "" });
  runToSuccess(
    ["tar", "-xf", path.join(library, "loud-1.0.0.tgz"), "--strip-components=1"],
    `${user}/node_modules/loud`,
  );
  const { output } = await render({ engine, source: "*é b*", filters: [path.join(user, "filter.ts")] });
  expect(output).toBe("<p>É</p>\n");
});

test("without source maps the source is looked for under src/, and only in a package that uses tsfilter", () => {
  const files = { "src/a/b.ts": "", "dist/esm/package.json": '{ "type": "module" }' };
  const library = makeFolder({ ...files, "package.json": JSON.stringify(manifest) });
  expect(librarySource(`${library}/dist/esm/a/b.d.ts`)).toBe(`${library}/src/a/b.ts`);
  expect(librarySource(`${library}/dist/a/c.js`)).toBeUndefined();
  const other = makeFolder({ ...files, "package.json": '{ "name": "other" }' });
  expect(librarySource(`${other}/dist/esm/a/b.d.ts`)).toBeUndefined();
});
