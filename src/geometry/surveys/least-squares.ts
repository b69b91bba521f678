/** The residuals for some unknowns, or nothing where those are impossible. */
export type Residuals = (unknowns: readonly number[]) => Float64Array | undefined;

const MOST_ITERATIONS = 40;
const DIFFERENCE_STEP = 1e-5;

/** An iteration that lowers the sum of squares by less than this share of it is the last. */
const LEAST_GAIN = 1e-5;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Gauss–Jordan elimination of a positive definite system, whose rows end with their right-hand side. */
export function solveLinear(rows: number[][]): number[] {
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[i] / pivot[i];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  });
  return rows.map((row, i) => row[rows.length] / row[i]);
}

/** How the residuals `here` change with each unknown. */
export function slopesAt(residualsAt: Residuals, unknowns: readonly number[], here: Float64Array): Float64Array[] {
  return unknowns.map((value, i) => {
    const slope = new Float64Array(here.length);
    for (const step of [DIFFERENCE_STEP, -DIFFERENCE_STEP]) {
      const moved = residualsAt(unknowns.with(i, value + step));
      if (!moved) continue;
      for (let j = 0; j < here.length; j++) slope[j] = (moved[j] - here[j]) / step;
      break;
    }
    return slope;
  });
}

/** Levenberg–Marquardt for a few unknowns of order one. Nothing, if the start is impossible. */
export function leastSquares(residualsAt: Residuals, start: readonly number[]): readonly number[] | undefined {
  let unknowns = start;
  let residuals = residualsAt(start);
  if (!residuals) return undefined;
  let damping = 1e-5;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const here: Float64Array = residuals;
    const slopes = slopesAt(residualsAt, unknowns, here);
    const descent = slopes.map((slope) => -dot(slope, here));
    const normal = slopes.map((a, i) => [...slopes.map((b) => dot(a, b)), descent[i]]);
    const cost = dot(here, here);
    // An unknown that hardly matters would otherwise be sent far off, and spoil the step of the others.
    const floor = cost / here.length + 1e-12;
    for (; residuals === here && damping < 1e6; damping *= 8) {
      const step = solveLinear(normal.map((row, i) => row.with(i, row[i] * (1 + damping) + floor * damping)));
      if (!(dot(step, descent) > LEAST_GAIN * cost)) break;
      const next = unknowns.map((value, i) => value + Math.min(Math.max(step[i], -1), 1));
      const tried = residualsAt(next);
      if (tried && dot(tried, tried) < cost) [unknowns, residuals, damping] = [next, tried, damping / 100];
    }
    if (cost - dot(residuals, residuals) <= LEAST_GAIN * cost) break;
  }
  return unknowns;
}
