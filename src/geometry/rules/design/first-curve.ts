import { isArc, type CurvePart } from '../../curves/parts.js';
import { proposeCurve, TIDY_RADII } from '../../curves/proposal.js';
import { solveInRoom, type Room } from '../../curves/room.js';
import { isTransition } from '../../elements/shape.js';
import { arcWidening } from '../../parallels/widening.js';
import { DEFAULT_SPEED } from '../../ride/speed.js';
import { limitAt } from '../limits.js';
import { FASTEST } from '../permitted-speed.js';
import { allowedCants, cantChoices } from './cants.js';
import { breachCount, withTransitions } from './proposals.js';
import { baseAlone, shapesAt, type Site, type SiteTrack } from './site.js';

/** A radius of V² over this has a regular cant of about 80 mm, half of what is allowed. */
const COMFORTABLE = 12;
const USUAL_SPACING = 4;
/** Where the room is too small for the design speed, lower ones are tried in these steps, in km/h. */
const SPEED_STEP = 20;

/** A single track is designed so that a second one can be laid on either side without changing it. */
function withSecondTracks(site: Site): Site {
  const beside = (side: number): SiteTrack => ({
    speeds: site.tracks[0].speeds,
    offsetAt: (curvature, arc) => side * (USUAL_SPACING + arcWidening(curvature, arc)),
  });
  return { ...site, tracks: [site.tracks[0], beside(1), beside(-1)] };
}

function atMost(site: Site, most: number): Site {
  const slowed = (track: SiteTrack): SiteTrack => ({
    ...track,
    speeds: { ...track.speeds, speed: Math.min(track.speeds.speed ?? DEFAULT_SPEED, most) },
  });
  return { ...site, tracks: site.tracks.map(slowed) };
}

/** The comfortable radius first, smaller ones for want of room, and then larger ones for want of angle. */
function radiiFor({ limits, room }: Site, arcs: readonly CurvePart[], speed: number): number[] {
  const radii = TIDY_RADII.filter((radius) => radius >= (limitAt(limits.radius, speed) ?? 0));
  const comfortable = radii.findIndex((radius) => radius >= speed ** 2 / COMFORTABLE);
  const ordered = [...radii.slice(0, comfortable + 1).reverse(), ...radii.slice(comfortable + 1)];
  // The gap between its legs fixes a U-turn's radius.
  return room!.corner.parallel && arcs.length === 1 ? ordered.slice(0, 1) : ordered;
}

/** Another radius with its regular cant is better than the comfortable one with a cant that only just passes. */
function passingCurve(site: Site, arcs: readonly CurvePart[], speed: number): CurvePart[] | undefined {
  const canted: CurvePart[][][] = [];
  const firstPassing = (choices: CurvePart[][]): CurvePart[] | undefined => {
    for (const parts of withTransitions(site, choices)) if (breachCount(site, parts) === 0) return parts;
    return undefined;
  };
  for (const radius of radiiFor(site, arcs, speed)) {
    const bare = arcs.map((part) => (isArc(part) ? { ...part, radius } : part));
    if (!site.lay(bare) || allowedCants(baseAlone(site), shapesAt(site, bare)[0]).length === 0) continue;
    const [regular, ...others] = cantChoices(site, bare);
    const parts = firstPassing([regular]);
    if (parts) return parts;
    canted.push(others);
  }
  return canted.reduce<CurvePart[] | undefined>((found, choices) => found ?? firstPassing(choices), undefined);
}

function fastestCurve(site: Site, arcs: readonly CurvePart[]): CurvePart[] | undefined {
  const layouts = site.tracks.length === 1 ? [withSecondTracks(site), site] : [site];
  const designSpeed = Math.min(site.tracks[0].speeds.speed ?? DEFAULT_SPEED, FASTEST);
  for (let speed = designSpeed; speed > 0; speed = SPEED_STEP * Math.ceil(speed / SPEED_STEP - 1)) {
    for (const layout of layouts) {
      const parts = passingCurve(atMost(layout, speed < designSpeed ? speed : FASTEST), arcs, speed);
      if (parts) return parts;
    }
  }
  return undefined;
}

/**
 * A tidy curve with its cant, for a site that has no points to follow, in the first of the rooms that will do. It
 * passes at the design speed, or else at the highest speed that there is room for; failing that it merely fits.
 */
export function curveForSpeed(site: Site, rooms: readonly Room[] = [site.room!]): CurvePart[] | undefined {
  for (const room of rooms) {
    const fitting = proposeCurve(room);
    if (!fitting) continue;
    const arcs = fitting.filter((part) => !isTransition(part));
    return fastestCurve({ ...site, lay: (parts) => solveInRoom(room, parts) && site.lay(parts) }, arcs) ?? fitting;
  }
  return undefined;
}
