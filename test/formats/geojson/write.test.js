import fc from 'fast-check';
import proj4 from 'proj4';
import { describe, expect, it } from 'vitest';
import { readFile, writeGeoJSON } from '../../../src/formats/index.js';
import { alignElements, chainElements } from '../../../src/geometry/alignment.js';
import {
  anyTransition,
  AWKWARD_NAMES,
  bytesOf,
  codesOf,
  errorOf,
  expectNear,
  RIGHT_CURVE,
  START,
  trackOf,
  WARSAW,
} from '../support.js';

const crs = 'EPSG:2177';
const write = (track, options) => JSON.parse(writeGeoJSON([track], { crs, ...options }));
const ofKind = ({ features }, kind) => features.map(({ properties }) => properties).filter((row) => row.kind === kind);
const zone6 = proj4('+proj=tmerc +lon_0=18 +k=0.999923 +x_0=6500000 +ellps=GRS80');

describe('the table', () => {
  const track = trackOf(RIGHT_CURVE, { chainage: { start: 12000, equations: [{ distance: 650, ahead: 13010 }] } });

  it('has the elements with their chainage and signed radii', () => {
    const rows = ofKind(write(track), 'element');
    expect(
      rows.map((row) => [
        row.type,
        row.length,
        row.chainage,
        row.endChainage,
        row.startRadius,
        row.endRadius,
        row.radius,
      ]),
    ).toEqual([
      ['straight', 150, 12000, 12150, null, null, undefined],
      ['clothoid', 100, 12150, 12250, null, -800, undefined],
      ['arc', 300, 12250, 12550, -800, -800, -800],
      ['clothoid', 100, 12550, 12650, -800, null, undefined],
      ['straight', 150, 13010, 13160, null, null, undefined],
    ]);
  });

  it('has the marks, in Polish unless told', () => {
    const polish = write(track);
    expect(ofKind(polish, 'main-point')[2]).toEqual({
      kind: 'main-point',
      track: 'Tor 1',
      chainage: 12400,
      name: 'ŚŁK',
      label: 'ŚŁK km 12+400,000',
    });
    expect(['hectometre', 'vertex', 'equation'].map((kind) => ofKind(polish, kind).length)).toEqual([8, 1, 1]);
    expect(ofKind(write(track, { locale: 'en' }), 'main-point')[0].label).toBe('TS km 12+150.000');
    expect(write(track, { labels: false }).features).toHaveLength(5);
  });

  it.each(AWKWARD_NAMES)('keeps the name %j', (name) => {
    expect(write({ ...track, name }).features[0].properties.track).toBe(name);
  });
});

describe('the kinds of file', () => {
  const track = trackOf(RIGHT_CURVE, { chainage: { start: 12000 } });
  const typesOf = ({ features }) => [...new Set(features.map(({ geometry }) => geometry.type))];

  it('marks only the transitions that are assumed', () => {
    const shapes = track.alignment.elements.map((element, i) => ({ ...element, assumed: i === 3 }));
    const assumed = { name: 'Tor', alignment: chainElements({ point: START, heading: 0 }, shapes) };
    expect(ofKind(write(assumed), 'element').map((row) => row.assumed)).toEqual([...Array(3), true, undefined]);
    expect(ofKind(write(assumed, { linePer: 'track' }), 'track')[0].assumedTransitions).toBe(1);
  });

  it('has one line for a track, through the vertices of its elements with none repeated', () => {
    const [whole, ...rest] = write(track, { linePer: 'track', only: 'lines' }).features;
    expect(rest).toEqual([]);
    expect(whole.properties).toEqual({
      kind: 'track',
      track: 'Tor 1',
      chainage: 12000,
      endChainage: 12800,
      length: 800,
      minRadius: 800,
      assumedTransitions: 0,
    });
    const pieces = write(track, { labels: false }).features.map(({ geometry }) => geometry.coordinates);
    expect(whole.geometry.coordinates).toEqual([pieces[0][0], ...pieces.flatMap((piece) => piece.slice(1))]);
  });

  it('keeps both sides of a gap between two elements in a track’s line', () => {
    const shape = { type: 'straight', length: 100, startCurvature: 0, endCurvature: 0 };
    const starts = [START, [START[0] + 100, START[1] + 0.5]];
    const alignment = alignElements(starts.map((point) => ({ shape, start: { point, heading: 0 } })));
    const [{ geometry }] = write({ name: 'Tor', alignment }, { linePer: 'track', projected: true }).features;
    expect(geometry.coordinates.map(([x, y]) => [x - START[0], y - START[1]]).join(' ')).toBe(
      '0,0 100,0 100,0.5 200,0.5',
    );
  });

  it('splits the usual file into its lines, with the design, and its points', () => {
    const [both, lines, points] = [undefined, 'lines', 'points'].map((only) => write(track, { only }));
    expect([typesOf(lines), typesOf(points)]).toEqual([['LineString'], ['Point']]);
    expect([...lines.features, ...points.features]).toEqual(both.features);
    expect([lines.design, points.design]).toEqual([both.design, undefined]);
  });

  it('reads a file of points as named points with a notice, and takes no marks beside lines for a survey', () => {
    const read = (options) => readFile(bytesOf(writeGeoJSON([track], { crs, ...options })));
    const points = read({ only: 'points' });
    expect(codesOf(points)).toContain('marks-only');
    expect([points.survey.names[0], points.survey.codes[0]]).toEqual(['PKP', 'main-point']);
    const whole = read({ linePer: 'track' });
    expect([whole.lines.length, whole.survey]).toEqual([1, undefined]);
  });

  it.each([{ linePer: 'tracks' }, { only: 'Point' }, { only: 'points', labels: false }])('refuses %j', (options) => {
    expect(errorOf(() => write(track, options)).code).toBe('bad-option');
  });
});

describe('the coordinates', () => {
  it('are longitude and latitude to nine decimals, with no crs member', () => {
    const written = write(trackOf(RIGHT_CURVE, { point: WARSAW.zone7 }), { crs: 'EPSG:2178' });
    expectNear(written.features[0].geometry.coordinates[0], WARSAW.lonLat, 1.1e-9);
    expect(written.crs).toBeUndefined();
    expect(JSON.stringify(written)).not.toMatch(/\.\d{10}/);
  });

  it('name their system when projected, and read back', () => {
    const text = writeGeoJSON([trackOf(RIGHT_CURVE)], { crs, projected: true });
    expect(JSON.parse(text).crs).toEqual({ type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::2177' } });
    expect(readFile(bytesOf(text)).lines[0]).toEqual([START, [START[0] + 150, START[1]]]);
  });

  it('keep every chord within the tolerance, on long straights too', () => {
    const heading = fc.integer({ min: 0, max: 62 }).map((tenths) => tenths / 10);
    const straight = heading.map((angle) => trackOf([['straight', 20000]], { heading: angle }));
    const arc = fc
      .tuple(heading, fc.constantFrom(300, -20000))
      .map(([angle, radius]) => trackOf([['arc', 1500, radius]], { heading: angle }));
    fc.assert(
      fc.property(
        fc.oneof(straight, arc, anyTransition),
        fc.boolean(),
        fc.constantFrom(undefined, 2e-4, 0.05),
        (track, projected, tolerance) => {
          const { coordinates } = write(track, { projected, tolerance, labels: false }).features[0].geometry;
          const middles = coordinates
            .slice(1)
            .map(([x, y], i) => [(x + coordinates[i][0]) / 2, (y + coordinates[i][1]) / 2]);
          const offsets = middles.map(
            (middle) => track.alignment.locate(projected ? middle : zone6.forward(middle)).offset,
          );
          expect(Math.max(...offsets.map(Math.abs))).toBeLessThanOrEqual(tolerance ?? 0.001);
        },
      ),
    );
  });
});
