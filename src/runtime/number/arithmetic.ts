/** Whole numbers below this size are Lua integers, so that pandoc gets `2` and not `2.0`. Sums of two cannot wrap. */
const integerLimit = 4503599627370496;

/** A computed number in the form that all numbers have. */
export function exact(value: number): number {
  if (value >= integerLimit || value <= -integerLimit) return value / 1;
  return value === 0 && 1 / value < 0 ? value : (math.tointeger(value) ?? value);
}

export function multiply(left: number, right: number): number {
  // Dividing by one makes a float, which rounds as JavaScript does where an integer would wrap.
  return exact((left / 1) * right);
}

export function remainder(left: number, right: number): number {
  if (left > 0 && right > 0 && math.type(left) === "integer" && math.type(right) === "integer") return left % right;
  return exact(math.fmod(left / 1, right));
}

/** `value ** 2`, which needs none of the code of other powers. */
export function square(value: number): number {
  return multiply(value, value);
}
