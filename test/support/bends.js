// Finds the plain bends of a line, and makes the two clicks on them as the Curve tool does. Free of vitest.
import { alignRoute } from '../../src/geometry/index.ts';
import { firstProposal } from '../../src/tools/curve/first-proposal.ts';
import { legToGoOnFrom } from '../../src/tools/curve/legs/extension.ts';
import { joinLegs } from '../../src/tools/curve/legs/join.ts';
import { withRoute } from '../../src/tools/edits/items.ts';

const lengthOf = (line, i) => Math.hypot(line[i + 1][0] - line[i][0], line[i + 1][1] - line[i][1]);
const headingOf = (line, i) => Math.atan2(line[i + 1][1] - line[i][1], line[i + 1][0] - line[i][0]);
const turnAt = (line, i) => Math.asin(Math.sin(headingOf(line, i) - headingOf(line, i - 1)));

/**
 * Each place where a line leads from one segment of at least `straight` metres to the next, turning one way by 3° or
 * more in all. No vertex may turn back by more than 0.3°.
 */
export function plainBends(line, straight) {
  const long = line.slice(1).flatMap((_, i) => (lengthOf(line, i) >= straight ? [i] : []));
  return long.slice(1).flatMap((second, i) => {
    const first = long[i];
    const turns = Array.from({ length: second - first }, (_, j) => turnAt(line, first + 1 + j));
    const turn = turns.reduce((sum, each) => sum + each);
    const isPlain = Math.abs(turn) > 0.052 && turns.every((each) => each * Math.sign(turn) > -0.005);
    return isPlain ? [{ line, first, second, turn }] : [];
  });
}

/** The middle of a segment, as the picker gives it. */
export function segmentPick(line, i) {
  const [from, to] = line.slice(i, i + 2);
  return { leg: { from, to }, at: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], along: line };
}

/** The project with the curve that two picks and Enter give, if any. */
function withCurve(before, picks) {
  const { project, track, curve, between } = joinLegs(before, ...picks, 'Track');
  const proposal = firstProposal(project, track, curve, between, picks);
  return proposal && withRoute(project, track, proposal.route);
}

/** The track that a click on each of some segments gives, with Enter after the second and each later one. */
export function clickedTrack(line, first, ...others) {
  let project = { crs: 'EPSG:2177', tracks: [], surveys: [], references: [{ id: '1', name: 'Line', lines: [line] }] };
  let from = segmentPick(line, first);
  for (const segment of others) {
    const to = segmentPick(line, segment);
    const first = project.tracks[0]?.route.curves.length ?? 0;
    project = withCurve(project, [from, to]);
    if (!project) return undefined;
    const [{ id, route }] = project.tracks;
    from = legToGoOnFrom(project, id, [first, route.curves.length - 1], to);
  }
  return alignRoute(project.tracks[0].route);
}

/** An arc under 10 m or flatter than R 30,000, a transition over 400 m, or an arc that touches one of the other hand. */
export function oddElements({ elements }) {
  return elements.filter(({ type, length, startCurvature }, i) => {
    if (type !== 'arc') return type !== 'straight' && length > 400;
    const touches = elements[i - 1]?.type === 'arc' && elements[i - 1].startCurvature * startCurvature < 0;
    return length < 10 || Math.abs(startCurvature) < 1 / 30_000 || touches;
  });
}

/** What is wrong with the track on a bend: nothing, if it bends only the line's way, is a railway, and keeps within 3 m. */
export function faultOf({ line, first, second, turn }, alignment) {
  if (!alignment) return 'no curve';
  if (alignment.elements.some(({ startCurvature }) => startCurvature * turn < 0)) return 'bends both ways';
  if (oddElements(alignment).length > 0) return 'unrailwaylike';
  const miss = Math.max(...line.slice(first, second + 2).map((vertex) => Math.abs(alignment.locate(vertex).offset)));
  return miss > 3 ? 'off the line' : undefined;
}

/** The segments on which an operator would click: the long ones, and those in which the line changes its hand. */
export function straightsOf(line, straight) {
  return line.slice(1).flatMap((_, i) => {
    const changesHand = i > 0 && i < line.length - 2 && turnAt(line, i) * turnAt(line, i + 1) < 0;
    return lengthOf(line, i) >= straight || changesHand ? [i] : [];
  });
}
