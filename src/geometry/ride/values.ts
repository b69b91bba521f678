import { checkType } from '../alignment.js';
import { isTransition, type ElementShape, type TransitionType } from '../elements/shape.js';
import { checkArgument, checkNotNegative, checkPositive, geometryError } from '../language/checks.js';
import { cantAtEnds, type EndCants } from './cant.js';
import { slopesOf } from './slopes.js';
import { speedOn, type Speeds } from './speed.js';

const GRAVITY = 9.81;
/** Between the rails' centres, in millimetres. */
export const RAIL_SPACING = 1500;
/** The cant that balances a speed is this times V²/R, as the regulations round it. */
const EQUILIBRIUM = 11.8;

/** What is felt on an arc. */
interface ArcRide {
  /** Unbalanced, in m/s², positive outwards. */
  acceleration: number;
  /** In millimetres; negative where there is more cant than the speed needs. */
  deficiency: number;
  /** In millimetres, at the slowest trains' speed, if there is one. */
  excess?: number;
}

/** The steepest changes along a transition, without their signs. */
interface TransitionRide {
  /** In mm/m. */
  cantGradient: number;
  /** The wheel-lift rate, in mm/s. */
  cantRate: number;
  /** In mm/s. */
  deficiencyRate: number;
  /** In m/s³. */
  jerk: number;
}

/** An arc has the values of `ArcRide`, a transition those of `TransitionRide`, and a straight only its speed. */
interface ElementRide extends Partial<ArcRide & TransitionRide> {
  speed: number;
}

export function metresPerSecond(speed: number): number {
  return speed / 3.6;
}

/** With curvature and cant of one sign convention, or with the changes in both. */
export function unbalancedAcceleration(speed: number, curvature: number, cant: number): number {
  return metresPerSecond(speed) ** 2 * curvature - (GRAVITY * cant) / RAIL_SPACING;
}

export function deficiencyOf(speed: number, curvature: number, cant: number): number {
  return EQUILIBRIUM * speed ** 2 * curvature - cant;
}

/** Where the curvature is not 0. Cant has its sign. */
export function arcRide(curvature: number, cant: number, speed: number, slowestSpeed?: number): ArcRide {
  const [sharpness, lean] = [Math.abs(curvature), cant * Math.sign(curvature)];
  return {
    acceleration: unbalancedAcceleration(speed, sharpness, lean),
    deficiency: deficiencyOf(speed, sharpness, lean),
    ...(slowestSpeed !== undefined && { excess: 0 - deficiencyOf(Math.min(slowestSpeed, speed), sharpness, lean) }),
  };
}

export function transitionRide(shape: ElementShape, cants: EndCants, speed: number): TransitionRide {
  let [cantGradient, deficiency, acceleration] = [0, 0, 0];
  for (const { curvature, cant } of slopesOf(shape, cants)) {
    cantGradient = Math.max(cantGradient, Math.abs(cant));
    deficiency = Math.max(deficiency, Math.abs(deficiencyOf(speed, curvature, cant)));
    acceleration = Math.max(acceleration, Math.abs(unbalancedAcceleration(speed, curvature, cant)));
  }
  const v = metresPerSecond(speed);
  return { cantGradient, cantRate: cantGradient * v, deficiencyRate: deficiency * v, jerk: acceleration * v };
}

/** The ride values of one element of a track, at its design speed. */
export function rideOn(shapes: readonly ElementShape[], index: number, speeds: Speeds): ElementRide {
  const shape = shapes[index];
  const speed = speedOn(shapes, index, speeds);
  const cants = cantAtEnds(shapes, index);
  if (isTransition(shape)) return { speed, ...transitionRide(shape, cants, speed) };
  return { speed, ...(shape.type === 'arc' && arcRide(shape.startCurvature, cants[0], speed, speeds.slowestSpeed)) };
}

/** An arc, and the transition that leads to it from a straight. */
export interface RideInput {
  /** In km/h. */
  speed: number;
  radius: number;
  /** In millimetres. */
  cant: number;
  transition: { type: TransitionType; length: number };
}

/** The ride on an arc and at the steepest place of its transition. Jerk has the sign of the acceleration. */
export function rideValues(input: RideInput): ArcRide & TransitionRide {
  const { speed, radius, cant, transition } = { ...input };
  checkPositive(speed, 'speed');
  checkPositive(radius, 'radius');
  checkNotNegative(cant, 'cant');
  checkArgument(transition?.type !== undefined, 'transition', '{ type: "clothoid", length: 120 }');
  checkType(transition);
  const { type, length } = transition;
  if (!isTransition(transition)) throw geometryError('unknown-type', { type });
  checkPositive(length, 'transition');
  const arc = arcRide(1 / radius, cant, speed);
  const ramp = transitionRide({ type, length, startCurvature: 0, endCurvature: 1 / radius }, [0, cant], speed);
  return { ...arc, ...ramp, jerk: Math.sign(arc.acceleration) * ramp.jerk };
}
