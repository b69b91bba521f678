import type { Cell, Row, Table } from '../../../formats/reports/report.js';
import type { Element } from '../../../geometry/elements/element.js';
import { isTransition } from '../../../geometry/elements/shape.js';
import { translate, type Locale, type Phrase } from '../../../geometry/language/phrase.js';
import { toDegrees, type Frame } from '../../../geometry/plane.js';
import {
  inFrame,
  LEAST_TURN,
  localFrame,
  localPoints,
  type LocalFrame,
} from '../../../geometry/reports/local-frame.js';
import { azimuthOf } from '../../ui/format.js';
import { WORDS } from '../../ui/words.js';
import { markAssumed } from '../content/assumed.js';
import { columns, number, roundedAzimuth } from '../content/cells.js';
import { lineFormula } from './formulas.js';
import { arcsOf, radiusOf, wideningsBetween, type Strand } from './side-by-side.js';
import { SHEET_TEXTS as TEXTS } from './texts.js';

/** As many tracks as fit across a page. */
const MOST_COLUMNS = 5;

/** Lengths that differ by less read the same. */
const SAME_LENGTH = 1e-4;

const RADIANS_PER_GRAD = Math.PI / 200;

function angleCells(radians: number): Cell[] {
  return [number(radians / RADIANS_PER_GRAD, 4), number(toDegrees(radians), 4), number(radians, 7)];
}

export function directionTable(frame: LocalFrame, locale: Locale): Table {
  const leg = (line: Frame, i: number): Cell[] => [
    translate(TEXTS.leg, locale, { number: i + 1 }),
    ...angleCells(roundedAzimuth(line.heading) === 0 ? 0 : azimuthOf(line.heading) * RADIANS_PER_GRAD),
    lineFormula(line, ['Y', 'X'], locale),
    lineFormula(inFrame(frame, line), ['x', 'y'], locale),
  ];
  const turn = Math.abs(frame.turn) <= LEAST_TURN ? TEXTS.turn : frame.turn > 0 ? TEXTS.turnLeft : TEXTS.turnRight;
  return {
    title: TEXTS.directions[locale],
    columns: columns(locale, [
      [TEXTS.angle, 18, 'text'],
      ['[g]', 10.5],
      ['[°]', 10.5],
      ['[rad]', 12],
      [TEXTS.inGrid, 33],
      [TEXTS.inFrame, 24],
    ]),
    rows: [
      ...[frame.entry, frame.exit].map(leg),
      [turn[locale], ...angleCells(Math.abs(frame.turn)), '', ''],
      [TEXTS.rotation[locale], ...angleCells(frame.heading), '', ''],
    ].map((cells) => ({ cells })),
  };
}

/** A quantity that a curve may have several of. Those of a `pair` share one row when they are equal. */
interface Quantity {
  name: Phrase;
  symbol: string;
  of(elements: readonly Element[], frame: Frame): number[];
  pair?: boolean;
  /** Which of the values are assumed, and not measured. */
  assumed?(elements: readonly Element[]): boolean[];
}

const lengths = (elements: readonly Element[]): number[] => elements.map(({ length }) => length);
const middles =
  (axis: number): Quantity['of'] =>
  (elements, frame) =>
    arcsOf({ elements }).map((arc) => localPoints(frame, arc)[1][axis]);

const QUANTITIES: readonly Quantity[] = [
  {
    name: TEXTS.tangent,
    symbol: 'T_',
    pair: true,
    of(elements) {
      const { tangents } = localFrame(elements, 'W');
      return tangents ? [tangents.entry, tangents.exit] : [];
    },
  },
  { name: TEXTS.whole, symbol: 'L_', of: (elements) => [lengths(elements).reduce((a, b) => a + b)] },
  { name: WORDS.radius, symbol: 'R_', of: (elements) => arcsOf({ elements }).map(radiusOf) },
  { name: TEXTS.arcLength, symbol: 'ℓ_ŁK', of: (elements) => lengths(arcsOf({ elements })) },
  {
    name: TEXTS.transition,
    symbol: 'ℓ_KP',
    pair: true,
    of: (elements) => lengths(elements.filter(isTransition)),
    assumed: (elements) => elements.filter(isTransition).map(({ assumed }) => !!assumed),
  },
  {
    name: TEXTS.straight,
    symbol: 'ℓ_P',
    of: (elements) => lengths(elements.filter(({ type }) => type === 'straight')),
  },
  {
    name: TEXTS.transitionOnX,
    symbol: 'L_KP',
    pair: true,
    of: (elements, frame) =>
      elements
        .filter(isTransition)
        .map((transition) => localPoints(frame, transition))
        .map(([start, , end]) => end[0] - start[0]),
  },
  {
    name: TEXTS.halfArcOnX,
    symbol: 'L_ŁK',
    pair: true,
    of: (elements, frame) =>
      arcsOf({ elements })
        .map((arc) => localPoints(frame, arc))
        .flatMap(([start, middle, end]) => [middle[0] - start[0], end[0] - middle[0]]),
  },
  { name: TEXTS.middleX, symbol: 'x_S', of: middles(0) },
  { name: TEXTS.middleY, symbol: 'y_S', of: middles(1) },
];

function quantityRows(quantity: Quantity, strands: readonly Strand[], frame: Frame, locale: Locale): Row[] {
  const values = strands.map(({ curve }) => quantity.of(curve.elements, frame));
  // Tracks side by side have their transitions one for one, so any of them shows which are assumed.
  const assumed = quantity.assumed?.(strands[0].curve.elements) ?? [];
  const isOne =
    quantity.pair &&
    assumed[0] === assumed[1] &&
    values.every((own) => own.length === 2 && Math.abs(own[0] - own[1]) < SAME_LENGTH);
  const count = isOne ? 1 : Math.max(...values.map((own) => own.length));
  return Array.from({ length: count }, (_, i) => {
    const term = count === 1 ? quantity.symbol.replace(/_$/, '') : `${quantity.symbol}${i + 1}`;
    return {
      cells: [markAssumed(quantity.name[locale], assumed[i], locale), { term }, ...values.map((own) => number(own[i]))],
    };
  });
}

/** A column for each track, all in the same frame. */
export function dimensionTables(strands: readonly Strand[], frame: Frame, locale: Locale): Table[] {
  return Array.from({ length: Math.ceil(strands.length / MOST_COLUMNS) }, (_, i) => {
    const some = strands.slice(i * MOST_COLUMNS, (i + 1) * MOST_COLUMNS);
    return {
      title: `${TEXTS.figures[locale]} [m]`,
      columns: [
        ...columns(locale, [
          [TEXTS.quantity, 5, 'text'],
          [TEXTS.symbol, 1.4, 'text'],
        ]),
        ...some.map(({ label }) => ({
          heading: strands.length === 1 ? TEXTS.value[locale] : label,
          width: 9 / some.length,
        })),
      ],
      rows: QUANTITIES.flatMap((quantity) => quantityRows(quantity, some, frame, locale)),
    };
  });
}

/** Between each two neighbours, on each arc. Nothing for a single track. */
export function spacingTables(strands: readonly Strand[], locale: Locale): Table[] {
  const tracks = strands.filter(({ isAxis }) => !isAxis);
  const rows = tracks.slice(1).flatMap((inner, i) => {
    const outer = tracks[i];
    const spacing = Math.abs(outer.offset - inner.offset);
    const names = `${outer.track!.name} – ${inner.track!.name}`;
    const widenings = wideningsBetween(arcsOf(outer.curve), arcsOf(inner.curve), spacing);
    // Where one of the two has lost an arc, only the spacing on the straights is known.
    if (!widenings) return [{ cells: [names, '', number(spacing), '', ''] }];
    return widenings.map((widening, arc) => ({
      cells: [names, number(arc + 1, 0), number(spacing), number(1000 * widening, 0), number(spacing + widening)],
    }));
  });
  const plan = columns(locale, [
    [TEXTS.between, 4, 'text'],
    [TEXTS.arc, 2],
    [TEXTS.onStraight, 3.4],
    [TEXTS.widening, 3],
    [TEXTS.onArc, 3],
  ]);
  return rows.length === 0 ? [] : [{ title: TEXTS.spacing[locale], columns: plan, rows }];
}
