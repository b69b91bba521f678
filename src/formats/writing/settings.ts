import { isAlignment } from '../../geometry/alignment.js';
import type { Element } from '../../geometry/elements/element.js';
import { checkArgument, LARGEST_VALUE } from '../../geometry/language/checks.js';
import { errorFactory } from '../../geometry/language/error.js';
import type { Locale } from '../../geometry/language/phrase.js';
import { checkDesignCrs, isKnownCrs, POLISH_SYSTEMS } from '../crs.js';
import { checkLimit } from '../limits.js';
import { checkChoice, checkCrsOption, checkOption } from '../options.js';
import { isZone, systemAt, ZONE_REACH } from '../surveys/systems.js';
import type { Track } from '../track.js';

export interface WriteOptions {
  /** The system that the tracks are in. */
  crs: string;
  /** The language of labels and layer names: `pl` by default. */
  locale?: Locale;
  /** Whether to write main points, hectometres, vertices and equations: yes by default. */
  labels?: boolean;
  /** How far a polyline may lie from its curve, in metres: 0.001 by default. */
  tolerance?: number;
}

/** Nine decimals of a degree can do no better. */
export const LEAST_TOLERANCE = 1e-4;

const exportError = errorFactory({
  'no-tracks': {
    en: 'There is no track to export. Make or choose one first.',
    pl: 'Nie ma toru do wyeksportowania. Najpierw utwórz lub wybierz tor.',
  },
  'tracks-in-other-zone': {
    en: 'The tracks’ coordinates belong to {zone}, not to {crs}. Set the option “{option}” to the system that they are in.',
    pl: 'Współrzędne torów należą do układu {zone}, a nie {crs}. W opcji „{option}” podaj układ, w którym są tory.',
  },
  'not-a-track': {
    en: 'Track {track} needs a “name” and an “alignment”.',
    pl: 'Tor {track} musi mieć pola „name” i „alignment”.',
  },
});

function zoneOf({ alignment }: Track): string | undefined {
  const crs = systemAt(alignment.elements[0].start, ZONE_REACH);
  return isZone(crs) ? crs : undefined;
}

/** Coordinates taken for those of another zone would land a thousand kilometres away. */
export function checkZone(tracks: readonly Track[], crs: string): void {
  const zone = zoneOf(tracks[0]);
  if (zone && zone !== crs && POLISH_SYSTEMS.has(crs))
    throw exportError('tracks-in-other-zone', { zone, crs, option: 'crs' });
}

/** Checks what every writer is given, and fills in the defaults. */
export function exportSettings(tracks: readonly Track[], options: WriteOptions): Required<WriteOptions> {
  const { crs, locale = 'pl', labels = true, tolerance = 0.001 } = { ...options };
  checkCrsOption('crs', crs ?? '');

  checkChoice('locale', locale, ['en', 'pl']);
  const inRange = Number.isFinite(tolerance) && tolerance >= LEAST_TOLERANCE && tolerance <= LARGEST_VALUE;
  checkOption('tolerance', inRange, `≥ ${LEAST_TOLERANCE} m`);
  checkArgument(Array.isArray(tracks), 'tracks', '[{ name, alignment }]');
  if (tracks.length === 0) throw exportError('no-tracks');
  let elements = 0;
  tracks.forEach((track, i) => {
    if (typeof track?.name !== 'string' || !isAlignment(track.alignment))
      throw exportError('not-a-track', { track: i + 1 });
    checkArgument(track.chainage === undefined || track.chainage?.start !== undefined, 'chainage', '{ start }');
    checkLimit('too-many-elements', (elements += track.alignment.elements.length));
  });
  // Tracks read from a foreign file go out under its code, which needs no definition. On PL-2000 numbers it is a slip.
  if (isKnownCrs(crs) || !/^\w+:\w+$/.test(crs) || zoneOf(tracks[0])) checkDesignCrs(crs);
  return { crs, locale, labels, tolerance };
}

/** Refuses an oversized export before any of it is made. An element has at most three marks, besides hectometres. */
export function checkExportSize(
  tracks: readonly Track[],
  labels: boolean,
  piecesOf: (element: Element) => number,
): void {
  let points = 0;
  for (const element of tracks.flatMap(({ alignment }) => alignment.elements)) {
    checkLimit('export-too-large', (points += piecesOf(element) + 1 + (labels ? 3 + element.length / 100 : 0)));
  }
}
