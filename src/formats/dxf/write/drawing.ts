import { DxfLayer, DxfWriter, point3d, Units, type vec3_t } from '@tarikjabiri/dxf';
import { midpoint, type Point } from '../../../geometry/plane.js';
import type { Extent } from '../../extent.js';
import { onGround } from './scale.js';
import { encodeCp1250 } from './text.js';

/** The library's viewport ends with groups from AutoCAD 2007, among them a handle that points nowhere. */
const LATER_VIEWPORT_GROUPS = /(?<=\n146\n0)\n348\n.*?(?=\n0\nENDTAB)/s;

export function vertexAt([x, y]: Point): vec3_t {
  return point3d(x, y, 0);
}

/** The name of the dashed line type that assumed transitions have. */
export const ASSUMED_LINE = 'ASSUMED';
/** In millimetres on paper. */
const [DASH, GAP] = [2, 1];

/** AutoCAD 2004 with cp1250 is the form in which CAD, ezdxf and GDAL all get Polish letters right. */
export function newDrawing(crs: string, scale: number): DxfWriter {
  const drawing = new DxfWriter();
  drawing.setVariable('$ACADVER', { 1: 'AC1018' });
  drawing.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1250' });
  drawing.setVariable('$MEASUREMENT', { 70: 1 });
  drawing.setVariable('$PROJECTNAME', { 1: crs });
  drawing.setUnits(Units.Meters);
  drawing.document.styleStandard.fontFileName = 'arial.ttf';
  drawing.addLType(ASSUMED_LINE, '__ __ __', [onGround(DASH, scale), -onGround(GAP, scale)]);
  return drawing;
}

/** The name must be new. The library's own method searches all the layers each time. */
export function addLayer({ tables: { layerTable } }: DxfWriter, name: string, colour: number): void {
  const layer = new DxfLayer(name, colour, 'Continuous');
  layer.ownerObjectHandle = layerTable.handle;
  layerTable.records.push(layer);
}

/** The finished file, which opens on `extent`. */
export function drawingBytes(drawing: DxfWriter, [min, max]: Extent): Uint8Array {
  drawing.setVariable('$EXTMIN', { 10: min[0], 20: min[1], 30: 0 });
  drawing.setVariable('$EXTMAX', { 10: max[0], 20: max[1], 30: 0 });
  // The library would frame the whole circle of every arc.
  drawing.modelSpace.centerView = () => vertexAt(midpoint(min, max));
  drawing.modelSpace.viewHeight = () => 1.1 * Math.max(max[1] - min[1], (max[0] - min[0]) / 1.3);
  return encodeCp1250(`${drawing.stringify().replace(LATER_VIEWPORT_GROUPS, '')}\n`);
}
