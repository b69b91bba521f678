import type { Alignment } from '../alignment.js';
import { checkPositive, LARGEST_VALUE } from '../language/checks.js';
import type { Point } from '../plane.js';
import { recoveryError, type REASONS } from './messages.js';
import { FEWEST_STATIONS, findLines } from './points/runs.js';
import { gatherStations, withoutRepeats, withoutSpikes, withoutStrays } from './points/stations.js';
import { jitterOf } from './points/trace.js';
import { fitLine } from './section.js';

export interface RecoveryOptions {
  /** How far the points may lie from the line, in metres. Without it, the noise of the survey decides. */
  tolerance?: number;
  /** Told a fraction that rises to 1. */
  onProgress?(fraction: number): void;
}

/** A stretch that was fitted on its own, from the point with index `first` to `last`. */
export interface RecoveredSection {
  alignment: Alignment;
  first: number;
  last: number;
  /** Of the offsets of its points that were not left out, in metres. */
  rms: number;
}

/** The points with indexes `first` to `last` were left out. They lie between sections, or within one that bridges them. */
export interface UnexplainedStretch {
  first: number;
  last: number;
  reason: keyof typeof REASONS;
}

export interface Recovery {
  /** That of the longest section. */
  alignment: Alignment;
  sections: RecoveredSection[];
  unexplained: UnexplainedStretch[];
  /** Over all sections. */
  rms: number;
}

function checkPoints(points: ArrayLike<Point>): void {
  for (let i = 0; i < points.length; i++) {
    const isGood = (axis: number): boolean =>
      Number.isFinite(points[i]?.[axis]) && Math.abs(points[i][axis]) <= LARGEST_VALUE;
    if (!isGood(0) || !isGood(1)) throw recoveryError('point-not-finite', { point: i + 1 });
  }
}

/** Finds the straights, arcs and clothoids that explain points given in their order along a track. */
export function recoverAlignment(points: ArrayLike<Point>, options: RecoveryOptions = {}): Recovery {
  const { tolerance } = options;
  if (tolerance !== undefined) checkPositive(tolerance, 'tolerance');
  checkPoints(points);
  const gathered = gatherStations(points, withoutSpikes(points, withoutRepeats(points)), 4);
  if (gathered.length < FEWEST_STATIONS) {
    throw recoveryError('too-few-to-recover', { least: FEWEST_STATIONS, count: gathered.length });
  }
  const stations = withoutStrays(points, gathered);
  const lines = findLines(stations, Math.min(jitterOf(stations), 3));
  if (lines.flat().length < stations.length / 4) throw recoveryError('points-unordered');
  let [squares, count] = [0, 0];
  const sections = lines.map((line) => {
    const alignment = fitLine(points, line, tolerance, () => undefined);
    const members = line.flatMap((station) => station.members);
    const sum = members.reduce((total, i) => total + alignment.locate(points[i]).offset ** 2, 0);
    squares += sum;
    count += members.length;
    return { alignment, first: members[0], last: members[members.length - 1], rms: Math.sqrt(sum / members.length) };
  });
  const unexplained = [...sections, { first: points.length }]
    .map(({ first }, i) => ({ first: (sections[i - 1]?.last ?? -1) + 1, last: first - 1, reason: 'scatter' as const }))
    .filter(({ first, last }) => first <= last);
  options.onProgress?.(1);
  const { alignment } = sections.reduce((a, b) => (b.alignment.length > a.alignment.length ? b : a));
  return { alignment, sections, unexplained, rms: Math.sqrt(squares / count) };
}
