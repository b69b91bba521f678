/** `steps + 1` Chebyshev–Lobatto nodes from 0 to 1. They crowd towards the ends, where interpolation is weakest. */
export function chebyshevNodes(steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (1 - Math.cos((Math.PI * i) / steps)) / 2);
}

/** Turns the values at some nodes into the coefficients of their polynomial, in place, by Newton's divided differences. */
export function interpolate(nodes: readonly number[], values: Float64Array, at = 0): void {
  const last = nodes.length - 1;
  for (let order = 1; order <= last; order++) {
    for (let i = last; i >= order; i--) {
      values[at + i] = (values[at + i] - values[at + i - 1]) / (nodes[i] - nodes[i - order]);
    }
  }
  for (let node = last - 1; node >= 0; node--) {
    for (let i = node; i < last; i++) values[at + i] -= nodes[node] * values[at + i + 1];
  }
}
