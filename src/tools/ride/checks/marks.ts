import { distanceBetween, type Point } from '../../../geometry/plane.js';
import { elementLine } from '../../select/selection.js';
import type { Pointer, Sketch } from '../../tool.js';
import { middleOf, type Entry } from './entries.js';

/** More signs than this would only hide each other, so they are thinned out evenly. */
const MOST_SIGNS = 2000;
/** How much track is shown on either side of a finding, in metres. */
const SURROUNDINGS = 80;

/** Several findings often share a place. The first stands for it, or the first that rests on no assumed speed. */
function onePerPlace(entries: readonly Entry[]): Entry[] {
  const places = new Map<string, Entry>();
  for (const entry of entries) {
    const key = `${entry.track.id} ${entry.first} ${entry.last}`;
    const known = places.get(key);
    if (!known || (known.isSpeedAssumed && !entry.isSpeedAssumed)) places.set(key, entry);
  }
  return [...places.values()].filter(({ track }) => !track.design.hidden);
}

export function lineOf({ track, first, last }: Entry): Point[] {
  return track.alignment.elements.slice(first, last + 1).flatMap(elementLine);
}

export function surroundingsOf(entry: Entry): Point[] {
  const { alignment } = entry.track;
  const ends = [Math.max(0, entry.start - SURROUNDINGS), Math.min(alignment.length, entry.end + SURROUNDINGS)];
  return [...lineOf(entry), middleOf(entry), ...ends.map((distance) => alignment.poseAt(distance).point)];
}

/** A sign at every finding, and a band along those that are on the list's page. An assumed speed gives a plain dot. */
export class Marks {
  readonly sketch: Sketch[];
  readonly #signs: { entry: Entry; point: Point }[];

  constructor(entries: readonly Entry[], listed: readonly Entry[]) {
    const places = onePerPlace(entries);
    const every = Math.ceil(places.length / MOST_SIGNS);
    const signed = onePerPlace([...listed, ...places.filter((_, i) => i % every === 0)]);
    this.#signs = signed.map((entry) => ({ entry, point: middleOf(entry) }));
    const lines = onePerPlace(listed.filter(({ isSpeedAssumed }) => !isSpeedAssumed))
      .map(lineOf)
      .filter((line) => line.length > 0);
    this.sketch = [
      ...lines.map((line): Sketch => ({ line, style: 'warning' })),
      ...this.#signs.map(({ entry, point }): Sketch => ({ point, style: entry.isSpeedAssumed ? 'handle' : 'alert' })),
    ];
  }

  entryAt({ point, reach }: Pointer): Entry | undefined {
    const miss = (sign: { point: Point }): number => distanceBetween(sign.point, point);
    return this.#signs.filter((sign) => miss(sign) <= 1.5 * reach).sort((a, b) => miss(a) - miss(b))[0]?.entry;
  }
}
