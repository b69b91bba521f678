import fc from 'fast-check';
import { ahead, arc } from './geometry.js';

export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

const TYPES = ['clothoid', 'bloss', 'cosine', 'sine', 'helmert', 'koc', 'ph-quintic'];
const transition = (types) => fc.record({ type: fc.constantFrom(...types), length: between(80, 140) });

function randomCurve(alwaysTransitions) {
  const maybe = (part) =>
    alwaysTransitions ? part.map((one) => [one]) : fc.array(part, { maxLength: 1, size: 'max' });
  const end = maybe(transition([...TYPES, 'cubic-parabola']));
  return fc
    .record({
      kind: fc.constantFrom('simple', 'compound', 'three arcs', 'reverse', 'inflection', 'straight between'),
      hand: fc.constantFrom(1, -1),
      angle: between(0.95, 1.7),
      radius: between(600, 900),
      length: between(80, 120),
      entry: end,
      exit: end,
      first: maybe(transition(TYPES)),
      second: maybe(transition(TYPES)),
    })
    .map(({ kind, hand, angle, radius, length, entry, exit, first, second }) => {
      const against = arc(radius * 1.3, { length, turn: hand > 0 ? 'right' : 'left' });
      const lead = {
        simple: [],
        compound: [arc(radius * 1.6, { length }), ...first],
        'three arcs': [arc(radius * 1.4, { length }), ...first, arc(radius * 2.5, { length }), ...second],
        reverse: [against, ...first],
        inflection: [against, ...first, ...second],
        'straight between': [against, ...first, { type: 'straight', length }, ...second],
      }[kind];
      return { turn: hand * angle, parts: [...entry, ...lead, arc(radius), ...exit] };
    });
}

/** Routes of one to four curves of every kind, anywhere in the four zones, in any direction. */
export function randomRoute({ alwaysTransitions = false } = {}) {
  return fc
    .record({
      zone: fc.integer({ min: 5, max: 8 }),
      east: between(400e3, 600e3),
      north: between(5.45e6, 6.05e6),
      heading: fc.oneof(between(-Math.PI, Math.PI), fc.constantFrom(0, Math.PI / 2, Math.PI, -Math.PI / 2)),
      curves: fc.array(randomCurve(alwaysTransitions), { minLength: 1, maxLength: 4 }),
    })
    .map(({ zone, east, north, heading, curves }) => {
      let from = [zone * 1e6 + east, north];
      const legs = [{ turn: 0 }, ...curves].map(({ turn }) => {
        heading += turn;
        return { from, to: (from = ahead(from, heading, 6000)) };
      });
      return { legs, curves: curves.map(({ parts }) => parts) };
    });
}
