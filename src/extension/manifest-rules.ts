import validRange from "semver/ranges/valid.js";
import validVersion from "semver/functions/valid.js";
import type { KeyPath, Problem } from "./manifest.js";
import { isMapping, type Mapping } from "./package-json.js";

export const phases = [
  "pre-ast",
  "post-ast",
  "pre-quarto",
  "post-quarto",
  "pre-render",
  "post-render",
  "pre-finalize",
  "post-finalize",
];

type Rule = (value: unknown, at: KeyPath) => Problem[];

function expecting(description: string, accepts: (value: unknown) => boolean): Rule {
  return (value, at) => {
    if (accepts(value)) return [];
    const key = at.findLast((step) => typeof step === "string");
    const subject = typeof at.at(-1) === "number" ? `each item of ${key}` : key;
    const found = value === null ? "empty" : JSON.stringify(value);
    return [{ at, message: `${subject} must be ${description}, not ${found}` }];
  };
}

const isText = (value: unknown): value is string => typeof value === "string" && value.trim() !== "";

const text = expecting("text", isText);
const filePath = expecting("a file's path", isText);
const mapping = expecting("a mapping of keys to values", isMapping);
const list = expecting('a list, with "- " before each item', Array.isArray);
const anything: Rule = () => [];

function listOf(rule: Rule): Rule {
  return (value, at) => (Array.isArray(value) ? value.flatMap((item, i) => rule(item, [...at, i])) : list(value, at));
}

function withKeys(rules: Record<string, Rule>, otherKeys: Rule = unknownKey(rules)): Rule {
  return (value, at) => {
    if (!isMapping(value)) return mapping(value, at);
    return Object.entries(value).flatMap(([key, field]) => {
      const rule = (Object.hasOwn(rules, key) && rules[key]) || otherKeys;
      return rule(field, [...at, key]);
    });
  };
}

function unknownKey(rules: Record<string, Rule>): Rule {
  return (_value, at) => [{ at, message: `unknown key "${at.at(-1)}"; use one of ${Object.keys(rules).join(", ")}` }];
}

const phase: Rule = (value, at) =>
  phases.includes(value as string)
    ? []
    : [{ at, message: `unknown phase ${JSON.stringify(value)}; use one of ${phases.join(", ")}` }];

const filterFields = withKeys({
  path: filePath,
  at: phase,
  type: expecting("lua or json", (value) => value === "lua" || value === "json"),
});

const filter: Rule = (value, at) => {
  if (!isMapping(value)) return filePath(value, at);
  const missing = "path" in value ? [] : [{ at, message: "this filter has no path" }];
  return [...missing, ...filterFields(value, at)];
};

const formatOptions = withKeys({ filters: listOf(filter), shortcodes: listOf(filePath) }, anything);
const formats = withKeys({}, (value, at) => (value === "default" ? [] : formatOptions(value, at)));

// Quarto accepts keys that it does not know at the top, and so do we.
const manifest = withKeys(
  {
    name: expecting("a folder's name, such as my-extension", (value) => isText(value) && isExtensionName(value)),
    title: text,
    author: text,
    version: expecting(
      "three numbers, such as 1.0.0",
      (value) => isText(value) && /^\d/.test(value) && validVersion(value) !== null,
    ),
    "quarto-required": expecting(
      'a quoted range, such as ">=1.4.0"',
      (value) => isText(value) && validRange(value) !== null,
    ),
    assets: listOf(filePath),
    contributes: withKeys({
      filters: listOf(filter),
      shortcodes: listOf(filePath),
      formats,
      format: formats,
      project: mapping,
      metadata: mapping,
      "revealjs-plugins": list,
      engines: list,
    }),
  },
  anything,
);

function isExtensionName(name: string): boolean {
  return /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]*$/u.test(name);
}

/** Whatever Quarto would refuse in a manifest, or silently ignore, apart from missing files. */
export function findManifestProblems(fields: Mapping): Problem[] {
  const problems = manifest(fields, []);
  if (problems.length > 0) return problems;
  const contributions = Object.values((fields.contributes ?? {}) as Record<string, object>);
  if (contributions.some((contribution) => Object.keys(contribution).length > 0)) return [];
  return [
    { at: ["contributes"], message: "the extension contributes nothing; list filters or shortcodes under contributes" },
  ];
}
