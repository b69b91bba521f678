import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { formatShortNumber, type Locale } from '../../../geometry/language/phrase.js';
import { ticksBetween } from '../../ui/ticks.js';

/** Okabe and Ito's colours, darkened where they are faint. Dashes tell the lines apart without them. */
const PENS: Readonly<Record<string, readonly [string, string?]>> = {
  clothoid: ['#0072b2'],
  bloss: ['#d55e00'],
  cosine: ['#009e73', '6 3'],
  sine: ['#cc79a7'],
  helmert: ['#b38000', '2 3'],
  koc: ['#3a9fd8', '8 3 2 3'],
  'ph-quintic': ['#7b3fbf'],
};
const OTHER_PEN = ['#6b7280', '4 2'] as const;

export interface Line {
  type: string;
  points: readonly (readonly [number, number])[];
  /** The lines of the type that is there, and of the one that is pointed at, stand out. */
  weight: 'strong' | 'plain' | 'faint';
}

export interface Chart {
  title: string;
  lines: readonly Line[];
  /** The distance at its right edge. */
  reach: number;
  /** Whether the distances are written under it. */
  withDistances?: boolean;
}

function stroke({ type, weight }: Omit<Line, 'points'>, points: string): SVGTemplateResult {
  const [colour, dashes = 'none'] = PENS[type] ?? OTHER_PEN;
  return svg`<polyline class=${weight} points=${points} stroke=${colour} stroke-dasharray=${dashes} />`;
}

/** A piece of a type's line, for a legend. */
export function swatch(type: string): TemplateResult {
  return html`<svg class="swatch" aria-hidden="true">${stroke({ type, weight: 'strong' }, '0,5 22,5')}</svg>`;
}

/** Lines over distance. The plot stretches to its box, and the texts, placed by percentage, keep their size. */
export function chart({ title, lines, reach, withDistances }: Chart, locale: Locale): TemplateResult {
  const values = lines.flatMap(({ points }) => points.map(([, value]) => value));
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const margin = Math.max(0.06 * (most - least), 1e-4);
  const [low, high] = [least - margin, most + margin];
  const x = (distance: number): number => (100 * distance) / reach;
  const y = (value: number): number => (100 * (high - value)) / (high - low);
  const levels = ticksBetween(low, high, 5).map((value) => {
    const at = `${y(value)}%`;
    return svg`<line x2="100%" y1=${at} y2=${at} />
      <text x="-4" y=${at} dy="0.35em" text-anchor="end">${formatShortNumber(value, locale, 5)}</text>`;
  });
  const distances = ticksBetween(0, reach, 8).map((distance, i) => {
    const at = `${x(distance)}%`;
    const text = i === 0 ? '0 m' : formatShortNumber(distance, locale);
    return svg`<line x1=${at} x2=${at} y2="100%" />
      <text x=${at} y="100%" dy="1.1em" text-anchor="middle">${withDistances ? text : ''}</text>`;
  });
  const strokes = lines
    .toSorted((a, b) => Number(a.weight === 'strong') - Number(b.weight === 'strong'))
    .map((line) =>
      stroke(line, line.points.map(([at, value]) => `${x(at).toFixed(2)},${y(value).toFixed(2)}`).join(' ')),
    );
  return html`<figure>
    <figcaption>${title}</figcaption>
    <svg class="plot" role="img" aria-label=${title}>
      ${levels}${distances}
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">${strokes}</svg>
    </svg>
  </figure>`;
}
