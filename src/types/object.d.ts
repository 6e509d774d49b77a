// TypeScriptToLua adds overloads for Lua's tables, and an argument of type `any` would choose them, giving keys that
// are not strings. These take such an argument first, and give what TypeScript's own library gives.
interface ObjectConstructor {
  keys<T>(object: 0 extends 1 & T ? T : never): string[];
  entries<T>(object: 0 extends 1 & T ? T : never): [string, unknown][];
}

// A key of an element's attributes or of the metadata may be absent, but one that is listed always has a value.
interface ObjectConstructor {
  entries<T>(attributes: pandoc.OnlyAttributeList<T>): [string, string][];
  values<T>(attributes: pandoc.OnlyAttributeList<T>): string[];
  entries<T>(meta: pandoc.OnlyMeta<T>): [string, pandoc.MetaValue][];
  values<T>(meta: pandoc.OnlyMeta<T>): pandoc.MetaValue[];
}

declare namespace pandoc {
  /** `T` if it is the metadata or a map in it. */
  type OnlyMeta<T> = T extends MetaMap
    ? 0 extends 1 & T
      ? never
      : MetaValue extends T[string & keyof T]
        ? T
        : never
    : never;

  /** `T` if it is an element's attributes or a spread of them. `any` is not. */
  type OnlyAttributeList<T> = 0 extends 1 & T
    ? never
    : typeof isAttributeList extends keyof T
      ? T[keyof T] extends string | undefined
        ? T
        : never
      : never;
}
