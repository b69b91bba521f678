import { describe, expect, it } from 'vitest';
import { readSurvey } from '../../../src/formats/index.js';
import { bytesOf, codesOf, errorOf, expectNear, WARSAW } from '../support.js';

const read = (text, options) => readSurvey(bytesOf(text), options);
const optionAskedBy = (text, options) => errorOf(() => read(text, options)).values.option;

describe('PL-2000', () => {
  it.each([5, 6, 7, 8])('tells zone %i and the axis order from the values', (zone) => {
    const point = [zone * 1e6 + 480000.5, 5900000.25];
    for (const pair of [point, point.toReversed()]) {
      expect(read(`1 ${pair.join(' ')}`)).toMatchObject({ points: [point], crs: `EPSG:${2171 + zone}`, notices: [] });
    }
  });

  it('goes by the header, or asks, where zone 5 fits both ways', () => {
    const [northFirst, eastFirst] = [[[5570000.5, 5600000.5]], [[5600000.5, 5570000.5]]];
    const row = '1;5600000.5;5570000.5';
    expect(optionAskedBy(row)).toBe('axisOrder');
    expect(optionAskedBy(`fid;X;Y\n${row}`)).toBe('axisOrder');
    expect(read(row, { axisOrder: 'east-north' }).points).toEqual(eastFirst);
    expect(read(`id;Easting;Northing\n${row}`).points).toEqual(eastFirst);
    expect(read(`id;X (north);Y (east)\n${row}`).points).toEqual(northFirst);
    expect(read(`Nr;Y;X\n${row}`).points).toEqual(eastFirst);
    expect(read(`Nr;X;Y\n${row}`)).toMatchObject({ points: northFirst, notices: [{ code: 'axis-order-assumed' }] });
  });

  it('refuses a system that the numbers contradict', () => {
    expect(errorOf(() => read('1 5762899.772 7500000.000', { sourceCrs: 'EPSG:2177' })).code).toBe('crs-mismatch');
  });
});

describe('other systems', () => {
  it('takes degrees in Poland to their zone, in either order', () => {
    for (const text of ['52.00000000001 21.00000000001', '21,00000000001;52,00000000001', 'lon,lat\n21,52']) {
      const { points, crs } = read(text);
      expect(crs).toBe('EPSG:2178');
      expectNear(points[0], WARSAW.zone7, 1e-4);
    }
  });

  it('transforms to the system that is wanted', () => {
    const survey = read(`1 ${WARSAW.zone7.join(' ')}`, { crs: 'EPSG:2180' });
    expectNear(survey.points[0], WARSAW.pl1992, 2e-4);
    expect(survey).toMatchObject({ crs: 'EPSG:2180', notices: [{ code: 'transformed' }] });
  });

  it('says that it takes six digits for PL-1992', () => {
    const survey = read(`E N\n${WARSAW.pl1992.join(' ')}`, { crs: 'EPSG:2178' });
    expectNear(survey.points[0], WARSAW.zone7, 2e-4);
    expect(codesOf(survey)).toEqual(['crs-assumed', 'transformed']);
    expect(optionAskedBy(WARSAW.pl1992.join(' '))).toBe('axisOrder');
    expect(read(`E N\n${WARSAW.pl1992.join(' ')}`, { crs: 'EPSG:32634' }).points).toEqual([WARSAW.pl1992]);
  });

  it('keeps numbers of an unknown system, or assumes the wanted one', () => {
    const text = '1 1000.5 2000.25 99.5\n2 1100.5 2050.25 99.6';
    const points = [
      [2000.25, 1000.5],
      [2050.25, 1100.5],
    ];
    const axisOrder = 'north-east';
    expect(optionAskedBy(text)).toBe('axisOrder');
    expect(read(text, { axisOrder })).toMatchObject({ points, crs: undefined, notices: [{ code: 'crs-unknown' }] });
    expect(read(text, { axisOrder, crs: 'EPSG:2177' })).toMatchObject({ points, notices: [{ code: 'crs-assumed' }] });
    expect(read('1 100 200\n2 150 300', { axisOrder }).points[1]).toEqual([300, 150]);
  });

  it('abroad, prefers the file’s own grid, then UTM, and warns of a distant zone', () => {
    const both = 'grid_x,grid_y,lat,lon\n1000.5,2000.5,50.9,3\n1070.8,2000.5,50.9,3.001';
    expect(read(both).points[1]).toEqual([1070.8, 2000.5]);
    expect(codesOf(read(both, { crs: 'EPSG:2177' }))).toEqual(['transformed', 'far-from-zone']);
    const survey = read('lat,lon\n0,3');
    expect(survey.crs).toBe('EPSG:32631');
    expectNear(survey.points[0], [500000, 0], 1e-6);
  });
});

describe('real ambiguity', () => {
  it.each([
    ['columns', '1 6015427.001 6511011.325 6015427.101 6511011.425', { columns: { coordinates: [3, 4] } }],
    ['decimalMark', 'E;N\n637,253;461,197', { decimalMark: '.' }],
    ['sourceCrs', '50.886527 4.464786', { sourceCrs: 'EPSG:4326', axisOrder: 'north-east' }],
  ])('names the option %s, which settles it', (option, text, options) => {
    expect(errorOf(() => read(text))).toMatchObject({ values: { option }, message: expect.stringContaining(option) });
    expect(read(text, options).points).toHaveLength(1);
  });

  it.each([
    { separator: 'x' },
    { decimalMark: ';' },
    { axisOrder: 'xy' },
    { encoding: 'none' },
    { columns: { coordinates: [1, 1] } },
  ])('refuses the option %j', (options) => {
    expect(optionAskedBy('1 6015427.001 6511011.325', options)).toBe(Object.keys(options)[0]);
  });
});
