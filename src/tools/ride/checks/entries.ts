import type { Project } from '../../../formats/project/project.js';
import { chainageAt } from '../../../geometry/chainage/chainage.js';
import { formatChainage } from '../../../geometry/chainage/notation.js';
import type { Locale } from '../../../geometry/language/phrase.js';
import type { Point } from '../../../geometry/plane.js';
import { findingsOf, type Finding } from '../../../geometry/rules/findings.js';
import type { Limits } from '../../../geometry/rules/limits.js';
import { limitsOf } from '../../../geometry/rules/tables.js';
import { speedsOf } from '../../edits/items.js';
import type { SolvedTrack } from '../../tool.js';

/** A finding on a track of the project. */
export interface Entry extends Finding {
  track: SolvedTrack;
}

const known = new WeakMap<SolvedTrack, { limits: Limits; speeds: string; entries: Entry[] }>();

/** The findings of every track. Only a track that has changed is checked again. */
export function entriesOf(project: Project, tracks: readonly SolvedTrack[]): Entry[] {
  const limits = limitsOf(project.rules);
  // The project can hold a speed that is still being typed; the tracks hold the last that made sense.
  const built = { ...project, tracks: tracks.map(({ design }) => design) };
  return tracks.flatMap((track) => {
    const speeds = speedsOf(built, track.id);
    const before = known.get(track);
    if (before?.limits === limits && before.speeds === JSON.stringify(speeds)) return before.entries;
    const entries = findingsOf(track.alignment, speeds, limits).map((finding) => ({ ...finding, track }));
    known.set(track, { limits, speeds: JSON.stringify(speeds), entries });
    return entries;
  });
}

export function middleOf({ track, start, end }: Entry): Point {
  return track.alignment.poseAt((start + end) / 2).point;
}

export function placeText({ track, start, end }: Entry, locale: Locale): string {
  const from = formatChainage(chainageAt(track.chainage, start), locale);
  const to = end > start ? ` – ${formatChainage(chainageAt(track.chainage, end, 'back'), locale)}` : '';
  return `${track.name} · km ${from}${to}`;
}
