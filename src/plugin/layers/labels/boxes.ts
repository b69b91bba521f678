/** A turned rectangle on the screen. */
export interface Box {
  x: number;
  y: number;
  /** The unit vector along the text. */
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

/** OpenLayers declutters by upright bounds, which would hide most labels along a slanting track. */
export function overlaps(a: Box, b: Box): boolean {
  return !isSeparatedBy(a, b) && !isSeparatedBy(b, a);
}
