export type Limiter = <Result>(job: () => Promise<Result>) => Promise<Result>;

/** Lets at most `size` jobs run at once, in the order in which they came. */
export function createLimiter(size: number): Limiter {
  const waiting: (() => void)[] = [];
  let free = size;
  return async (job) => {
    if (free > 0) free--;
    else await new Promise<void>((resume) => waiting.push(resume));
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}
