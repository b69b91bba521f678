import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readSurvey } from '../../../src/formats/index.js';
import { attempt, bytesOf, damaged, errorOf, fixture, SAME_POINTS } from '../support.js';

const ROWS = SAME_POINTS.map(([east, north], i) => `${i + 1},${north},${east}`);

it.each([
  ['bad-coordinate', '4,6015375.889,65l0915.468'],
  ['bad-coordinate', '4,6.02E+06,6.51E+06'],
  ['bad-coordinate', '#N/A,#N/A,6510915.468'],
  ['missing-coordinate', '4,,'],
  ['missing-coordinate', '4;6015375.889;6510915.468'],
  ['split-coordinate', '4,6015375.889,6510915,468'],
  ['stray-point', '4,6015375.889,651091.468'],
  ['stray-point', '4,6510915.468,6015375.889'],
  ['stray-point', '4,6015375.889,7510915.468'],
  ['stray-point', '4,0,0'],
])('names the line of a %s, wherever it stands: %s', (code, row) => {
  for (const at of [0, 3, 6]) {
    const bytes = bytesOf(ROWS.toSpliced(at, 0, row).join('\r\n'));
    const error = errorOf(() => readSurvey(bytes));
    expect(error).toMatchObject({ code, values: { line: at + 1, option: 'skipBadRows' } });
    expect(error.message).toContain(`Line ${at + 1}`);
    expect(readSurvey(bytes, { skipBadRows: true })).toMatchObject({
      points: SAME_POINTS,
      notices: [{ code: 'rows-skipped', values: { count: 1, line: at + 1 } }],
    });
  }
});

it('counts empty lines and the lines of a quoted cell', () => {
  const text = `\n${ROWS[0]},"a\nb"\n\n${ROWS[1]}\nprzerwa\n${ROWS[2]}`;
  expect(errorOf(() => readSurvey(bytesOf(text))).values.line).toBe(6);
});

it('refuses commas that separate both columns and decimals', () => {
  for (const header of ['', 'Nr,X,Y\n']) {
    const bytes = bytesOf(header + ROWS.join('\n').replaceAll('.', ','));
    expect(errorOf(() => readSurvey(bytes, { axisOrder: 'north-east' })).code).toBe('split-decimals');
  }
});

it.each(['Nr,X,Y', 'some words', '1,6015427.001\n2,6015409.374'])('finds no coordinates in %j', (text) => {
  expect(errorOf(() => readSurvey(bytesOf(text))).code).toBe('no-coordinates');
});

it.each(['same-clean.csv', 'same-aligned-columns.txt', 'same-excel-cp1250.csv', 'same-grouped-digits-utf16.txt'])(
  'ends in finite points or its own error however %s is damaged',
  (name) => {
    fc.assert(
      fc.property(damaged(fixture(name)), fc.boolean(), (bytes, skipBadRows) => {
        const survey = attempt(() => readSurvey(bytes, { skipBadRows }));
        if (!survey) return;
        expect(survey.points.flat().every(Number.isFinite)).toBe(true);
        for (const list of [survey.names, survey.heights, survey.codes])
          if (list) expect(list).toHaveLength(survey.points.length);
      }),
      { numRuns: 1000 },
    );
  },
);

it('loses no point unannounced when one character is mistyped', () => {
  const text = ROWS.join('\n');
  fc.assert(
    fc.property(fc.nat(text.length - 1), fc.constantFrom(...'x ,;."#-\t'), (at, character) => {
      fc.pre(text[at] !== '\n');
      const survey = attempt(() => readSurvey(bytesOf(text.slice(0, at) + character + text.slice(at + 1))));
      if (survey?.notices.length === 0) expect(survey.points).toHaveLength(6);
    }),
    { numRuns: 1000 },
  );
});
