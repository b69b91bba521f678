import type { SurveyItem } from '../../../formats/project/project.js';
import type { Report, Row, Table } from '../../../formats/reports/report.js';
import { elementIndexAt } from '../../../geometry/alignment.js';
import { chainageAt } from '../../../geometry/chainage/chainage.js';
import { checkPositive } from '../../../geometry/language/checks.js';
import { errorFactory } from '../../../geometry/language/error.js';
import { translate } from '../../../geometry/language/phrase.js';
import { slewsOf, type Slew, type Slews } from '../../../geometry/surveys/slews.js';
import { locateSurvey } from '../../survey/beside.js';
import { excludedMask } from '../../survey/exclusions.js';
import { ELEMENT_NAMES, WORDS } from '../../ui/words.js';
import { CHAINAGE_COLUMN, columns, GRID_COLUMNS, number } from './cells.js';
import { placeName, rangeOf, whereabouts, type Subject } from './subject.js';
import { REPORT_NAMES, TEXTS } from './texts.js';

const OWN = {
  survey: { en: 'Survey: {name}.', pl: 'Pomiar: {name}.' },
  antenna: {
    en: 'The slews allow for the lean of an antenna {height} m above the rails; X and Y are as surveyed.',
    pl: 'Przesunięcia uwzględniają wychylenie anteny na wysokości {height} m nad szynami; X i Y podano według pomiaru.',
  },
  thinned: {
    en: 'Points are listed about every {step} m, with the largest slews. The summary covers all of them.',
    pl: 'Punkty wykazano co około {step} m, wraz z największymi przesunięciami. Podsumowanie obejmuje wszystkie.',
  },
  summary: { en: 'Summary', pl: 'Podsumowanie' },
  count: { en: 'Points', pl: 'Liczba punktów' },
  excluded: { en: 'Excluded', pl: 'Wyłączone' },
  rms: { en: 'RMS [mm]', pl: 'RMS [mm]' },
  mostLeft: { en: 'Largest move left [mm]', pl: 'Największe w lewo [mm]' },
  mostRight: { en: 'Largest move right [mm]', pl: 'Największe w prawo [mm]' },
  slew: { en: 'Slew [mm]', pl: 'Przesunięcie [mm]' },
  move: { en: 'Move the track', pl: 'Przesunąć tor' },
  sign: {
    en: 'Facing rising chainage, a positive slew means that the track lies left of the design and has to move right.',
    pl: 'Patrząc zgodnie z kilometrażem, wartość dodatnia oznacza, że tor leży na lewo od projektu i trzeba go przesunąć w prawo.',
  },
};

const slewError = errorFactory({
  'no-slews': {
    en: 'No point of “{survey}” lies along “{place}”. Choose another survey, track or curve.',
    pl: 'Żaden punkt pomiaru „{survey}” nie leży wzdłuż „{place}”. Wybierz inny pomiar, tor albo łuk.',
  },
});

/** Positions in the lists of `slews`, in the order of the track. With a step, the first point of each and the extremes. */
function listed({ index, distance, left, right }: Slews, step?: number): number[] {
  const order = Array.from(index.keys()).sort((a, b) => distance[a] - distance[b]);
  if (step === undefined) return order;
  const stretch = (n: number): number => Math.floor(distance[order[n]] / step);
  return order.filter((i, n) => stretch(n) !== stretch(n - 1) || index[i] === left?.index || index[i] === right?.index);
}

function* rowsOf(
  { track, locale }: Subject,
  survey: SurveyItem,
  slews: Slews,
  order: readonly number[],
): Generator<Row> {
  const { elements } = track.alignment;
  for (const i of order) {
    const [index, distance, slew] = [slews.index[i], slews.distance[i], 1000 * slews.offset[i]];
    const [east, north] = survey.points[index];
    const { type } = elements[elementIndexAt(elements, distance)];
    yield {
      strong: index === slews.left?.index || index === slews.right?.index,
      cells: [
        survey.names?.[index] || number(index + 1, 0),
        translate(ELEMENT_NAMES[type] ?? type, locale),
        { chainage: chainageAt(track.chainage, distance) },
        number(north),
        number(east),
        number(slew, 0),
        Math.abs(slew) < 0.5 ? '' : (slew > 0 ? WORDS.right : WORDS.left)[locale],
      ],
    };
  }
}

function summaryOf({ locale }: Subject, { index, rms, left, right }: Slews, excluded: number): Table {
  const size = (slew?: Slew): number => 1000 * Math.abs(slew?.offset ?? 0);
  return {
    title: OWN.summary[locale],
    columns: columns(locale, [
      [OWN.count, 2],
      [OWN.excluded, 2],
      [OWN.rms, 2],
      [OWN.mostLeft, 3],
      [OWN.mostRight, 3],
    ]),
    rows: [
      {
        cells: [
          number(index.length, 0),
          number(excluded, 0),
          number(1000 * rms, 1),
          number(size(right), 0),
          number(size(left), 0),
        ],
      },
    ],
    note: OWN.sign[locale],
  };
}

/** How far each surveyed point has to move to lie on the track. `step` thins a dense survey. */
export function slewReport(subject: Subject, survey: SurveyItem, step?: number): Report {
  const { track, locale } = subject;
  if (step !== undefined) checkPositive(step, 'step');
  const { from, to } = rangeOf(subject);
  const located = locateSurvey(survey, track);
  const isOutside = (i: number): boolean =>
    (from > 0 && located.distance[i] < from) || (to < track.alignment.length && located.distance[i] > to);
  const within = { ...located, offset: located.offset.map((offset, i) => (isOutside(i) ? NaN : offset)) };
  const slews = slewsOf(within, excludedMask(survey));
  if (slews.index.length === 0) throw slewError('no-slews', { survey: survey.name, place: placeName(subject) });

  const order = listed(slews, step);
  const excluded = slewsOf(within).index.length - slews.index.length;
  const title = `${REPORT_NAMES.slews[locale]}: ${placeName(subject)}`;
  const about = [
    whereabouts(subject, { from, to }),
    translate(OWN.survey, locale, { name: survey.name }),
    ...(survey.antennaHeight ? [translate(OWN.antenna, locale, { height: survey.antennaHeight })] : []),
    ...(step ? [translate(OWN.thinned, locale, { step })] : []),
  ];
  const table: Table = {
    title: placeName(subject),
    columns: columns(locale, [
      [TEXTS.point, 12, 'text'],
      [TEXTS.element, 18, 'text'],
      CHAINAGE_COLUMN,
      ...GRID_COLUMNS,
      [OWN.slew, 18],
      [OWN.move, 15],
    ]),
    rows: { [Symbol.iterator]: () => rowsOf(subject, survey, slews, order) },
  };
  return {
    title,
    locale,
    size: order.length,
    sheets: () => [{ title, about, tables: [summaryOf(subject, slews, excluded), table] }],
  };
}
