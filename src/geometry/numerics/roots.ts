const MOST_STEPS = 200;

/**
 * The root of `f` between two arguments, to the last digits, or nothing if `f` has the same sign at both.
 * Regula falsi with the Illinois rule, which always keeps the root bracketed.
 */
export function findRoot(f: (x: number) => number, low: number, high: number): number | undefined {
  let [a, b] = [low, high];
  let [fa, fb] = [f(a), f(b)];
  if (!(fa * fb <= 0)) return undefined;
  if (fa === 0) return a;
  for (let step = 0; step < MOST_STEPS && fb !== 0 && Math.abs(b - a) > 1e-15 * Math.abs(b); step++) {
    const x = b - (fb * (b - a)) / (fb - fa);
    const fx = f(x);
    if (fx * fb < 0) [a, fa] = [b, fb];
    else fa /= 2;
    [b, fb] = [x, fx];
  }
  return b;
}

/** The first root of `f` met on the way from `low` to `high` in `steps` equal steps. */
export function findFirstRoot(f: (x: number) => number, low: number, high: number, steps: number): number | undefined {
  const width = (high - low) / steps;
  for (let step = 0; step < steps; step++) {
    const root = findRoot(f, low + step * width, low + (step + 1) * width);
    if (root !== undefined) return root;
  }
  return undefined;
}

/** Closes in on the border between a value that works and one that does not, and stays on the working side. */
export function findLimit(works: (x: number) => boolean, working: number, failing: number): number {
  for (let step = 0; step < 30; step++) {
    const middle = (working + failing) / 2;
    if (works(middle)) working = middle;
    else failing = middle;
  }
  return working;
}

/** `value` rounded to the first of `decimals` at which it still works. */
export function roundWorking(works: (x: number) => boolean, value: number, decimals: number[]): number | undefined {
  return decimals
    .flatMap((places) => [Math.round, Math.floor, Math.ceil].map((round) => round(value * 10 ** places) / 10 ** places))
    .find(works);
}

/** The root of `f` nearest to a positive `start`, within a factor of two of it. */
export function findRootNear(f: (x: number) => number, start: number): number | undefined {
  for (let [inner, outer] = [1, 1.001]; outer < 2; [inner, outer] = [outer, outer ** 1.5]) {
    const root = findRoot(f, start * inner, start * outer) ?? findRoot(f, start / outer, start / inner);
    if (root !== undefined) return root;
  }
  return undefined;
}
