import { turnName, type CurvePart } from './parts.js';
import { solveInRoom, type Room } from './room.js';

/** The radius and transition that suit 120 km/h come first; the rest are for want of room or of angle. */
const RADII = [1200, 1000, 900, 800, 700, 600, 500, 400, 350, 300, 250, 200, 150, 100, 75, 50, 30, 20, 10, 5, 2, 1];
const FLAT_RADII = [1500, 2000, 2500, 3000, 4000, 5000, 6000, 8000, 1e4, 1.5e4, 2e4, 3e4, 5e4, 1e5, 1e6];
export const TIDY_RADII = [...RADII.toReversed(), ...FLAT_RADII];
const TRANSITIONS = [120, 100, 80, 60, 40, 30, 20, 10, 5, 0];

type Template = (radius: number, transition: CurvePart[]) => CurvePart[];

function templatesFor({ corner }: Room): Template[] {
  const simple: Template = (radius, ends) => [...ends, { type: 'arc', radius }, ...ends];
  const loop: Template = (radius, ends) => [...ends, { type: 'arc', radius, turn: turnName(-corner.hand) }, ...ends];
  const reverse =
    (hand: number): Template =>
    (radius, ends) => [
      ...ends,
      { type: 'arc', radius, turn: turnName(hand) },
      ...ends.map((part) => ({ ...part, length: 2 * part.length! })),
      { type: 'arc', radius, turn: turnName(-hand) },
      ...ends,
    ];
  const towardsGap = corner.gap < 0 ? -1 : 1;
  const reverses = [reverse(towardsGap), reverse(-towardsGap)];
  return Math.cos(corner.angle) < 0 ? [simple, loop, ...reverses] : [simple, ...reverses];
}

/** A tidy curve for a room, where there are no points to follow. */
export function proposeCurve(room: Room): CurvePart[] | undefined {
  for (const template of templatesFor(room)) {
    for (const length of TRANSITIONS) {
      // A long transition is not worth a much smaller radius.
      const leastRadius = length * (length > 60 ? 6 : 2);
      for (const radius of [...RADII, ...FLAT_RADII].filter((value) => value >= leastRadius)) {
        const parts = template(radius, length > 0 ? [{ type: 'clothoid', length }] : []);
        const arcs = solveInRoom(room, parts)?.shapes.filter((shape) => shape.type === 'arc');
        if (arcs?.every((arc) => arc.length >= length / 3)) return parts;
      }
    }
  }
  return undefined;
}
