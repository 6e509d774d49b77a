import path from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

const compilerBasics = ["dialect.js", "origin.js", "typescript.js"].map((file) => `src/compiler/${file}`);

/** Folders that others may enter through their index alone. */
const sealed = ["src/compiler/analysis"];

/** What each layer may import besides its own files. `packages` admits Node's modules and npm's. */
const layers = {
  "src/cli": { folders: ["src/harness", "src/extension", "src/compiler", "src/support"], packages: true },
  "src/harness": { folders: ["src/extension", "src/compiler", "src/support"], packages: true },
  "src/extension": { folders: ["src/compiler", "src/support"], packages: true },
  "src/editor": { folders: ["src/extension", "src/compiler", "src/support"], packages: true },
  "src/compiler/syntax": { folders: compilerBasics, packages: true },
  "src/compiler/analysis": { folders: ["src/compiler/syntax", ...compilerBasics], packages: true },
  "src/compiler": { folders: ["src/support"], packages: true },
  "src/support": { packages: true },
  "src/types": {},
  "src/runtime": {},
  "src/kit": { folders: ["src/types"] },
  "src/filters": { names: ["tsfilter"] },
  "src/shortcodes": { folders: ["src/filters"], names: ["tsfilter", "tsfilter/filters"] },
  "src/readers": { folders: ["src/filters"], names: ["tsfilter", "tsfilter/filters"] },
  "src/scripts": { folders: ["src/filters"], names: ["tsfilter", "tsfilter/filters"] },
  examples: { names: ["tsfilter", "tsfilter/filters", "tsfilter/unit", "katex", "papaparse", "qrcode-generator"] },
};

function isInside(file, folder) {
  const [first] = path.relative(path.join(import.meta.dirname, folder), file).split(path.sep);
  return first !== "..";
}

function mayImport(layer, importer, specifier) {
  const { folders = [], names = [], packages = false } = layers[layer];
  if (!specifier.startsWith(".")) {
    return names.includes(specifier) || (packages && specifier.split("/")[0] !== "tsfilter");
  }
  const target = path.resolve(path.dirname(importer), specifier);
  const isIntruding = (folder) => isInside(target, folder) && !isInside(importer, folder);
  if (sealed.some(isIntruding) && path.basename(target) !== "index.js") return false;
  return [layer, ...folders].some((folder) => isInside(target, folder));
}

const importDirection = {
  meta: { messages: { wrongWay: '{{layer}} may not import "{{specifier}}"; see the layers in eslint.config.js.' } },
  create(context) {
    const layer = Object.keys(layers).find((folder) => isInside(context.filename, folder));
    const check = ({ source }) => {
      const specifier = source?.value;
      if (typeof specifier !== "string" || mayImport(layer, context.filename, specifier)) return;
      context.report({ node: source, messageId: "wrongWay", data: { layer, specifier } });
    };
    const selector = "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType";
    return layer === undefined ? {} : { [selector]: check };
  },
};

export default defineConfig(
  globalIgnores(["dist/", "lua-out/", "_extensions/", "example_files/", "**/.quarto/", "**/*.generated.ts"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {
      globals: {
        Buffer: "readonly",
        console: "readonly",
        performance: "readonly",
        process: "readonly",
        URL: "readonly",
      },
    },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["src/**/*.{ts,cts}", "examples/**/*.ts"],
    plugins: { tsfilter: { rules: { "import-direction": importDirection } } },
    rules: {
      "tsfilter/import-direction": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // The runtime's functions may need each other: the linker orders them one by one, whatever their files.
    files: ["src/**/*.ts"],
    ignores: ["src/runtime/**", "src/types/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [
        createNodeResolver({ extensions: [".ts"], extensionAlias: { ".js": [".ts", ".js"] } }),
      ],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  {
    // Lua's globals and modules are ambient namespaces, which only references can pull in.
    files: ["src/types/**", "src/kit/index.ts", "src/kit/unit/index.ts"],
    rules: { "@typescript-eslint/triple-slash-reference": "off", "@typescript-eslint/no-namespace": "off" },
  },
  {
    files: ["**/*.cts", "**/*.cjs"],
    languageOptions: { globals: { require: "readonly", module: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
  {
    // Odd patterns are the subject of these tests.
    files: ["test/{compiler,runtime}/regexp/**"],
    rules: { "no-useless-backreference": "off", "no-empty-character-class": "off" },
  },
);
