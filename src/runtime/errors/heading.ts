/** How an error reads as text. The caller converts the parts, since not every caller may run a method of theirs. */
export function errorHeading(name: string, message: string): string {
  return name === "" || message === "" ? name + message : `${name}: ${message}`;
}
