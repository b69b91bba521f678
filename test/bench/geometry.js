import * as peer from '@itwin/core-geometry';
import { chainElements } from '../../src/geometry/index.ts';
import { TRANSITION_TYPES } from '../../src/geometry/elements/path.ts';
import { toWorld } from '../../src/geometry/plane.ts';
import { randomNumbers, shapesOf, START } from './support/line.js';
import { median, report } from './support/report.js';

const PEER_TYPES = { clothoid: 'clothoid', bloss: 'bloss', cosine: 'cosine', sine: 'sine', helmert: 'biquadratic' };
const ROUNDS = 15;

const point3d = ([x, y]) => peer.Point3d.create(x, y, 0);

function peerCurve({ type, start, end, length, startHeading, startCurvature, endCurvature }) {
  if (type === 'straight') return peer.LineSegment3d.create(point3d(start), point3d(end));
  const tangent = peer.Vector3d.create(Math.cos(startHeading), Math.sin(startHeading), 0);
  if (type === 'arc') return peer.Arc3d.createCircularStartTangentEnd(point3d(start), tangent, point3d(end));
  const [from, to] = [startCurvature, endCurvature].map((curvature) => curvature && 1 / curvature);
  const [bearing, place] = [peer.Angle.createRadians(startHeading), peer.Transform.createTranslation(point3d(start))];
  const { IntegratedSpiral3d: Spiral } = peer;
  return Spiral.createFrom4OutOf5(PEER_TYPES[type], from, to, bearing, undefined, length, undefined, place);
}

/** Nanoseconds a call for each contender. They take turns, so that a busy moment slows them alike. */
function race(inputs, ...contenders) {
  // Results are kept, so that the compiler cannot leave out their making.
  const kept = new Array(16);
  const times = contenders.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    contenders.forEach((call, i) => {
      const start = performance.now();
      for (let j = 0; j < inputs.length; j++) kept[j & 15] = call(inputs[j]);
      times[i].push(((performance.now() - start) * 1e6) / inputs.length);
    });
  }
  return times.map(median);
}

function compare(work, inputs, ours, theirs, target) {
  const pointOf = (result) => result.point ?? result.origin;
  const apart = Math.max(
    ...[...inputs.slice(0, 200)].map((input) => point3d(ours.point(input)).distance(pointOf(theirs(input)))),
  );
  if (!(apart < 0.001)) throw new Error(`${work}: the two answers lie ${apart} m apart`);
  const [own, other] = race(inputs, ours.call, theirs);
  const figure = `${own.toFixed(0)} ns, peer ${other.toFixed(0)} ns: ${(other / own).toFixed(1)} ×`;
  report(work, figure, target && `${target} ×`, other / own >= target);
}

function comparePoses(work, alignment, curve, target) {
  const call = (share) => alignment.poseAt(share * alignment.length);
  const ours = { call, point: (share) => call(share).point };
  compare(work, randomNumbers(100_000), ours, (share) => curve.fractionToPointAndUnitTangent(share), target);
}

const oneTransition = (type) => chainElements(START, [shapesOf(2, type)[1]]);

export async function run() {
  const line = chainElements(START, shapesOf(100));
  const chain = peer.CurveChainWithDistanceIndex.createCapture(peer.Path.create(...line.elements.map(peerCurve)));

  const clothoid = oneTransition('clothoid');
  comparePoses('poseAt on one clothoid', clothoid, peerCurve(clothoid.elements[0]), 3);
  comparePoses('poseAt along 100 km', line, chain, 8);

  const offsets = randomNumbers(4000, 7);
  const points = [...randomNumbers(offsets.length)].map((share, i) =>
    toWorld(line.poseAt(share * line.length), 0, 20 * offsets[i] - 10),
  );
  const ours = {
    call: (point) => line.locate(point),
    point: (point) => line.poseAt(line.locate(point).distance).point,
  };
  compare('locate within 10 m of 100 km', points, ours, (point) => chain.closestPoint(point3d(point), false), 30);

  for (const type of TRANSITION_TYPES.filter((other) => other !== 'clothoid')) {
    const [alignment, work] = [oneTransition(type), `poseAt on one ${type}`];
    if (PEER_TYPES[type]) comparePoses(work, alignment, peerCurve(alignment.elements[0]));
    else {
      const [own] = race(randomNumbers(100_000), (share) => alignment.poseAt(share * alignment.length));
      report(work, `${own.toFixed(0)} ns; the peer has no such curve`);
    }
  }
}
