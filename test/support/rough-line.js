import { alignRoute } from '../../src/geometry/index.js';
import { curveFigures } from '../../src/geometry/curves/figures.js';
import { roomFor } from '../../src/geometry/curves/route.js';
import { solveCurve } from '../../src/geometry/curves/solver.js';
import { ahead, arc, corner, surveyOf } from './geometry.js';

/**
 * A synthetic line of many curves, as it is fitted to a rough GIS line: R 300 to 3000 with assumed transitions of 30 to
 * 150 m. Every fourth curve is compound, and every third straight is only 20 to 60 m long.
 */
export function roughLine(seed, count = 20) {
  const uniform = (low, high) => low + ((high - low) * (seed = (seed * 48271) % 2147483647)) / 2147483647;
  const transition = () => ({ type: 'clothoid', length: Math.round(uniform(30, 150)), assumed: true });
  uniform(0, 1);
  let [vertex, heading, tangent] = [[6490000, 5960000], 0, 0];
  const route = { legs: [], curves: [] };
  const goOn = (length) => route.legs.push({ from: vertex, to: (vertex = ahead(vertex, heading, length)) });
  for (let i = 0; i < count; i++) {
    const radius = Math.round(300 * 10 ** uniform(0, 1));
    const [entry, exit] = [transition(), transition()];
    const lead = i % 4 === 1 ? [arc(Math.round(radius * 1.5), { length: 150 }), transition()] : [];
    const turning = (entry.length + exit.length) / 2 + uniform(60, 400) + (lead.length > 0 ? 200 : 0);
    const angle = (Math.sign(uniform(-1, 1) - heading) * Math.min(turning, 2.2 * radius)) / radius;
    const parts = [entry, ...lead, arc(radius), exit];
    const room = roomFor(corner(angle, parts), 0);
    const { tangents } = curveFigures(room.corner, solveCurve(room.corner, parts));
    goOn(tangent + (i % 3 === 2 ? uniform(20, 60) : uniform(150, 900)) + tangents.entry);
    route.curves.push(parts);
    [heading, tangent] = [heading + angle, tangents.exit];
  }
  goOn(tangent + 300);
  const references = [{ id: '9', name: 'GIS', lines: [surveyOf(alignRoute(route), 35, 0.4, seed)] }];
  return { crs: 'EPSG:2177', tracks: [{ kind: 'route', id: '1', name: 'Main', route }], surveys: [], references };
}
