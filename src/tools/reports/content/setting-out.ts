import type { Report, Row, Table } from '../../../formats/reports/report.js';
import { startFrame } from '../../../geometry/elements/element.js';
import { translate, type Locale } from '../../../geometry/language/phrase.js';
import type { Frame } from '../../../geometry/plane.js';
import { localFrame } from '../../../geometry/reports/local-frame.js';
import { stationsAlong, type Station } from '../../../geometry/reports/stations.js';
import { cantAt } from '../../../geometry/ride/cant.js';
import { assumedLines, assumedTables, assumedWithin } from './assumed.js';
import { CHAINAGE_COLUMN, columns, number, POSITION_COLUMNS, positionCells, roundedAzimuth } from './cells.js';
import { curvesOf, placeName, rangeOf, whereabouts, type Subject } from './subject.js';
import { REPORT_NAMES, TEXTS } from './texts.js';

const OWN = {
  step: {
    en: 'A point every {step} m, with main points and hectometres. A row’s x and y are in the frame of the nearest curve.',
    pl: 'Punkty co {step} m, z punktami głównymi i hektometrami. Współrzędne x i y podano w układzie najbliższego łuku.',
  },
  frames: { en: 'Local frames', pl: 'Układy lokalne' },
  origin: { en: 'Origin', pl: 'Początek układu' },
  trackStart: { en: 'The track’s start', pl: 'Początek toru' },
  O: { en: 'The curve’s start O', pl: 'Początek łuku O' },
  W: { en: 'The vertex W', pl: 'Wierzchołek W' },
};

interface FrameInUse extends Frame {
  curve?: number;
  origin: 'O' | 'W' | 'trackStart';
  /** The distance at which the next frame takes over. */
  until: number;
}

function framesOf(subject: Subject): FrameInUse[] {
  const curves = curvesOf(subject);
  if (curves.length === 0)
    return [{ ...startFrame(subject.track.alignment.elements[0]), origin: 'trackStart', until: Infinity }];
  return curves.map(({ number: curve, elements, to }, i) => ({
    ...localFrame(elements, subject.origin),
    curve,
    until: (to + (curves[i + 1]?.from ?? Infinity)) / 2,
  }));
}

function frameTable(frames: readonly FrameInUse[], locale: Locale): Table {
  return {
    title: OWN.frames[locale],
    columns: columns(locale, [
      [TEXTS.curve, 1, 'text'],
      [OWN.origin, 3, 'text'],
      ['X_0 [m]', 2],
      ['Y_0 [m]', 2],
      ['β [rad]', 2],
    ]),
    rows: frames.map(({ curve, origin, point, heading }) => ({
      cells: [number(curve, 0), OWN[origin][locale], number(point[1]), number(point[0]), number(heading, 8)],
    })),
    note: TEXTS.axes[locale],
  };
}

function* rowsOf({ track }: Subject, stations: Iterable<Station>, frames: readonly FrameInUse[]): Generator<Row> {
  let current = 0;
  for (const { distance, chainage, name } of stations) {
    while (distance > frames[current].until) current++;
    const frame = frames[current];
    const { point, heading } = track.alignment.poseAt(distance);
    const cant = Math.abs(cantAt(track.alignment, distance));
    yield {
      strong: name !== '',
      cells: [
        name,
        { chainage },
        number(frame.curve, 0),
        ...positionCells(frame, point),
        number(roundedAzimuth(heading), 4),
        number(cant, 0),
      ],
    };
  }
}

/** Refuses a step that is no length, or that would give too many rows, before it makes any. */
export function settingOutReport(subject: Subject, step: number): Report {
  const { track, locale } = subject;
  const { from, to } = rangeOf(subject);
  const stations = stationsAlong(track.alignment, track.chainage, { step, from, to, locale });
  const frames = framesOf(subject).filter(({ until }, i, all) => until >= from && !(all[i - 1]?.until >= to));
  const title = `${REPORT_NAMES.settingOut[locale]}: ${placeName(subject)}`;
  const table: Table = {
    title: placeName(subject),
    columns: columns(locale, [
      [TEXTS.point, 13, 'text'],
      CHAINAGE_COLUMN,
      [TEXTS.curve, 5],
      ...POSITION_COLUMNS,
      [TEXTS.azimuth, 11],
      [TEXTS.cant, 13],
    ]),
    rows: { [Symbol.iterator]: () => rowsOf(subject, stations, frames) },
  };
  const assumed = assumedWithin(subject, { from, to });
  const about = [
    whereabouts(subject, { from, to }),
    translate(OWN.step, locale, { step }),
    ...assumedLines(assumed, locale),
  ];
  return {
    title,
    locale,
    size: stations.count,
    sheets: () => [{ title, about, tables: [frameTable(frames, locale), table, ...assumedTables(subject, assumed)] }],
  };
}
