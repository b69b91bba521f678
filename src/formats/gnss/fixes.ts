import { errorFactory } from '../../geometry/language/error.js';
import type { Point } from '../../geometry/plane.js';
import { LON_LAT } from '../crs.js';
import { Omissions } from '../surveys/omissions.js';
import { placePoints } from '../surveys/placement.js';
import { previewOf, type ReadOptions, type Survey } from '../surveys/survey.js';
import { isLonLat } from '../surveys/systems.js';
import type { DecodedText } from '../text/decode.js';

/** One position of a receiver. */
export interface Fix {
  lonLat: Point;
  name?: string;
  height?: number;
  code?: string;
  quality?: string;
}

const fixError = errorFactory({
  'bad-position': {
    en: 'Line {line}: the position is damaged. Correct it, or leave such rows out with the option “{option}”.',
    pl: 'Wiersz {line}: pozycja jest uszkodzona. Popraw ją albo pomiń takie wiersze opcją „{option}”.',
  },
  'no-positions': {
    en: 'The file holds no position. Check that the receiver had a fix while it was recording.',
    pl: 'Plik nie zawiera żadnej pozycji. Sprawdź, czy odbiornik miał rozwiązanie podczas zapisu.',
  },
});

/** Makes a survey of a receiver's log. */
export class FixCollector {
  readonly omissions = new Omissions();
  readonly #points: Point[] = [];
  readonly #heights: (number | undefined)[] = [];
  readonly #texts = { names: [] as string[], codes: [] as string[], quality: [] as string[] };

  constructor(private readonly options: ReadOptions) {}

  /** Without a fix, the line is a damaged one. */
  add(line: number, fix?: Fix | 'no-fix'): void {
    if (fix === 'no-fix' || fix?.lonLat.every((degrees) => degrees === 0)) this.omissions.add('no-fix', line);
    else if (fix && isLonLat(fix.lonLat)) {
      this.#points.push(fix.lonLat);
      this.#heights.push(Number.isFinite(fix.height) ? fix.height : undefined);
      this.#texts.names.push(fix.name ?? '');
      this.#texts.codes.push(fix.code ?? '');
      this.#texts.quality.push(fix.quality ?? '');
    } else if (this.options.skipBadRows) this.omissions.add('rows-skipped', line);
    else throw fixError('bad-position', { line, option: 'skipBadRows' });
  }

  finish({ encoding, notices }: Omit<DecodedText, 'text'>): Survey {
    const [points, heights] = [this.#points, this.#heights];
    if (points.length === 0) throw fixError('no-positions');
    const rows = previewOf(points);
    const placement = placePoints([points], LON_LAT, this.options);
    return {
      points,
      ...Object.fromEntries(Object.entries(this.#texts).filter(([, texts]) => texts.some(Boolean))),
      ...(heights.some((height) => height !== undefined) && { heights }),
      crs: placement.crs,
      notices: [...notices, ...placement.notices, ...this.omissions.notices()],
      layout: { encoding, sourceCrs: LON_LAT, axisOrder: 'east-north', rows },
    };
  }
}
