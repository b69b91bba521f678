import { isCertainBreach, type Measure, type Rule } from '../../../geometry/rules/measures.js';
import { routeOf } from '../../edits/items.js';
import type { Selection, ToolContext } from '../../tool.js';
import { limitText, unitOf, valueText, worstOf } from '../readings.js';
import { assumesSpeed, rideOfCurve, type CurveRide } from './summary.js';
import { RULE_NAMES, TEXTS } from '../texts.js';

/** The note's lines, each a few values by their usual symbols. */
const LINES: readonly Partial<Record<Rule, string>>[] = [
  { acceleration: 'a', deficiency: 'I', excess: 'E' },
  { cantGradient: 'i', cantRate: 'f', jerk: 'ψ' },
];

function speedText({ tracks }: CurveRide): string {
  return `Vmax ${Math.min(...tracks.map(({ permitted }) => permitted.speed))} km/h`;
}

function curveLines(context: ToolContext, ride: CurveRide): string[] {
  const { locale } = context;
  const measures = ride.tracks.flatMap((track) => track.measures);
  const worst = (rule: string): Measure[] => [worstOf(measures.filter((other) => other.rule === rule)) ?? []].flat();
  const text = (name: string, measure: Measure): string =>
    `${isCertainBreach(measure) ? '⚠ ' : ''}${name} ${valueText(measure, locale)} ${unitOf(measure.rule)}`;
  const values = LINES.map((line) =>
    Object.entries(line)
      .flatMap(([rule, symbol]) => worst(rule).map((measure) => text(symbol, measure)))
      .join(' · '),
  );
  const others = new Set(
    measures
      .filter(isCertainBreach)
      .map(({ rule }) => rule)
      .filter((rule) => !LINES.some((line) => rule in line)),
  );
  const breaches = [...others]
    .flatMap(worst)
    .map((measure) => `${text(context.text(RULE_NAMES[measure.rule]), measure)} (${limitText(measure, locale)})`);
  return [speedText(ride), ...values.filter(Boolean), ...breaches];
}

/** Lines for the cursor's note: the worst values of the dragged curve on any track, or the speeds at a leg's ends. */
export function dragNote(context: ToolContext, { track, vertex, leg }: Selection): string[] {
  const { curves } = routeOf(context.project, track).route;
  const indexes = vertex === undefined ? [leg! - 1, leg!] : [vertex - 1];
  return indexes.flatMap((index) => {
    const ride = curves[index]?.length > 0 ? rideOfCurve(context, track, index) : undefined;
    if (!ride?.tracks.length) return [];
    // Figures for a speed that nobody has set would only get in the way of the photograph.
    if (assumesSpeed(ride)) return [];
    if (vertex !== undefined) return curveLines(context, ride);
    const fails = ride.tracks.some(({ measures }) => measures.some(isCertainBreach));
    return `${fails ? '⚠ ' : ''}${context.text(TEXTS.curve, { number: index + 1 })}: ${speedText(ride)}`;
  });
}
