import { residualsOf, strayLimit, type Observations } from '../curve-fit.js';
import { dot, slopesAt, solveLinear } from '../least-squares.js';
import { curveAt, LEVER, startOf, valueOf, type Curve, type Freedom } from './unknowns.js';

/** One standard deviation each. There is none for what is locked, or what the points cannot determine. */
export interface StandardErrors {
  /** In metres, one for each of the free parameters. */
  parameters: (number | undefined)[];
  /** Of the legs' headings, in radians. */
  legs: (number | undefined)[];
}

/** A point that moves by less, in metres, for a unit of every unknown has no bearing on the fit. */
const LEAST_BEARING = 1e-3;

/** Softened offsets over this many times the limit are not the tail of the noise, and say nothing about it. */
const STRAY = 1.5;

/** How many neighbouring residuals are worth one independent one: the sum of their autocorrelation. */
function correlationLength(residuals: Float64Array): number {
  const { length } = residuals;
  const squares = dot(residuals, residuals);
  let sum = 1;
  for (let lag = 1; lag < length / 4; lag += Math.ceil(lag / 8)) {
    const correlation = dot(residuals.subarray(lag), residuals) / squares;
    if (!(correlation > 2 / Math.sqrt(length))) break;
    sum += 2 * correlation * Math.ceil(lag / 8);
  }
  return sum;
}

/** The errors of a fitted curve. They allow for noise that is alike from point to point, as a real survey's is. */
export function standardErrors(curve: Curve, observations: Observations, freedom: Freedom): StandardErrors {
  const unknowns = startOf(freedom);
  const limit = strayLimit(curve, observations, unknowns.length);
  const residualsAt = residualsOf((at) => curveAt(curve, freedom, at), observations, freedom, limit, 0);
  const slewsAt = (at: readonly number[]): Float64Array | undefined =>
    residualsAt(at)?.subarray(0, observations.points.length);
  const here = slewsAt(unknowns) ?? new Float64Array();
  const slopes = slopesAt(slewsAt, unknowns, here);
  const bearing = here.filter(
    (slew, i) => Math.abs(slew) < STRAY * limit && slopes.some((slope) => Math.abs(slope[i]) > LEAST_BEARING),
  );
  const spare = bearing.length - unknowns.length;
  const variance = (dot(bearing, bearing) / spare) * correlationLength(bearing);
  const normal = slopes.map((a) => slopes.map((b) => dot(a, b)));
  const errorOf = (index: number, unit: number): number | undefined => {
    const inverse = solveLinear(normal.map((row, i) => [...row.with(i, row[i] + 1e-14), Number(i === index)]));
    const error = Math.sqrt(variance * inverse[index]);
    // An error of more than the value itself, or of a metre in a kilometre for a leg, says only that nothing is known.
    return spare > 0 && normal[index][index] > LEAST_BEARING ** 2 && error < 1 ? error * unit : undefined;
  };
  const { parameters, legs } = freedom;
  return {
    parameters: parameters.map((parameter, i) => errorOf(i, valueOf(curve.parts, parameter))),
    legs: [parameters.length + 1, unknowns.length - 1].map((index, i) =>
      legs[i] ? errorOf(index, 1 / LEVER) : undefined,
    ),
  };
}
