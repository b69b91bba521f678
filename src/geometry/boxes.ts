/** A turned rectangle, given by its centre. With no height it is a line segment. */
export interface Box {
  x: number;
  y: number;
  /** The unit vector along its width. */
  cos: number;
  sin: number;
  halfWidth: number;
  halfHeight: number;
}

/** Whether one of a's two axes separates the boxes. */
function isSeparatedBy(a: Box, b: Box): boolean {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const cos = Math.abs(a.cos * b.cos + a.sin * b.sin);
  const sin = Math.abs(a.cos * b.sin - a.sin * b.cos);
  return (
    Math.abs(dx * a.cos + dy * a.sin) > a.halfWidth + b.halfWidth * cos + b.halfHeight * sin ||
    Math.abs(dy * a.cos - dx * a.sin) > a.halfHeight + b.halfWidth * sin + b.halfHeight * cos
  );
}

/** An exact test, by the separating axis theorem. Upright bounds would rule out most labels along a slanting track. */
export function overlaps(a: Box, b: Box): boolean {
  return !isSeparatedBy(a, b) && !isSeparatedBy(b, a);
}
