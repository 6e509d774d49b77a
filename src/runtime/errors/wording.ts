/** What Lua attempted, and what that asks of a value. */
const NEEDS: Record<string, string | undefined> = {
  index: "an object",
  call: "a function",
  get: "an array",
  perform: "a number",
  concatenate: "a string",
  table: "an array or an object",
};

/** Lua's complaint about a value, in the author's terms. Names from inside the runtime are left out. */
export function reword(cause: string, isOnOwnLine: boolean): string {
  const [attempt, found] = string.match(cause, "^attempt to (%a+).- an? (%a+) value");
  const [callee, wanted, given] = string.match(cause, "^bad argument #%d+ to '(.-)' %((%a+) expected, got (%a+)");
  if (attempt === undefined && (callee === undefined || (isOnOwnLine && callee !== "for iterator"))) return cause;
  const [name] = string.match(cause, " value %(%a+ ('[#%a][%w_]*')%)$");
  const kind = found ?? given;
  const actual =
    kind === "nil" || kind === "no" ? "undefined" : kind === "table" || kind === "userdata" ? "an object" : `a ${kind}`;
  return `TypeError: ${isOnOwnLine && name !== undefined ? name : "A value"} is ${actual}, where ${NEEDS[attempt ?? wanted] ?? `a ${wanted}`} is needed`;
}
