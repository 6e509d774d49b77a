// TypeScriptToLua adds overloads for Lua's tables, and an argument of type `any` would choose them, giving keys that
// are not strings. These take such an argument first, and give what TypeScript's own library gives.
interface ObjectConstructor {
  keys<T>(object: 0 extends 1 & T ? T : never): string[];
  entries<T>(object: 0 extends 1 & T ? T : never): [string, unknown][];
}
