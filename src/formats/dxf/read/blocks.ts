import { toWorld, type Point } from '../../../geometry/plane.js';
import { checkLimit } from '../../limits.js';
import type { Drawing, Entity } from './entities.js';
import type { Figure } from './figures.js';

/** A figure where the drawing shows it. */
export interface Shown {
  figure: Figure;
  layer: string;
  height?: number;
  /** From the figure's own coordinates to the drawing's. */
  place: (point: Point) => Point;
  /** The most by which `place` stretches a length. */
  scale: number;
}

type Setting = Pick<Shown, 'layer' | 'place' | 'scale'>;

/** Visits every figure, those inside blocks as often as they are inserted. What is on layer 0 takes its block's layer. */
export function walkDrawing(drawing: Drawing, enters: (layer: string) => boolean, visit: (shown: Shown) => void): void {
  let steps = 0;
  const walk = (entities: readonly Entity[], outer: Setting, depth: number): void => {
    checkLimit('nested-too-deep', depth);
    for (const { layer: own, mirrored, figure, insert, height } of entities) {
      checkLimit('too-many-points', ++steps);
      const layer = own === '0' ? outer.layer : own;
      const place = mirrored ? ([x, y]: Point): Point => outer.place([-x, y]) : outer.place;
      if (figure) visit({ figure, layer, height, place, scale: outer.scale });
      const block = insert && enters(layer) && drawing.blocks.get(insert.block);
      if (!block) continue;

      const {
        at,
        rotation,
        scale: [across, up],
        spacing,
      } = insert;
      const [columns, rows] = insert.copies.map((count) => Math.max(1, Math.floor(count)));
      checkLimit('too-many-points', (steps += columns * rows - 1));
      const scale = outer.scale * Math.max(Math.abs(across), Math.abs(up));
      for (let i = 0; i < columns * rows; i++) {
        const [east, north] = [(i % columns) * spacing[0], Math.floor(i / columns) * spacing[1]];
        const inner = ([x, y]: Point): Point =>
          place(
            toWorld(
              { point: at, heading: rotation },
              east + across * (x - block.base[0]),
              north + up * (y - block.base[1]),
            ),
          );
        walk(block.entities, { layer, place: inner, scale }, depth + 1);
      }
    }
  };
  walk(drawing.model, { layer: '0', place: ([x, y]) => [x, y], scale: 1 }, 0);
}
