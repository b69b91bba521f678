import { LWPolylineFlags, type DxfWriter } from '@tarikjabiri/dxf';
import type { Element } from '../../../geometry/elements/element.js';
import { samplePoses } from '../../../geometry/elements/polyline.js';
import { sharpestCurvature } from '../../../geometry/elements/shape.js';
import { ANGLE_TOLERANCE, toDegrees, toWorld, wrapAngle } from '../../../geometry/plane.js';
import { slopesOf } from '../../../geometry/ride/slopes.js';
import { ASSUMED_LINE, vertexAt } from './drawing.js';

/** In radians. The error bound below is for stretches that turn little. */
const LARGEST_BULGE_TURN = 0.5;

/** An ARC is given by two angles, so it must stay clearly short of a full circle. */
const LARGEST_ARC_TURN = 2 * Math.PI - 0.01;

/** Beyond this radius, in metres, a centre and two angles no longer fix an arc's ends. */
const LARGEST_RADIUS = 1e8;

/** The flag lets the dashes run on through the polyline's vertices. */
const ASSUMED_STYLE = { lineType: ASSUMED_LINE, flags: LWPolylineFlags.Plinegen };

/**
 * How many bulges keep within `tolerance` of an element. An arc through the ends of a stretch h, with the same turn,
 * lies at most k′·h³/(72√3) from it, where k′ is the steepest slope. 100 for 72√3 is the margin.
 */
export function bulgeCount(element: Element, tolerance: number): number {
  const { length } = element;
  const steepest = Math.max(...slopesOf(element, [0, 0]).map(({ curvature }) => Math.abs(curvature)));
  const forTurn = (sharpestCurvature(element) * length) / LARGEST_BULGE_TURN;
  return Math.ceil(Math.max(1, forTurn, length * Math.cbrt(steepest / (100 * tolerance))));
}

function addBulges(drawing: DxfWriter, element: Element, layerName: string, tolerance: number): void {
  const vertices = samplePoses(element, bulgeCount(element, tolerance)).map(({ point, heading }, i, poses) => ({
    point: vertexAt(point),
    bulge: Math.tan(wrapAngle((poses[i + 1]?.heading ?? heading) - heading) / 4),
  }));
  drawing.addLWPolyline(vertices, { layerName, ...(element.assumed && ASSUMED_STYLE) });
}

function addArcs(drawing: DxfWriter, element: Element, layerName: string): void {
  const { start, startHeading, startCurvature: curvature, length } = element;
  const centre = vertexAt(toWorld({ point: start, heading: startHeading }, 0, 1 / curvature));
  const poses = samplePoses(element, Math.ceil((Math.abs(curvature) * length) / LARGEST_ARC_TURN));
  const angles = poses.map(({ heading }) => (toDegrees(heading) - 90 * Math.sign(curvature) + 360) % 360);
  for (let i = 1; i < angles.length; i++) {
    // A DXF arc always runs anticlockwise.
    const [from, to] = curvature > 0 ? [angles[i - 1], angles[i]] : [angles[i], angles[i - 1]];
    drawing.addArc(centre, 1 / Math.abs(curvature), from, to, { layerName });
  }
}

export function addElement(drawing: DxfWriter, element: Element, layerName: string, tolerance: number): void {
  const curvature = sharpestCurvature(element);
  const isTrueArc =
    element.type === 'arc' && curvature > 1 / LARGEST_RADIUS && curvature * element.length > ANGLE_TOLERANCE;
  if (element.type === 'straight') drawing.addLine(vertexAt(element.start), vertexAt(element.end), { layerName });
  else if (isTrueArc) addArcs(drawing, element, layerName);
  else addBulges(drawing, element, layerName, tolerance);
}
