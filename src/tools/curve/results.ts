import { html, nothing, type TemplateResult } from 'lit';
import { mainPoints } from '../../geometry/chainage/marks.js';
import { formatChainage } from '../../geometry/chainage/notation.js';
import type { Corner } from '../../geometry/curves/corner.js';
import { curveFigures } from '../../geometry/curves/figures.js';
import { originsOf } from '../../geometry/curves/route.js';
import type { SolvedCurve } from '../../geometry/curves/solver.js';
import { formatNumber } from '../../geometry/language/phrase.js';
import { LENGTH_TOLERANCE } from '../../geometry/plane.js';
import type { SolvedTrack, ToolContext } from '../tool.js';
import { figures, table } from '../ui/blocks.js';
import type { Label } from '../ui/fields.js';
import { angle, coordinates, metres } from '../ui/format.js';
import { WORDS } from '../ui/words.js';
import { TEXTS } from './texts.js';

/** The figures that every curve's panel shows: the angle and the whole length, followed by `more`. */
export function curveSummary(
  context: ToolContext,
  corner: Corner,
  curve: SolvedCurve,
  more: [Label, string][],
): TemplateResult {
  const { locale } = context;
  const { turn, length } = curveFigures(corner, curve);
  const hand = Math.abs(turn) < 1e-9 ? '' : ` ${context.text(turn > 0 ? TEXTS.toLeft : TEXTS.toRight)}`;
  return figures(context, [
    [TEXTS.angle, angle(Math.abs(turn), locale) + hand],
    [TEXTS.curveLength, metres(length, locale)],
    ...more,
  ]);
}

/** The tangents, the vertex and the length of the arc, where the curve has them. */
export function curveDimensions(context: ToolContext, corner: Corner, curve: SolvedCurve): TemplateResult {
  const { locale } = context;
  const { tangents } = curveFigures(corner, curve);
  const arcs = curve.shapes.filter(({ type }) => type === 'arc');
  const rows: [Label, string][] = [];
  if (tangents) {
    rows.push([TEXTS.tangents, `${metres(tangents.entry, locale)}; ${metres(tangents.exit, locale)}`]);
    rows.push([TEXTS.vertex, coordinates(tangents.vertex, locale)]);
  }
  if (arcs.length === 1) rows.push([TEXTS.arcLength, metres(arcs[0].length, locale)]);
  return figures(context, rows);
}

export function mainPointTable(
  context: ToolContext,
  track: SolvedTrack | undefined,
  curve: number,
): TemplateResult | typeof nothing {
  if (!track) return nothing;
  const { alignment, chainage } = track;
  const { locale } = context;
  const origins = originsOf(alignment);
  const own = alignment.elements.filter((_, i) => origins[i]?.curve === curve);
  if (own.length === 0) return nothing;
  const [from, to] = [own[0].distance, own[own.length - 1].distance + own[own.length - 1].length];
  const rows = mainPoints(alignment, chainage, locale, { from, to })
    .filter(({ distance }) => distance > from - LENGTH_TOLERANCE && distance < to + LENGTH_TOLERANCE)
    .map(({ name, chainage: at, point }) => [
      name,
      formatChainage(at, locale),
      ...[point[1], point[0]].map((value) => formatNumber(value, locale, 3)),
    ]);
  return html`${table(context, [TEXTS.point, WORDS.chainage, 'X', 'Y'], rows)}`;
}
