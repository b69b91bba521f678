import { converter } from '../../formats/crs.js';
import { movedChain } from '../../formats/moved.js';
import type { Project, TrackDesign } from '../../formats/project/project.js';
import type { Point } from '../../geometry/plane.js';

function movedTrack(track: TrackDesign, move: (point: Point) => Point): TrackDesign {
  const chainage = track.chainage && {
    ...track.chainage,
    origin: track.chainage.origin && move(track.chainage.origin),
    breaks: track.chainage.breaks.map(({ at, ahead }) => ({ at: move(at), ahead })),
  };
  if (track.kind === 'parallel') return { ...track, chainage };
  if (track.kind === 'chain') return { ...track, chainage, elements: movedChain(track.elements, move) };
  const legs = track.route.legs.map(({ from, to }) => ({ from: move(from), to: move(to) }));
  return { ...track, chainage, route: { ...track.route, legs } };
}

/** The same places in another system. A route's radii and lengths keep their values. */
export function inCrs(project: Project, crs: string): Project {
  if (crs === project.crs) return project;
  const move = converter(project.crs, crs);
  return {
    ...project,
    crs,
    tracks: project.tracks.map((track) => movedTrack(track, move)),
    surveys: project.surveys.map((survey) => ({ ...survey, points: survey.points.map(move) })),
    references: project.references.map((item) => ({ ...item, lines: item.lines.map((line) => line.map(move)) })),
  };
}
