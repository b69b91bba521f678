import { describe, expect, it } from 'vitest';
import { readFile, readLandXML } from '../../../src/formats/index.js';
import { chainageAt } from '../../../src/geometry/index.js';
import { bytesOf, codesOf, cp1250, errorOf, expectNear, expectSurvivesDamage, WARSAW } from '../support.js';

const [EAST, NORTH] = WARSAW.zone7;
const at = (name, east, north) => `<${name}>${NORTH + north} ${EAST + east}</${name}>`;
const line = (from, to, attributes = '') => `<Line ${attributes}>${at('Start', ...from)}${at('End', ...to)}</Line>`;

/** 100 m east, a quarter circle of R 300 to the left, and 100 m north. */
const FIRST = line([0, 0], [100, 0], 'dir="123" length="100"');
const ARC = `<Curve rot="ccw" radius="300">${at('Start', 100, 0)}${at('Center', 100, 300)}${at('End', 400, 300)}</Curve>`;
const LAST = line([400, 300], [400, 400]);
const ARC_LENGTH = 150 * Math.PI;

/** The ends of transitions of 100 m from a straight to R 300: by the Fresnel series, and by y = x³/(6Rl). */
const CLOTHOID_END = [99.7225792, 5.5445424];
const PARABOLA_END = [100, 5.5555556];
const spiral = (attributes, end = CLOTHOID_END) =>
  `<Spiral rot="ccw" ${attributes}>${at('Start', 0, 0)}${at('PI', 66.76, 0)}${at('End', ...end)}</Spiral>`;
const TO_300 = 'radiusStart="INF" radiusEnd="300"';

const METRIC = '<Units><Metric linearUnit="meter"/></Units>';
const alignment = (elements, rest = '', name = 'Tor') =>
  `<Alignment name="${name}" staStart="-50">\n<CoordGeom>\n${elements}</CoordGeom>${rest}</Alignment>`;
const landXml = (alignments, head = METRIC) => `<LandXML>${head}<Alignments>${alignments}</Alignments></LandXML>`;
const file = (elements = FIRST + ARC + LAST, rest = '', head = METRIC) => landXml(alignment(elements, rest), head);

function read(text, options) {
  const result = readLandXML(typeof text === 'string' ? bytesOf(text) : text, options);
  return { ...result, ...result.tracks[0], elements: result.tracks[0].alignment.elements, codes: codesOf(result) };
}

describe('elements', () => {
  it('come from the points, whatever `dir` says', () => {
    const { elements, crs, codes, chainage } = read(file());
    expect([crs, codes, chainage]).toEqual(['EPSG:2178', [], { start: -50 }]);
    expect(elements.map(({ type }) => type)).toEqual(['straight', 'arc', 'straight']);
    expect(elements[1].length).toBeCloseTo(ARC_LENGTH, 6);
    expect(elements[1].startCurvature).toBe(1 / 300);
    expectNear(elements[1].end, [EAST + 400, NORTH + 300], 1e-6);
  });

  it.each([
    ['the long way round', ARC.replace('ccw', 'cw'), -3 * ARC_LENGTH],
    ['without a centre', ARC.replace(/<Center>.*<.Center>/, ''), ARC_LENGTH],
    ['without a radius or a hand', ARC.replace('rot="ccw" radius="300"', ''), ARC_LENGTH],
    [
      'as a spiral of equal radii',
      spiral(`spiType="clothoid" length="${ARC_LENGTH}" radiusStart="300" radiusEnd="300"`, [300, 300]),
      ARC_LENGTH,
    ],
  ])('an arc %s', (_, element, signedLength) => {
    const [arc] = read(file(element)).elements;
    expect(arc.type).toBe('arc');
    expect(arc.length * Math.sign(arc.startCurvature)).toBeCloseTo(signedLength, 6);
  });

  it.each([
    ['clothoid', 100, CLOTHOID_END, 100, []],
    ['clothoid', 90, CLOTHOID_END, 100, ['lengths-differ']],
    ['cubicParabola', 100, PARABOLA_END, 100.2767, []],
    ['cubicParabola', 100.2767, PARABOLA_END, 100.2767, []],
  ])('a %s of the stated length %d', (type, stated, end, length, codes) => {
    const result = read(file(spiral(`spiType="${type}" length="${stated}" ${TO_300}`, end)));
    expect(result.elements[0].length).toBeCloseTo(length, 3);
    expect(result.elements[0].startHeading).toBeCloseTo(0, 6);
    expect(result.codes).toEqual(codes);
  });

  it('keep their own starts, and gaps, kinks and empty ones are reported', () => {
    const { elements, notices } = read(file(FIRST + line([100, 0], [100, 0]) + line([100, 0.02], [200, 0.12])));
    expect(elements[1].start).toEqual([EAST + 100, NORTH + 0.02]);
    expect(notices).toMatchObject([
      { code: 'empty-elements', values: { count: 1 } },
      { code: 'gaps', values: { largest: 20 } },
      { code: 'kinks', values: { largest: 1 } },
    ]);
  });

  it('may be an irregular line, or refer to named points', () => {
    const points = `<CgPoints>${at('CgPoint', 30, 80).replace('t>', 't name="B">')}</CgPoints>`;
    const irregular = `<IrregularLine>${at('Start', 0, 0)}<End pntRef="B"/>${at('PntList2D', 30, 40)}</IrregularLine>`;
    expect(read(file(irregular, '', METRIC + points)).elements.map(({ length }) => length)).toEqual([50, 40]);
  });

  it.each([
    ['unknown-spiral', spiral(`spiType="weinerBogen" length="100" ${TO_300}`), 'weinerBogen'],
    ['bad-element', FIRST.replace('<End>5', '<End>S'), 'End'],
    ['bad-element', spiral('spiType="clothoid" length="100" radiusStart="INF" radiusEnd="3OO"'), 'radiusEnd'],
  ])('are refused with %s, and the other alignments can be read', (code, element, word) => {
    const text = landXml(alignment(element, '', 'Zły') + alignment(FIRST));
    expect(errorOf(() => read(text))).toMatchObject({
      code,
      values: { line: 3, name: 'Zły' },
      message: expect.stringContaining(word),
    });
    expect(read(text, { skipBadRows: true })).toMatchObject({ name: 'Tor', codes: ['alignments-skipped'] });
  });
});

describe('chainage and cant', () => {
  it('follows equations, and leaves out those that change nothing', () => {
    const equations = [
      [300, 1100],
      [20, 1000],
      [100, 1080],
      [9000, 0],
    ].map(([internal, ahead]) => `<x:StaEquation staInternal="${internal}" staAhead="${ahead}"/>`);
    const { chainage, notices } = read(file(undefined, equations.join('')));
    expect([60, 80, 360].map((distance) => chainageAt(chainage, distance))).toEqual([10, 1010, 1110]);
    expect(notices).toMatchObject([{ code: 'equations-skipped', values: { count: 2 } }]);
  });

  const cant = (first, value, more = '') =>
    `<Cant>${[first, first + ARC_LENGTH].map((station) => `<CantStation station="${station}" appliedCant="${value}" ${more}/>`).join('')}</Cant>`;

  it.each([
    ['millimetres', cant(50, 85, 'speed="70"'), { cant: 85, speed: 70 }, []],
    ['metres', cant(50, 0.085), { cant: 85 }, []],
    ['distances for stations', cant(100, 85), { cant: 85 }, []],
    ['adverse cant', cant(50, 85, 'adverse="true"'), { cant: 0 }, ['cant-simplified']],
    ['stations inside the arc', cant(120, 85), { cant: 85 }, ['cant-simplified']],
  ])('reads cant with %s', (_, stations, settings, codes) => {
    expect(read(file(undefined, stations))).toMatchObject({ elements: [{}, settings, {}], codes });
  });
});

describe('the file', () => {
  const inSystem = (code) => file(undefined, '', `${METRIC}<CoordinateSystem epsgCode="${code}"/>`);

  it('may have prefixes, comments, a code page, and parts that are left out', () => {
    const text = landXml(
      alignment(FIRST, '<Profile/>', ' PÓŁ &amp; &#321; '),
      `${METRIC}<!-- <Line> --><Surfaces><Surface/></Surfaces>`,
    );
    const result = read(
      cp1250(`<?xml version="1.0" encoding="windows-1250"?>${text.replace(/<(\/?)(?=\w)/g, '<$1lx:')}`),
    );
    expect(result.name).toBe(' PÓŁ & Ł ');
    expect(result.notices.map((notice) => notice.messageIn('pl'))).toEqual([
      'Pominięto: powierzchnie, profile podłużne.',
    ]);
  });

  it('may be in feet', () => {
    const { elements, chainage, codes, crs } = read(file(FIRST, '', '<Units><Imperial linearUnit="foot"/></Units>'));
    expect([elements[0].length, chainage.start]).toEqual([expect.closeTo(30.48, 6), -15.24]);
    expect([crs, codes]).toEqual([undefined, ['crs-unknown', 'unit-converted']]);
  });

  it('is transformed on request, at the scale of the new grid', () => {
    const { elements, codes } = read(file(), { crs: 'EPSG:2180' });
    expectNear(elements[0].start, WARSAW.pl1992, 0.001);
    // PL-1992's scale 137 km from its meridian, over PL-2000's on its own.
    expect(elements[0].length).toBeCloseTo((100 * 0.9993 * (1 + (137.4 / 6383) ** 2 / 2)) / 0.999923, 3);
    expectNear(elements[1].end, elements[2].start, 1e-4);
    expect(codes).toEqual(['transformed']);
  });

  it('in a system that is not known is never moved', () => {
    expect(read(inSystem(3878))).toMatchObject({ crs: 'EPSG:3878', codes: ['crs-foreign'] });
    expect(errorOf(() => read(inSystem(3878), { crs: 'EPSG:2178' }))).toMatchObject({
      code: 'foreign-crs',
      values: { option: 'sourceCrs' },
    });
    expect(read(inSystem(3878), { crs: 'EPSG:2178', sourceCrs: 'EPSG:2178' }).elements[0].start).toEqual(WARSAW.zone7);
  });

  it.each([2177, 2180, 4326])('that wrongly names EPSG:%d goes by its numbers', (code) => {
    expect(read(inSystem(code))).toMatchObject({ crs: 'EPSG:2178', codes: ['crs-overruled'] });
  });

  it.each(['ccw', 'cw'])('may have the easting first, with the hand %s', (hand) => {
    const swapped = read(
      file()
        .replace(/>([\d.]+) ([\d.]+)</g, '>$2 $1<')
        .replace('ccw', hand),
    );
    expect(swapped).toMatchObject({ elements: read(file()).elements, codes: ['axes-swapped'] });
  });

  it('gives its named points where it has no alignment', () => {
    const bytes = bytesOf(
      `<LandXML>${METRIC}<CgPoints><CgPoint name="7" code="OS">${NORTH} ${EAST} 101.5</CgPoint></CgPoints></LandXML>`,
    );
    expect(readFile(bytes).survey).toMatchObject({
      points: [WARSAW.zone7],
      names: ['7'],
      codes: ['OS'],
      heights: [101.5],
    });
    expect(errorOf(() => readLandXML(bytes)).code).toBe('no-alignments');
  });

  it.each([
    ['xml-cut-short', file().slice(0, -30)],
    ['bad-xml', file().replace('</Curve>', '</Line>')],
    ['bad-xml', file().replace('rot="ccw"', 'rot="ccw" rot="cw"')],
    ['xml-entities', `<!DOCTYPE LandXML [<!ENTITY a "b">]>${file()}`],
    ['unknown-unit', file().replace('meter', 'cubit')],
    ['not-landxml', '1 6015427.001 6511011.325'],
  ])('is refused with %s', (code, text) => {
    expect(errorOf(() => read(text)).code).toBe(code);
  });

  it('ends in tracks or its own error however it is damaged', () => {
    const rest =
      '<StaEquation staInternal="20" staAhead="1000"/><Cant><CantStation station="50" appliedCant="85"/><CantStation station="900" appliedCant="85"/></Cant>';
    const spirals = ['bloss', 'cubicParabola'].map((type) => spiral(`spiType="${type}" length="100" ${TO_300}`));
    expectSurvivesDamage(file(FIRST + ARC + spirals.join(''), rest), Number(process.env.RUNS ?? 600));
  });
});
