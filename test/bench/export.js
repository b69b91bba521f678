import { writeDXF, writeGeoJSON } from '../../src/formats/index.ts';
import { solve } from '../../src/plugin/state/solve.ts';
import { doubleTrackOf } from './support/line.js';
import { report } from './support/report.js';

/** Seconds for a first export of the axis and both tracks, with labels. */
function secondsFor(write, kilometres) {
  const project = doubleTrackOf(kilometres);
  const tracks = solve(project);
  globalThis.gc();
  const start = performance.now();
  write(tracks, { crs: project.crs });
  return (performance.now() - start) / 1000;
}

export function run() {
  for (const [format, write] of Object.entries({ GeoJSON: writeGeoJSON, DXF: writeDXF })) {
    const [short, long] = [100, 1000].map((kilometres) => secondsFor(write, kilometres));
    report(`${format} of 100 km of double track`, `${short.toFixed(2)} s`, '2 s', short < 2);
    report(
      `${format} of 1000 km`,
      `${long.toFixed(2)} s: ${(long / short).toFixed(1)} × as long`,
      '12 ×',
      long < 12 * short,
    );
  }
}
