import ts from "./typescript.js";

/** Every message of our own has this code, which no TypeScript message uses. */
const code = 900_001;

export function factory<Args extends unknown[]>(
  describe: (...args: Args) => string,
  category = ts.DiagnosticCategory.Error,
): (node: ts.Node, ...args: Args) => ts.Diagnostic {
  return (node, ...args) => ({
    file: node.getSourceFile(),
    start: node.getStart(),
    length: node.getWidth(),
    messageText: describe(...args),
    category,
    code,
    source: "tsfilter",
  });
}

/** Declares a message about code that builds, but hardly does what its author means. */
export function warning<Args extends unknown[]>(
  describe: (...args: Args) => string,
): (node: ts.Node, ...args: Args) => ts.Diagnostic {
  return factory(describe, ts.DiagnosticCategory.Warning);
}

export const unsupportedSyntax = factory(
  (construct: string, instead: string) => `${construct} cannot be compiled to Lua. ${instead}`,
);

const synchronous = "Filters run synchronously: call the function directly.";
const plainArray = "Use a plain array, or string.pack and string.unpack for bytes.";
const plainObject = "Use a plain object, a Map or a class.";

const alternatives: [RegExp, string][] = [
  [/^(Promise|setTimeout|setInterval|queueMicrotask)/, synchronous],
  [/^(\w+\d+(Clamped)?Array|(Shared)?ArrayBuffer|DataView|Atomics)/, plainArray],
  [/^BigInt/, "Use number."],
  [/^(Intl\.)?Collator/, "Use localeCompare."],
  [/^(String|Number|Boolean)$/, "There are no wrapper objects: call it without new, and test a value with typeof."],
  [/^Symbol\./, "Use Symbol(), Symbol.iterator, or a method with an ordinary name."],
  [/^console\./, "Use console.log."],
  [/^Intl|toLocale(Date|Time)?String/, "Format the text yourself, with toFixed, padStart or toISOString."],
  [/^(Proxy|Reflect|WeakRef|FinalizationRegistry)/, plainObject],
  [/^Object\.(create|define|\w+Prototype|getOwnProperty|seal|isSealed|\w+Extensi)/, plainObject],
  [/^(eval|Function)$/, "Write the function in TypeScript, or use Lua's load."],
  [/^Function\.prototype/, "Call the function, or keep such data in an object beside it."],
  [/^globalThis/, "Export the value from a module."],
  [/^process/, "Use os.getenv, io.stderr and runProcess from tsfilter."],
  [/^__(dir|file)name/, "Use PANDOC_SCRIPT_FILE."],
  [/^fetch/, "Use pandoc.mediabag.fetch."],
  [/^URL/, "Use a regular expression, and encodeURIComponent or decodeURIComponent."],
  [/^(Buffer|Text(En|De)coder)/, "A string is UTF-8 already: use Lua's string and utf8 for its bytes."],
  [/^performance/, "Use os.clock."],
  [/^crypto/, "Use pandoc.utils.sha1 or Math.random."],
  [/^Generator\.prototype/, "Send the error with next, and throw it inside the generator."],
  [/^Array$/, "Instead of extending it, keep an array in a field."],
  [/^Object\(\)$/, "There are no wrapper objects: test a value with typeof, or write {}."],
  [/^Object$/, "Name the member that you need, as in Object.keys, or test a value with typeof."],
  [/[GS]etter__$/, "Write a `get` or `set` accessor in the object or its class."],
  [/__proto__$/, "Use Object.setPrototypeOf, or instanceof."],
  [/^(Math|JSON|console)(\.prototype|$)|^\w+Constructor\./, "Name the member that you need, as in Math.max."],
];

/** Globals of Node and browsers, for which TypeScript's own message would only suggest installing their types. */
const foreignGlobals =
  /^(globalThis|process|Buffer|__dirname|__filename|window|document|fetch|URL|URLSearchParams|Text(En|De)coder|setTimeout|setInterval|queueMicrotask|performance|crypto)$/;

export function isForeignGlobal(name: string): boolean {
  return foreignGlobals.test(name);
}

export const unsupportedBuiltin = factory((name: string) => {
  const instead =
    alternatives.find(([pattern]) => pattern.test(name))?.[1] ??
    "Write a function of your own instead; tsfilter's docs/builtins.md lists what is available.";
  return `${name} is not available in Lua. ${instead}`;
});

export const unsupportedArgument = factory(
  (argument: string, instead: string) => `${argument} is not available in Lua. ${instead}`,
);

export const computedBuiltin = factory(
  () =>
    "A builtin with a computed name cannot be compiled to Lua. " +
    "Choose from an object of arrow functions, such as { trim: (s: string) => s.trim() }.",
);

export const invalidRegExp = factory((cause: string) => cause);

export const foreignModule = factory(
  (name: string) =>
    `"${name}" cannot run in Lua, which has none of Node's modules. ` +
    `Use pandoc's own modules, "tsfilter", or an npm package that does not need Node.`,
);

export const globalAssignment = factory(
  (name: string) =>
    `Assigning to ${name} would set a global that every other filter sees. Declare a variable with let instead.`,
);

export const notAFilter = factory(
  () =>
    "A function is no filter. Export an object of handlers, such as { Str: … }, or call the function that makes one.",
);

export const unknownHandler = factory(
  (name: string, near: string | undefined) =>
    `pandoc would never call ${name}: no element has that name. ` +
    (near === undefined ? "With defineFilter({ … }), your editor lists the handlers." : `Did you mean ${near}?`),
);

export const misfitHandler = factory(
  (name: string, wanted: string, found: string) => `The handler ${name} must be ${wanted}, but it is ${found}.`,
);

export const looseHandler = factory(
  (name: string) =>
    `pandoc would never call ${name}: a filter is its file's default export. Add export default { ${name} }.`,
);

export const unusedFilter = factory(() => "pandoc would never see this. Put export default before it.");

export const misplacedExtension = factory((name: string, place: string) => `${name} can only be used ${place}.`);

export const callSynchronously = `${synchronous} For a promise from a package, write wait(promise), from "tsfilter".`;
