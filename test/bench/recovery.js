// How well and how fast whole lines are recovered. All the lines and surveys here are synthetic.
import { recoverAlignment } from '../../src/geometry/index.ts';
import { curvesRecovered, railwayOf, WAYS } from '../geometry/recovery/digitising.js';
import { curveErrors, randomLine, scoreOf, surveyOf } from '../geometry/recovery/lines.js';
import { report } from './support/report.js';

function timeOf(length) {
  const points = surveyOf(randomLine(1, length), { step: 0.25, sigma: 0.02 }).slice(0, length / 0.25 + 1);
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const { alignment, rms } = recoverAlignment(points);
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpu);
  const found = `${alignment.elements.length} elements, ${(1000 * rms).toFixed(1)} mm RMS`;
  return { seconds, text: `${seconds.toFixed(2)} s (${((user + system) / 1e6).toFixed(2)} s of CPU), ${found}` };
}

function speed() {
  // The first run only warms the compiler, which would otherwise flatter the ratio.
  const [, short, long] = [10_000, 10_000, 100_000].map(timeOf);
  const megabytes = process.resourceUsage().maxRSS / 1024;
  const ratio = long.seconds / short.seconds;
  report('10 km at 0.25 m', short.text);
  report('100 km at 0.25 m', long.text, 'under 10 s', long.seconds < 10);
  report('100 km over 10 km', ratio.toFixed(1), 'at most 15', ratio <= 15);
  report('Peak memory of the process', `${megabytes.toFixed(0)} MB`, 'under 500 MB', megabytes < 500);
}

function oneCurve() {
  const found = Array.from({ length: 200 }, (_, seed) => curveErrors(seed, recoverAlignment)).filter(Boolean);
  report('R 914: runs with five elements', `${found.length} of 200`, 'all', found.length === 200);
  ['R', 'l1', 'l2'].forEach((name, i) => {
    const errors = found.map((run) => run[i]);
    const [rms, worst] = [Math.hypot(...errors) / Math.sqrt(errors.length), Math.max(...errors)];
    const figure = `RMS ${rms.toFixed(2)}, worst ${worst.toFixed(2)}`;
    report(`R 914: error of ${name}, in statistical limits`, figure, 'at most 4', worst <= 4);
  });
}

function randomLines() {
  const designs = Array.from({ length: 40 }, (_, seed) => randomLine(seed + 1, 5000));
  for (const [name, survey, target] of [
    ['20 mm every 0.5 m', { step: 0.5, sigma: 0.02 }, '22 mm, 10% more elements, 90% of radii'],
    ['0.2 m every 10 m', { step: 10, sigma: 0.2 }],
    ['5 mm every 2 m, 20 mm wander', { step: 2, sigma: 0.005, wander: 0.02 }],
  ]) {
    const { worstRms, designed, found, arcs, goodArcs } = scoreOf(designs, survey, recoverAlignment);
    const rms = `worst RMS ${(1000 * worstRms).toFixed(1)} mm`;
    report(
      `40 random lines, ${name}`,
      `${rms}, ${found} elements for ${designed}, ${goodArcs} of ${arcs} radii within 1%`,
      target,
      worstRms <= 0.022 && found <= 1.1 * designed && goodArcs >= 0.9 * arcs,
    );
  }
}

function digitisedLines() {
  for (const { name, draw, target } of WAYS) {
    const scores = Array.from({ length: 20 }, (_, i) => {
      const design = railwayOf(i + 1, 84);
      return curvesRecovered(design, recoverAlignment(draw(design, i + 1)).alignment);
    });
    const [right, eased] = ['right', 'eased'].map((key) => scores.map((score) => score[key]));
    const mean = (counts) => counts.reduce((sum, count) => sum + count) / counts.length;
    const figure = `${mean(right).toFixed(1)} right (${Math.min(...right)} to ${Math.max(...right)}), ${mean(eased).toFixed(1)} with transitions`;
    report(`84 curves, ${name}: `, `${figure} over 20 seeds`, `at least ${target}`, mean(right) >= target);
  }
}

export async function run() {
  speed();
  oneCurve();
  randomLines();
  digitisedLines();
}
