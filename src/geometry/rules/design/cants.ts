import { isArc, type CurvePart } from '../../curves/parts.js';
import type { ElementShape } from '../../elements/shape.js';
import { offsetCurvature } from '../../parallels/link.js';
import { DEFAULT_SPEED } from '../../ride/speed.js';
import { limitAt } from '../limits.js';
import { circleReadings, isBreach, type Rule } from '../measures.js';
import { CANT_STEP, REGULAR_FACTOR } from '../regular-cant.js';
import { shapesAt, type Demands, type Site } from './site.js';

/** Cant is this times V²/R: the regular 6.5 first, then further and further from it, from none to equilibrium. */
const FACTORS = [REGULAR_FACTOR, 6, 7, 5.5, 7.5, 5, 8, 4.5, 8.5, 4, 9, 3.5, 10, 3, 11, 2, 12, 1, 0];
/** In millimetres, where the table sets no limit. */
const HIGHEST_CANT = 150;

const UPPER_RULES: readonly Rule[] = ['cant', 'leastCant', 'excess'];
const ALL_RULES: readonly Rule[] = [...UPPER_RULES, 'deficiency', 'acceleration'];

const speedOf = (arc: ElementShape, speed = DEFAULT_SPEED): number => arc.speed ?? speed;

function cantsPassing({ limits, tracks }: Demands, arc: ElementShape, rules: readonly Rule[], step: number): number[] {
  const { startCurvature: curvature } = arc;
  const passes = (cant: number): boolean =>
    tracks.every((track) => {
      const own = offsetCurvature(curvature, track.offsetAt(curvature, { ...arc, cant }));
      const readings = circleReadings(Math.abs(own), cant, speedOf(arc, track.speeds.speed), track.speeds, limits);
      return !readings.some((reading) => rules.includes(reading.rule) && isBreach(reading));
    });
  const most = Math.min(limitAt(limits.cant, speedOf(arc, tracks[0].speeds.speed)) ?? HIGHEST_CANT, 2 * HIGHEST_CANT);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step).filter(passes);
}

/** The tidy cants that an arc may have, or else the untidy ones. */
export function allowedCants(demands: Demands, arc: ElementShape): number[] {
  const tidy = cantsPassing(demands, arc, ALL_RULES, CANT_STEP);
  return tidy.length > 0 ? tidy : cantsPassing(demands, arc, ALL_RULES, 1);
}

/** The arc's cant for each of the factors. Where none passes, it is the highest that is allowed. */
function cantsByFactor(demands: Demands, arc: ElementShape): number[] {
  const allowed = allowedCants(demands, arc);
  const cants = allowed.length > 0 ? allowed : [0, ...cantsPassing(demands, arc, UPPER_RULES, CANT_STEP)].slice(-1);
  const speed = speedOf(arc, demands.tracks[0].speeds.speed);
  return FACTORS.map((factor) => {
    const exact = factor * speed ** 2 * Math.abs(arc.startCurvature);
    const wanted = exact < (limitAt(demands.limits.leastCant, speed) ?? 0) ? 0 : exact;
    return cants.reduce((best, cant) => (Math.abs(cant - wanted) <= Math.abs(best - wanted) ? cant : best));
  });
}

/** The parts with cants that suit their arcs, from the most regular to the least. */
export function cantChoices(site: Site, parts: readonly CurvePart[]): CurvePart[][] {
  const cants = shapesAt(site, parts).map((shape) => (shape.type === 'arc' ? cantsByFactor(site, shape) : []));
  const choices = new Map(FACTORS.map((_, rank) => [cants.map((each) => each[rank]).join(), rank]));
  return [...choices.values()].map((rank) =>
    parts.map((part, i) => (isArc(part) ? { ...part, cant: cants[i][rank] } : part)),
  );
}
