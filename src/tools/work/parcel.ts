import type { Notice } from '../../formats/notice.js';
import { AlignmentError, type Remedy } from '../../geometry/language/error.js';
import type { Locale, Phrase, PhraseValues } from '../../geometry/language/phrase.js';
import type { Point } from '../../geometry/plane.js';

/** What stands in for a value that a message between threads would lose, or copy slowly. */
type Wrapped =
  | { wrapped: 'points'; coordinates: Float64Array }
  | { wrapped: 'error' | 'notice'; code: string; values: PhraseValues; texts: Phrase; remedy?: Remedy };

/** Fewer points than this are copied faster than a buffer is handed over. */
const MANY_POINTS = 64;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && typeof value[0] === 'number' && typeof value[1] === 'number';

function mapMembers(value: unknown, change: (member: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.some(isObject) ? value.map(change) : value;
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, change(member)]));
}

/** Readies plain data, points, notices and errors for `postMessage`. The buffers to hand over join `transfer`. */
export function pack(value: unknown, transfer: ArrayBuffer[]): unknown {
  if (isObject(value) && 'messageIn' in value) {
    const told = value as Notice & { remedy?: Remedy };
    const { code, values, remedy } = told;
    const texts = { en: told.messageIn('en'), pl: told.messageIn('pl') };
    return { wrapped: value instanceof Error ? 'error' : 'notice', code, values, texts, remedy } satisfies Wrapped;
  }
  if (Array.isArray(value) && value.length >= MANY_POINTS && value.every(isPoint)) {
    const coordinates = new Float64Array(2 * value.length);
    value.forEach((point, i) => {
      coordinates[2 * i] = point[0];
      coordinates[2 * i + 1] = point[1];
    });
    transfer.push(coordinates.buffer);
    return { wrapped: 'points', coordinates } satisfies Wrapped;
  }
  return mapMembers(value, (member) => pack(member, transfer));
}

export function unpack(value: unknown): unknown {
  if (!isObject(value) || !('wrapped' in value)) return mapMembers(value, unpack);
  const parcel = value as Wrapped;
  if (parcel.wrapped === 'points') {
    const { coordinates } = parcel;
    return Array.from({ length: coordinates.length / 2 }, (_, i) => [coordinates[2 * i], coordinates[2 * i + 1]]);
  }
  const { code, values, texts, remedy } = parcel;
  // The texts are finished: their values and their remedy are in them already.
  const told = { message: texts.en, messageIn: (locale: Locale) => texts[locale] };
  return parcel.wrapped === 'error'
    ? Object.assign(new AlignmentError(code, texts, values, remedy), told)
    : ({ code, values, ...told } satisfies Notice);
}
