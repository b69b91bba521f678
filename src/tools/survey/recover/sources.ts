import { containsCoordinate, intersectsSegment, type Extent } from 'ol/extent.js';
import type { SurveyItem } from '../../../formats/project/project.js';
import { distanceBetween, type Point } from '../../../geometry/plane.js';
import type { Pointer, ToolContext } from '../../tool.js';
import { keptPoints } from '../exclusions.js';
import { TEXTS } from './texts.js';

/** What the operator can choose to recover: a survey, the lines of a file or of a host's layer, or one clicked line. */
export interface Source {
  id: string;
  name: string;
  /** Of a survey, its points as one list. */
  lines: readonly (readonly Point[])[];
  survey?: SurveyItem;
}

/** Lines of fewer vertices are more likely a route polygon than a track, and are offered after the others. */
const FEWEST_TRACK_VERTICES = 5;

const ofSurvey = (survey: SurveyItem): Source => ({ id: survey.id, name: survey.name, lines: [survey.points], survey });

/** All that is switched on, the likeliest first: what was opened last, and then the host's layers from the top. */
export function sourcesOf(context: ToolContext): Source[] {
  const { surveys, references } = context.project;
  const own = [
    ...surveys.filter(({ hidden }) => !hidden).map(ofSurvey),
    ...references.filter(({ hidden }) => !hidden),
  ].sort((a, b) => Number(b.id) - Number(a.id));
  const hosts = context.hostLayers().map(({ id, name, lines }, i) => ({
    id: `layer ${id}`,
    name: name ?? context.text(TEXTS.layer, { number: i + 1 }),
    lines,
  }));
  const isPolygon = ({ lines }: Source): number => Number(lines.every(({ length }) => length < FEWEST_TRACK_VERTICES));
  return [...own, ...hosts.reverse()].sort((a, b) => isPolygon(a) - isPolygon(b));
}

/** The lines of a source that reach into an extent. A survey does so only with a point. */
export function linesWithin({ lines, survey }: Source, extent: Extent): Source['lines'] {
  const reaches = (point: Point, i: number, line: readonly Point[]): boolean =>
    containsCoordinate(extent, point as [number, number]) ||
    (!survey && i > 0 && intersectsSegment(extent, line[i - 1] as [number, number], point as [number, number]));
  return lines.filter((line) => line.some(reaches));
}

/** The survey or the single line under the pointer. */
export function sourceAt(context: ToolContext, pointer: Pointer): Source | undefined {
  const sources = sourcesOf(context);
  const snapped = context.snap(pointer);
  const ofPoint = snapped && sources.find(({ survey }) => survey?.points.includes(snapped));
  const points = ofPoint ? undefined : context.pickLeg(pointer)?.along;
  if (!points) return ofPoint;
  const ofLeg = sources.find(({ survey }) => survey && keptPoints(survey) === points);
  if (ofLeg) return ofLeg;
  // The picker has its own copy of a host's line.
  const isCopy = (line: readonly Point[]): boolean =>
    line.length === points.length && line.every((point, i) => distanceBetween(point, points[i]) === 0);
  const line = sources.flatMap(({ lines }) => lines).find(isCopy);
  const clicked = { id: '', name: context.text(TEXTS.clickedLine) };
  // What is no layer's line is a host's layer of points, or a line in a vector tile.
  return line ? { ...clicked, lines: [line] } : ofSurvey({ ...clicked, points });
}
