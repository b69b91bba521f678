import type { Report, Sheet, Table } from '../../../formats/reports/report.js';
import { formatNumber, translate, type Locale } from '../../../geometry/language/phrase.js';
import { toLocal } from '../../../geometry/plane.js';
import type { CurveStretch } from '../../../geometry/reports/curve-stretches.js';
import { localFrame, type LocalFrame } from '../../../geometry/reports/local-frame.js';
import { DEFAULT_RULES, limitsOf } from '../../../geometry/rules/tables.js';
import { TABLE_NAMES, TEXTS as RIDE_TEXTS } from '../../ride/texts.js';
import { assumedLines } from '../content/assumed.js';
import { curvesOf, placeName, whereabouts, type Subject } from '../content/subject.js';
import { REPORT_NAMES } from '../content/texts.js';
import { dimensionTables, directionTable, spacingTables } from './dimensions.js';
import { membersOf, strandsOf, type Member, type Strand } from './side-by-side.js';
import { sketchOf } from './sketch.js';
import { SHEET_TEXTS } from './texts.js';
import { descriptionTable, mainPointTable, rideTable } from './track-tables.js';

/** About how many rows each track adds to a sheet. */
const ROWS_PER_TRACK = 40;

function titleOf(subject: Subject): string {
  return `${REPORT_NAMES.sheet[subject.locale]}: ${placeName(subject)}`;
}

function frameLine({ origin, point, tangents, turn, entry, exit }: LocalFrame, locale: Locale): string {
  const [east, north] = point.map((value) => formatNumber(value, locale, 3));
  const line = translate(SHEET_TEXTS.frame, locale, { origin, north, east });
  if (tangents) return line;
  const reason = Math.abs(turn) > Math.PI / 2 ? SHEET_TEXTS.loop : SHEET_TEXTS.parallelLegs;
  return `${line} ${translate(reason, locale, { gap: Math.abs(toLocal(entry, exit.point)[1]) })}`;
}

/** Which limits the permitted speed comes from. */
function limitsLine({ project, locale }: Subject): string {
  const { table, own } = project.rules ?? DEFAULT_RULES;
  return table === 'own'
    ? translate(RIDE_TEXTS.ownLimits, locale, { name: own!.name })
    : translate(RIDE_TEXTS.secondHand, locale, { name: TABLE_NAMES[table] });
}

/** One table for each of the strands, named after it where there are several, with one note under them all. */
function forEach(strands: readonly Strand[], isAlone: boolean, tableOf: (strand: Strand) => Table): Table[] {
  return strands.map((strand, i) => {
    const table = tableOf(strand);
    return isAlone
      ? table
      : {
          ...table,
          title: `${table.title} – ${strand.label}`,
          note: i === strands.length - 1 ? table.note : undefined,
        };
  });
}

function sheetOf(subject: Subject, members: readonly Member[], curve: CurveStretch): Sheet {
  const { project, track, origin, locale } = subject;
  const frame = localFrame(curve.elements, origin);
  const strands = strandsOf(members, curve, locale);
  const inProject = strands.filter((strand) => strand.track);
  const isAlone = strands.length === 1;
  return {
    title: titleOf({ ...subject, curve: curve.number }),
    about: [
      whereabouts(subject, curve),
      frameLine(frame, locale),
      limitsLine(subject),
      ...assumedLines(curve.elements, locale),
    ],
    sketch: sketchOf(
      strands.find((strand) => strand.track === track)!,
      frame,
      locale,
    ),
    tables: [
      directionTable(frame, locale),
      ...dimensionTables(strands, frame, locale),
      ...spacingTables(strands, locale),
      ...forEach(inProject, isAlone, (strand) => mainPointTable(strand, frame, locale)),
      ...forEach(inProject, isAlone, (strand) => descriptionTable(strand, frame, locale)),
      ...forEach(inProject, isAlone, (strand) => rideTable(strand, limitsOf(project.rules), locale)),
    ],
  };
}

/** A sheet for each of the subject's curves, in the frame of the subject's track. */
export function curveSheetReport(subject: Subject): Report {
  const [curves, members] = [curvesOf(subject), membersOf(subject)];
  return {
    title: titleOf(subject),
    locale: subject.locale,
    size: curves.length * members.length * ROWS_PER_TRACK,
    *sheets() {
      for (const curve of curves) yield sheetOf(subject, members, curve);
    },
  };
}
