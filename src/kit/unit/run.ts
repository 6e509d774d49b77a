import { protect } from "../errors/protect";
import { inFolder } from "../files/working-folder";
import { writeFile } from "../files/write";
import { lastMismatch } from "./expect";
import { fileSuite, type Action, type Suite, type Test } from "./suite";

/** The harness reads these from JSON: src/harness/unit/run.ts has the same shape. */
interface Result {
  name: string;
  state: "passed" | "failed" | "skipped";
  message?: string;
  expected?: string;
  actual?: string;
}

/** What the compiler makes the default export of a `*.unit.ts` file. */
export const unitFilter: pandoc.Filter = {
  Pandoc() {
    const results: Result[] = [];
    inFolder(os.getenv("TSFILTER_UNIT_FOLDER") ?? ".", () => runSuite(fileSuite, [], !hasOnly(fileSuite), results));
    writeFile("unit-results.json", JSON.stringify(results));
  },
};

function hasOnly(member: Suite | Test): boolean {
  return member.mode === "only" || ("members" in member && member.members.some((each) => hasOnly(each)));
}

function runSuite(suite: Suite, outer: Suite[], isChosen: boolean, results: Result[]): void {
  const path = [...outer, suite];
  const nameOf = (last: string): string => [...path.slice(1).map(({ name }) => name), last].join(" > ");
  const isOff = path.some(({ mode }) => mode === "skip" || mode === "todo");
  const runsHooks = !isOff && (isChosen || hasOnly(suite));
  const broken = runsHooks ? attempt(suite.hooks.beforeAll) : undefined;
  if (broken !== undefined) return void results.push({ ...broken, name: nameOf("beforeAll") });
  for (const member of suite.members) {
    const chosen = isChosen || member.mode === "only";
    if ("members" in member) runSuite(member, path, chosen, results);
    else if (isOff || !chosen || member.mode === "skip" || member.action === undefined) {
      results.push({ name: nameOf(member.name), state: "skipped" });
    } else results.push({ ...runTest(member.action, path), name: nameOf(member.name) });
  }
  const late = runsHooks ? attempt(suite.hooks.afterAll) : undefined;
  if (late !== undefined) results.push({ ...late, name: nameOf("afterAll") });
}

function runTest(action: Action, path: Suite[]): Result {
  const failure = attempt([...path.flatMap(({ hooks }) => hooks.beforeEach), action]);
  const late = attempt(path.flatMap(({ hooks }) => hooks.afterEach).reverse());
  return failure ?? late ?? { name: "", state: "passed" };
}

/** Runs actions up to the first that fails. */
function attempt(actions: Action[]): Result | undefined {
  for (const action of actions) {
    const [succeeded, problem] = protect(action, undefined);
    if (succeeded) continue;
    const message = tostring(problem);
    const isMismatch = lastMismatch.message !== "" && message.includes(lastMismatch.message);
    return { ...(isMismatch ? lastMismatch : {}), name: "", state: "failed", message };
  }
  return undefined;
}
