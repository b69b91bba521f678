import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { AlignmentError, readFile } from '../../src/formats/index.js';
import { chainElements } from '../../src/geometry/index.js';

export { errorOf, expectNear } from '../support/geometry.js';

export const bytesOf = (text) => new TextEncoder().encode(text);
export const fixture = (name) => readFileSync(new URL(`../fixtures/lists/${name}`, import.meta.url));
export const codesOf = ({ notices }) => notices.map(({ code }) => code);

/** The points of every `same-*` list. */
export const SAME_POINTS = [
  [6511011.325, 6015427.001],
  [6510978.307, 6015409.374],
  [6510946.429, 6015392.373],
  [6510915.468, 6015375.889],
  [6510883.905, 6015359.014],
  [6510850.955, 6015341.44],
];

/** 52°N 21°E, by PROJ. */
export const WARSAW = { lonLat: [21, 52], zone7: [7500000, 5762899.7724], pl1992: [637253.1611, 461197.2429] };

export const AWKWARD_NAMES = [
  '=1+1',
  '<img onerror=x>',
  'a"b&c',
  '%%c',
  '100%%%d',
  'a\nb',
  'x^Jy',
  '{\\P}',
  'Żółć Ж線',
];

function expectOwnError(error) {
  if (!(error instanceof AlignmentError)) throw error;
  expect(error.messageIn('pl')).not.toBe(error.message);
}

/** The result of an action, or nothing where it ends in the product's own error. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    return expectOwnError(error);
  }
}

/** A sample with bytes overwritten, put in and taken out, and perhaps cut short. */
export function damaged(sample) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('0189.,;"\t\n -e#[]{}:')));
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(3), fc.array(byte, { maxLength: 3 }));
  return fc.tuple(fc.array(edit, { maxLength: 5 }), fc.nat(2 * sample.length)).map(([edits, length]) => {
    const bytes = [...sample];
    for (const [at, removed, added] of edits) bytes.splice(at, removed, ...added);
    return Uint8Array.from(bytes.slice(0, length));
  });
}

export const START = [6512000, 6016000];

/** A track from rows of `[type, length, startRadius, endRadius]`. It heads east from `START` unless told. */
export function trackOf(rows, { point = START, heading = 0, ...track } = {}) {
  const shapes = rows.map(([type, length, start = Infinity, end = start]) => ({
    type,
    length,
    startCurvature: 1 / start,
    endCurvature: 1 / end,
    ...(type === 'c-bezier' && { parameters: [1] }),
  }));
  return { name: 'Tor 1', alignment: chainElements({ point, heading }, shapes), ...track };
}

export const RIGHT_CURVE = [
  ['straight', 150],
  ['clothoid', 100, Infinity, -800],
  ['arc', 300, -800],
  ['clothoid', 100, -800, Infinity],
  ['straight', 150],
];

/** One transition of any type, between a straight or an arc and an arc, in any direction. */
export const anyTransition = fc
  .record({
    type: fc.constantFrom(
      'clothoid',
      'bloss',
      'cosine',
      'sine',
      'helmert',
      'koc',
      'cubic-parabola',
      'ph-quintic',
      'c-bezier',
    ),
    length: fc.integer({ min: 5, max: 300 }),
    radius: fc.integer({ min: 150, max: 6000 }),
    other: fc.constantFrom(Infinity, 400, -900),
    side: fc.constantFrom(1, -1),
    leaving: fc.boolean(),
    heading: fc.integer({ min: -31, max: 31 }),
  })
  .filter(({ type, radius, other, side }) =>
    type === 'c-bezier' ? other !== Infinity : type !== 'ph-quintic' || Math.abs(side * radius - other) > 10,
  )
  .map(({ type, length, radius, other, side, leaving, heading }) => {
    const radii = [type === 'cubic-parabola' ? Infinity : other, side * radius];
    return trackOf([[type, length, ...(leaving ? radii.reverse() : radii)]], { heading: heading / 10 });
  });

/** Text with a few of its numbers and quoted values replaced by awkward ones, so that it still parses. */
export function withOddValues(text) {
  const parts = text.split(/((?<![\w.])-?\d+\.?\d*(?![\w.])|(?<==")[^"]*)/);
  const value = fc.constantFrom(
    '',
    '0',
    '-1',
    '1e-9',
    '1e9',
    '-1e300',
    '1e999',
    'INF',
    'NaN',
    'x',
    '0.001',
    '360',
    '1e5',
  );
  return fc.array(fc.tuple(fc.nat((parts.length >> 1) - 1), value), { minLength: 1, maxLength: 3 }).map((edits) => {
    const changed = [...parts];
    for (const [i, replacement] of edits) changed[2 * i + 1] = replacement;
    return bytesOf(changed.join(''));
  });
}

/** However a file is damaged, reading it ends in finite numbers or in the product's own error. */
export function expectSurvivesDamage(text, numRuns = 400) {
  const options = fc.constantFrom({}, { skipBadRows: true }, { crs: 'EPSG:2178', skipBadRows: true });
  let results = 0;
  const reads = (bytes, chosen) => {
    const content = attempt(() => readFile(bytes, chosen));
    if (!content) return;
    results++;
    const ends = content.tracks.flatMap(({ alignment }) => alignment.elements.map(({ end }) => end));
    expect([content.survey?.points ?? [], ends, ...content.lines].flat(2).every(Number.isFinite)).toBe(true);
    for (const { message } of content.notices) expect(message).not.toMatch(/\{\w+\}|undefined|Infinity/);
  };
  fc.assert(fc.property(fc.oneof(damaged(bytesOf(text)), withOddValues(text)), options, reads), { numRuns });
  expect(results).toBeGreaterThan(0);
}

/** The largest distance between two alignments at the same distances along them. */
export function largestMiss(alignment, other) {
  const misses = Array.from({ length: 201 }, (_, i) => {
    const [a, b] = [alignment, other].map((each) => each.poseAt((each.length * i) / 200).point);
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  });
  return Math.max(...misses);
}

/** For text that has no letters outside the code page. */
export function cp1250(text) {
  const letters = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}
