/** The residuals for some unknowns, or nothing where those are impossible. Each call may overwrite the same array. */
export type Residuals = (unknowns: readonly number[]) => Float64Array | undefined;

const MOST_ITERATIONS = 40;
const DIFFERENCE_STEP = 1e-5;

/** An iteration that lowers the sum of squares by less than this share of it is the last. */
const LEAST_GAIN = 1e-5;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Gaussian elimination of a positive definite system, whose rows end with their right-hand side. The rows are used up. */
export function solveLinear(rows: number[][]): number[] {
  const size = rows.length;
  for (let i = 0; i < size; i++) {
    const pivot = rows[i];
    for (let below = i + 1; below < size; below++) {
      const row = rows[below];
      const factor = row[i] / pivot[i];
      for (let j = i; j <= size; j++) row[j] -= factor * pivot[j];
    }
  }
  const solution = rows.map((row) => row[size]);
  for (let i = size - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) solution[i] -= rows[i][j] * solution[j];
    solution[i] /= rows[i][i];
  }
  return solution;
}

/** The normal equations JᵀJ·step = −Jᵀr, each row ending with its right-hand side. `slopes` are the columns of J. */
export function normalEquations(slopes: readonly Float64Array[], residuals: Float64Array): number[][] {
  const rows: number[][] = [];
  for (let i = 0; i < slopes.length; i++) {
    const row: number[] = [];
    for (let j = 0; j < slopes.length; j++) row.push(j < i ? rows[j][i] : dot(slopes[i], slopes[j]));
    row.push(-dot(slopes[i], residuals));
    rows.push(row);
  }
  return rows;
}

/** How the residuals `here` change with each unknown. */
export function slopesAt(residualsAt: Residuals, unknowns: readonly number[], here: Float64Array): Float64Array[] {
  const nudged = [...unknowns];
  // One large typed array is much quicker to allocate than many small ones.
  const columns = new Float64Array(unknowns.length * here.length);
  return unknowns.map((value, i) => {
    const slope = columns.subarray(i * here.length, (i + 1) * here.length);
    for (const step of [DIFFERENCE_STEP, -DIFFERENCE_STEP]) {
      nudged[i] = value + step;
      const moved = residualsAt(nudged);
      if (!moved) continue;
      for (let j = 0; j < here.length; j++) slope[j] = (moved[j] - here[j]) / step;
      break;
    }
    nudged[i] = value;
    return slope;
  });
}

/**
 * Levenberg–Marquardt for a few unknowns of order one. Nothing, if the start is impossible. `isEnough` may end the search
 * early: after each step it is given the sum of squares, and what the step took off it.
 */
export function leastSquares(
  residualsAt: Residuals,
  start: readonly number[],
  isEnough?: (squares: number, gain: number) => boolean,
): readonly number[] | undefined {
  let unknowns = start;
  const residuals = residualsAt(start)?.slice();
  if (!residuals) return undefined;
  let damping = 1e-5;
  let squares = dot(residuals, residuals);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const normal = normalEquations(slopesAt(residualsAt, unknowns, residuals), residuals);
    const before = squares;
    // An unknown that hardly matters would otherwise be sent far off, and spoil the step of the others.
    const floor = before / residuals.length + 1e-12;
    for (; squares === before && damping < 1e6; damping *= 8) {
      const damped = normal.map((row) => row.slice());
      damped.forEach((row, i) => (row[i] = row[i] * (1 + damping) + floor * damping));
      const step = solveLinear(damped);
      const promised = step.reduce((sum, value, i) => sum + value * normal[i][step.length], 0);
      if (!(promised > LEAST_GAIN * before)) break;
      const next = unknowns.map((value, i) => value + Math.min(Math.max(step[i], -1), 1));
      const tried = residualsAt(next);
      if (!tried || !(dot(tried, tried) < before)) continue;
      residuals.set(tried);
      [unknowns, squares, damping] = [next, dot(tried, tried), damping / 100];
    }
    if (before - squares <= LEAST_GAIN * before || isEnough?.(squares, before - squares)) break;
  }
  return unknowns;
}
