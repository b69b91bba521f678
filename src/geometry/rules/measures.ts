import { isTransition, type ElementShape } from '../elements/shape.js';
import { cantAtEnds, isInsideRamp } from '../ride/cant.js';
import { speedOn, type Speeds } from '../ride/speed.js';
import { arcRide, deficiencyOf, metresPerSecond, transitionRide, unbalancedAcceleration } from '../ride/values.js';
import { BOUNDS, limitAt, mostCant, type LimitName, type Limits } from './limits.js';

/** A step in the cant and a kink have no figure in any table: neither can be built. */
export type Rule = LimitName | 'cantStep' | 'kink';

/** A value of a track beside its limit, if the table has one. */
export interface Reading {
  rule: Rule;
  value: number;
  limit: number | undefined;
  /** At which it was taken. */
  speed: number;
}

export interface Measure extends Reading {
  /** The first and last element that it concerns. A joint lies at the start of `first`, with `last` before it. */
  first: number;
  last: number;
  /** True if the value or its limit depends on a speed that nobody has set, so that a breach is only a guess. */
  isSpeedAssumed?: boolean;
}

/** Elements of one track, from `from` to `to`, among their neighbours. */
export interface Stretch {
  shapes: readonly ElementShape[];
  speeds: Speeds;
  from: number;
  to: number;
}

/** Keeps a value that is at its limit from failing by the last digits of the arithmetic. */
const SLACK = 1e-9;
/** Curvatures nearer than this are one: R 1000 differs by 1 cm, as radii rounded in a file can. */
const SAME_CURVATURE = 1e-8;
/** A smaller step in the deficiency, in millimetres, is a file's rounding, and passes even a limit of 0. */
const NO_STEP = 0.5;
/** Where curvature steps, a vehicle takes the step over the distance between its bogies, in metres. */
const VEHICLE_BASE = 20;

/** The rules whose value or limit changes with the design speed in the built-in tables. */
const SPEED_RULES: ReadonlySet<Rule> = new Set([
  'speed',
  'acceleration',
  'deficiency',
  'cantRate',
  'deficiencyRate',
  'jerk',
  'abruptDeficiency',
  'arcLength',
  'straightLength',
]);

export function isLowerBound(rule: Rule): boolean {
  return BOUNDS[rule as LimitName] === 'least';
}

export function isBreach({ rule, value, limit }: Reading): boolean {
  return limit !== undefined && (isLowerBound(rule) ? limit - value : value - limit) > SLACK * (1 + limit);
}

/** A breach that does not rest on an assumed speed. */
export function isCertainBreach(measure: Measure): boolean {
  return isBreach(measure) && !measure.isSpeedAssumed;
}

function readingsOf(values: Partial<Record<LimitName, number>>, limits: Limits, speed: number): Reading[] {
  const entries = Object.entries(values) as [LimitName, number][];
  return entries.map(([rule, value]) => ({ rule, value, limit: limitAt(limits[rule], speed), speed }));
}

/** What is checked on a circle. Cant has its sign. */
export function circleReadings(
  curvature: number,
  cant: number,
  speed: number,
  speeds: Speeds,
  limits: Limits,
): Reading[] {
  const [radius, height] = [1 / Math.abs(curvature), Math.abs(cant)];
  const ride = arcRide(curvature, cant, speed, speeds.slowestSpeed);
  return [
    { rule: 'cant', value: height, limit: mostCant(limits, radius, speed), speed },
    ...readingsOf({ speed, radius, ...(height > 0 && { leastCant: height }), ...ride }, limits, speed),
  ];
}

/** Whether an element only carries on the one before it. */
function carriesOn(shapes: readonly ElementShape[], index: number): boolean {
  const [before, shape] = [shapes[index - 1], shapes[index]];
  if (!before || !shape) return false;
  if (!isTransition(shape))
    return before.type === shape.type && Math.abs(before.endCurvature - shape.startCurvature) < SAME_CURVATURE;
  const change = ({ startCurvature, endCurvature }: ElementShape): number => endCurvature - startCurvature;
  return isInsideRamp(shapes, index) && change(before) * change(shape) > 0;
}

/** Takes the measures of a stretch, at its design speeds or at one speed throughout. */
class Gauge {
  readonly measures: Measure[] = [];
  readonly #shapes: readonly ElementShape[];

  constructor(
    private readonly stretch: Stretch,
    private readonly limits: Limits,
    private readonly speed?: number,
  ) {
    this.#shapes = stretch.shapes;
  }

  #speedOn(index: number): number {
    return this.speed ?? speedOn(this.#shapes, index, this.stretch.speeds);
  }

  /** Whether a speed comes neither from the track nor from an arc at or next to these elements. */
  #isAssumed(speed: number, first: number, last: number): boolean {
    if (this.speed !== undefined || this.stretch.speeds.speed !== undefined) return false;
    return [first - 1, first, last + 1].every((index) => speedOn(this.#shapes, index, { speed: Infinity }) !== speed);
  }

  #add(readings: readonly Reading[], first: number, last = first): void {
    for (const { rule, value, limit, speed } of readings) {
      const isSpeedAssumed = SPEED_RULES.has(rule) && this.#isAssumed(speed, first, last);
      this.measures.push({ rule, value, limit, speed, first, last, isSpeedAssumed });
    }
  }

  /** Pieces of one straight, arc or transition count together. One that the track's end cuts off is not judged. */
  #length(first: number): void {
    const shapes = this.#shapes;
    let [last, length] = [first, shapes[first].length];
    while (carriesOn(shapes, last + 1)) length += shapes[++last].length;
    const { type, startCurvature } = shapes[first];
    const isWhole = (neighbour: number, curvature: number): boolean =>
      neighbour in shapes || (isTransition({ type }) && curvature === 0);
    if (!isWhole(first - 1, startCurvature) || !isWhole(last + 1, shapes[last].endCurvature)) return;
    // A straight that is too short is also too short to gather speed on.
    const speed =
      type === 'straight' ? Math.max(this.#speedOn(first - 1), this.#speedOn(last + 1)) : this.#speedOn(first);
    const rule = type === 'straight' || type === 'arc' ? (`${type}Length` as const) : 'transitionLength';
    this.#add(readingsOf({ [rule]: length }, this.limits, speed), first, last);
  }

  /** A transition can reach its sharpest curvature with no arc there to be checked. */
  #apex(index: number, cants: readonly number[], speed: number): void {
    const shapes = this.#shapes;
    const { startCurvature, endCurvature } = shapes[index];
    const end = Math.abs(endCurvature) > Math.abs(startCurvature) ? 1 : 0;
    const [joint, curvature] = [index + end, end ? endCurvature : startCurvature];
    const isCheckedElsewhere = end ? carriesOn(shapes, joint) : isInsideRamp(shapes, joint);
    if (curvature === 0 || shapes[joint - 1 + end]?.type === 'arc' || isCheckedElsewhere) return;
    this.#add(circleReadings(curvature, cants[end], speed, this.stretch.speeds, this.limits), joint, joint - 1);
  }

  element(index: number): void {
    const { limits } = this;
    const shape = this.#shapes[index];
    const speed = this.#speedOn(index);
    const cants = cantAtEnds(this.#shapes, index);
    if (isTransition(shape)) {
      this.#add(readingsOf(transitionRide(shape, cants, speed), limits, speed), index);
      this.#apex(index, cants, speed);
    } else if (shape.type === 'arc') {
      this.#add(circleReadings(shape.startCurvature, cants[0], speed, this.stretch.speeds, limits), index);
    }
    if (!carriesOn(this.#shapes, index)) this.#length(index);
  }

  joint(index: number): void {
    const { limits } = this;
    const shapes = this.#shapes;
    if (index <= 0 || index >= shapes.length) return;
    const curvature = shapes[index].startCurvature - shapes[index - 1].endCurvature;
    const cant = cantAtEnds(shapes, index)[0] - cantAtEnds(shapes, index - 1)[1];
    if (Math.abs(curvature) < SAME_CURVATURE && cant === 0) return;
    const speed = Math.min(
      ...[index - 1, index].filter((i) => shapes[i].type !== 'straight').map((i) => this.#speedOn(i)),
    );
    const step = Math.abs(deficiencyOf(speed, curvature, cant));
    const abruptDeficiency = step < NO_STEP ? 0 : step;
    const jerk = (Math.abs(unbalancedAcceleration(speed, curvature, cant)) * metresPerSecond(speed)) / VEHICLE_BASE;
    const readings = readingsOf(
      { abruptDeficiency, ...(limits.abruptDeficiency === undefined && { jerk }) },
      limits,
      speed,
    );
    if (cant !== 0 && (limits.cantGradient ?? limits.cantRate) !== undefined)
      readings.push({ rule: 'cantStep', value: Math.abs(cant), limit: 0, speed });
    this.#add(readings, index, index - 1);
  }
}

/** Every value of a stretch and of the joints at its ends, in the order of travel. `speed` replaces the design's. */
export function measuresOf(stretch: Stretch, limits: Limits, speed?: number): Measure[] {
  const gauge = new Gauge(stretch, limits, speed);
  for (let index = stretch.from; index <= stretch.to; index++) {
    gauge.joint(index);
    gauge.element(index);
  }
  gauge.joint(stretch.to + 1);
  return gauge.measures;
}

/** All of a track's elements. */
export function wholeStretch(shapes: readonly ElementShape[], speeds: Speeds): Stretch {
  return { shapes, speeds, from: 0, to: shapes.length - 1 };
}

export function breachesOf(stretch: Stretch, limits: Limits): Measure[] {
  return measuresOf(stretch, limits).filter(isBreach);
}
