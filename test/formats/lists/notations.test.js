import { describe, expect, it } from 'vitest';
import { readSurvey } from '../../../src/formats/index.js';
import { bytesOf, errorOf, expectNear, SAME_POINTS } from '../support.js';

const read = (rows, options) => readSurvey(bytesOf(rows.join('\n')), options);
const comma = (value) => String(value).replace('.', ',');
const scientific = (value) => value.toExponential(9).replace('e+', 'E+00');

describe('a list of PL-2000 coordinates', () => {
  it.each([
    ['units', (x, y, i) => `${i};${comma(x)} m;${comma(y)} m`],
    ['units between spaces', (x, y, i) => `${i} ${x} m ${y} m`],
    ['named values', (x, y, i) => `P${i} X=${x} Y=${y} H=12.5`],
    ['named values between spaces', (x, y, i) => `P${i} X: ${x} Y: ${y}`],
    ['a height between the coordinates', (x, y, i) => `${i},${x},12.5,${y}`],
    ['commas both between cells and in numbers', (x, y, i) => `${i}, ${comma(x)}, ${comma(y)}`],
    ['exponents of three digits', (x, y) => `${scientific(x)} ${scientific(y)}`],
    ['rules between the rows', (x, y, i) => `${i} ${x} ${y}\n---------+------`],
    ['each row in one quoted cell', (x, y, i) => `"${i};${comma(x)};${comma(y)}",,`],
    ['each row in one cell before empty ones', (x, y, i) => `${i} ${x} ${y};;;`],
  ])('may have %s', (_, row) => {
    expect(read(SAME_POINTS.map(([east, north], i) => row(north, east, i + 1))).points).toEqual(SAME_POINTS);
  });

  it('keeps names that look like a length or an angle', () => {
    const names = ['12m', '1N', '2E', 'S3', 'W4', 'km:5'];
    expect(read(SAME_POINTS.map(([east, north], i) => `${names[i]} ${north} ${east}`)).names).toEqual(names);
  });

  it('names the line of a row that has dashes for its coordinates', () => {
    const rows = SAME_POINTS.map(([east, north], i) => (i === 2 ? '3;-;-' : `${i + 1};${north};${east}`));
    expect(errorOf(() => read(rows)).values.line).toBe(3);
  });
});

describe('a list of angles', () => {
  const inDegrees = { crs: 'EPSG:4326' };

  it.each([
    `1;54°15'36.00"N;18°30'54.00"E`,
    `1;"54°15'36,00""";"18°30'54,00"""`,
    `1 54° 15′ 36.00″ N 18° 30′ 54.00″ E`,
    `1,N54°15.6',E18°30.9'`,
    '1,54.2600N,18.5150E',
    '1\t18.515°\t54.26°',
    // The last two numbers would pass for a place near Konin.
    '1 54 15 36.00 18 30 54.00 18.25',
  ])('reads %s', (row) => {
    expectNear(read([row], inDegrees).points[0], [18.515, 54.26], 1e-12);
  });

  it('takes south and west as negative', () => {
    expectNear(read(['lat;lon', `33°30'00"S;70°45'00"W`], inDegrees).points[0], [-70.75, -33.5], 1e-12);
  });
});
