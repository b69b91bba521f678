import { extentOf } from '../../../formats/extent.js';
import type { Project } from '../../../formats/project/project.js';
import type { Point } from '../../../geometry/plane.js';
import type { ToolContext } from '../../tool.js';
import { coordinates } from '../../ui/format.js';
import type { Reading } from './job.js';
import { TEXTS, THINGS } from './texts.js';

/** A file of many alignments can have something to say of each. */
const MOST_NOTICES = 6;

/** What was found in a file, in a sentence or two. */
export function summaryOf(context: ToolContext, name: string, { format, part }: Reading): string {
  const { crs, tracks, surveys, references } = part;
  if (format === 'project') return context.text(TEXTS.project, { name, crs });
  const points = surveys.at(0)?.points ?? [];
  const counts = { tracks: tracks.length, lines: references.at(0)?.lines.length ?? 0, points: points.length };
  const things = (Object.keys(THINGS) as (keyof typeof THINGS)[])
    .filter((kind) => counts[kind] > 0)
    .map((kind) => context.text(THINGS[kind][counts[kind] > 1 ? 1 : 0], { count: counts[kind] }));
  const fixed = format === 'landxml' ? tracks.filter(({ kind }) => kind === 'chain').length : 0;
  return [
    context.text(TEXTS.found, { name, crs, things: things.join(context.text(TEXTS.and)) }),
    ...(fixed > 0 ? [context.text(TEXTS.fixed, { count: fixed })] : []),
    ...(things.length === 1 && points.length > 0
      ? [context.text(TEXTS.first, { place: coordinates(points[0], context.locale) })]
      : []),
  ].join(' ');
}

export function noticeTexts({ locale }: ToolContext, { notices }: Reading, most = Infinity): string[] {
  const texts = notices.slice(0, most).map((notice) => notice.messageIn(locale));
  return notices.length > most ? [...texts, '…'] : texts;
}

/** All that was assumed or left out, as one message. */
export function warningOf(context: ToolContext, reading: Reading): string {
  return noticeTexts(context, reading, MOST_NOTICES).join(' ');
}

/** Brings a part into view. Its tracks are the last ones on the map. */
export function showPart(context: ToolContext, { tracks, surveys, references }: Project): void {
  const onTracks = context.tracks
    .slice(context.tracks.length - tracks.length)
    .map(({ alignment }) =>
      alignment.elements.flatMap(({ start, end, distance, length }): Point[] => [
        start,
        end,
        alignment.poseAt(distance + length / 2).point,
      ]),
    );
  const groups = [...onTracks, ...surveys.map(({ points }) => points), ...references.flatMap(({ lines }) => lines)];
  if (groups.length > 0) context.show(extentOf(groups));
}
