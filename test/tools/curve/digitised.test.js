import fc from 'fast-check';
import { expect, it } from 'vitest';
import { digitised, railwayOf } from '../../geometry/recovery/digitising.js';
import { lineOf, rmsOf } from '../../geometry/recovery/lines.js';
import { clickedTrack, faultOf, oddElements } from '../../support/bends.js';
import { expectNear, expectSmooth } from '../../support/geometry.js';

const ROUGH = { versine: 1, sigma: 0.4 };
const arcsOf = ({ elements }) => elements.filter(({ type }) => type === 'arc');

/** The segment of a digitised line that holds the middle of each straight of its design. */
function straightsOf(design, line) {
  const middles = design.elements
    .filter(({ type }) => type === 'straight')
    .map((each) => each.distance + each.length / 2);
  return middles.map((middle) => line.findLastIndex((vertex) => design.locate(vertex).distance < middle));
}

function clickedOn(parts, drawing = ROUGH) {
  const design = lineOf(parts);
  const line = digitised(design, drawing);
  const straights = straightsOf(design, line);
  return {
    line: line.slice(straights[0], straights.at(-1) + 2),
    track: clickedTrack(line, straights[0], straights.at(-1)),
  };
}

it('gives a railway on any plain bend in either order of clicks, nearly always one arc with assumed transitions', () => {
  const cases = fc.sample(fc.tuple(fc.nat(), fc.constantFrom(0.3, 1, 2), fc.boolean()), 100);
  const errors = cases.map(([seed, versine, backwards]) => {
    const design = railwayOf(seed, 1);
    const line = digitised(design, { versine, sigma: 0.3, seed });
    const [first, second] = straightsOf(design, line);
    const track = backwards ? clickedTrack(line, second, first) : clickedTrack(line, first, second);
    const turn = design.elements[2].startCurvature * (backwards ? -1 : 1);
    expect(faultOf({ line, first, second, turn }, track), `seed ${seed}`).toBeUndefined();
    const { elements } = track;
    return elements.length === 5 && elements[1].assumed ? Math.abs(elements[2].startCurvature / turn - 1) : Infinity;
  });
  expect(errors.filter((error) => error < 0.3).length).toBeGreaterThanOrEqual(95);
  expect(errors.filter((error) => error < 0.05).length).toBeGreaterThanOrEqual(80);
});

it('gives a compound curve where one arc would leave the line', () => {
  const arcs = arcsOf(clickedOn([[0, 800], 90, [1300, 500], 80, [500, 400], 90, [0, 800]]).track);
  expect(arcs).toHaveLength(2);
  [1300, 500].forEach((radius, i) => expectNear(1 / arcs[i].startCurvature, radius, 0.07 * radius));
});

it.each([
  [
    'a reverse curve between parallel straights',
    [[0, 800], 80, [700, 200], 80, [0, 40], 80, [-700, 200], 80, [0, 800]],
  ],
  ['a half turn', [[0, 800], 80, [400, 400 * Math.PI - 80], 80, [0, 800]]],
  ['a loop', [[0, 700], 70, [300, 1050], 70, [0, 300]]],
  [
    'three curves',
    [[0, 800], 80, [700, 300], 80, [0, 300], 80, [-900, 400], 80, [0, 200], 80, [600, 300], 80, [0, 800]],
  ],
])('follows %s', (_, parts) => {
  const { line, track } = clickedOn(parts);
  const radii = parts.filter((part) => part[0]).map(([radius]) => radius);
  expect(arcsOf(track)).toHaveLength(radii.length);
  arcsOf(track).forEach((arc, i) => expectNear(1 / arc.startCurvature, radii[i], 0.12 * Math.abs(radii[i])));
  expect(rmsOf(track, line)).toBeLessThan(0.8);
});

it('keeps near the vertex of a bend that has only one, but not near that of a route polygon', () => {
  const [east, north] = [6500000, 5900000];
  const missAt = (line, i) => Math.abs(clickedTrack(line, i - 1, i).locate(line[i]).offset);
  const rising = (slope) => [-1500, -1000, -500, 0, 500, 1000].map((x) => [east + x, north + slope * Math.max(x, 0)]);
  expect(missAt(rising(0.2), 3)).toBeLessThan(3);
  expect(missAt(rising(1), 3)).toBeGreaterThan(20);
});

it('digitises curve after curve with one click each', () => {
  const design = railwayOf(3, 12);
  const line = digitised(design, ROUGH);
  const straights = straightsOf(design, line);
  const track = clickedTrack(line, ...straights);
  expectSmooth(track);
  expect(oddElements(track)).toEqual([]);
  expect(arcsOf(track)).toHaveLength(12);
  expect(rmsOf(track, line.slice(straights[0], straights.at(-1) + 2))).toBeLessThan(0.8);
});
