import { checkArgument, checkPositive } from '../language/checks.js';
import type { Point } from '../plane.js';
import type { Recovery } from './account.js';
import { fitPoints } from './choice.js';
import type { Progress } from './line-fit.js';
import { recoveryError, type Omitted, type Reason } from './messages.js';
import { checkQuality, poorFixes } from './points/fix-quality.js';
import { FEWEST_STATIONS } from './points/runs.js';
import { checkPoints } from './points/survey.js';
import { fitInOrder, fitMainRow, type Fit } from './sorting.js';

export type { RecoveredSection, Recovery, UnexplainedStretch } from './account.js';

export interface RecoveryOptions {
  /** How far the points may lie from the line, in metres, beyond their own jitter. Without it, the survey decides. */
  tolerance?: number;
  /**
   * The kind of GNSS fix of each point, in the receiver's own words or digits, as `readSurvey` gives them. Points with
   * a poorer fix than is usual in the survey are left out, with the reason `poor-fix`. By default all count alike.
   */
  quality?: readonly string[];
  /**
   * True for the vertices of a drawn line, such as one of a GIS layer: they are in order, and two are enough. False for
   * a survey, in which no transition is ever assumed. By default the spacing and the noise of the points decide.
   */
  digitised?: boolean;
  /** Called now and then with the share of the work that is done, from 0 to 1. */
  onProgress?(fraction: number): void;
}

/** Reports only a fraction that has risen by a hundredth. */
function risingProgress(options: RecoveryOptions): Progress {
  let told = -1;
  return (fraction) => {
    if (fraction >= told + 0.01 || fraction === 1) options.onProgress?.((told = fraction));
  };
}

function omittedForPoorFix(points: ArrayLike<Point>, quality: readonly string[]): Omitted {
  checkQuality(quality, points.length);
  const omitted = new Map<number, Reason>();
  poorFixes(points, quality).forEach((isPoor, i) => isPoor && omitted.set(i, 'poor-fix'));
  const count = points.length - omitted.size;
  if (omitted.size > 0 && count < FEWEST_STATIONS)
    throw recoveryError('too-few-good-fixes', { count, all: points.length });
  return omitted;
}

/** Finds the straights, arcs and clothoids that explain points along a track. */
export function recoverAlignment(points: ArrayLike<Point>, options: RecoveryOptions = {}): Recovery {
  checkArgument(typeof options === 'object' && !!options, 'options', '{ tolerance: 0.05 }');
  const { tolerance, quality, digitised } = options;
  if (tolerance !== undefined) checkPositive(tolerance, 'tolerance');
  checkArgument(digitised === undefined || typeof digitised === 'boolean', 'digitised', 'true, false');
  checkPoints(points, digitised ? 2 : FEWEST_STATIONS);
  const poor = quality === undefined ? new Map<number, Reason>() : omittedForPoorFix(points, quality);
  const report = risingProgress(options);
  report(0);
  const fit: Fit = (ordered, omitted) => fitPoints(ordered, omitted, options, report);
  // A drawn line has its vertices in order, and holds nothing else.
  const recovery = digitised
    ? fit(points, poor)
    : fitInOrder(points, poor, (ordered, omitted) => fitMainRow(ordered, omitted, fit));
  report(1);
  return recovery;
}
