import type { Cell, Row, Table } from '../../../formats/reports/report.js';
import { elementIndexAt } from '../../../geometry/alignment.js';
import type { Mark } from '../../../geometry/chainage/marks.js';
import type { Element } from '../../../geometry/elements/element.js';
import { isTransition } from '../../../geometry/elements/shape.js';
import { translate, type Locale } from '../../../geometry/language/phrase.js';
import { LENGTH_TOLERANCE, type Frame } from '../../../geometry/plane.js';
import { POLYNOMIAL_TOLERANCE } from '../../../geometry/reports/equations.js';
import { localFrame } from '../../../geometry/reports/local-frame.js';
import { cantAtEnds } from '../../../geometry/ride/cant.js';
import { DEFAULT_SPEED } from '../../../geometry/ride/speed.js';
import { rideOn } from '../../../geometry/ride/values.js';
import type { Limits } from '../../../geometry/rules/limits.js';
import { permittedSpeed } from '../../../geometry/rules/permitted-speed.js';
import { elementName } from '../content/assumed.js';
import { CHAINAGE_COLUMN, columns, number, POSITION_COLUMNS, positionCells, roundedAzimuth } from '../content/cells.js';
import { TEXTS } from '../content/texts.js';
import { elementFormulas } from './formulas.js';
import type { Strand } from './side-by-side.js';
import { SHEET_TEXTS } from './texts.js';

function numberedName(element: Element, index: number, locale: Locale): string {
  return `${index + 1}. ${elementName(element, locale)}`;
}

export function mainPointsOf({ marks, curve }: Strand): Mark[] {
  const [from, to] = [curve.from - LENGTH_TOLERANCE, curve.to + LENGTH_TOLERANCE];
  return marks
    .slice(elementIndexAt(marks, from), elementIndexAt(marks, to) + 1)
    .filter(({ distance }) => distance > from);
}

export function mainPointTable(strand: Strand, frame: Frame, locale: Locale): Table {
  const rows = mainPointsOf(strand).map(({ name, chainage, point, heading }): Cell[] => [
    name,
    { chainage },
    ...positionCells(frame, point),
    number(roundedAzimuth(heading), 4),
  ]);
  const { tangents } = localFrame(strand.curve.elements, 'W');
  if (tangents) rows.push([SHEET_TEXTS.vertex[locale], '', ...positionCells(frame, tangents.vertex), '']);
  return {
    title: SHEET_TEXTS.mainPoints[locale],
    columns: columns(locale, [[TEXTS.point, 10, 'text'], CHAINAGE_COLUMN, ...POSITION_COLUMNS, [TEXTS.azimuth, 12]]),
    rows: rows.map((cells) => ({ cells })),
  };
}

export function descriptionTable({ curve }: Strand, frame: Frame, locale: Locale): Table {
  const key = translate(SHEET_TEXTS.descriptionKey, locale, { tolerance: 1000 * POLYNOMIAL_TOLERANCE });
  return {
    title: SHEET_TEXTS.description[locale],
    columns: columns(locale, [
      [TEXTS.element, 20, 'text'],
      [SHEET_TEXTS.equations, 80, 'text'],
    ]),
    rows: curve.elements.map((element, i) => ({
      cells: [numberedName(element, i, locale), { term: elementFormulas(frame, element, locale).join('\n') }],
    })),
    note: [TEXTS.axes[locale], ...(curve.elements.some(isTransition) ? [key] : [])].join(' '),
  };
}

export function rideTable({ alignment: { elements }, curve, speeds }: Strand, limits: Limits, locale: Locale): Table {
  const rows = curve.elements.flatMap((element, i): Row[] => {
    if (element.type === 'straight') return [];
    const ride = rideOn(elements, curve.first + i, speeds);
    const cant = isTransition(element) ? undefined : Math.abs(cantAtEnds(elements, curve.first + i)[0]);
    const onArc = [number(cant, 0), number(ride.acceleration), number(ride.deficiency, 0), number(ride.excess, 0)];
    const onRamp = [number(ride.cantGradient), number(ride.cantRate), number(ride.deficiencyRate), number(ride.jerk)];
    return [{ cells: [numberedName(element, i, locale), number(ride.speed, 0), ...onArc, ...onRamp] }];
  });
  const stretch = { shapes: elements, speeds, from: curve.first, to: curve.first + curve.elements.length - 1 };
  const permitted = [SHEET_TEXTS.permitted[locale], number(permittedSpeed([stretch], limits).speed, 0)];
  const isAssumed = speeds.speed === undefined && !curve.elements.some(({ speed }) => speed !== undefined);
  const assumed = isAssumed ? [translate(SHEET_TEXTS.assumedSpeed, locale, { speed: DEFAULT_SPEED })] : [];
  const headings = [
    'V [km/h]',
    'h [mm]',
    'a [m/s²]',
    'I [mm]',
    'E [mm]',
    'i [mm/m]',
    'f [mm/s]',
    'dI/dt [mm/s]',
    'ψ [m/s³]',
  ];
  return {
    title: SHEET_TEXTS.ride[locale],
    columns: columns(locale, [
      [TEXTS.element, 24, 'text'],
      ...headings.map((heading) => [heading, heading.length + 1] as const),
    ]),
    rows: [...rows, { cells: [...permitted, ...headings.slice(1).map(() => '')] }],
    note: [...assumed, SHEET_TEXTS.rideKey[locale]].join(' '),
  };
}
