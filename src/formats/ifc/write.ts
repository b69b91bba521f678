import { exportSettings, type WriteOptions } from '../writing/settings.js';
import type { Track } from '../track.js';
import { addAlignment } from './alignment.js';
import { DERIVED, enumerated, integer, StepFile } from './step.js';

/** In metres: the distance at which two points count as one. */
const PRECISION = 1e-4;

/** IFC 4.3: a horizontal alignment for each track, with its geometry and its stationing. */
export function writeIFC(tracks: readonly Track[], options: WriteOptions): string {
  const { crs } = exportSettings(tracks, options);
  const file = new StepFile();
  const [metre, radian] = [
    ['LENGTHUNIT', 'METRE'],
    ['PLANEANGLEUNIT', 'RADIAN'],
  ].map(([kind, name]) => file.add('IFCSIUNIT', DERIVED, enumerated(kind), null, enumerated(name)));
  const [zero, east] = [file.add('IFCCARTESIANPOINT', [0, 0]), file.add('IFCDIRECTION', [1, 0])];
  const origin2D = file.add('IFCAXIS2PLACEMENT2D', zero, east);
  const origin3D = file.add('IFCAXIS2PLACEMENT3D', file.add('IFCCARTESIANPOINT', [0, 0, 0]), null, null);
  const line = file.add('IFCLINE', zero, file.add('IFCVECTOR', east, 1));

  const context = file.add('IFCGEOMETRICREPRESENTATIONCONTEXT', null, 'Model', integer(3), PRECISION, origin3D, null);
  const inherited = [DERIVED, DERIVED, DERIVED, DERIVED, context];
  const axisContext = file.add(
    'IFCGEOMETRICREPRESENTATIONSUBCONTEXT',
    'Axis',
    'Model',
    ...inherited,
    null,
    enumerated('MODEL_VIEW'),
    null,
  );
  // The model keeps the grid's own coordinates, so it lands right also in programs that ignore the conversion.
  const system = file.add('IFCPROJECTEDCRS', crs, null, null, null, null, null, metre);
  file.add('IFCMAPCONVERSION', context, system, 0, 0, 0, 1, 0, 1);

  const units = file.add('IFCUNITASSIGNMENT', [metre, radian]);
  const project = file.addRooted('IFCPROJECT', 'Railway alignments', null, null, null, null, [context], units);
  const alignments = tracks.map((track) => addAlignment({ file, axisContext, origin2D, origin3D, line }, track));
  file.addRooted('IFCRELAGGREGATES', null, null, project, alignments);
  return file.text();
}
