import { extentOf } from '../../../formats/extent.js';
import type { Project } from '../../../formats/project/project.js';
import type { Point } from '../../../geometry/plane.js';
import type { ToolContext } from '../../tool.js';
import { coordinates } from '../../ui/format.js';
import type { Reading } from './job.js';
import { TEXTS } from './texts.js';

/** A file of many alignments can have something to say of each. */
const MOST_NOTICES = 6;

/** What was found in a file, in a sentence or two. */
export function summaryOf(context: ToolContext, name: string, { format, part }: Reading): string {
  const { crs, tracks, surveys, references } = part;
  const say = (phrase: keyof typeof TEXTS, values = {}): string => context.text(TEXTS[phrase], { crs, ...values });
  const [points, lines] = [surveys.at(0)?.points, references.at(0)?.lines.length];
  const fixed = tracks.filter(({ kind }) => kind === 'chain').length;
  if (format === 'project') return `${name}: ${say('project')}`;
  if (tracks.length > 0) {
    const found = say(tracks.length > 1 ? 'tracks' : 'track', { count: tracks.length });
    return `${name}: ${found}${format === 'landxml' && fixed > 0 ? ` ${say('fixed', { count: fixed })}` : ''}`;
  }
  if (!points) return `${name}: ${say('lines', { count: lines })}`;
  if (lines) return `${name}: ${say('pointsAndLines', { count: points.length, lines })}`;
  return `${name}: ${say('points', { count: points.length })} ${say('first', { place: coordinates(points[0], context.locale) })}`;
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
