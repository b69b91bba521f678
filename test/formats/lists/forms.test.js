import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSurvey } from '../../../src/formats/index.js';
import { bytesOf, codesOf, fixture, SAME_POINTS } from '../support.js';

const read = (text, options) => readSurvey(bytesOf(text), options);
const [FIRST, SECOND] = SAME_POINTS;

describe('the same points, saved in different ways', () => {
  it.each([
    'same-clean.csv',
    'same-aligned-columns.txt',
    'same-excel-cp1250.csv',
    'same-gis-order.csv',
    'same-grouped-digits-utf16.txt',
  ])('%s', (name) => {
    const survey = readSurvey(fixture(name));
    expect(survey).toMatchObject({ points: SAME_POINTS, crs: 'EPSG:2177' });
    expect(readSurvey(fixture(name), survey.layout).points).toEqual(SAME_POINTS);
  });

  it('in any mix of separator, mark, grouping, order, title, quotes, line ends and encoding', () => {
    const form = fc.record({
      separator: fc.constantFrom(' ', '   ', '\t', ',', ', ', ';', '; ', '|'),
      mark: fc.constantFrom('.', ','),
      grouping: fc.constantFrom('', ' ', '\u00a0', "'", 'other mark'),
      northFirst: fc.boolean(),
      name: fc.constantFrom('first', 'last', 'none'),
      header: fc.boolean(),
      height: fc.boolean(),
      quoted: fc.boolean(),
      title: fc.constantFrom([], ['Wykaz współrzędnych X, Y', 'Linia 202, km 12.300, 2024-05-12', ''], ['# 1 2 3']),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
      encoding: fc.constantFrom('utf8', 'utf16le', 'utf16be'),
      byteOrderMark: fc.constantFrom('', '\ufeff'),
    });
    fc.assert(
      fc.property(form, ({ separator, mark, grouping, northFirst, name, header, height, quoted, ...file }) => {
        const group = grouping === 'other mark' ? (mark === '.' ? ',' : '.') : grouping;
        const number = (value) =>
          value
            .toFixed(3)
            .replace('.', mark)
            .replace(/\B(?=(\d{3})+\D)/g, group);
        const cell = (text) => (quoted || (separator[0] === ',' && text.includes(',')) ? `"${text}"` : text);
        const row = (label, pair, level) =>
          [
            name === 'first' && label,
            ...(northFirst ? pair.toReversed() : pair),
            height && level,
            name === 'last' && label,
          ]
            .filter(Boolean)
            .map(cell)
            .join(separator);
        const rows = SAME_POINTS.map((point, i) => row(`P${i}`, point.map(number), number(112.4)));
        const text =
          file.byteOrderMark +
          [...file.title, ...(header ? [row('Nr', ['Y', 'X'], 'H')] : []), ...rows].join(file.lineEnd);
        const bytes = Buffer.from(text, file.encoding.replace('be', 'le'));
        const survey = readSurvey(file.encoding === 'utf16be' ? bytes.swap16() : bytes);
        expect(survey.points).toEqual(SAME_POINTS);
        expect(survey.names?.[5]).toBe(name === 'none' ? undefined : 'P5');
        expect(survey.heights?.[5]).toBe(height ? 112.4 : undefined);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('what comes with the points', () => {
  it('says what it understood and assumed', () => {
    const survey = readSurvey(fixture('same-excel-cp1250.csv'));
    expect(survey.layout).toMatchObject({
      encoding: 'windows-1250',
      separator: ';',
      decimalMark: ',',
      axisOrder: 'north-east',
      sourceCrs: 'EPSG:2177',
      columns: { name: 0, coordinates: [1, 2], height: 3, code: 4 },
      header: ['Nr', 'X [m]', 'Y [m]', 'H [m]', 'Opis'],
    });
    expect(survey.layout.rows[0]).toEqual(['1', '6015427,001', '6511011,325', '112,40', 'oś toru']);
    expect(codesOf(survey)).toEqual(['encoding-assumed', 'text-skipped']);
    expect(survey.notices[1].messageIn('pl')).toBe('Wiersze pominięte jako tytuł lub stopka: 2 (numery: 1, 2).');
  });

  it('keeps codes of several words, and codes without a height', () => {
    const survey = read(
      'Nr punktu X [m] Y [m] H Kod\n1 6015427.001 6511011.325 112.4 oś toru\n2 6015409.374 6510978.307 słup\n',
    );
    expect(survey).toMatchObject({ names: ['1', '2'], heights: [112.4, undefined], codes: ['oś toru', 'słup'] });
  });

  it('reads quoted names with separators, quotes and line breaks', () => {
    const survey = read('"a, ""b""",6015427.001,6511011.325\n"c\nd",6015409.374,6510978.307\n');
    expect(survey).toMatchObject({ names: ['a, "b"', 'c\nd'], points: [FIRST, SECOND] });
    expect(read('6015427.001 6511011.325 "słup 12"').names).toEqual(['słup 12']);
  });

  it('lets no stray quotation mark swallow rows', () => {
    expect(read('1,6015427.001,6511011.325,"rura\n2,6015409.374,6510978.307,5"\n').points).toEqual([FIRST, SECOND]);
  });

  it('finds longitude, latitude and the fix among many columns', () => {
    const survey = read(
      'id,solution_status,position_type,sd_lat,sd_lon,Latitude,time,Longitude\n7,OK,FIX,0.01,0.02,52.0,12:00,21.0\n',
    );
    expect(survey).toMatchObject({ crs: 'EPSG:2178', quality: ['FIX'], layout: { columns: { coordinates: [5, 7] } } });
  });

  it('passes over repeated headers, and names footers, comments and heights that it leaves out', () => {
    const survey = read(
      'Nr;X;Y;H\n1;6015427,001;6511011,325;brak\n#9;6015400,0;6511000,0;1\nNr;X;Y;H\n2;6015409,374;6510978,307;5\nKoniec\n\x1a',
    );
    expect(survey.points).toEqual([FIRST, SECOND]);
    expect(survey.notices.map(({ code, values }) => [code, values.line])).toEqual([
      ['heights-skipped', 2],
      ['comments-skipped', 3],
      ['text-skipped', 6],
    ]);
  });

  it('finds the points below a long preamble of comments', () => {
    expect(read(`${'# note\n'.repeat(2000)}1 6015427.001 6511011.325`).points).toEqual([FIRST]);
  });

  it('takes an encoding by name', () => {
    const bytes = Uint8Array.from([0x6f, 0xb6, ...bytesOf(' 6015427.001 6511011.325')]);
    expect(readSurvey(bytes, { encoding: 'iso-8859-2' })).toMatchObject({ names: ['oś'], notices: [] });
  });
});
