import type { SurveyItem } from '../../../formats/project/project.js';
import type { Point } from '../../../geometry/plane.js';
import type { ToolContext } from '../../tool.js';
import { excludedMask } from '../exclusions.js';
import type { CodeGroup } from './codes.js';
import type { Line } from './job.js';
import type { Source } from './sources.js';
import { TEXTS } from './texts.js';

/** One line of a source, or one row of a survey's points: what is recovered on its own. */
export interface Part {
  line: Line;
  /** Tells it from the other parts of its source, if there are any: a line's number, or the points' codes. */
  label?: string;
  /** The list that its points come from. A new recovery from that list replaces the tracks of the last. */
  origin: readonly Point[];
  /** The name of one of its points, or else the number that it has in that list. */
  nameOf(index: number): string;
}

/** A part for each line of a source. */
export function lineParts(context: ToolContext, { lines }: Source): Part[] {
  return lines.map((points, i) => ({
    line: { points, digitised: true },
    label: lines.length > 1 ? context.text(TEXTS.line, { number: i + 1 }) : undefined,
    origin: points,
    nameOf: (index: number) => String(index + 1),
  }));
}

/** A part for each row of the `chosen` codes, or without codes one of the whole survey. Excluded points stay out. */
export function surveyParts(survey: SurveyItem, chosen: readonly CodeGroup[] | undefined, skipsPoor: boolean): Part[] {
  const excluded = excludedMask(survey);
  const partOf = (all: readonly number[], label?: string): Part => {
    const indexes = all.filter((i) => !excluded[i]);
    const pick = <T>(list: readonly T[] | undefined): T[] | undefined => list && indexes.map((i) => list[i]);
    return {
      line: {
        points: pick(survey.points)!,
        names: pick(survey.names),
        quality: skipsPoor ? pick(survey.quality) : undefined,
      },
      label,
      origin: survey.points,
      nameOf: (index) => survey.names?.[indexes[index]] || String(indexes[index] + 1),
    };
  };
  if (!chosen) return [partOf([...survey.points.keys()])];
  const rows = [...new Set(chosen.map(({ row }) => row))].map((row) => chosen.filter((group) => group.row === row));
  return rows.map((groups) =>
    partOf(
      groups.flatMap(({ indexes }) => indexes).sort((a, b) => a - b),
      rows.length > 1 ? groups.map(({ code }) => code).join(', ') : undefined,
    ),
  );
}
