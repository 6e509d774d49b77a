import { toText } from "./convert";
import { familyOf } from "./dispatch";
import type { Callable } from "./lua";

// A method that is taken from a prototype, as in `String.prototype.trim.call(value)`, may be given any receiver.

export function readingText(method: Callable): Callable {
  return (owner, ...values) => {
    if (owner === undefined) assert(false, "attempt to call a String method on a nil value");
    return method(toText(owner), ...values);
  };
}

export function requiringFamily(method: Callable, family: string): Callable {
  return (owner, ...values) => {
    if (familyOf(owner, "#tag") !== family)
      assert(false, `attempt to call a ${family} method on another kind of value`);
    return method(owner, ...values);
  };
}
