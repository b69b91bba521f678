import { solveInRoom } from '../../curves/room.js';
import { finished, observe, withLegs, type Observations } from '../curve-fit.js';
import { curveAt, FIXED_LEGS, type Curve, type Parameter } from './unknowns.js';

// The particle swarm of Koc, Chrostowski and Palikowska, with their settings.
const ITERATIONS = 100;
const [FIRST_INERTIA, LAST_INERTIA] = [0.9, 0.4];
const [OWN_WEIGHT, GROUP_WEIGHT] = [0.7, 1.47];

// These two are not from the paper.
const PARTICLES = 30;
/** The search reaches this factor either way from each value that it starts with. */
const REACH = { radius: 1.1, length: 2 };

/** Mulberry32: the same numbers in [0, 1) for the same seed. */
function randomFrom(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Σ|Δy|/n² over the n points on the arcs, with y square to the bisector of the legs. */
function swarmCost({ room, parts }: Curve, observations: Observations): number {
  const curve = solveInRoom(room, parts);
  if (!curve) return Infinity;
  const alignment = withLegs(room.corner, curve);
  const { distance, offset } = observe(alignment, observations);
  const bisector = room.corner.entry.heading + room.corner.angle / 2;
  let [sum, count] = [0, 0];
  for (const arc of alignment.elements.filter(({ type }) => type === 'arc')) {
    for (let i = 0; i < distance.length; i++) {
      const along = distance[i] - arc.distance;
      if (along < 0 || along > arc.length) continue;
      // In a loop the track runs square to the bisector, where Δy has no bound.
      sum +=
        Math.abs(offset[i]) /
        Math.max(Math.abs(Math.cos(arc.startHeading + arc.startCurvature * along - bisector)), 0.1);
      count++;
    }
  }
  return count === 0 ? Infinity : sum / count ** 2;
}

/** Searches between fixed legs, and yields the share that is done after each iteration. Nothing, if no curve fits. */
export function* swarmFit(
  start: Curve,
  observations: Observations,
  parameters: readonly Parameter[],
  seed: number,
): Generator<number, Curve | undefined> {
  const random = randomFrom(seed);
  const freedom = { parameters, legs: FIXED_LEGS };
  const bounds = parameters.map(({ key }) => Math.log(REACH[key]));
  const particles = Array.from({ length: PARTICLES }, () => {
    const place = bounds.map((bound) => bound * (2 * random() - 1));
    return { place, velocity: bounds.map(() => 0), best: { place, cost: Infinity } };
  });
  let leader = { place: bounds.map(() => 0), cost: Infinity };
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    for (const particle of particles) {
      const cost = swarmCost(curveAt(start, freedom, particle.place), observations);
      if (cost < particle.best.cost) particle.best = { place: particle.place, cost };
      if (cost < leader.cost) leader = particle.best;
    }
    const inertia = FIRST_INERTIA + ((LAST_INERTIA - FIRST_INERTIA) * iteration) / (ITERATIONS - 1);
    for (const particle of particles) {
      const { place, velocity, best } = particle;
      particle.velocity = place.map(
        (at, i) =>
          inertia * velocity[i] +
          OWN_WEIGHT * random() * (best.place[i] - at) +
          GROUP_WEIGHT * random() * (leader.place[i] - at),
      );
      // A particle that stopped at a bound would draw the others there for good, so it bounces back.
      particle.velocity = particle.velocity.map((speed, i) =>
        Math.abs(place[i] + speed) > bounds[i] ? -speed / 2 : speed,
      );
      particle.place = place.map((at, i) => Math.min(Math.max(at + particle.velocity[i], -bounds[i]), bounds[i]));
    }
    yield (iteration + 1) / ITERATIONS;
  }
  return leader.cost < Infinity ? finished(curveAt(start, freedom, leader.place), freedom) : undefined;
}
