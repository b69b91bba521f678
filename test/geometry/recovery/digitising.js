// Synthetic railways, digitised as a GIS operator would. Shared with the benchmark, so free of vitest.
import { lineOf, randomOf, surveyOf } from './lines.js';

/** Simple curves of R 400 to 2500, with transitions of 50 to 140 m and arcs of 120 to 800 m, between straights of 150 to 1800 m. */
export function railwayOf(seed, curves) {
  const { uniform } = randomOf(seed);
  const parts = [[0, uniform(150, 1800)]];
  for (let i = 0; i < curves; i++) {
    const [radius, clothoid] = [uniform(400, 2500) * Math.sign(uniform(-1, 1)), uniform(50, 140)];
    parts.push(clothoid, [radius, uniform(120, 800)], clothoid, [0, uniform(150, 1800)]);
  }
  return lineOf(parts, uniform(-Math.PI, Math.PI));
}

/** A vertex wherever the chord would be `versine` metres off, 400 m apart at most, each with an error of `sigma`. */
export function digitised(alignment, { versine, sigma, seed = 1 }) {
  const { normal } = randomOf(seed + 2000);
  const exact = [...surveyOf(alignment, { step: 2, sigma: 0 }), alignment.poseAt(alignment.length).point];
  const strays = (from, to) => {
    const [[x0, y0], [x1, y1]] = [exact[from], exact[to]];
    const limit = versine * Math.hypot(x1 - x0, y1 - y0);
    return exact.slice(from, to).some(([x, y]) => Math.abs((x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)) > limit);
  };
  const vertices = [0];
  for (let i = 2; i < exact.length; i++)
    if (i - vertices.at(-1) > 200 || strays(vertices.at(-1), i)) vertices.push(i - 1);
  return [...vertices, exact.length - 1].map((i) => exact[i].map((value) => value + normal(sigma)));
}

/** Three ways to digitise, and how many of 84 curves each should give back. */
export const WAYS = [
  {
    name: 'chords within 0.3 m, 0.3 m of noise',
    target: 72,
    draw: (line, seed) => digitised(line, { versine: 0.3, sigma: 0.3, seed }),
  },
  {
    name: 'chords within 1 m, 0.5 m of noise',
    target: 66,
    draw: (line, seed) => digitised(line, { versine: 1, sigma: 0.5, seed }),
  },
  {
    name: 'a point every 10 m, 0.2 m of noise',
    target: 82,
    draw: (line, seed) => surveyOf(line, { step: 10, sigma: 0.2, seed }),
  },
];

/** How many of a design's curves came back as one arc between two straights with R within 5%, and how many with transitions. */
export function curvesRecovered(design, { elements, locate }) {
  const score = { curves: 0, right: 0, eased: 0 };
  for (const arc of design.elements.filter(({ type }) => type === 'arc')) {
    const { distance } = locate(design.poseAt(arc.distance + arc.length / 2).point);
    const at = elements.findLastIndex((element) => element.distance <= distance);
    const from = elements.findLastIndex(({ type }, i) => i <= at && type === 'straight');
    const to = elements.findIndex(({ type }, i) => i >= at && type === 'straight');
    const curve = from < 0 || to < 0 ? [] : elements.slice(from + 1, to);
    const arcs = curve.filter(({ type }) => type === 'arc');
    score.curves++;
    score.right += arcs.length === 1 && Math.abs(arc.startCurvature / arcs[0].startCurvature - 1) <= 0.05;
    score.eased += curve.length > 2 && curve[0].type === 'clothoid' && curve.at(-1).type === 'clothoid';
  }
  return score;
}
