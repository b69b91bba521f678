import { asEditable, chainDesignOf } from '../../../formats/project/designs.js';
import type { ChainDesign, RouteDesign } from '../../../formats/project/project.js';
import { AlignmentError, resultOrError } from '../../../geometry/language/error.js';
import type { Point } from '../../../geometry/plane.js';
import { shortensTheWay } from '../../../geometry/recovery/points/order.js';
import {
  recoverAlignment,
  type Recovery,
  type RecoveryOptions,
  type UnexplainedStretch,
} from '../../../geometry/recovery/recover.js';
import { withIndexesOf } from '../../../geometry/recovery/sorting.js';
import type { Job } from '../../work/serve.js';

/** The points of one track. */
export interface Line extends Pick<RecoveryOptions, 'quality' | 'digitised'> {
  points: readonly Point[];
  names?: readonly string[];
}

export interface Request {
  lines: readonly Line[];
  tolerance?: number;
}

export interface Section {
  /** It is still without an id and a name. */
  design: ChainDesign | RouteDesign;
  /** How many points it explains, with the RMS and the largest of their offsets. */
  count: number;
  rms: number;
  largestOffset: number;
  /** The point that has the largest offset. */
  farthest: Point;
}

export interface LineResult {
  sections: Section[];
  unexplained: UnexplainedStretch[];
  isReordered: boolean;
  /** Why there are no sections. */
  error?: Error;
}

/** Points beside a track are tried as another track if there are this many for each of its own. Masts are fewer. */
const SECOND_TRACK_SHARE = 0.7;

const indexesIn = (stretches: readonly UnexplainedStretch[]): number[] =>
  stretches.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, i) => first + i));

/** The order of the points by their names, with P2 before P10, if that is a much shorter way through them. */
function orderByName({ points, names }: Line): number[] | undefined {
  // Names that repeat are of several runs, which sorting would mix.
  if (!names || new Set(names).size < names.length) return undefined;
  const collator = new Intl.Collator('en', { numeric: true });
  const order = [...names.keys()].sort((a, b) => collator.compare(names[a], names[b]));
  return shortensTheWay(points, order) ? order : undefined;
}

function sectionsOf(
  points: readonly Point[],
  { sections, unexplained, order = [...points.keys()] }: Recovery,
): Section[] {
  const leftOut = new Set(indexesIn(unexplained));
  return sections.map(({ alignment, first, last, rms }) => {
    const explained = order
      .slice(order.indexOf(first), order.indexOf(last) + 1)
      .filter((i) => !leftOut.has(i))
      .map((i) => points[i]);
    const offsets = explained.map((point) => Math.abs(alignment.locate(point).offset));
    const largestOffset = offsets.reduce((most, offset) => Math.max(most, offset), 0);
    return {
      design: asEditable(chainDesignOf({ name: '', alignment }, '')),
      count: offsets.length,
      rms,
      largestOffset,
      farthest: explained[offsets.indexOf(largestOffset)] ?? points[first],
    };
  });
}

/** Recovers the points of a line that `indexes` lists, and then any second track that is mixed in with them. */
function recoverPoints(line: Line, indexes: readonly number[], options: RecoveryOptions): LineResult {
  const points = indexes.map((i) => line.points[i]);
  const quality = line.quality && indexes.map((i) => line.quality![i]);
  const recovery = recoverAlignment(points, { ...options, quality, digitised: line.digitised });
  const sections = sectionsOf(points, recovery);
  const { unexplained } = withIndexesOf(indexes, recovery);
  const result = { sections, unexplained, isReordered: !!recovery.order };

  const beside = new Set(indexesIn(unexplained.filter(({ reason }) => reason === 'beside')));
  if (beside.size < SECOND_TRACK_SHARE * sections.reduce((sum, { count }) => sum + count, 0)) return result;
  const others = (recovery.order?.map((i) => indexes[i]) ?? indexes).filter((i) => beside.has(i));
  const second = resultOrError(() => recoverPoints(line, others, { tolerance: options.tolerance }));
  if (second instanceof AlignmentError || second.sections.some(({ rms }) => rms > 3 * recovery.rms + 0.01))
    return result;
  return {
    ...result,
    sections: [...sections, ...second.sections],
    unexplained: [...unexplained.filter(({ reason }) => reason !== 'beside'), ...second.unexplained],
  };
}

/** Whatever goes wrong with one line becomes its result, so that it costs none of the others. */
function recoverLine(line: Line, options: RecoveryOptions): LineResult {
  try {
    const order = orderByName(line);
    const result = recoverPoints(line, order ?? [...line.points.keys()], options);
    return order ? { ...result, isReordered: true } : result;
  } catch (error) {
    return { sections: [], unexplained: [], isReordered: false, error: error as Error };
  }
}

export const recoverJob: Job<Request, LineResult[]> = ({ lines, tolerance }, onProgress) => {
  const total = lines.reduce((sum, { points }) => sum + points.length, 0);
  let done = 0;
  return lines.map((line) => {
    const { length } = line.points;
    const result = recoverLine(line, { tolerance, onProgress: (share) => onProgress((done + share * length) / total) });
    done += length;
    return result;
  });
};
