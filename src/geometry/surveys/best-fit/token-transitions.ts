import { kindOf } from '../../curves/kinds.js';
import { isArc, type CurvePart } from '../../curves/parts.js';
import { isTransition } from '../../elements/shape.js';
import { usualTransition } from '../../railway.js';
import { fitCurve, slewsFrom, type Observations } from '../curve-fit.js';
import { rootMeanSquare } from '../robust.js';
import { parametersOf, type Curve, type Freedom } from './unknowns.js';

/** A fitted transition shorter than this, in metres, is one that the points did not show. */
const LEAST_LENGTH = 5;

/** The points allow a change that raises their RMS by less than this factor. */
const RMS_FACTOR = 1.1;

function isToken(part: CurvePart): boolean {
  return isTransition(part) && part.length! < LEAST_LENGTH;
}

/** A fitted curve whose vanishing transitions are assumed to be of the usual length or else gone, and what is still free in it. */
export function withoutTokenTransitions(fitted: Curve, observations: Observations, freedom: Freedom): [Curve, Freedom] {
  const { room, parts } = fitted;
  if (!parts.some(isToken)) return [fitted, freedom];
  const misfit = (curve: Curve): number => rootMeanSquare(slewsFrom(curve, observations)!.offset);
  const usualAt = (i: number): number => {
    const radii = [parts[i - 1], parts[i + 1]].filter(isArc).map(({ radius }) => radius);
    return 5 * Math.ceil(usualTransition(Math.min(...radii)) / 5);
  };
  const lengthened = parts.map((part, i) => (isToken(part) ? { ...part, length: usualAt(i), assumed: true } : part));
  const bare = parts.filter((part) => !isToken(part));
  const candidates = [
    [lengthened, freedom.parameters.filter((parameter) => !isToken(parts[parameter.parts[0]]))],
    [bare, parametersOf(bare, kindOf(bare, room.corner.hand) === 'symmetric')],
  ] as const;
  for (const [tried, parameters] of candidates) {
    const curve = fitCurve({ room, parts: tried }, observations, { ...freedom, parameters });
    if (curve && misfit(curve) <= RMS_FACTOR * misfit(fitted) + 0.001) return [curve, { ...freedom, parameters }];
  }
  return [fitted, freedom];
}
