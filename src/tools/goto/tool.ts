import { html } from 'lit';
import { converter, LON_LAT, ZONES } from '../../formats/crs.js';
import { chainageAt, distancesAt } from '../../geometry/chainage/chainage.js';
import { formatChainage } from '../../geometry/chainage/notation.js';
import { AlignmentError } from '../../geometry/language/error.js';
import type { Point } from '../../geometry/plane.js';
import type { SolvedTrack, Tool, ToolContext, ToolSession } from '../tool.js';
import { button, onKeys } from '../ui/blocks.js';
import { numberField, segments, selectField } from '../ui/fields.js';
import { WORDS } from '../ui/words.js';

const TEXTS = {
  hint: { en: 'Type a place and press Enter.', pl: 'Wpisz miejsce i naciśnij Enter.' },
  by: { en: 'Go by', pl: 'Szukaj według' },
  coordinates: { en: 'Coordinates', pl: 'Współrzędne' },
  north: { en: 'X, or latitude', pl: 'X lub szerokość' },
  east: { en: 'Y, or longitude', pl: 'Y lub długość' },
  go: { en: 'Go', pl: 'Idź' },
  notNumbers: { en: 'Type a number in each field.', pl: 'Wpisz liczbę w każde pole.' },
  notChainage: {
    en: 'That is not a chainage. Write it as 12+345.6, as 12.3456 or as 345 m.',
    pl: 'To nie jest kilometraż. Wpisz go jako 12+345,6, jako 12,3456 albo jako 345 m.',
  },
  offGrid: {
    en: 'X {north}, Y {east} lies far outside Poland. In PL-2000 each has seven digits before the decimal mark.',
    pl: 'Punkt X {north}, Y {east} leży daleko poza Polską. W układzie PL-2000 obie współrzędne mają po siedem cyfr przed przecinkiem.',
  },
  swapped: {
    en: 'X is the northing and Y the easting. These look the other way round.',
    pl: 'X to współrzędna północna, a Y wschodnia. Te wyglądają na zamienione.',
  },
  outside: {
    en: '{name} has no km {chainage}. It runs from km {start} to km {end}.',
    pl: '{name} nie ma km {chainage}. Biegnie od km {start} do km {end}.',
  },
  skipped: {
    en: 'A break in the chainage of {name} skips km {chainage}.',
    pl: 'Przeskok kilometraża toru {name} pomija km {chainage}.',
  },
  repeated: {
    en: 'Km {chainage} occurs {count} times. Enter goes to the next.',
    pl: 'Km {chainage} powtarza się (wystąpień: {count}). Enter przechodzi do następnego.',
  },
};

/** Degrees and PL-2000 eastings tell their own system. Anything else is in the project's. */
function systemOf([east, north]: Point, crs: string): string {
  if (Math.abs(east) <= 180 && Math.abs(north) <= 90) return LON_LAT;
  return (north > 5e6 && ZONES.find(({ zone }) => zone === Math.floor(east / 1e6))?.crs) || crs;
}

function start(context: ToolContext): ToolSession {
  let id = context.selection?.track ?? context.tracks.at(0)?.id;
  let byChainage = !!id;
  const typed: Partial<Record<'chainage' | 'north' | 'east', number>> = {};
  let found: Point | undefined;
  let visits = 0;
  context.update({ focus: true });

  const alongTrack = ({ name, alignment, chainage }: SolvedTrack, value: number): Point | string => {
    const write = (number: number): string => formatChainage(number, context.locale);
    const distances = distancesAt(chainage, alignment.length, value);
    const end = chainageAt(chainage, alignment.length);
    const values = {
      name,
      chainage: write(value),
      start: write(chainage.start),
      end: write(end),
      count: distances.length,
    };
    if (distances.length === 0)
      return context.text(value > chainage.start && value < end ? TEXTS.skipped : TEXTS.outside, values);
    if (distances.length > 1) context.notify(context.text(TEXTS.repeated, values));
    return alignment.poseAt(distances[visits++ % distances.length]).point;
  };
  const atCoordinates = (point: Point): Point | string => {
    const { crs } = context.project;
    const [east, north] = point;
    if (ZONES.some((zone) => zone.crs === crs) && systemOf(point, crs) !== LON_LAT) {
      if (north > 6.2e6 && north < 9e6) return context.text(TEXTS.swapped);
      if (point.some((value) => value < 1e6 || value >= 1e7)) return context.text(TEXTS.offGrid, { north, east });
    }
    try {
      return converter(systemOf(point, crs), crs)(point);
    } catch (error) {
      if (error instanceof AlignmentError) return error.messageIn(context.locale);
      throw error;
    }
  };
  const go = (): void => {
    const { chainage = NaN, north = NaN, east = NaN } = typed;
    if (Number.isNaN(byChainage ? chainage : north + east))
      return context.notify(context.text(byChainage ? TEXTS.notChainage : TEXTS.notNumbers), 'error');
    const result = byChainage
      ? alongTrack(
          context.tracks.find((track) => track.id === id)!,
          chainage,
        )
      : atCoordinates([east, north]);
    if (typeof result === 'string') context.notify(result, 'error');
    else context.show([(found = result)]);
  };
  const field = (key: keyof typeof typed, label: typeof TEXTS.north, unit: string): unknown =>
    numberField(context, {
      label,
      unit,
      value: typed[key],
      decimals: 9,
      primary: key !== 'east',
      onInput: (value) => (typed[key] = value),
    });

  return {
    hint: () => context.text(TEXTS.hint),
    sketch: () => (found ? [{ point: found, style: 'active' }] : []),
    key: (event) => onKeys(event, { Enter: go }),
    panel: () => html`
      ${
        id &&
        segments(context, {
          label: TEXTS.by,
          value: byChainage,
          options: [
            [true, WORDS.chainage],
            [false, TEXTS.coordinates],
          ],
          onChange: (value) => (byChainage = value),
        })
      }
      ${
        byChainage
          ? html`${selectField(context, {
              label: WORDS.track,
              value: id,
              options: context.tracks.map((track) => [track.id, track.name]),
              onChange: (value) => (id = value),
            })}${field('chainage', WORDS.chainage, 'km')}`
          : html`${field('north', TEXTS.north, '')}${field('east', TEXTS.east, '')}`
      }
      <div class="buttons">${button(context, TEXTS.go, go, { primary: true })}</div>
    `,
  };
}

export const goToTool: Tool = {
  id: 'go-to',
  label: { en: 'Go to', pl: 'Idź do' },
  icon: 'M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12M12 2v6M12 16v6M2 12h6M16 12h6',
  shortcut: 'g',
  start,
};
