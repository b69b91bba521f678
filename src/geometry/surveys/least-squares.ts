/** The residuals for some unknowns, or nothing where those are impossible. */
export type Residuals = (unknowns: readonly number[]) => number[] | undefined;

const MOST_ITERATIONS = 40;
const DIFFERENCE_STEP = 1e-6;

/** An iteration that lowers the sum of squares by less than this share of it is the last. */
const LEAST_GAIN = 1e-4;

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** Gauss–Jordan elimination of a positive definite system, whose rows end with their right-hand side. */
function solveLinear(rows: number[][]): number[] {
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[i] / pivot[i];
      pivot.forEach((value, j) => (row[j] -= factor * value));
    }
  });
  return rows.map((row, i) => row[rows.length] / row[i]);
}

/** Levenberg–Marquardt for a few unknowns of order one. Nothing, if the start is impossible. */
export function leastSquares(residualsAt: Residuals, start: readonly number[]): readonly number[] | undefined {
  let unknowns = start;
  let residuals = residualsAt(start);
  if (!residuals) return undefined;
  let damping = 1e-3;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const here: number[] = residuals;
    const slopes = unknowns.map((value, i) => {
      const moved = residualsAt(unknowns.with(i, value + DIFFERENCE_STEP)) ?? here;
      return moved.map((residual, j) => (residual - here[j]) / DIFFERENCE_STEP);
    });
    const normal = slopes.map((a) => [...slopes.map((b) => dot(a, b)), -dot(a, here)]);
    const cost = dot(here, here);
    for (; residuals === here && damping < 1e6; damping *= 5) {
      const step = solveLinear(normal.map((row, i) => row.with(i, row[i] * (1 + damping) + 1e-12)));
      const next = unknowns.map((value, i) => value + step[i]);
      const tried = residualsAt(next);
      if (tried && dot(tried, tried) < cost) [unknowns, residuals, damping] = [next, tried, damping / 50];
    }
    if (cost - dot(residuals, residuals) <= LEAST_GAIN * cost) break;
  }
  return unknowns;
}
