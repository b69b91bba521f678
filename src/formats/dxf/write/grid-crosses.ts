import type { Point } from '../../../geometry/plane.js';
import type { Track } from '../../track.js';
import { squareAround } from './boxes.js';
import type { LabelLayout, Placement } from './label-layout.js';
import type { Pen } from './pen.js';
import { onGround } from './scale.js';

// In millimetres on paper.
const LEAST_SPACING = 100;
const ARM = 2.5;
/** From the middle of a cross to the start of a coordinate. */
const TEXT_OFFSET = 3.5;

/** How far from a track a cross may lie, in spacings of the grid. The nearest nodes are often taken by labels. */
const REACH = 1.5;

/** A line that would have more gets a wider grid. */
const MOST_CROSSES = 10_000;

/** The grid's nodes within reach of a track, or nothing if they are too many. */
function nodesNear(tracks: readonly Track[], spacing: number): Point[] | undefined {
  const nodes = new Map<string, Point>();
  for (const { alignment } of tracks) {
    const count = Math.ceil(alignment.length / spacing);
    for (let i = 0; i <= count; i++) {
      const { point } = alignment.poseAt((alignment.length * i) / count);
      const [column, row] = point.map((value) => value / spacing);
      for (let x = Math.ceil(column - REACH); x <= column + REACH; x++) {
        for (let y = Math.ceil(row - REACH); y <= row + REACH; y++) {
          if (Math.hypot(x - column, y - row) <= REACH) nodes.set(`${x} ${y}`, [x * spacing, y * spacing]);
        }
      }
      if (nodes.size > MOST_CROSSES) return undefined;
    }
  }
  return [...nodes.values()];
}

/** The nodes of the finest grid of 10, 20, 50, 100… metres that suits the scale and the length of the tracks. */
function gridNodes(tracks: readonly Track[], scale: number): Point[] {
  for (let power = 10; ; power *= 10) {
    for (const spacing of [power, 2 * power, 5 * power]) {
      const nodes = spacing >= onGround(LEAST_SPACING, scale) && nodesNear(tracks, spacing);
      if (nodes) return nodes;
    }
  }
}

/**
 * Draws crosses beside the tracks, each with the surveyor's X (north) and Y (east) along the grid line that has that
 * value. A cross that would print over anything is left out. Returns the positions of the texts.
 */
export function addGridCrosses(
  pen: Pen,
  layout: LabelLayout,
  tracks: readonly Track[],
  scale: number,
  layer: () => string,
): Placement[] {
  return gridNodes(tracks, scale).flatMap((point) => {
    if (!layout.isFree(squareAround(point, onGround(ARM, scale)))) return [];
    const [east, north] = point;
    const beside = (text: string, dx: number, dy: number): Placement | undefined => {
      for (const way of [1, -1]) {
        const offset = way * onGround(TEXT_OFFSET, scale);
        const start: Point = [east + dx * offset, north + dy * offset];
        const heading = Math.atan2(dy, dx) + (way > 0 ? 0 : Math.PI);
        const placement = layout.textAt({ point: start, heading }, text);
        if (placement.fits) return placement;
      }
      return undefined;
    };
    const texts = [`X ${north}`, `Y ${east}`];
    const placements = [beside(texts[0], 1, 0), beside(texts[1], 0, 1)].filter((found) => found !== undefined);
    if (placements.length < 2) return [];
    for (const heading of [0, Math.PI / 2]) pen.tick({ point, heading }, layer(), ARM);
    placements.forEach((placement, i) => {
      layout.take(placement);
      pen.text(placement, texts[i], layer());
    });
    return placements;
  });
}
