// Synthetic lines and surveys, and how well a recovery matches them. Shared with the benchmark, so free of vitest.
import { chainElements } from '../../../src/geometry/index.ts';

/** Seeded uniform and normal numbers. */
export function randomOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const uniform = (least = 0, most = 1) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return least + (most - least) * ((((bits ^ (bits >>> 14)) >>> 0) + 0.5) / 2 ** 32);
  };
  const normal = (sigma) => sigma * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return { uniform, normal };
}

/** A line from `[radius, length]` for an arc, `[0, length]` for a straight, and a bare length for a clothoid. */
export function lineOf(parts, heading = 0.4) {
  const curvatureOf = (part) => (part?.[0] ? 1 / part[0] : 0);
  const shapes = parts.map((part, i) => {
    const [startCurvature, endCurvature] = (part.length ? [part, part] : [parts[i - 1], parts[i + 1]]).map(curvatureOf);
    const type = part.length ? (part[0] ? 'arc' : 'straight') : 'clothoid';
    return { type, length: part[1] ?? part, startCurvature, endCurvature };
  });
  return chainElements({ point: [6500000, 5900000], heading }, shapes);
}

/** At least `length` metres of simple, compound and reverse curves, a fifth of whose joints have no transition. */
export function randomLine(seed, length) {
  const { uniform } = randomOf(seed);
  const spread = (least, most) => least * (most / least) ** uniform();
  const ramp = () => (uniform() < 0.2 ? [] : [spread(30, 160)]);
  const parts = [[0, spread(100, 600)]];
  let heading = 0;
  while (parts.reduce((sum, part) => sum + (part[1] ?? part), 0) < length) {
    // Turning back towards the first heading keeps the line from crossing itself.
    let radius = spread(300, 4000) * (uniform(-1, 1) > heading ? 1 : -1);
    for (let more = true; more;) {
      const arc = Math.min(spread(40, 700), Math.abs(radius));
      parts.push(...ramp(), [radius, arc]);
      heading += arc / radius;
      const kind = uniform();
      more = kind < 0.4;
      if (kind < 0.2) radius *= spread(1.3, 2.5) ** (Math.abs(radius) > 1000 ? -1 : 1);
      else radius = -Math.sign(radius) * spread(300, 4000);
    }
    parts.push(...ramp(), [0, spread(30, 1000)]);
  }
  return lineOf(parts, uniform(-Math.PI, Math.PI));
}

/** Points every `step` metres with independent errors, and errors of `wander` that last for about `reach` metres. */
export function surveyOf(alignment, { step, sigma, seed = 1, wander = 0, reach = 50 }) {
  const { normal } = randomOf(seed + 1000);
  const memory = Math.exp(-step / reach);
  let drift = [normal(wander), normal(wander)];
  return Array.from({ length: Math.floor(alignment.length / step) + 1 }, (_, i) => {
    if (wander) drift = drift.map((value) => memory * value + normal(wander * Math.sqrt(1 - memory ** 2)));
    const [east, north] = alignment.poseAt(i * step).point;
    return [east + drift[0] + normal(sigma), north + drift[1] + normal(sigma)];
  });
}

export function rmsOf(alignment, points) {
  return Math.sqrt(points.reduce((sum, point) => sum + alignment.locate(point).offset ** 2, 0) / points.length);
}

/** For each arc of a design over 100 m long, the relative error in radius of the arc recovered at its middle. */
export function radiusErrors(design, recovered) {
  return design.elements
    .filter(({ type, length }) => type === 'arc' && length > 100)
    .map(({ distance, length, startCurvature }) => {
      const at = recovered.locate(design.poseAt(distance + length / 2).point).distance;
      const found = recovered.elements.findLast((element) => element.distance <= at);
      return found.type === 'arc' ? Math.abs(startCurvature / found.startCurvature - 1) : Infinity;
    });
}

/** The figures by which recoveries of surveys of some designs are judged. */
export function scoreOf(designs, survey, recover) {
  const runs = designs.map((design, i) => {
    const points = surveyOf(design, { seed: i + 1, ...survey });
    const { alignment } = recover(points);
    return { design, alignment, rms: rmsOf(alignment, points) };
  });
  const count = (key) => runs.reduce((sum, run) => sum + run[key].elements.length, 0);
  const errors = runs.flatMap(({ design, alignment }) => radiusErrors(design, alignment));
  return {
    worstRms: Math.max(...runs.map(({ rms }) => rms)),
    designed: count('design'),
    found: count('alignment'),
    arcs: errors.length,
    goodArcs: errors.filter((error) => error <= 0.01).length,
  };
}

/**
 * The errors of R, l₁ and l₂, in statistical limits, as recovered from 20 mm of noise every 0.25 m on the curve of Koc,
 * Chrostowski and Palikowska: R 914, turning by 0.7 between legs of 800 m. Nothing, unless it has five elements.
 */
export function curveErrors(seed, recover) {
  const design = lineOf([[0, 444], 41, [914, 914 * 0.7 - (41 + 181) / 2], 181, [0, 378]]);
  const { elements } = recover(surveyOf(design, { step: 0.25, sigma: 0.02, seed })).alignment;
  if (elements.map(({ type }) => type).join() !== 'straight,clothoid,arc,clothoid,straight') return undefined;
  const [, first, arc, second] = elements;
  return [(1 / arc.startCurvature - 914) / 0.025, (first.length - 41) / 0.44, (second.length - 181) / 0.12].map(
    Math.abs,
  );
}
