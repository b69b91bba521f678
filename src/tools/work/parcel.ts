import type { Notice } from '../../formats/notice.js';
import { AlignmentError, type Remedy } from '../../geometry/language/error.js';
import type { Locale, Phrase, PhraseValues } from '../../geometry/language/phrase.js';
import { packList, unpackList, type PackedList } from './lists.js';

/** What stands in for a value that a message between threads would lose, or copy slowly. */
type Wrapped =
  PackedList | { wrapped: 'error' | 'notice'; code: string; values: PhraseValues; texts: Phrase; remedy?: Remedy };

/** A shorter list is copied faster than a buffer is handed over. */
const LONG_LIST = 64;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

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
  const list = Array.isArray(value) && value.length >= LONG_LIST ? packList(value) : undefined;
  if (list) {
    transfer.push(list.values.buffer as ArrayBuffer);
    return list;
  }
  return mapMembers(value, (member) => pack(member, transfer));
}

export function unpack(value: unknown): unknown {
  if (!isObject(value) || !('wrapped' in value)) return mapMembers(value, unpack);
  const parcel = value as Wrapped;
  if (!('code' in parcel)) return unpackList(parcel);
  const { code, values, texts, remedy } = parcel;
  // The texts are finished: their values and their remedy are in them already.
  const told = { message: texts.en, messageIn: (locale: Locale) => texts[locale] };
  return parcel.wrapped === 'error'
    ? Object.assign(new AlignmentError(code, texts, values, remedy), told)
    : ({ code, values, ...told } satisfies Notice);
}
