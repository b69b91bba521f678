import type { CurveSketch } from '../../../formats/reports/report.js';
import { samplePoses } from '../../../geometry/elements/polyline.js';
import { isTransition } from '../../../geometry/elements/shape.js';
import type { Locale } from '../../../geometry/language/phrase.js';
import { distanceBetween, toLocal, toWorld, type Point } from '../../../geometry/plane.js';
import type { LocalFrame } from '../../../geometry/reports/local-frame.js';
import type { Strand } from './side-by-side.js';
import { SHEET_TEXTS } from './texts.js';
import { mainPointsOf } from './track-tables.js';

/** Smooth at the size of the sketch, even round a loop. */
const CHORDS = 48;

/** How much of each leg is drawn, as a share of the curve's length. */
const LEG_SHARE = 0.07;

export function sketchOf(strand: Strand, frame: LocalFrame, locale: Locale): CurveSketch {
  const { elements, from, to } = strand.curve;
  const { entry, exit, tangents, turn } = frame;
  const line = (kind: CurveSketch['lines'][0]['kind'], points: Point[]): CurveSketch['lines'][0] => ({
    kind,
    points: points.map((point) => toLocal(frame, point)),
  });
  const leg = LEG_SHARE * (to - from);
  // A far vertex would shrink the curve to a dot; but as the origin it has to be seen.
  const isNear = tangents && distanceBetween(entry.point, tangents.vertex) < 2 * (to - from);
  const vertex = isNear || frame.origin === 'W' ? tangents?.vertex : undefined;
  const marks = mainPointsOf(strand).map(({ point, name, heading, side, distance }) => ({
    point: toLocal(frame, point),
    name: distance === from ? `O = ${name}` : name,
    side: heading - frame.heading + (side * Math.PI) / 2,
  }));
  return {
    description: SHEET_TEXTS.sketch[locale],
    lines: [
      ...(vertex ? [line('tangent', [entry.point, vertex, exit.point])] : []),
      line('straight', [toWorld(entry, -leg), entry.point]),
      line('straight', [exit.point, toWorld(exit, leg)]),
      ...elements.map((element) =>
        line(
          isTransition(element) ? 'transition' : (element.type as 'arc' | 'straight'),
          samplePoses(element, CHORDS).map(({ point }) => point),
        ),
      ),
    ],
    marks: [
      ...(vertex ? [{ point: toLocal(frame, vertex), name: 'W', side: Math.sign(turn) * -0.75 * Math.PI }] : []),
      ...marks,
    ],
    north: Math.PI / 2 - frame.heading,
  };
}
