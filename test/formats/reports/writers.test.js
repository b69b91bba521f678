import { XMLValidator } from 'fast-xml-parser';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { reportCsv } from '../../../src/formats/reports/csv.js';
import { reportFragments, reportHtml } from '../../../src/formats/reports/html.js';

const columns = [
  { heading: { term: 'L_KP' }, width: 1, holds: 'text' },
  { heading: 'km', width: 1, holds: 'chainage' },
  { heading: 'x', width: 1 },
];
const row = (name, value = -0.0004) => ({ cells: [name, { chainage: -50.25 }, { value, decimals: 3 }] });

/** A report with `name` wherever a user's words can be. */
function reportWith(name, rows = [row(name)], locale = 'en') {
  const sketch = {
    description: name,
    lines: [
      {
        kind: 'arc',
        points: [
          [0, 0],
          [9, 3],
        ],
      },
    ],
    marks: [{ point: [0, 0], name, side: 2 }],
    north: 1,
  };
  const sheet = { title: name, about: [name], sketch, tables: [{ title: name, columns, rows }] };
  return { title: name, locale, size: rows.length, sheets: () => [sheet] };
}
const written = (writer, report) => [...writer(report)].join('');
const readBack = (report) => Papa.parse(written(reportCsv, report), { delimiter: ';', newline: '\r\n' }).data;
const many = Array.from({ length: 600 }, (_, i) => row(`P${i}`, i));

describe('CSV', () => {
  test.each(['en', 'pl'])('is what Polish Excel expects, also in %s', (locale) => {
    expect(written(reportCsv, reportWith('Łuk', [row('ŚŁK', -1234.5), row('')], locale))).toBe(
      '\uFEFFŁuk\r\nŁuk\r\n\r\nŁuk\r\nL_KP;km [m];x\r\nŚŁK;-50,250;-1234,500\r\n;-50,250;0,000\r\n',
    );
  });

  test.each(['=1+1', '+48', '-A1', '@SUM(A1)', ' =1', '\tx', '1-2', '3/4', '007', '1E5', '12:30'])(
    'marks %j as text',
    (name) => {
      expect(readBack(reportWith(name))[5][0]).toBe(`'${name}`);
    },
  );

  test.each(['a"b&c', 'a;b', 'two\r\nlines', 'one\n=1+1', '<img onerror=alert(1)>', '101', '1a'])(
    'keeps %j as it is',
    (name) => {
      const rows = readBack(reportWith(name));
      expect([rows[0], rows[5]]).toEqual([[name], [name, '-50,250', '0,000']]);
    },
  );

  test('keeps any name in one cell that is no formula', () => {
    fc.assert(
      fc.property(fc.string({ minLength: 1, unit: fc.constantFrom(...'=+-@";,\r\n\t 1aŁ') }), (name) => {
        const [cell, ...others] = readBack(reportWith(name))[5];
        expect([name, `'${name}`]).toContain(cell);
        expect(cell).not.toMatch(/^\s*[=+\-@]/);
        expect(others).toHaveLength(2);
      }),
    );
  });

  test('loses no row between its pieces', () => {
    expect(
      readBack(reportWith('x', many))
        .slice(5, -1)
        .map(([name]) => name),
    ).toEqual(many.map(({ cells }) => cells[0]));
  });
});

describe('HTML', () => {
  const tags = (name) => written(reportHtml, reportWith(name)).match(/<\/?\w+|="/g);

  test('writes numbers and chainage in the report’s language, and subscripts only in its own terms', () => {
    const page = written(reportHtml, reportWith('a_b', [row('a_b', 1.5)], 'pl'));
    expect(page).toContain('<td class="text">a_b</td><td>-0+050,250</td><td>1,500</td>');
    expect(page).toContain('L<sub>KP</sub>');
  });

  test.each(['<img onerror=alert(1)>', 'a"b&c', '" x="', '</title><b>', '&lt;'])('keeps %j as text', (name) => {
    expect(tags(name)).toEqual(tags('x'));
    const [, title] = /<h1>(.*)<\/h1>/.exec(written(reportHtml, reportWith(name)));
    const named = { lt: '<', gt: '>', amp: '&', quot: '"' };
    expect(title.replace(/&(#?)(\w+);/g, (_, isCode, key) => (isCode ? String.fromCharCode(key) : named[key]))).toBe(
      name,
    );
  });

  test('has one table for the printer, and whole elements for the screen', () => {
    const report = reportWith('x', many);
    const [page, fragments] = [written(reportHtml, report), [...reportFragments(report)]];
    expect(page.match(/<thead>/g)).toHaveLength(1);
    expect(fragments.join('').match(/<tr><td.*/g)).toEqual(page.match(/<tr><td.*/g));
    expect(page.match(/<tr><td/g)).toHaveLength(600);
    for (const fragment of fragments)
      expect(XMLValidator.validate(`<div>${fragment}</div>`, { unpairedTags: ['col'] })).toBe(true);
  });

  test('makes no more rows than are read', () => {
    let made = 0;
    const endless = {
      *[Symbol.iterator]() {
        for (;;) yield row('x', made++);
      },
    };
    const [, firstRows] = reportFragments(reportWith('x', endless));
    expect(made).toBe(firstRows.match(/<tr><td/g).length + 1);
  });
});
