/** The value that a share of the others lie below; 0 if there are none. */
export function quantile(values: ArrayLike<number>, share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.floor(share * sorted.length)] ?? 0;
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}

/** The standard deviation of normal errors about zero, whatever a minority of them does. */
export function robustSigma(errors: ArrayLike<number>): number {
  return median(Float64Array.from(errors).map(Math.abs)) / 0.6745;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
