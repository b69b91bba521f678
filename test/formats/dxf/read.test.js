import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readFile, writeDXF } from '../../../src/formats/index.js';
import {
  anyTransition,
  bytesOf,
  codesOf,
  cp1250,
  errorOf,
  expectNear,
  expectSurvivesDamage,
  WARSAW,
} from '../support.js';

/** Groups are written on one line here: `0 LINE 10 1.5`. */
const section = (name, groups) => `0 SECTION 2 ${name} ${groups} 0 ENDSEC`;
const drawing = (entities, ...before) =>
  `${[...before, section('ENTITIES', entities)].join(' ')} 0 EOF `.replace(/ +/g, '\r\n');
const read = (entities, ...before) => readFile(bytesOf(drawing(entities, ...before)));

const [EAST, NORTH] = WARSAW.zone7;
const LINE = `0 LINE 8 OSIE 10 ${EAST} 20 ${NORTH} 11 ${EAST + 100} 21 ${NORTH}`;
const BLOCKS = section('BLOCKS', '0 BLOCK 2 Tick 10 1 20 0 0 LINE 8 0 10 1 20 0 11 3 21 0 0 ENDBLK');
const QUARTER = Math.tan(Math.PI / 8);
const SPLINE = `0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 ${Math.SQRT1_2} 41 1 10 300 20 0 10 300 20 300 10 0 20 300`;

describe('curves', () => {
  it.each([
    ['an arc', '0 ARC 10 0 20 0 40 300 50 0 51 90', [300, 0], [0, 300]],
    ['an arc across east', '0 ARC 10 0 20 0 40 300 50 270 51 0', [0, -300], [300, 0]],
    ['a mirrored arc', '0 ARC 10 0 20 0 40 300 50 0 51 90 230 -1', [-300, 0], [0, 300]],
    ['a bulge', `0 LWPOLYLINE 10 300 20 0 42 ${QUARTER} 10 0 20 300`, [300, 0], [0, 300]],
    [
      'a clockwise bulge',
      `0 POLYLINE 0 VERTEX 10 0 20 300 42 ${-QUARTER} 0 VERTEX 10 300 20 0 0 SEQEND`,
      [0, 300],
      [300, 0],
    ],
    ['an ellipse', `0 ELLIPSE 10 0 20 0 11 0 21 300 40 1 41 0 42 ${Math.PI / 2}`, [0, 300], [-300, 0]],
    ['a rational spline', SPLINE, [300, 0], [0, 300]],
  ])('%s is a quarter circle to within 1 mm', (_, entity, from, to) => {
    const [line] = read(entity).lines;
    expectNear(line[0], from, 1e-9);
    expectNear(line.at(-1), to, 1e-9);
    let length = 0;
    line.slice(1).forEach(([x, y], i) => {
      expect(Math.hypot(x, y)).toBeCloseTo(300, 8);
      expect(Math.hypot(x + line[i][0], y + line[i][1]) / 2).toBeGreaterThan(299.999);
      length += Math.hypot(x - line[i][0], y - line[i][1]);
    });
    expect(length).toBeCloseTo(150 * Math.PI, 2);
  });

  it('closes circles and closed polylines', () => {
    const [circle, ring] = read('0 CIRCLE 10 0 20 0 40 5 0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 10 4 20 3').lines;
    expectNear(circle.at(-1), [5, 0], 1e-9);
    expect(Math.min(...circle.map(([x]) => x))).toBeCloseTo(-5, 2);
    expect(ring).toEqual([
      [0, 0],
      [4, 0],
      [4, 3],
      [0, 0],
    ]);
  });

  it('finds the product’s own drawing on its track', () => {
    const liesOnTrack = (track) => {
      const { lines, crs } = readFile(writeDXF([track], { crs: 'EPSG:2177', labels: false }));
      expect(crs).toBe('EPSG:2177');
      expect(Math.max(...lines.flat().map((point) => Math.abs(track.alignment.locate(point).offset)))).toBeLessThan(
        0.001,
      );
    };
    fc.assert(fc.property(anyTransition, liesOnTrack), { numRuns: 20 });
  });
});

describe('the drawing', () => {
  it('places blocks: scaled, turned and in a grid', () => {
    const { lines } = read('0 INSERT 2 TICK 10 100 20 200 41 2 50 90 70 2 44 10', BLOCKS);
    expect(lines).toEqual([
      [
        [100, 200],
        [100, 204],
      ],
      [
        [100, 210],
        [100, 214],
      ],
    ]);
  });

  it.each([
    ['cp1250', cp1250, '9 $ACADVER 1 AC1018 9 $DWGCODEPAGE 3 ANSI_1250', 'PÓŁ'],
    ['UTF-8', bytesOf, '9 $ACADVER 1 AC1032 9 $DWGCODEPAGE 3 ANSI_1250', 'PÓŁ'],
    ['escapes', bytesOf, '', 'P\\U+00D3\\U+0141'],
  ])('gives points with their heights and layers, in %s', (_, encode, header, layer) => {
    const content = readFile(
      encode(drawing(`0 POINT 8 ${layer} 10 ${EAST} 20 ${NORTH} 30 101.5`, section('HEADER', header))),
    );
    expect(content).toMatchObject({
      format: 'dxf',
      crs: 'EPSG:2178',
      notices: [],
      survey: { points: [WARSAW.zone7], codes: ['PÓŁ'], heights: [101.5] },
    });
  });

  it('says what it leaves out, and reads the layers that it is given', () => {
    const others = `${LINE.replace('OSIE', 'Stare')} 0 TEXT 1 a ${LINE} 67 1 0 LINE 10 0 20 0 11 1 21 1`;
    const bytes = bytesOf(drawing(`${LINE} ${LINE} ${others}`, section('TABLES', '0 LAYER 2 STARE 62 -7')));
    const content = readFile(bytes);
    expect([content.lines.length, codesOf(content)]).toEqual([
      2,
      ['strays-skipped', 'layers-skipped', 'entities-skipped'],
    ]);
    expect(content.layout).toMatchObject({ allLayers: ['0', 'OSIE', 'Stare'], layers: ['0', 'OSIE'] });
    expect(readFile(bytes, { layers: ['Stare'] }).lines).toHaveLength(1);
  });

  it.each([
    ['metres on a template for millimetres', LINE, 'unit-overruled'],
    [
      'millimetres',
      `0 LINE 10 ${EAST * 1000} 20 ${NORTH * 1000} 11 ${EAST * 1000} 21 ${NORTH * 1000 + 5}`,
      'unit-converted',
    ],
  ])('takes %s', (_, entity, code) => {
    const content = read(entity, section('HEADER', '9 $INSUNITS 70 4'));
    expectNear(content.lines[0][0], WARSAW.zone7, 1e-6);
    expect(codesOf(content)).toEqual([code]);
  });

  it('takes a surveyor’s drawing with the northing as x', () => {
    const content = read(`0 POINT 10 ${NORTH} 20 ${EAST}`);
    expect([content.survey.points, codesOf(content)]).toEqual([[WARSAW.zone7], ['axes-swapped']]);
  });

  it('names the line of a damaged object, or goes on without it', () => {
    const bytes = bytesOf(drawing(`${LINE} ${LINE.replace('10 75', '10 7S')}`));
    expect(errorOf(() => readFile(bytes))).toMatchObject({ code: 'bad-entity', values: { line: 18, type: 'LINE' } });
    expect(readFile(bytes, { skipBadRows: true }).lines).toHaveLength(1);
  });

  it.each([
    ['dxf-cut-short', drawing(LINE).slice(0, -25)],
    ['bad-dxf', drawing(LINE.replace('OSIE', 'OS IE'))],
    ['empty-drawing', drawing('0 TEXT 1 a')],
    [
      'nested-too-deep',
      drawing('0 INSERT 2 A 10 0 20 0', section('BLOCKS', '0 BLOCK 2 A 0 INSERT 2 A 10 0 20 0 0 ENDBLK')),
    ],
  ])('is refused with %s', (code, text) => {
    expect(errorOf(() => readFile(bytesOf(text))).code).toBe(code);
  });

  it('ends in lines or its own error however it is damaged', () => {
    const entities = `0 LINE 10 5 20 6 11 7 21 8 0 ARC 10 0 20 0 40 30 50 0 51 90 0 LWPOLYLINE 10 3 20 0 42 0.4 10 0 20 3 ${SPLINE} 0 INSERT 2 Tick 10 1 20 2 41 2`;
    expectSurvivesDamage(drawing(entities, BLOCKS), Number(process.env.RUNS ?? 400));
  });
});
