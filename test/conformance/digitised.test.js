import { describe, expect, it } from 'vitest';
import { routeFromElements } from '../../src/geometry/curves/from-elements.js';
import { recoverAlignment } from '../../src/geometry/index.js';
import { rmsOf } from '../geometry/recovery/lines.js';
import { clickedTrack, faultOf, oddElements, plainBends } from '../support/bends.js';
import { pomerania, REAL_LINES } from '../support/real-lines.js';

describe.each(REAL_LINES)('$name', ({ name, read }) => {
  const lines = read();

  it('give a curve for two clicks on every plain bend, and a right one on 95%', () => {
    // A straight is a segment of this many metres or more. Each length finds other bends.
    const found = [40, 100, 150, 200, 300].flatMap((straight) =>
      lines.flatMap((line, i) => plainBends(line, straight).map((bend) => [`${i} ${bend.first} ${bend.second}`, bend])),
    );
    const bends = [...new Map(found).values()].filter(({ first, second }) => second > first + 1);
    const faults = bends.map((bend) => faultOf(bend, clickedTrack(bend.line, bend.first, bend.second))).filter(Boolean);
    console.log(`${name}: ${bends.length} plain bends, faults: ${faults.join(', ') || 'none'}`);
    expect(bends.length).toBeGreaterThan(1);
    expect(faults).not.toContain('no curve');
    expect(faults.length).toBeLessThanOrEqual(0.05 * bends.length);
  });

  it.each([
    ['when they are known to be drawn', { digitised: true }, 2],
    ['from their points alone', {}, 5],
  ])('are recovered as editable railways %s', (how, options, fewest) => {
    const results = lines
      .filter(({ length }) => length >= fewest)
      .map((line) => ({ line, ...recoverAlignment(line, options) }));
    const tracks = results.flatMap(({ sections }) => sections.map(({ alignment }) => alignment));
    const kilometres = tracks.reduce((sum, { length }) => sum + length / 1000, 0);
    const odd = tracks.flatMap(oddElements).length;
    const errors = results.map(({ line, alignment }) => rmsOf(alignment, line));
    const rms = Math.sqrt(
      errors.reduce((sum, error, i) => sum + error ** 2 * results[i].line.length, 0) /
        results.flatMap(({ line }) => line).length,
    );
    console.log(
      `${name}, ${how}: ${kilometres.toFixed(0)} km, ${odd} odd, RMS ${rms.toFixed(2)}, worst ${Math.max(...errors).toFixed(2)}`,
    );
    expect(tracks).toHaveLength(results.length);
    expect((100 * odd) / kilometres).toBeLessThanOrEqual(5);
    expect(Math.max(...errors)).toBeLessThan(2);
    expect(tracks.filter((track) => !routeFromElements(track, 0.005))).toEqual([]);
  });
});

it('recovers Pomerania’s lines joined into one, with a bad place at every joint', () => {
  const lines = pomerania();
  const { sections } = recoverAlignment(lines.flat(), { digitised: true });
  const isNear = (vertex) => sections.some(({ alignment }) => Math.abs(alignment.locate(vertex).offset) < 5);
  expect(lines.flat().filter(isNear).length).toBeGreaterThan(0.97 * lines.flat().length);
});
