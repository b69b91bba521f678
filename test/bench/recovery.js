// How well and how fast whole lines are recovered. All the lines and surveys here are synthetic.
import { recoverAlignment } from '../../src/geometry/index.ts';
import { lineOf, randomLine, scoreOf, surveyOf } from '../geometry/recovery/lines.js';

function report(name, value, target, isMet) {
  console.log(`${name}: ${value}${target ? ` (target: ${target}) ${isMet ? 'met' : 'MISSED'}` : ''}`);
  return !target || isMet;
}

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
  return [
    report('10 km at 0.25 m', short.text),
    report('100 km at 0.25 m', long.text, 'under 10 s', long.seconds < 10),
    report('100 km over 10 km', ratio.toFixed(1), 'at most 15', ratio <= 15),
    report('Peak memory of the process', `${megabytes.toFixed(0)} MB`, 'under 500 MB', megabytes < 500),
  ];
}

function oneCurve() {
  const design = lineOf([[0, 446], 41, [914, 914 * 0.7 - 111], 181, [0, 377]]);
  const found = Array.from({ length: 200 }, (_, seed) => surveyOf(design, { step: 0.25, sigma: 0.02, seed }))
    .map((points) => recoverAlignment(points).alignment.elements)
    .filter((elements) => elements.length === 5);
  const figures = [
    ['R', (elements) => 1 / elements[2].startCurvature - 914, 0.025],
    ['l1', (elements) => elements[1].length - 41, 0.44],
    ['l2', (elements) => elements[3].length - 181, 0.12],
  ];
  return [
    report('R 914, runs with five elements', `${found.length} of 200`, 'all', found.length === 200),
    ...figures.map(([name, errorOf, limit]) => {
      const errors = found.map((elements) => Math.abs(errorOf(elements)) / limit);
      const [rms, worst] = [Math.hypot(...errors) / Math.sqrt(errors.length), Math.max(...errors)];
      const text = `RMS ${rms.toFixed(2)}, worst ${worst.toFixed(2)}`;
      return report(`R 914, error of ${name} in statistical limits`, text, 'at most 4', worst <= 4);
    }),
  ];
}

function randomLines() {
  const designs = Array.from({ length: 40 }, (_, seed) => randomLine(seed + 1, 5000));
  return [
    ['20 mm every 0.5 m', { step: 0.5, sigma: 0.02 }, true],
    ['0.2 m every 10 m', { step: 10, sigma: 0.2 }],
    ['5 mm every 2 m, wandering by 20 mm', { step: 2, sigma: 0.005, wander: 0.02 }],
  ].map(([name, survey, hasTarget]) => {
    const { worstRms, designed, found, arcs, goodArcs } = scoreOf(designs, survey, recoverAlignment);
    return report(
      `40 random lines, ${name}`,
      `worst RMS ${(1000 * worstRms).toFixed(1)} mm, ${found} elements for ${designed}, ${goodArcs} of ${arcs} radii within 1%`,
      hasTarget && '22 mm, 10% more elements, 90% of radii',
      worstRms <= 0.022 && found <= 1.1 * designed && goodArcs >= 0.9 * arcs,
    );
  });
}

/** Prints the figures, and returns whether all of them meet their targets. */
export async function run() {
  return [...speed(), ...oneCurve(), ...randomLines()].every(Boolean);
}
