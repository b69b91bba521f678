import { toRadians, type Point } from '../../../geometry/plane.js';
import type { ReadOptions } from '../../surveys/survey.js';
import { FIGURES, isSound, pointOf, polylineFigure, type Figure } from './figures.js';
import { dxfError } from './messages.js';
import { numberOf, recordsOf, textOf, type DxfRecord } from './records.js';

/** A block, put down once or in a grid. */
interface Insert {
  block: string;
  at: Point;
  scale: Point;
  rotation: number;
  /** Columns and rows. */
  copies: Point;
  spacing: Point;
}

export interface Entity {
  layer: string;
  /** It is seen from below, so that its own x runs west. */
  mirrored: boolean;
  figure?: Figure;
  insert?: Insert;
  /** Only a POINT has one. */
  height?: number;
}

interface Block {
  base: Point;
  entities: Entity[];
}

export interface Drawing {
  header?: DxfRecord;
  model: Entity[];
  /** By their names in capitals, like the layers: CAD ignores case. */
  blocks: Map<string, Block>;
  hiddenLayers: Set<string>;
  /** How many of each kind were left out. */
  skipped: Map<string, number>;
}

/** These have their coordinates in the plane of their extrusion, and the others in the drawing's own. */
const PLANAR = ['ARC', 'CIRCLE', 'LWPOLYLINE', 'POLYLINE', 'INSERT'];

/** The flags of a POLYLINE. */
const [CLOSED, SPATIAL, MESH] = [1, 8, 16 | 64];

/** The flag of a VERTEX that shapes a smoothed polyline without lying on it. */
const CONTROL_VERTEX = 16;

function insertOf(record: DxfRecord): Insert | undefined {
  const pair = (code: number, fallback: number): Point => [
    numberOf(record, code, fallback),
    numberOf(record, code + 1, fallback),
  ];
  const [at, scale, copies, spacing] = [pointOf(record), pair(41, 1), pair(70, 1), pair(44, 0)];
  const rotation = toRadians(numberOf(record, 50, 0));
  if (![at, scale, copies, spacing, rotation].flat().every(isSound)) return undefined;
  return { block: (textOf(record, 2) ?? '').toUpperCase(), at, scale, rotation, copies, spacing };
}

/** Sorts the records of a file into its model, its blocks and its layers. */
class DrawingParser {
  readonly drawing: Drawing = { model: [], blocks: new Map(), hiddenLayers: new Set(), skipped: new Map() };
  #section = '';
  #entities: Entity[] | undefined;
  #polyline: { record: DxfRecord; vertices: number[] } | undefined;

  constructor(private readonly options: ReadOptions) {}

  #skip(type: string): void {
    const { skipped } = this.drawing;
    skipped.set(type, (skipped.get(type) ?? 0) + 1);
  }

  #addEntity(record: DxfRecord, vertices: readonly number[] = []): void {
    const { type, line } = record;
    const isOnSheet = numberOf(record, 67) === 1;
    // Bentley's programs keep an axis's exact lines and curves as invisible ones, so those are read all the same.
    const isHidden = numberOf(record, 60) === 1 && (this.#section === 'BLOCKS' || type === 'POINT');
    if (!this.#entities || isOnSheet || isHidden) return;
    const flags = type === 'POLYLINE' ? numberOf(record, 70, 0) : 0;
    const isPlanar = PLANAR.includes(type) && !(flags & SPATIAL);
    const isTilted = isPlanar && Math.hypot(numberOf(record, 210, 0), numberOf(record, 220, 0)) > 1e-9;
    // A spline that has only points to pass through leaves its shape to the program that drew it.
    const isFitted = type === 'SPLINE' && !record.codes.includes(10);
    if (!(FIGURES.has(type) || PLANAR.includes(type)) || isTilted || isFitted || flags & MESH) return this.#skip(type);

    const insert = type === 'INSERT' ? insertOf(record) : undefined;
    const figure = type === 'POLYLINE' ? polylineFigure(vertices, !!(flags & CLOSED)) : FIGURES.get(type)?.(record);
    if (!insert && !figure) {
      if (this.options.skipBadRows) return this.#skip(type);
      throw dxfError('bad-entity', { line, type, option: 'skipBadRows' });
    }
    const mirrored = isPlanar && numberOf(record, 230, 1) < 0;
    const height = type === 'POINT' ? numberOf(record, 30, 0) : undefined;
    this.#entities.push({ layer: textOf(record, 8) ?? '0', mirrored, figure, insert, height });
  }

  endPolyline(): void {
    if (this.#polyline) this.#addEntity(this.#polyline.record, this.#polyline.vertices);
    this.#polyline = undefined;
  }

  add(record: DxfRecord): void {
    const { drawing } = this;
    const { type } = record;
    if (type === 'VERTEX') {
      if (!(numberOf(record, 70, 0) & CONTROL_VERTEX))
        this.#polyline?.vertices.push(...pointOf(record), numberOf(record, 42, 0));
      return;
    }
    this.endPolyline();
    if (type === 'SECTION') {
      this.#section = record.values[0];
      this.#entities = this.#section === 'ENTITIES' ? drawing.model : undefined;
      if (this.#section === 'HEADER') drawing.header = record;
    } else if (type === 'LAYER' && this.#section === 'TABLES') {
      const isHidden = numberOf(record, 62) < 0 || (numberOf(record, 70, 0) & 1) === 1;
      if (isHidden) drawing.hiddenLayers.add((textOf(record, 2) ?? '').toUpperCase());
    } else if (type === 'BLOCK' && this.#section === 'BLOCKS') {
      const name = (textOf(record, 2) ?? '').toUpperCase();
      this.#entities = /^[*$]PAPER_SPACE/.test(name) ? undefined : [];
      const base = pointOf(record);
      drawing.blocks.set(name, { base: base.every(isSound) ? base : [0, 0], entities: this.#entities ?? [] });
    } else if (type === 'POLYLINE') this.#polyline = { record, vertices: [] };
    else if (!['ENDBLK', 'ENDSEC', 'SEQEND'].includes(type)) this.#addEntity(record);
  }
}

export function parseDrawing(text: string, options: ReadOptions): Drawing {
  const parser = new DrawingParser(options);
  for (const record of recordsOf(text, options.onProgress)) parser.add(record);
  parser.endPolyline();
  return parser.drawing;
}
