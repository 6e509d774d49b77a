/** Stands for a `DOMException`, which is an Error that is known by its name. */
export function namedError(name: string, message: string): Error {
  const error = new Error(message);
  error.name = name;
  return error;
}
