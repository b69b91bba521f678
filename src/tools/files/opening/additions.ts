import { converter } from '../../../formats/crs.js';
import { geoJsonNotice } from '../../../formats/geojson/messages.js';
import { noticeFactory } from '../../../formats/notice.js';
import { itemsOf, type Item, type Project } from '../../../formats/project/project.js';
import { isZone } from '../../../formats/surveys/systems.js';
import type { AlignmentError } from '../../../geometry/language/error.js';
import { distanceBetween, type Point } from '../../../geometry/plane.js';
import { inCrs } from '../../edits/crs.js';
import { newId, withoutItem } from '../../edits/items.js';
import type { SolvedTrack, ToolContext } from '../../tool.js';
import type { Reading } from './job.js';

/** In metres. A GIS that saves the file again may round degrees to seven decimals. */
const MATCH_TOLERANCE = 0.02;

const designNotice = noticeFactory({
  'design-transformed': {
    en: 'The tracks were transformed from {from} to {to}. A route keeps its radii and lengths, so its curves may have moved slightly.',
    pl: 'Tory przeliczono z układu {from} do {to}. Trasa zachowuje promienie i długości, więc jej łuki mogły się nieznacznie przesunąć.',
  },
});

/** A project with the items of another after its own, under new ids and in the other's system. */
export function withPart(base: Project, part: Project): Project {
  const project = inCrs(base, part.crs);
  const first = Number(newId(project));
  const ids = new Map(itemsOf(part).map(({ id }, i) => [id, String(first + i)]));
  const renamed = <T extends Item>(items: readonly T[]): T[] =>
    items.map((item) => ({ ...item, id: ids.get(item.id)! }));
  const tracks = renamed(part.tracks).map((track) =>
    track.kind === 'parallel' ? { ...track, base: ids.get(track.base)! } : track,
  );
  return {
    ...project,
    tracks: [...project.tracks, ...tracks],
    surveys: [...project.surveys, ...renamed(part.surveys)],
    references: [...project.references, ...renamed(part.references)],
  };
}

/** A project without what is left of a part in it. A track that has been edited since is the operator's, and stays. */
export function withoutPart(project: Project, part: Project): Project {
  const contentOf = (item: Item): unknown =>
    'points' in item
      ? item.points
      : 'lines' in item
        ? item.lines
        : 'route' in item
          ? item.route
          : 'elements' in item
            ? item.elements
            : item;
  const contents = new Set(itemsOf(part).map(contentOf));
  return itemsOf(project).reduce(
    (rest, item) => (contents.has(contentOf(item)) ? withoutItem(rest, item.id) : rest),
    project,
  );
}

/** The tracks of a project that is not the editor's own, or why they cannot be built. */
function solved(context: ToolContext, project: Project): readonly SolvedTrack[] | AlignmentError {
  const result = context.preview(project) ? context.tracks : context.problem!.error;
  context.discard();
  return result;
}

/** Whether the lines are still the tracks, or all their elements, one by one in the order in which they were written. */
function liesOn(
  tracks: readonly SolvedTrack[],
  lines: readonly (readonly Point[])[],
  move: (point: Point) => Point,
): boolean {
  const stretches = tracks.flatMap(({ alignment }) => {
    const { elements } = alignment;
    const ends = lines.length === tracks.length ? [{ start: elements[0].start, end: elements.at(-1)!.end }] : elements;
    return ends.map(({ start, end }) => ({ alignment, start, end }));
  });
  const matches = (line: readonly Point[], i: number): boolean => {
    const { alignment, start, end } = stretches[i];
    const ends = [distanceBetween(move(line[0]), start), distanceBetween(move(line.at(-1)!), end)];
    return (
      Math.max(...ends) <= MATCH_TOLERANCE &&
      line.every((point) => Math.abs(alignment.locate(move(point)).offset) <= MATCH_TOLERANCE)
    );
  };
  return stretches.length === lines.length && lines.every(matches);
}

/** An exported GeoJSON with its tracks in place of their lines, if its design still gives those lines. */
export function withDesign(context: ToolContext, reading: Reading, ownZone: boolean): Reading {
  const { part, design, notices } = reading;
  if (!design) return reading;
  const unusable = (error: AlignmentError): Reading => {
    const cause = { en: error.message, pl: error.messageIn('pl') };
    return { ...reading, notices: [...notices, geoJsonNotice('design-unusable', { cause })] };
  };
  const own = { ...design.project, surveys: [], references: [] };
  const tracks = solved(context, own);
  if (tracks instanceof Error) return unusable(tracks);
  const [{ lines, ...item }] = part.references;
  const drawn = new Set(design.lines);
  if (
    !liesOn(
      tracks,
      lines.filter((_, i) => drawn.has(i)),
      converter(part.crs, own.crs),
    )
  )
    return { ...reading, notices: [...notices, geoJsonNotice('design-outdated')] };

  const crs = ownZone && isZone(own.crs) ? own.crs : part.crs;
  const moved = inCrs(own, crs);
  const built = moved === own ? tracks : solved(context, moved);
  if (built instanceof Error) return unusable(built);
  const others = lines.filter((_, i) => !drawn.has(i));
  const rest = inCrs({ ...part, references: others.length > 0 ? [{ ...item, lines: others }] : [] }, crs);
  return {
    format: reading.format,
    part: { ...rest, tracks: moved.tracks },
    notices: [
      ...notices.filter(({ code }) => code !== 'transformed'),
      ...(crs === own.crs ? [] : [designNotice('design-transformed', { from: own.crs, to: crs })]),
    ],
  };
}
