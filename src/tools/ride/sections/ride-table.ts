import { html, nothing, type TemplateResult } from 'lit';
import { isArc } from '../../../geometry/curves/parts.js';
import { DEFAULT_SPEED } from '../../../geometry/ride/speed.js';
import { isCertainBreach, type Measure, type Rule } from '../../../geometry/rules/measures.js';
import type { PermittedSpeed } from '../../../geometry/rules/permitted-speed.js';
import { DEFAULT_RULES } from '../../../geometry/rules/tables.js';
import type { ToolContext } from '../../tool.js';
import { table } from '../../ui/blocks.js';
import { limitText, unitOf, valueText, worstOf } from '../readings.js';
import { assumesSpeed, type CurveRide } from './summary.js';
import { RULE_NAMES, TABLE_NAMES, TEXTS } from '../texts.js';

/** Any other rule is listed only while it is broken. */
const RIDE_RULES: readonly Rule[] = [
  'acceleration',
  'deficiency',
  'excess',
  'cantGradient',
  'cantRate',
  'deficiencyRate',
  'jerk',
];

/** More values than this in a cell give way to the worst of them. */
const MOST_VALUES = 2;

function marked(text: string, fails: boolean): unknown {
  return fails ? html`<span class="breach">⚠ ${text}</span>` : text;
}

function valueCell({ locale }: ToolContext, measures: readonly Measure[], most: number): unknown {
  const worst = worstOf(measures);
  if (!worst) return '–';
  const texts = [...new Set(measures.map((measure) => valueText(measure, locale)))];
  return marked(texts.length > most ? valueText(worst, locale) : texts.join(' / '), isCertainBreach(worst));
}

/** What the values take for granted, for want of a speed or a cant. */
function assumptions(context: ToolContext, ride: CurveRide): string[] {
  const lacksCant = ride.place.site.parts.some((part) => isArc(part) && part.cant === undefined);
  return [
    ...(assumesSpeed(ride) ? [context.text(TEXTS.assumedSpeed, { speed: DEFAULT_SPEED })] : []),
    ...(lacksCant ? [context.text(TEXTS.unknownCant)] : []),
  ];
}

function footnote(context: ToolContext, { rule }: PermittedSpeed): string {
  const { table: id, own } = context.project.rules ?? DEFAULT_RULES;
  const limits = context.text(id === 'own' ? TEXTS.ownLimits : TEXTS.secondHand, {
    name: id === 'own' ? own!.name : TABLE_NAMES[id],
  });
  return rule
    ? `${context.text(TEXTS.setBy, { rule: context.text(RULE_NAMES[rule]).toLowerCase() })} ${limits}`
    : limits;
}

/** A curve's values on one track, the worst of them on the tracks beside it, and their limits. */
export function rideTable(
  context: ToolContext,
  ride: CurveRide | undefined,
  track: string,
): TemplateResult | typeof nothing {
  const own = ride?.tracks[ride.place.ids.indexOf(track)];
  if (!ride || !own) return nothing;
  const others = ride.tracks.filter((other) => other !== own);
  const columns = others.length > 0 ? [[own], others] : [[own]];
  const all = ride.tracks.flatMap(({ measures }) => measures);
  const rules = new Set([...RIDE_RULES, ...all.filter(isCertainBreach).map(({ rule }) => rule)]);
  const ruleRow = (rule: Rule): unknown[] => {
    const ofRule = (measures: readonly Measure[]): Measure[] => measures.filter((measure) => measure.rule === rule);
    const worst = worstOf(ofRule(all));
    const most = others.length > 0 ? 1 : MOST_VALUES;
    return [
      context.text(RULE_NAMES[rule]),
      ...columns.map((tracks) => valueCell(context, ofRule(tracks.flatMap(({ measures }) => measures)), most)),
      `${worst ? limitText(worst, context.locale) : ''} ${unitOf(rule)}`,
    ];
  };
  const slowest = (tracks: CurveRide['tracks']): CurveRide['tracks'][number] =>
    tracks.reduce((a, b) => (b.permitted.speed < a.permitted.speed ? b : a));
  const speedCells = columns.map(slowest).map(({ permitted, measures }) =>
    marked(
      String(permitted.speed),
      measures.some(
        ({ rule, value, isSpeedAssumed }) => rule === 'speed' && !isSpeedAssumed && value >= permitted.speed + 1,
      ),
    ),
  );
  const headings = [TEXTS.quantity, TEXTS.value, ...(others.length > 0 ? [TEXTS.beside] : []), TEXTS.limit];
  const rows = [[context.text(TEXTS.permitted), ...speedCells, 'km/h'], ...[...rules].map(ruleRow)];
  return html`<div class="readings">${table(context, headings, rows)}</div>
    <p class="muted">
      ${[...assumptions(context, ride), footnote(context, slowest(ride.tracks).permitted)].join(' ')}
    </p>`;
}
