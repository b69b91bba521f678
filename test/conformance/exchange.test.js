import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { validateXML } from 'xmllint-wasm';
import { readFile, readLandXML, writeIFC, writeLandXML } from '../../src/formats/index.js';
import { alignRoute, chainageAt } from '../../src/geometry/index.js';
import { AWKWARD_NAMES, bytesOf, expectNear, largestMiss, RIGHT_CURVE, trackOf } from '../formats/support.js';
import { ifcReader } from '../support/ifc.js';
import { readWithEzdxf } from '../support/outside-readers.js';
import { sharedFile } from '../support/shared-data.js';

const crs = 'EPSG:2177';
const bytesAt = (path) => readFileSync(sharedFile(path));
const namesIn = (folder, pattern) => readdirSync(sharedFile(folder)).filter((name) => pattern.test(name));
const tracksOf = (name) => readLandXML(bytesAt(`landxml/${name}`)).tracks;
const LANDXML = namesIn('landxml', /\.xml$/);

describe('LandXML', () => {
  it.each(LANDXML)('%s: each element ends at the file’s own End', (name) => {
    const text = bytesAt(`landxml/${name}`).toString();
    const unit = text.includes('USSurveyFoot') ? 1200 / 3937 : 1;
    const stated = (tag) =>
      [...text.matchAll(new RegExp(`<${tag}>(\\S+) ([^\\s<]+)`, 'g'))].map(([, north, east]) => [
        east * unit,
        north * unit,
      ]);
    const [starts, ends] = [stated('Start'), stated('End')];
    const solid = ends.filter((end, i) => Math.hypot(end[0] - starts[i][0], end[1] - starts[i][1]) > 1e-6);
    const elements = tracksOf(name).flatMap(({ alignment }) => alignment.elements);
    expect(elements).toHaveLength(solid.length);
    elements.forEach(({ end }, i) => expectNear(end, solid[i], 0.005));
  });

  it('gives STN02 the chainages of its table, and its cant', () => {
    const [{ alignment, chainage }] = tracksOf('Alignment_STN02.xml');
    const rows = bytesAt('landxml/Alignment_stationing_values_by_segment_type.csv')
      .toString()
      .trim()
      .split('\n')
      .slice(1);
    expect(alignment.elements).toHaveLength(rows.length);
    alignment.elements.forEach(({ distance, length }, i) => {
      const [from, to] = rows[i].split(',').slice(2).map(Number);
      expect(chainageAt(chainage, distance)).toBeCloseTo(from, 3);
      expect(chainageAt(chainage, distance + length, 'back')).toBeCloseTo(to, 3);
    });
    expect(alignment.elements.flatMap(({ cant }) => cant ?? [])).toEqual([60, 60, 50]);
  });

  it('is written to the schema, and reads back to 0.1 mm', async () => {
    const routes = JSON.parse(readFileSync(new URL('../fixtures/routes.json', import.meta.url), 'utf8'));
    const tracks = [
      ...LANDXML.flatMap(tracksOf),
      ...routes.map(({ route }) => ({ name: 'same', alignment: alignRoute(route) })),
      ...[...AWKWARD_NAMES, '\0'].map((name) => trackOf(RIGHT_CURVE, { name })),
    ];
    const xml = writeLandXML(tracks, { crs });
    const { errors } = await validateXML({ xml, schema: bytesAt('schema/LandXML-1.2.xsd').toString() });
    expect(errors).toEqual([]);
    const read = readLandXML(bytesOf(xml), { sourceCrs: 'LOCAL:1' }).tracks;
    tracks.forEach(({ alignment }, i) => expect(largestMiss(read[i].alignment, alignment)).toBeLessThan(1e-4));
  });
});

describe('IFC', async () => {
  const open = await ifcReader();
  const figuresOf = (entity) =>
    Object.fromEntries(
      Object.entries(entity)
        .filter(([key]) => /^entity$|Term$|Constant$|^Coeff|Radius|^Segment|Type$/.test(key))
        .map(([key, value]) => [
          key,
          [value].flat().map((each) => (typeof each === 'number' ? Number(each.toPrecision(9)) : each)),
        ]),
    );

  it.each(
    Object.entries({
      Clothoid: 'clothoid',
      BlossCurve: 'bloss',
      CosineCurve: 'cosine',
      SineCurve: 'sine',
      HelmertCurve: 'helmert',
    }),
  )('has the parameters of buildingSMART’s %s', (name, type) => {
    const [ours, theirs] = [
      writeIFC([trackOf([[type, 100, Infinity, 300]], { point: [0, 0] })], { crs }),
      bytesAt(`ifc/GENERATED__HorizontalAlignment_${name}_100.0_inf_300_1_Meter.ifc`).toString(),
    ]
      .map(open)
      .map((model) => ({
        design: figuresOf(model.all('IFCALIGNMENTHORIZONTALSEGMENT')[0]),
        curves: model.all('IFCCURVESEGMENT').map((segment) => [figuresOf(segment), figuresOf(segment.ParentCurve)]),
        end: model
          .all('IFCCURVESEGMENT')
          .at(-1)
          .Placement.Location.Coordinates.map((value) => value.toFixed(4)),
      }));
    expect(ours).toEqual(theirs);
  });

  it('has the coefficients of buildingSMART’s cubic, whose 100 m run along the tangent', () => {
    const [ours, theirs] = [
      writeIFC([trackOf([['cubic-parabola', 100.276716, Infinity, 300]])], { crs }),
      bytesAt('ifc/GENERATED__HorizontalAlignment_Cubic_100.0_inf_300_1_Meter.ifc').toString(),
    ].map((text) => open(text).all('IFCPOLYNOMIALCURVE')[0]);
    expect(ours.CoefficientsX).toEqual(theirs.CoefficientsX);
    expect(ours.CoefficientsY).toEqual(theirs.CoefficientsY.map((value) => expect.closeTo(value, 11)));
  });

  it('has the segments that the reference model has for Civil 3D’s LandXML', () => {
    const reference = open(bytesAt('ifc/BC003_AL01_Reference.ifc').toString());
    const [{ Eastings, Northings }] = reference.all('IFCMAPCONVERSION');
    const solid = (model) =>
      model.all('IFCALIGNMENTHORIZONTALSEGMENT').filter(({ SegmentLength }) => SegmentLength > 0);
    const [ours, theirs] = [solid(open(writeIFC(tracksOf('civil3d_BC003_AL01.xml'), { crs }))), solid(reference)];
    expect(ours).toHaveLength(theirs.length);
    for (const {
      StartPoint: {
        Coordinates: [x, y],
      },
      ...expected
    } of theirs) {
      const own = ours.find(
        ({ StartPoint: { Coordinates: at }, SegmentLength }) =>
          Math.hypot(at[0] - Eastings - x, at[1] - Northings - y, SegmentLength - expected.SegmentLength) < 0.001,
      );
      expect(own).toMatchObject({
        PredefinedType: expected.PredefinedType,
        StartRadiusOfCurvature: expect.closeTo(expected.StartRadiusOfCurvature, 2),
        EndRadiusOfCurvature: expect.closeTo(expected.EndRadiusOfCurvature, 2),
      });
      expect(Math.cos(own.StartDirection - expected.StartDirection)).toBeCloseTo(1, 10);
    }
  });
});

describe('DXF', () => {
  it.each(namesIn('dxf', /\.dxf$/))('%s has the lines and arcs that ezdxf finds', (name) => {
    const { lines } = readFile(bytesAt(`dxf/${name}`));
    const near = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]) < 1e-6;
    const drawn = readWithEzdxf(sharedFile(`dxf/${name}`)).filter(({ start, end }) => start && !near(start, end));
    expect(new Set(drawn.map(({ type }) => type))).toEqual(new Set(['LINE', 'ARC']));
    for (const { start, end, centre, radius } of drawn) {
      const line = lines.find((points) => near(points[0], start) && near(points.at(-1), end));
      expect(line).toBeDefined();
      for (const [x, y] of centre ? line : []) expect(Math.hypot(x - centre[0], y - centre[1])).toBeCloseTo(radius, 6);
    }
  });
});
