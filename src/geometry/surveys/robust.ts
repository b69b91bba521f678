/** A median is taken from this many values at most, evenly spread. */
const MOST_SAMPLES = 2000;

/** The median of the values' sizes, or 0 if there are none. */
export function medianSize(values: ArrayLike<number>): number {
  const count = Math.min(values.length, MOST_SAMPLES);
  const sizes = new Float64Array(count);
  for (let i = 0; i < count; i++) sizes[i] = Math.abs(values[Math.floor((i * values.length) / count)]);
  return sizes.sort()[count >> 1] ?? 0;
}
