import { expect } from 'vitest';
import { alignElements } from '../../../src/geometry/alignment.js';
import { chainElements } from '../../../src/geometry/index.js';
import { joinedElements, pairOf } from '../../../src/geometry/joins/pair.js';
import { ahead, expectNear, expectSmooth } from '../../support/geometry.js';
import { centreAt } from '../elements/support.js';

/** A track that is one arc about a centre, between two headings. A positive radius turns left. */
export function arcAbout(centre, radius, from, to) {
  const start = { point: ahead(centre, from - Math.PI / 2, radius), heading: from };
  const shape = { type: 'arc', length: (to - from) * radius, startCurvature: 1 / radius, endCurvature: 1 / radius };
  return chainElements(start, [shape]);
}

/** An arc of a track, pointed at in its middle. */
export function chosen(track, index = 0) {
  const { distance, length } = track.elements[index];
  return { elements: track.elements, index, at: track.poseAt(distance + length / 2).point };
}

/** Two arcs with their centres `distance` apart, that end where their circles come closest. */
export function pairApart(first, second, distance, turn = 1.5) {
  const towards = Math.sign(second - first);
  const centre = [0, first + towards * distance];
  const [before, after] = [first, second].map((radius) => turn * Math.sign(radius));
  return pairOf(chosen(arcAbout([0, first], first, -before, 0)), chosen(arcAbout(centre, second, 0, after)));
}

/** Position, heading and curvature agree at both ends, and the arcs keep their centres and their far ends. */
export function expectJoined(pair, join) {
  const track = alignElements(joinedElements(pair, join, false));
  expectSmooth(track);
  const { distance, length } = track.elements[1];
  [distance + 1e-9, distance + length - 1e-9].forEach((at, i) => {
    const { elements, index, backwards } = pair[i];
    const { start, end, startHeading, startCurvature: curvature } = elements[index];
    expectNear(track.poseAt(at).curvature, backwards ? -curvature : curvature, 1e-10);
    expectNear(centreAt(track.poseAt(at)), centreAt({ point: start, heading: startHeading, curvature }), 1e-5);
    expectNear(track.poseAt(i * track.length).point, backwards === (i === 0) ? end : start, 1e-6);
  });
  expect(track.elements.map(({ type }) => type)).toEqual(['arc', join.transition.shape.type, 'arc']);
  return track;
}
