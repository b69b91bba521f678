import { firstFrom } from '../profile.js';

/** From and to, along the diagrams' axis. */
export type Range = readonly [number, number];

/** Places, and a value or a gap at each. */
export type Trace = [number[], (number | null)[]];

/** The least and the greatest value in each pixel column, so that a million points draw as fast as a thousand and no peak is lost. */
export function envelope(x: Float64Array, values: Float64Array, [from, to]: Range, columns: number): Trace {
  const trace: Trace = [[], []];
  const end = Math.min(firstFrom(x, to) + 1, x.length);
  const width = (to - from) / columns;
  const add = (at: number, value: number | null): void => {
    trace[0].push(at);
    trace[1].push(value);
  };
  for (let first = Math.max(firstFrom(x, from) - 1, 0); first < end;) {
    const edge = from + (Math.floor((x[first] - from) / width) + 1) * width;
    const next = Math.min(Math.max(firstFrom(x, edge), first + 1), end);
    let [least, most] = [-1, -1];
    for (let i = first; i < next; i++) {
      if (Number.isNaN(values[i])) continue;
      if (least < 0 || values[i] < values[least]) least = i;
      if (most < 0 || values[i] > values[most]) most = i;
    }
    if (least < 0) add(x[first], null);
    else for (const i of new Set([Math.min(least, most), Math.max(least, most)])) add(x[i], values[i]);
    first = next;
  }
  return trace;
}

/** A function at each pixel column, and on both sides of each of its corners. */
export function sampled(
  value: (x: number) => number,
  [from, to]: Range,
  columns: number,
  corners: readonly number[],
): Trace {
  const width = (to - from) / columns;
  const within = corners.filter((at) => at > from && at < to);
  const places = [
    ...Array.from({ length: columns + 1 }, (_, i) => from + i * width),
    ...(within.length < columns ? within.flatMap((at) => [at - width / 100, at + width / 100]) : []),
  ].sort((a, b) => a - b);
  return [places, places.map(value).map((each) => (Number.isNaN(each) ? null : each))];
}

/** A scale for the design and the bulk of the measured values. Wild ones run off it, where they would flatten the rest. */
export function scaleFor(measured: readonly number[], design: readonly number[], least: number): [number, number] {
  const sizes = measured.map(Math.abs).sort((a, b) => a - b);
  const limit = Math.max(6 * (sizes[Math.floor(0.8 * sizes.length)] ?? 0), 10 * least);
  const values = [-least, least, ...design, ...measured.map((value) => Math.min(Math.max(value, -limit), limit))];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return [low - (high - low) / 12, high + (high - low) / 12];
}
