import type { Box } from '../../../geometry/boxes.js';
import { toWorld, type Frame, type Point } from '../../../geometry/plane.js';
import { BoxIndex } from './box-index.js';
import { boxAhead, segmentBox, squareAround } from './boxes.js';
import { LineIndex } from './line-index.js';
import { onGround } from './scale.js';

/** A text that belongs to a place on a track. It may have several lines. */
export interface Label extends Frame {
  label: string;
  /** The side that it prefers: 1 for left, −1 for right. */
  side: number;
}

/** Where a text stands: it runs ahead from the middle of its near end. */
export interface Placement extends Frame {
  box: Box;
  /** Joins it to its place on the track, if it does not stand right beside it. */
  leader?: readonly [Point, Point];
  /** False if no position was free, so that it would print over something. */
  fits: boolean;
}

/** In metres: how far the polylines that stand for the tracks here may lie from them. */
export const OUTLINE_TOLERANCE = 0.25;
/** In metres: a line nearer than this is the label's own track. */
const OWN_TRACK = 0.5;
/** In metres: a track that ends this near to a label's line is in its way too. */
const SLACK = 3;

// The other lengths here are millimetres on paper.

export const TEXT_HEIGHT = 2.5;
/** From a line to the start of a text. */
const TEXT_GAP = 2.5;
const LINE_HEIGHT = 1.5 * TEXT_HEIGHT;
/** From one line of an MTEXT to the next, as CAD sets them. */
const LINE_PITCH = (5 / 3) * TEXT_HEIGHT;
/** Of Arial's letters and digits, with enough to spare for the wider fonts that may stand in for it. */
const LETTER_WIDTHS = { narrow: 0.5 * TEXT_HEIGHT, usual: 0.92 * TEXT_HEIGHT, wide: 1.35 * TEXT_HEIGHT };
/** How far out a label may go to clear a yard of tracks. */
const LONGEST_LEADER = 60;
/** The moves along the track that are tried for a label, in lines of text. */
const SHIFTS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];
/** If none of those is free, they are tried again this much further from the track. */
const STEPS_OUT = [0, 10, 25];
/** A block of text stands this far from its track at least, which leaves room for the labels of main points. */
const BLOCK_OFFSET = 50;
const CELL_SIZE = 50;

/** The positions that are tried for a block of text, best first. `side` is 1 on the side that the block prefers. */
const BLOCK_MOVES = [1, -1]
  .flatMap((side) =>
    [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((row) =>
      [0, 1, -1, 2, -2, 3, -3].map((column) => ({ side, out: 10 * row, along: 25 * column })),
    ),
  )
  .map((move) => ({ ...move, cost: move.out + 1.5 * Math.abs(move.along) + (move.side > 0 ? 0 : 65) }))
  .sort((a, b) => a.cost - b.cost);

/** The nearest offset on one side at which a text of some width crosses no line. */
function clearOffset(crossings: readonly number[], side: number, width: number): number {
  return crossings
    .map((offset) => offset * side)
    .filter((offset) => offset > 0)
    .sort((a, b) => a - b)
    .reduce((start, offset) => (offset < start + width + TEXT_GAP ? offset + TEXT_GAP : start), TEXT_GAP);
}

function widthOf(line: string): number {
  const { narrow, usual, wide } = LETTER_WIDTHS;
  const [narrows, wides] = [/[ ,.:;()/ijlłI]/g, /[mwMW@%]/g].map((letters) => line.match(letters)?.length ?? 0);
  return narrows * narrow + wides * wide + (line.length - narrows - wides) * usual;
}

/** A block of several lines includes the room of one more, which parts it from the next block. */
function sizeOf(text: string): { width: number; height: number } {
  const lines = text.split(/\r\n?|\n/);
  const width = Math.max(...lines.map(widthOf));
  return { width, height: lines.length === 1 ? LINE_HEIGHT : (lines.length + 1) * LINE_PITCH };
}

/** Places texts one by one, each clear of the drawing's lines and of all that was placed before it. */
export class LabelLayout {
  readonly #tracks: LineIndex;
  readonly #tangents: LineIndex;
  readonly #texts: BoxIndex;
  /** Leaders and symbols. No text may cover them, but a leader may cross them. */
  readonly #strokes: BoxIndex;
  /** Metres on the ground for a millimetre on paper. */
  readonly #unit: number;

  constructor(tracks: readonly (readonly Point[])[], tangents: readonly (readonly Point[])[], scale: number) {
    this.#unit = onGround(1, scale);
    this.#tracks = new LineIndex(tracks);
    this.#tangents = new LineIndex(tangents);
    this.#texts = new BoxIndex(CELL_SIZE * this.#unit);
    this.#strokes = new BoxIndex(CELL_SIZE * this.#unit);
  }

  isFree(box: Box): boolean {
    return ![this.#texts, this.#strokes, this.#tracks, this.#tangents].some((index) => index.touches(box));
  }

  /** Keeps texts off a symbol that reaches some millimetres from a point. */
  reserve(point: Point, reach: number): void {
    this.#strokes.add(squareAround(point, reach * this.#unit));
  }

  /** A text that runs ahead of a frame. It takes up no room until it is passed to `take`. */
  textAt(frame: Frame, text: string, leader?: Placement['leader']): Placement {
    const { width, height } = sizeOf(text);
    const box = boxAhead(frame, width * this.#unit, height * this.#unit);
    const fits = this.isFree(box) && !(leader && this.#texts.touches(segmentBox(...leader)));
    return { point: frame.point, heading: frame.heading, box, leader, fits };
  }

  take({ box, leader }: Placement): void {
    this.#texts.add(box);
    if (leader) this.#strokes.add(segmentBox(...leader));
  }

  /** Takes the first position that fits. If none does, it gives the first of all and takes nothing. */
  #choose(candidates: Iterable<Placement>): Placement {
    let first: Placement | undefined;
    for (const candidate of candidates) {
      first ??= candidate;
      if (!candidate.fits) continue;
      this.take(candidate);
      return candidate;
    }
    return first!;
  }

  *#positionsAcross(label: Label): Generator<Placement> {
    const unit = this.#unit;
    const { width } = sizeOf(label.label);
    const [tracks, tangents] = [this.#tracks, this.#tangents].map((lines) =>
      lines
        .offsetsAcross(label, (width + LONGEST_LEADER) * unit, SLACK)
        .flatMap((offset) => (Math.abs(offset) > OWN_TRACK ? offset / unit : [])),
    );
    const sides = [label.side, -label.side].sort(
      (a, b) => clearOffset(tracks, a, width) - clearOffset(tracks, b, width),
    );
    for (const further of STEPS_OUT) {
      for (const side of sides) {
        const nearest = clearOffset([...tracks, ...tangents], side, width) + further;
        for (const shift of SHIFTS) {
          // A label that is moved along the track also steps out, to leave room for its leader.
          const offset = nearest + (shift === 0 ? 0 : TEXT_GAP);
          const point = toWorld(label, shift * 1.05 * LINE_HEIGHT * unit, side * offset * unit);
          const frame = { point, heading: label.heading + (side * Math.PI) / 2 };
          const leader = [label.point, toWorld(frame, (-TEXT_GAP / 4) * unit)] as const;
          yield this.textAt(frame, label.label, offset > TEXT_GAP ? leader : undefined);
        }
      }
    }
  }

  *#positionsAlong(label: Label): Generator<Placement> {
    const unit = this.#unit;
    const { width, height } = sizeOf(label.label);
    const heading = label.heading + (Math.cos(label.heading) < 0 ? Math.PI : 0);
    for (const { side, out, along } of BLOCK_MOVES) {
      const centre = toWorld(label, along * unit, side * label.side * (BLOCK_OFFSET + out + height / 2) * unit);
      yield this.textAt({ point: toWorld({ point: centre, heading }, (-width / 2) * unit), heading }, label.label);
    }
  }

  /** Sets a label square to its track, on the side that is free of other tracks. */
  placeAcross(label: Label): Placement {
    return this.#choose(this.#positionsAcross(label));
  }

  /** Sets a block of text parallel to its track, beyond the labels. */
  placeAlong(label: Label): Placement {
    return this.#choose(this.#positionsAlong(label));
  }
}
