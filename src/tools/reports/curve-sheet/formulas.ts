import { startFrame, type Element } from '../../../geometry/elements/element.js';
import { pathOf } from '../../../geometry/elements/path.js';
import { reverseShape, sharpestCurvature } from '../../../geometry/elements/shape.js';
import { formatShortNumber, type Locale } from '../../../geometry/language/phrase.js';
import { toLocal, type Frame } from '../../../geometry/plane.js';
import {
  circleEquation,
  COEFFICIENT_DECIMALS,
  lineEquation,
  SLOPE_DECIMALS,
  transitionPolynomials,
} from '../../../geometry/reports/equations.js';
import { inFrame } from '../../../geometry/reports/local-frame.js';
import { SHEET_TEXTS } from './texts.js';

const POWERS = ['', '·t', '·t²', '·t³', '·t⁴', '·t⁵', '·t⁶', '·t⁷', '·t⁸'];

/** g(t) of the types that have a curvature law. Koc's is for a curvature that grows. */
const LAWS: Readonly<Record<string, string | undefined>> = {
  clothoid: 't',
  bloss: '3t² − 2t³',
  cosine: '(1 − cos πt)/2',
  sine: 't − sin(2πt)/2π',
  helmert: '2t² (t ≤ ½); 1 − 2(1 − t)² (t > ½)',
  koc: 't + t² − t³',
};
const FALLING_KOC = '2t² − t³';

/** A coefficient, what it multiplies, and its decimals. */
type Term = readonly [number, string, number];

/** The terms that are not zero. A line may break before a sign, but never after it. */
function sum(terms: readonly Term[], locale: Locale): string {
  const written = terms
    .filter(([value, , decimals]) => Math.abs(value) >= 10 ** -decimals / 2)
    .map(([value, factor, decimals], i) => {
      const sign = i === 0 ? (value < 0 ? '−' : '') : value < 0 ? '−\u00a0' : '+\u00a0';
      return sign + formatShortNumber(Math.abs(value), locale, decimals) + factor;
    });
  return written.join(' ') || '0';
}

/** With the names of the first and second coordinates: Y and X in the grid. */
export function lineFormula(line: Frame, names: readonly [string, string], locale: Locale): string {
  const { swapped, intercept, slope } = lineEquation(line);
  const [free, bound] = swapped ? [names[1], names[0]] : names;
  return `${bound} = ${sum(
    [
      [intercept, '', 4],
      [slope, `·${free}`, SLOPE_DECIMALS],
    ],
    locale,
  )}`;
}

function span(frame: Frame, { start, end }: Element, locale: Locale): string {
  const [from, to] = [start, end].map((point) => toLocal(frame, point)[0]).sort((a, b) => a - b);
  return `${sum([[from, '', 3]], locale)} ≤ x ≤ ${sum([[to, '', 3]], locale)}`;
}

function arcFormula(frame: Frame, arc: Element, locale: Locale): string {
  const { centre, side } = circleEquation(frame, arc);
  const square = (name: string, from: number): string => {
    const difference = sum(
      [
        [1, '', 0],
        [-from, '', 4],
      ],
      locale,
    ).replace('1', name);
    return difference === name ? `${name}²` : `(${difference})²`;
  };
  const radius = `${formatShortNumber(1 / Math.abs(arc.startCurvature), locale, 4)}²`;
  if (side === 0) return `${square('x', centre[0])} + ${square('y', centre[1])} = ${radius}`;
  const root = `√(${radius} − ${square('x', centre[0])})`;
  return `y = ${sum([[centre[1], '', 4]], locale)} ${side < 0 ? '−' : '+'} ${root};  ${span(frame, arc, locale)}`;
}

/** What defines a transition exactly. */
function definition(element: Element, locale: Locale): string {
  const { type, length, startCurvature, endCurvature } = element;
  if (type === 'cubic-parabola') {
    const along = pathOf(startCurvature === 0 ? element : reverseShape(element))(length).point[0];
    const [radius, l] = [1 / sharpestCurvature(element), along].map((value) => formatShortNumber(value, locale));
    return `v = u³/(6·${radius}·${l}) ${SHEET_TEXTS.alongTangent[locale]}`;
  }
  const [from, to] = [startCurvature, endCurvature].map((k) =>
    k === 0 ? '0' : `${k < 0 ? '−' : ''}1/${formatShortNumber(1 / Math.abs(k), locale)}`,
  );
  const ends = `k_1 = ${from};  k_2 = ${to}`;
  const shape = type === 'c-bezier' ? `;  m = ${formatShortNumber(element.parameters![0], locale, 6)}` : '';
  const law = type === 'koc' && Math.abs(endCurvature) < Math.abs(startCurvature) ? FALLING_KOC : LAWS[type];
  return law ? `k = k_1 + (k_2 − k_1)·g(t);  g(t) = ${law};  ${ends}` : ends + shape;
}

function transitionFormulas(frame: Frame, element: Element, locale: Locale): string[] {
  const pieces = transitionPolynomials(frame, element);
  const metres = (value: number): string => formatShortNumber(value, locale, 4);
  const polynomial = (coefficients: number[], variable: string): string =>
    sum(
      coefficients.map((value, i) => [value, POWERS[i].replace('t', variable), COEFFICIENT_DECIMALS]),
      locale,
    );
  const head = `t = ℓ/${metres(element.length)};  ${definition(element, locale)}`;
  if (pieces.length === 1) return [head, `x = ${polynomial(pieces[0].x, 't')}`, `y = ${polynomial(pieces[0].y, 't')}`];
  return [
    head,
    ...pieces.flatMap(({ from, to, x, y }) => [
      `s = (ℓ − ${metres(from)})/${metres(to - from)};  0 ≤ s ≤ 1`,
      `x = ${polynomial(x, 's')}`,
      `y = ${polynomial(y, 's')}`,
    ]),
  ];
}

/** An element's equations in a frame, one to a line. */
export function elementFormulas(frame: Frame, element: Element, locale: Locale): string[] {
  if (element.type === 'arc') return [arcFormula(frame, element, locale)];
  if (element.type !== 'straight') return transitionFormulas(frame, element, locale);
  return [`${lineFormula(inFrame(frame, startFrame(element)), ['x', 'y'], locale)};  ${span(frame, element, locale)}`];
}
