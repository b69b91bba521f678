import { fitCurve, slewsFrom, strayLimit, type Observations } from '../curve-fit.js';
import { rootMeanSquare, softened } from '../robust.js';
import { standardErrors } from './errors.js';
import { startOf, valueOf, withValue, type Curve, type Freedom, type Parameter } from './unknowns.js';

const STEPS = [100, 50, 10, 5, 1, 0.1, 0.01];

/** However little the points say, rounding changes a value by no more than this share. */
const LARGEST_CHANGE = { radius: 0.005, length: 0.1 };

/** All the rounding together may raise the RMS by this factor, and this many metres. */
const [RMS_FACTOR, RMS_SLACK] = [1.015, 2e-4];

/**
 * Rounds the free parameters of a fitted curve one by one, the radii first, and refits the rest after each. A value
 * takes the coarsest step that is within two standard errors. With `whole`, radii and transitions take whole
 * metres even if none is.
 */
export function roundAndRefit(fitted: Curve, observations: Observations, freedom: Freedom, whole: boolean): Curve {
  const limit = strayLimit(fitted, observations, startOf(freedom).length);
  const misfit = (curve: Curve): number =>
    rootMeanSquare(slewsFrom(curve, observations)!.offset.map((offset) => softened(offset, limit)));
  const errors = standardErrors(fitted, observations, freedom).parameters;
  let allowed = misfit(fitted) * RMS_FACTOR + RMS_SLACK;

  // An arc's length comes last: nobody needs it tidy, so it can take up what the others leave.
  const rank = ({ key, parts }: Parameter): number =>
    key === 'radius' ? 0 : fitted.parts[parts[0]].type === 'arc' ? 2 : 1;

  const rounded = (curve: Curve, parameter: Parameter, rest: readonly Parameter[]): Curve => {
    const [best, value] = [fitted, curve].map(({ parts }) => valueOf(parts, parameter));
    const error = errors[freedom.parameters.indexOf(parameter)] ?? Infinity;
    const leeway = Math.min(2 * error, LARGEST_CHANGE[parameter.key] * best);
    const refit = (to: number): Curve | undefined =>
      to > 0
        ? fitCurve({ ...curve, parts: withValue(curve.parts, parameter, to) }, observations, {
            ...freedom,
            parameters: rest,
          })
        : undefined;
    const isForced = whole && rank(parameter) < 2;
    const steps = STEPS.filter((step) => !isForced || step >= 1);
    for (const to of new Set(steps.map((step) => Number((Math.round(value / step) * step).toFixed(2))))) {
      const next = Math.abs(to - value) <= leeway ? refit(to) : undefined;
      if (next && misfit(next) <= allowed) return next;
    }
    if (!isForced) return curve;
    const forced = refit(Math.round(value)) ?? refit(Math.floor(value)) ?? refit(Math.ceil(value)) ?? curve;
    allowed = Math.max(allowed, misfit(forced) + RMS_SLACK);
    return forced;
  };

  const order = freedom.parameters.toSorted((a, b) => rank(a) - rank(b));
  return order.reduce((curve, parameter, i) => rounded(curve, parameter, order.slice(i + 1)), fitted);
}
