import type { Frame } from '../../plane.js';
import { clamp } from '../../numerics/statistics.js';

/** What a level and its transition depend on. The first three are theirs to choose; the others are handed on to them. */
export const [LENGTH, RAMP, NEXT_CURVATURE, EAST, NORTH, HEADING, CURVATURE] = [0, 1, 2, 3, 4, 5, 6];
export const VARIABLES = 7;

/** The three-point Gauss rule, which is exact to 1e-11 of a step that turns by no more than `LARGEST_STEP_TURN`. */
const NODES = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const WEIGHTS = [5 / 18, 8 / 18, 5 / 18];
const LARGEST_STEP_TURN = 0.02;
const MOST_STEPS = 500;

/** Walks along a level and its transition, and knows how the place where it stands depends on their variables. */
export class Walker {
  x: number;
  y: number;
  heading: number;
  /** From the start of the element. */
  distance = 0;
  /** The derivatives of x, y and the heading at the start of the element. */
  readonly slopes = [EAST, NORTH, HEADING].map((own) => new Float64Array(VARIABLES).fill(1, own, own + 1));
  /** At distance u, the heading's derivative has grown by `linear`·u + `square`·u². */
  readonly #linear = new Float64Array(VARIABLES).fill(1, CURVATURE);
  readonly #square = new Float64Array(VARIABLES);
  /** ∫uⁿ·cos θ and ∫uⁿ·sin θ, for n up to 2. */
  readonly #moments = new Float64Array(6);
  #sharpness = 0;

  constructor(
    { point, heading }: Frame,
    private curvature: number,
  ) {
    [this.x, this.y] = point;
    this.heading = heading;
  }

  moveTo(distance: number): void {
    const moments = this.#moments;
    const way = distance - this.distance;
    const turn = Math.abs(way) * (Math.abs(this.curvature) + 10 * Math.abs(way * this.#sharpness));
    const steps = clamp(Math.ceil(turn / LARGEST_STEP_TURN), 1, MOST_STEPS);
    const step = way / steps;
    for (let i = 0; i < steps; i++) {
      for (let j = 0; j < 3; j++) {
        const ahead = NODES[j] * step;
        const heading = this.heading + ahead * (this.curvature + (ahead * this.#sharpness) / 2);
        const east = WEIGHTS[j] * step * Math.cos(heading);
        const north = WEIGHTS[j] * step * Math.sin(heading);
        const u = this.distance + ahead;
        this.x += east;
        this.y += north;
        moments[0] += east;
        moments[1] += north;
        moments[2] += u * east;
        moments[3] += u * north;
        moments[4] += u * u * east;
        moments[5] += u * u * north;
      }
      this.heading += step * (this.curvature + (step * this.#sharpness) / 2);
      this.curvature += step * this.#sharpness;
      this.distance += step;
    }
    this.distance = distance;
  }

  /** Moves abeam of a place, within limits. Returns its offset to the left, or nothing if it lies beyond `most`. */
  approach(x: number, y: number, least: number, most: number): number | undefined {
    for (let i = 0; ; i++) {
      const [cos, sin] = [Math.cos(this.heading), Math.sin(this.heading)];
      const ahead = (x - this.x) * cos + (y - this.y) * sin;
      if (ahead > 0 && this.distance >= most) return undefined;
      if (Math.abs(ahead) < 0.05 || i === 6)
        return (y - this.y) * cos - (x - this.x) * sin - (this.curvature * ahead ** 2) / 2;
      this.moveTo(clamp(this.distance + ahead, least, most));
    }
  }

  /** How far each variable moves the place to the left of a heading. */
  sway(heading: number, into: Float64Array): void {
    const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
    const [east, north, turn] = this.slopes;
    const moments = this.#moments;
    const m0 = moments[0] * cos + moments[1] * sin;
    const m1 = moments[2] * cos + moments[3] * sin;
    const m2 = moments[4] * cos + moments[5] * sin;
    for (let i = 0; i < VARIABLES; i++) {
      into[i] = north[i] * cos - east[i] * sin + turn[i] * m0 + this.#linear[i] * m1 + this.#square[i] * m2;
    }
  }

  /** Goes to the end of the element, whose length is the given variable. */
  finish(length: number, variable: number): void {
    this.moveTo(length);
    const [east, north, turn] = this.slopes;
    const moments = this.#moments;
    for (let i = 0; i < VARIABLES; i++) {
      east[i] -= turn[i] * moments[1] + this.#linear[i] * moments[3] + this.#square[i] * moments[5];
      north[i] += turn[i] * moments[0] + this.#linear[i] * moments[2] + this.#square[i] * moments[4];
      turn[i] += length * (this.#linear[i] + length * this.#square[i]);
    }
    east[variable] += Math.cos(this.heading);
    north[variable] += Math.sin(this.heading);
    turn[variable] += this.curvature;
    moments.fill(0);
    this.distance = 0;
  }

  /** After the level is finished: enters its transition. */
  enterRamp(length: number, nextCurvature: number): void {
    this.#sharpness = (nextCurvature - this.curvature) / length;
    this.#square[CURVATURE] = -0.5 / length;
    this.#square[NEXT_CURVATURE] = 0.5 / length;
    this.#square[RAMP] = (-0.5 * this.#sharpness) / length;
  }

  get frame(): Frame {
    return { point: [this.x, this.y], heading: this.heading };
  }
}
