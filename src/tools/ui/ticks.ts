/** The smallest of 1, 2, 5, 10, 20… that gives fewer than `most` steps over a span. */
export function roundStep(span: number, most: number): number {
  const power = 10 ** Math.floor(Math.log10(span / most));
  return [1, 2, 5].map((factor) => factor * power).find((size) => span / size < most) ?? 10 * power;
}

/** Round values for an axis, about `most` at most. */
export function ticksBetween(low: number, high: number, most: number): number[] {
  const step = roundStep(high - low, most);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}
