import type { Alignment } from '../alignment.js';
import { sectionsOf, type Chainage, type ChainageSection } from '../chainage/chainage.js';
import { mainPoints } from '../chainage/marks.js';
import { checkPositive, checkRange, LARGEST_VALUE } from '../language/checks.js';
import { errorFactory } from '../language/error.js';
import type { Locale, Phrase } from '../language/phrase.js';
import { LENGTH_TOLERANCE } from '../plane.js';

/** A row of a setting-out table. Plain steps have no name. */
export interface Station {
  distance: number;
  chainage: number;
  name: string;
}

interface StationOptions {
  step: number;
  /** Distances along the track. */
  from: number;
  to: number;
  locale: Locale;
}

const MOST_ROWS = 5e6;

/** Chainage is written to the millimetre. */
const LEAST_STEP = 0.001;

const NAMES = {
  start: { en: 'Start', pl: 'Początek' },
  end: { en: 'End', pl: 'Koniec' },
  back: { en: 'Back', pl: 'Przed skokiem' },
  ahead: { en: 'Ahead', pl: 'Za skokiem' },
} satisfies Record<string, Phrase>;

const stationError = errorFactory({
  'table-too-large': {
    en: 'The table would have more than the limit of {limit} rows. A step of {step} m works.',
    pl: 'Tabela przekroczyłaby limit {limit} wierszy. Pasuje krok {step} m.',
  },
  'track-too-long': {
    en: 'The hectometres alone would pass the limit of {limit} rows. Choose one curve, or a shorter track.',
    pl: 'Same hektometry przekroczyłyby limit {limit} wierszy. Wybierz jeden łuk albo krótszy tor.',
  },
});

/** Stations in order, from the first of each of several ordered lists. Those that would read the same become one. */
function* merged(lists: Iterator<Station, void>[]): Generator<Station, void> {
  const heads = lists.map((list) => list.next().value);
  for (;;) {
    const nearest = Math.min(...heads.map((head) => head?.distance ?? Infinity));
    if (nearest === Infinity) return;
    let station: Station | undefined;
    lists.forEach((list, i) => {
      for (let head; (head = heads[i]) && head.distance < nearest + LEAST_STEP / 2; heads[i] = list.next().value)
        station = station ? { ...station, name: [station.name, head.name].filter(Boolean).join(', ') } : head;
    });
    yield station!;
  }
}

function* multiples(
  { from, to, start }: Omit<ChainageSection, 'end'>,
  step: number,
  name?: (count: number) => string,
): Generator<Station, void> {
  const last = Math.floor((start + to - from + LENGTH_TOLERANCE) / step);
  for (let count = Math.ceil((start - LENGTH_TOLERANCE) / step); count <= last; count++) {
    const distance = Math.min(Math.max(from + count * step - start, from), to);
    yield { distance, chainage: count * step, name: name?.(count) ?? '' };
  }
}

function checkSize(length: number, step: number, named: number): number {
  const room = MOST_ROWS - named - length / 100;
  if (room < 1) throw stationError('track-too-long', { limit: MOST_ROWS });
  if (length / step > room) {
    throw stationError('table-too-large', {
      limit: MOST_ROWS,
      step: Math.ceil(length / room / LEAST_STEP) * LEAST_STEP,
    });
  }
  const ticks = 100 / step;
  return Math.ceil(length / step + named + (Math.abs(ticks - Math.round(ticks)) < 1e-9 ? 0 : length / 100));
}

/**
 * Every multiple of `step` in the chainage, with the main points, the hectometres, the track's ends, and both sides
 * of each break. They are made as they are read, but too many are refused at once. `count` may be out by a few.
 */
export function stationsAlong(
  alignment: Alignment,
  chainage: Chainage,
  { step, from, to, locale }: StationOptions,
): Iterable<Station> & { count: number } {
  checkPositive(step, 'step');
  checkRange(step, 'step', LEAST_STEP, LARGEST_VALUE);
  const within = (distance: number, least: number, most: number): boolean =>
    distance > least - LENGTH_TOLERANCE && distance < most + LENGTH_TOLERANCE;
  const marks = mainPoints(alignment, chainage, locale).filter(({ distance }) => within(distance, from, to));
  const sections = sectionsOf(chainage, alignment.length);

  function* ofSection(whole: ChainageSection, i: number): Generator<Station, void> {
    const [first, last] = [Math.max(whole.from, from), Math.min(whole.to, to)];
    if (last < first) return;
    const part = { from: first, to: last, start: whole.start + first - whole.from };
    const at = (distance: number, name: string): Station => ({
      distance,
      chainage: whole.start + distance - whole.from,
      name,
    });
    const ends = [
      at(whole.from, NAMES[i === 0 ? 'start' : 'ahead'][locale]),
      at(whole.to, NAMES[i === sections.length - 1 ? 'end' : 'back'][locale]),
    ];
    const named = [marks.map(({ distance, name }) => at(distance, name)), ends];
    yield* merged([
      ...named.map((list) => list.filter(({ distance }) => within(distance, first, last)).values()),
      multiples(part, 100, (count) => (count % 10 === 0 ? 'km' : 'hm')),
      multiples(part, step),
    ]);
  }
  return {
    count: checkSize(to - from, step, marks.length + 2 * sections.length),
    *[Symbol.iterator]() {
      for (const [i, section] of sections.entries()) yield* ofSection(section, i);
    },
  };
}
