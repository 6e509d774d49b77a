import { describeWithPackages } from "../../../helpers/packages.js";

describeWithPackages(
  "zod and ts-pattern",
  `import { wait } from "tsfilter";
  import { z } from "zod";
  import { isMatching, match, P } from "ts-pattern";
  const Person = z.object({
    name: z.string().trim().min(2),
    mail: z.email().optional(),
    age: z.coerce.number().int().default(1),
    tags: z.array(z.enum(["é", "😀"])).max(2),
    boss: z.string().nullable(),
  });
  const describe = (value: unknown) =>
    match(value)
      .with({ kind: "text", text: P.string.startsWith("é").select() }, (text) => "text " + text)
      .with([P.number, ...P.array(P.select())], (rest) => rest)
      .with(P.instanceOf(Error), (error) => error.message)
      .with(P.nullish, () => "nothing")
      .with(P.number.between(1, 5), P.when((given) => given === "five"), () => "few")
      .otherwise(() => "other");`,
  {
    "zod parses": `Person.parse({ tags: ["😀"], name: " Zoë ", age: "3", boss: null, extra: 1 })`,
    "zod lists the issues": `
      const result = Person.safeParse({ name: "é", mail: "no", tags: ["a"], boss: 1 });
      return result.success || [result.error.issues, result.error instanceof z.ZodError, z.prettifyError(result.error)];`,
    "zod throws": `z.strictObject({ a: z.literal(1) }).parse({ a: 2, ü: 1 })`,
    "zod refines and transforms": `
      const Words = z.string().regex(/^\\p{L}/u).refine((text) => text.includes(" "), "no space").transform((text) => text.split(" "));
      return [Words.parse("é b"), Words.safeParse("1").error?.issues.map(({ message }) => message), wait(Words.parseAsync("a b"))];`,
    "zod takes dates, maps and unions": `
      const Shape = z.discriminatedUnion("kind", [z.object({ kind: z.literal("a"), at: z.date() }), z.object({ kind: z.literal("b") })]);
      return [Shape.parse({ kind: "a", at: new Date(0) }), [...z.map(z.string(), z.number()).parse(new Map([["é", 1]]))]];`,
    "zod writes JSON Schema": `z.toJSONSchema(Person)`,
    "ts-pattern matches": `[{ kind: "text", text: "é😀" }, [1, "a", "b"], new Error("oh"), undefined, 3, "five", "six"].map(describe)`,
    "ts-pattern tests a value": `[isMatching({ a: P.optional(P.string) }, {}), isMatching(P.set(P.number))(new Set([1]))]`,
    "ts-pattern throws if nothing matches": `match("é" as "a").with("a", () => 1).exhaustive()`,
  },
);
