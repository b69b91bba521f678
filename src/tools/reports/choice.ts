import type { SurveyItem } from '../../formats/project/project.js';
import type { Report } from '../../formats/reports/report.js';
import { AlignmentError, errorFactory } from '../../geometry/language/error.js';
import { creditsOf } from './content/credits.js';
import { curvesOf, type Subject } from './content/subject.js';
import { settingOutReport } from './content/setting-out.js';
import { slewReport } from './content/slews.js';
import type { REPORT_NAMES } from './content/texts.js';
import { curveSheetReport } from './curve-sheet/report.js';

/** All that a report depends on. */
export interface Choice extends Subject {
  kind: keyof typeof REPORT_NAMES;
  step: number;
  survey?: SurveyItem;
  /** Thins the slew table. */
  slewStep?: number;
}

const choiceError = errorFactory({
  'no-curves': {
    en: '“{track}” has no curve, so it has no curve sheet. Its setting-out table works.',
    pl: '„{track}” nie ma łuków, więc nie ma karty łuku. Można sporządzić tabelę tyczenia.',
  },
  'no-survey': {
    en: 'A slew table compares a track with a survey. Open a list of points first.',
    pl: 'Tabela przesunięć porównuje tor z pomiarem. Najpierw otwórz wykaz punktów.',
  },
});

function contentOf(choice: Choice): Report {
  const { kind, track, survey } = choice;
  if (kind === 'settingOut') return settingOutReport(choice, choice.step);
  if (kind === 'slews') {
    if (!survey) throw choiceError('no-survey');
    return slewReport(choice, survey, choice.slewStep);
  }
  if (curvesOf(choice).length === 0) throw choiceError('no-curves', { track: track.name });
  return curveSheetReport(choice);
}

/** The report, dated today, or why there can be none. */
export function reportOf(choice: Choice): Report | AlignmentError {
  try {
    return { ...contentOf(choice), credits: creditsOf(choice.project, new Date(), choice.locale) };
  } catch (error) {
    if (error instanceof AlignmentError) return error;
    throw error;
  }
}
