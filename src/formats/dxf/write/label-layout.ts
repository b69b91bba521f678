import { toLocal, toWorld, type Frame, type Point } from '../../../geometry/plane.js';
import { extentOf } from '../../extent.js';
import type { CrossingFinder } from './crossings.js';

/** A text to set square to a track. */
export interface Label extends Frame {
  label: string;
  /** The side that it prefers: 1 for left, −1 for right. */
  side: number;
}

/** Where a text stands: from the middle of its near end, heading away from the track. */
export interface LabelBox extends Frame {
  corners: Point[];
  /** It is not beside its tick, and needs a leader. */
  moved: boolean;
}

/** In metres: 2.5 mm on a plan at 1:1000. */
export const TEXT_HEIGHT = 2.5;
/** From a track to the start of a text. */
const TEXT_GAP = 2.5;

const LINE_HEIGHT = 1.5 * TEXT_HEIGHT;
/** Of Arial's capitals and digits, on average, with a little to spare. */
const LETTER_WIDTH = 0.9 * TEXT_HEIGHT;
/** A crossing nearer than this, in metres, is the label's own track. */
const OWN_TRACK = 1;
/** How far out a label may go to clear a yard of tracks, in metres. */
const LONGEST_LEADER = 60;
/** The moves along the track that are tried, in lines of text. */
const SHIFTS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];
const CELL_SIZE = 50;

/** The nearest offset on one side at which a text crosses no track. */
function clearOffset(crossings: readonly number[], side: number, width: number): number {
  return crossings
    .map((offset) => offset * side)
    .filter((offset) => offset > OWN_TRACK)
    .sort((a, b) => a - b)
    .reduce((start, offset) => (offset < start + width + TEXT_GAP ? offset + TEXT_GAP : start), TEXT_GAP);
}

function boxAt(label: Label, side: number, offset: number, shift: number, width: number): LabelBox {
  const frame = {
    point: toWorld(label, shift * 1.05 * LINE_HEIGHT, side * offset),
    heading: label.heading + (side * Math.PI) / 2,
  };
  const corners = [0, width].flatMap((ahead) => [-1, 1].map((left) => toWorld(frame, ahead, (left * LINE_HEIGHT) / 2)));
  return { ...frame, corners, moved: shift !== 0 || offset > TEXT_GAP };
}

/** Two rectangles are apart exactly when a side of one has the whole of the other beyond it. */
function liesBeyond(box: LabelBox, other: LabelBox): boolean {
  const [own, others] = [box, other].map(({ corners }) => extentOf([corners.map((corner) => toLocal(box, corner))]));
  return [0, 1].some((axis) => others[0][axis] >= own[1][axis] || others[1][axis] <= own[0][axis]);
}

function cellsOf({ corners }: LabelBox): string[] {
  const [min, max] = extentOf([corners]).map((corner) => corner.map((value) => Math.floor(value / CELL_SIZE)));
  const cells: string[] = [];
  for (let x = min[0]; x <= max[0]; x++) for (let y = min[1]; y <= max[1]; y++) cells.push(`${x} ${y}`);
  return cells;
}

/** Places labels one by one: on the side that is free of other tracks, and clear of the labels placed before. */
export function labelPlacer(crossingsAt: CrossingFinder): (label: Label) => LabelBox {
  const placed = new Map<string, LabelBox[]>();
  const isFree = (box: LabelBox): boolean =>
    cellsOf(box).every((cell) =>
      (placed.get(cell) ?? []).every((other) => liesBeyond(box, other) || liesBeyond(other, box)),
    );

  return (label) => {
    const width = label.label.length * LETTER_WIDTH;
    const crossings = crossingsAt(label, width + LONGEST_LEADER);
    const [near, far] = [label.side, -label.side]
      .map((side) => ({ side, offset: clearOffset(crossings, side, width) }))
      .sort((a, b) => a.offset - b.offset);
    for (const { side, offset } of [near, far]) {
      for (const shift of SHIFTS) {
        // A label moved along the track also steps out, to leave room for its leader.
        const box = boxAt(label, side, shift === 0 ? offset : offset + TEXT_GAP, shift, width);
        if (!isFree(box)) continue;
        for (const cell of cellsOf(box)) placed.set(cell, [...(placed.get(cell) ?? []), box]);
        return box;
      }
    }
    return boxAt(label, near.side, near.offset, 0, width);
  };
}
