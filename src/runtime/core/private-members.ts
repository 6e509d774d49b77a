import { present } from "./dispatch";
import { isObject } from "./kinds";
import type { Table } from "./lua";
import { refuse } from "./refuse";
import { primitiveText } from "./value-names";

/** Whether a value has the private members that go with a class or a flag. */
type BrandTest = (value: unknown, brand: unknown) => boolean;

export function isClassItself(value: unknown, owner: unknown): boolean {
  return rawequal(value, owner);
}

export function hasPresenceFlag(value: unknown, flag: string): boolean {
  return type(value) === "table" && rawget(value as Table, flag) === true;
}

/** `#name in value`. */
export function hasPrivate(value: unknown, has: BrandTest, brand: unknown, name: string): boolean {
  if (!isObject(value)) refuse(`Cannot use 'in' operator to search for '${name}' in ${primitiveText(value)}`);
  return has(value, brand);
}

/** The owner of a private member. `subject` is the name of a field, or that of the class of a method or an accessor. */
export function branded(
  value: unknown,
  has: BrandTest,
  brand: unknown,
  use: "read" | "write" | "instance" | "class",
  subject: string,
): unknown {
  if (has(value, brand)) return value;
  if (use === "class") refuse(`Receiver must be class ${subject}`);
  if (value === undefined && use === "write") refuse(`Cannot set properties of undefined (setting '${subject}')`);
  present(value, subject);
  if (use === "instance") refuse(`Receiver must be an instance of class ${subject}`);
  return refuse(
    `Cannot ${use} private member ${subject} ${use === "read" ? "from" : "to"} an object whose class did not declare it`,
  );
}
