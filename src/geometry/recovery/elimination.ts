/**
 * Eliminates the unknowns `from` to `to − 1` of a least-squares problem, in place. The matrix is the upper triangle of
 * [J r]ᵀ[J r], `size` square, so its last entry becomes the sum of squares that is left. An unknown that the others
 * already explain is set aside, and stays zero.
 */
export function eliminate(matrix: Float64Array, size: number, from: number, to: number): void {
  for (let p = from; p < to; p++) {
    const row = p * size;
    if (!(matrix[row + p] > 0)) matrix[row + p] = Infinity;
    for (let i = p + 1; i < size; i++) {
      const factor = matrix[row + i] / matrix[row + p];
      if (factor !== 0) for (let j = i; j < size; j++) matrix[i * size + j] -= factor * matrix[row + j];
    }
  }
}

/** Fills in the first `count` unknowns, which have been eliminated, from those after them. */
export function substitute(matrix: Float64Array, size: number, count: number, unknowns: Float64Array): void {
  for (let p = count - 1; p >= 0; p--) {
    let sum = matrix[p * size + size - 1];
    for (let j = p + 1; j < size - 1; j++) sum -= matrix[p * size + j] * unknowns[j];
    unknowns[p] = sum / matrix[p * size + p];
  }
}
