import type { SurveyItem } from '../../../formats/project/project.js';
import type { Report, Row, Table } from '../../../formats/reports/report.js';
import { elementIndexAt } from '../../../geometry/alignment.js';
import { chainageAt } from '../../../geometry/chainage/chainage.js';
import { checkPositive } from '../../../geometry/language/checks.js';
import { errorFactory } from '../../../geometry/language/error.js';
import { translate, type Locale, type Phrase } from '../../../geometry/language/phrase.js';
import type { Slew } from '../../../geometry/surveys/slews.js';
import { WORDS } from '../../ui/words.js';
import { assumedLines, assumedWithin, elementName } from './assumed.js';
import { CHAINAGE_COLUMN, columns, GRID_COLUMNS, number } from './cells.js';
import { LISTED_REACH, slewPoints, type SlewPoints } from './slew-points.js';
import { placeName, rangeOf, whereabouts, type Subject } from './subject.js';
import { REPORT_NAMES, TEXTS } from './texts.js';

const OWN = {
  survey: { en: 'Survey: {name}.', pl: 'Pomiar: {name}.' },
  antenna: {
    en: 'The slews allow for the lean of an antenna {height} m above the rails; X and Y are as surveyed.',
    pl: 'Przesunięcia uwzględniają wychylenie anteny na wysokości {height} m nad szynami; X i Y podano według pomiaru.',
  },
  thinned: {
    en: 'Points are listed about every {step} m, with the largest slews. The summary also covers those in between.',
    pl: 'Punkty wykazano co około {step} m, wraz z największymi przesunięciami. Podsumowanie obejmuje też punkty pośrednie.',
  },
  listed: { en: 'Points in the table: {listed} of {all}.', pl: 'Punkty w tabeli: {listed} z {all}.' },
  unlisted: { en: 'Left out: {reasons}.', pl: 'Pominięte: {reasons}.' },
  far: {
    en: 'Points too far away to be points of this track: {count}. They are marked “{mark}”, and the summary leaves them out.',
    pl: 'Punkty zbyt odległe, by należały do tego toru: {count}. Oznaczono je „{mark}” i pominięto w podsumowaniu.',
  },
  farMark: { en: 'Far point', pl: 'Punkt odległy' },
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

/** Why points are not in the table. */
const REASONS = {
  beyond: {
    en: '{count} beyond the ends of the track or over {reach} m from it',
    pl: '{count} poza końcami toru lub ponad {reach} m od niego',
  },
  elsewhere: { en: '{count} outside this stretch', pl: '{count} poza tym odcinkiem' },
  excluded: { en: '{count} excluded', pl: '{count} z powodu wyłączenia' },
  thinned: { en: '{count} between the steps', pl: '{count} z powodu kroku tabeli' },
} satisfies Record<string, Phrase>;

const slewError = errorFactory({
  'no-slews': {
    en: 'No point of “{survey}” lies along “{place}”. {unlisted} Choose another survey, track or curve.',
    pl: 'Żaden punkt pomiaru „{survey}” nie leży wzdłuż „{place}”. {unlisted} Wybierz inny pomiar, tor albo łuk.',
  },
});

function isExtreme({ slews }: SlewPoints, index: number): boolean {
  return index === slews.left?.index || index === slews.right?.index;
}

/** The first point of each step and the largest slews. Far points are thinned apart, so that none displaces a near one. */
function thinned(points: SlewPoints, step: number): number[] {
  const last = { near: NaN, far: NaN };
  return points.listed.filter((index) => {
    const group = points.isFar(index) ? 'far' : 'near';
    const previous = last[group];
    last[group] = Math.floor(points.located.distance[index] / step);
    return last[group] !== previous || isExtreme(points, index);
  });
}

function moveText(slew: number, locale: Locale): string {
  return Math.abs(slew) < 0.5 ? '' : (slew > 0 ? WORDS.right : WORDS.left)[locale];
}

function* rowsOf(
  { track, locale }: Subject,
  survey: SurveyItem,
  points: SlewPoints,
  order: readonly number[],
): Generator<Row> {
  const { elements } = track.alignment;
  for (const index of order) {
    const [distance, slew] = [points.located.distance[index], 1000 * points.located.offset[index]];
    const [east, north] = survey.points[index];
    yield {
      strong: isExtreme(points, index),
      cells: [
        survey.names?.[index] || number(index + 1, 0),
        elementName(elements[elementIndexAt(elements, distance)], locale),
        { chainage: chainageAt(track.chainage, distance) },
        number(north),
        number(east),
        number(slew, 0),
        points.isFar(index) ? OWN.farMark[locale] : moveText(slew, locale),
      ],
    };
  }
}

/** How many points are not in the table, for each reason. Empty if all are in it. */
function unlistedText({ listed, unlisted }: SlewPoints, rows: number, locale: Locale): string {
  const counts = { ...unlisted, thinned: listed.length - rows };
  const reasons = (Object.keys(REASONS) as (keyof typeof REASONS)[])
    .filter((reason) => counts[reason] > 0)
    .map((reason) => translate(REASONS[reason], locale, { count: counts[reason], reach: LISTED_REACH }));
  return reasons.length === 0 ? '' : translate(OWN.unlisted, locale, { reasons: reasons.join(', ') });
}

/** Accounts for every point of the survey. */
function countLines(points: SlewPoints, order: readonly number[], locale: Locale): string[] {
  const listed = translate(OWN.listed, locale, { listed: order.length, all: points.located.distance.length });
  const far = points.listed.length - points.slews.index.length;
  return [
    `${listed} ${unlistedText(points, order.length, locale)}`.trim(),
    ...(far > 0 ? [translate(OWN.far, locale, { count: far, mark: OWN.farMark })] : []),
  ];
}

function summaryOf({ locale }: Subject, { slews, unlisted }: SlewPoints): Table {
  const { index, rms, left, right } = slews;
  const millimetres = (metres: number): number | undefined => (index.length > 0 ? 1000 * metres : undefined);
  const size = (slew?: Slew): number | undefined => millimetres(Math.abs(slew?.offset ?? 0));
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
          number(unlisted.excluded, 0),
          number(millimetres(rms), 1),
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
  const points = slewPoints(survey, track, { from, to });
  if (points.listed.length === 0) {
    const unlisted = { en: unlistedText(points, 0, 'en'), pl: unlistedText(points, 0, 'pl') };
    throw slewError('no-slews', { survey: survey.name, place: placeName(subject), unlisted });
  }

  const order = step === undefined ? points.listed : thinned(points, step);
  const title = `${REPORT_NAMES.slews[locale]}: ${placeName(subject)}`;
  const about = [
    whereabouts(subject, { from, to }),
    translate(OWN.survey, locale, { name: survey.name }),
    ...countLines(points, order, locale),
    ...(survey.antennaHeight ? [translate(OWN.antenna, locale, { height: survey.antennaHeight })] : []),
    ...(step ? [translate(OWN.thinned, locale, { step })] : []),
    ...assumedLines(assumedWithin(subject, { from, to }), locale),
  ];
  const table: Table = {
    title: placeName(subject),
    columns: columns(locale, [
      [TEXTS.point, 12, 'text'],
      [TEXTS.element, 22, 'text'],
      CHAINAGE_COLUMN,
      ...GRID_COLUMNS,
      [OWN.slew, 16],
      [OWN.move, 17],
    ]),
    rows: { [Symbol.iterator]: () => rowsOf(subject, survey, points, order) },
  };
  return {
    title,
    locale,
    size: order.length,
    sheets: () => [{ title, about, tables: [summaryOf(subject, points), table] }],
  };
}
