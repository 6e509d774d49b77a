export interface Rules {
  readonly promote: readonly string[];
  readonly remove: readonly string[];
}

export function remainingClasses(classes: readonly string[], { promote }: Rules): string[] {
  return classes.filter((name) => !promote.includes(name));
}

/** A class that is both promoted and removed is gone before it can remove anything. */
export function isRemoved(classes: readonly string[], rules: Rules): boolean {
  return remainingClasses(classes, rules).some((name) => rules.remove.includes(name));
}
