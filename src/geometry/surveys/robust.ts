/** A median is taken from this many values at most, evenly spread. */
const MOST_SAMPLES = 2000;

/** The median of the values' sizes, or 0 if there are none. */
export function medianSize(values: ArrayLike<number>): number {
  const count = Math.min(values.length, MOST_SAMPLES);
  const sizes = new Float64Array(count);
  for (let i = 0; i < count; i++) sizes[i] = Math.abs(values[Math.floor((i * values.length) / count)]);
  return sizes.sort()[count >> 1] ?? 0;
}

/** The standard deviation of normal noise about zero, whatever strays there are among it. */
export function scatterOf(values: ArrayLike<number>): number {
  return 1.4826 * medianSize(values);
}

export function rootMeanSquare(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] ** 2;
  return Math.sqrt(sum / (values.length || 1));
}

/** An offset as least squares should count it: in full up to `limit`, and beyond that with a pull that dies away. */
export function softened(offset: number, limit: number): number {
  const size = Math.abs(offset);
  return size <= limit ? offset : Math.sign(offset) * limit * Math.sqrt(1 + 2 * Math.log(size / limit));
}
