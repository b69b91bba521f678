// How fast real GIS lines are recovered, and clicked. It needs the outside data of the conformance tests.
import { recoverAlignment } from '../../src/geometry/index.ts';
import { clickedTrack, plainBends } from '../support/bends.js';
import { pomerania } from '../support/real-lines.js';
import { report } from './support/report.js';

function secondsOf(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export async function run() {
  const lines = pomerania();
  const seconds = secondsOf(() => lines.forEach((line) => recoverAlignment(line)));
  report('Recovering Pomerania’s 252 km, from cold', `${seconds.toFixed(2)} s`, 'under 5 s', seconds < 5);
  const times = lines
    .flatMap((line) => plainBends(line, 150))
    .map(({ line, first, second }) => 1000 * secondsOf(() => clickedTrack(line, first, second)))
    .sort((a, b) => a - b);
  const figure = `median ${times[times.length >> 1].toFixed(0)} ms, longest ${times.at(-1).toFixed(0)} ms`;
  report(`The second click on ${times.length} plain bends`, figure);
}
