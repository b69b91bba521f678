import { solve } from '../../src/plugin/state/solve.ts';
import { entriesOf } from '../../src/tools/ride/checks/entries.ts';
import { offersFor } from '../../src/tools/ride/checks/offers.ts';
import { rideOfCurve } from '../../src/tools/ride/sections/summary.ts';
import { doubleTrackOf } from './support/line.js';
import { median, report } from './support/report.js';

const ROUNDS = 31;

function milliseconds(job) {
  const times = Array.from({ length: ROUNDS }, (_, round) => {
    const start = performance.now();
    job(round);
    return performance.now() - start;
  });
  return `${median(times).toFixed(1)} ms`;
}

export function run() {
  const project = doubleTrackOf(200);
  const tracks = solve(project);
  const entries = entriesOf(project, tracks);
  // Results are kept for each project and track, so every round is given copies.
  const check = () =>
    entriesOf(
      project,
      tracks.map((track) => ({ ...track })),
    );
  report(`check 200 km, 3 tracks, ${entries.length} findings`, milliseconds(check));
  report(
    'fixes for one finding',
    milliseconds((round) => offersFor(project, tracks, entries[round * 7])),
  );
  for (const line of [project, doubleTrackOf(6)]) {
    const curves = line.tracks[0].route.curves.length;
    report(
      `ride values of one curve among ${curves}`,
      milliseconds(() => rideOfCurve({ project: { ...line } }, '0', 1)),
    );
  }
}
