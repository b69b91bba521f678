import { converter } from '../../formats/crs.js';
import type { Project, TrackDesign } from '../../formats/project/project.js';
import type { PlacedShape } from '../../geometry/elements/element.js';
import { pathOf } from '../../geometry/elements/path.js';
import { sharpestCurvature } from '../../geometry/elements/shape.js';
import { distanceBetween, headingBetween, toWorld, type Point } from '../../geometry/plane.js';

/** Scale differs between systems, so each element is stretched to end where its end has gone. */
function movedChain(elements: readonly PlacedShape[], move: (point: Point) => Point): PlacedShape[] {
  return elements.map(({ shape, start }) => {
    // Half a loop's length away lies a better baseline than its end.
    const reach = pathOf(shape)(Math.min(shape.length, 2 / sharpestCurvature(shape))).point;
    const [from, to] = [move(start.point), move(toWorld(start, ...reach))];
    const scale = distanceBetween(from, to) / Math.hypot(...reach);
    const { length, startCurvature, endCurvature } = shape;
    return {
      shape: {
        ...shape,
        length: length * scale,
        startCurvature: startCurvature / scale,
        endCurvature: endCurvature / scale,
      },
      start: { point: from, heading: headingBetween(from, to) - Math.atan2(reach[1], reach[0]) },
    };
  });
}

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
