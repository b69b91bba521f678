import type { Point } from '../../geometry/plane.js';

/** A long list in one block of memory. The `values` of texts are where each one ends. */
export type PackedList =
  { wrapped: 'points' | 'numbers'; values: Float64Array } | { wrapped: 'texts'; values: Uint32Array; joined: string };

const isPoint = (value: unknown): value is Point =>
  Array.isArray(value) && value.length === 2 && typeof value[0] === 'number' && typeof value[1] === 'number';

/** NaN stands for a missing number. */
const isNumber = (value: unknown): value is number | undefined => value === undefined || Number.isFinite(value);

/** Nothing, unless the list is all points, all numbers or all texts. */
export function packList(list: readonly unknown[]): PackedList | undefined {
  if (list.every(isPoint)) {
    const values = new Float64Array(2 * list.length);
    list.forEach((point, i) => values.set(point, 2 * i));
    return { wrapped: 'points', values };
  }
  if (list.every(isNumber)) return { wrapped: 'numbers', values: new Float64Array(list as number[]) };
  if (!list.every((value) => typeof value === 'string')) return undefined;
  let end = 0;
  const values = new Uint32Array(list.length).map((_, i) => (end += list[i].length));
  return { wrapped: 'texts', values, joined: list.join('') };
}

export function unpackList(list: PackedList): unknown[] {
  const { wrapped, values } = list;
  const { length } = values;
  if (wrapped === 'points') return Array.from({ length: length / 2 }, (_, i) => [values[2 * i], values[2 * i + 1]]);
  if (list.wrapped !== 'texts')
    return Array.from({ length }, (_, i) => (Number.isNaN(values[i]) ? undefined : values[i]));
  let last = '';
  return Array.from({ length }, (_, i) => {
    const text = list.joined.slice(i > 0 ? values[i - 1] : 0, values[i]);
    // A run of one code is kept as one text.
    if (text !== last) last = text;
    return last;
  });
}
