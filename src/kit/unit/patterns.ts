/** Stands in an expected value for any that passes a test, as `expect.any(Number)` does. */
export class Pattern {
  constructor(
    readonly description: string,
    readonly accepts: (value: unknown) => boolean,
  ) {}
}
