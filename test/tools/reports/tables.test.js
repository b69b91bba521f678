import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alignRoute } from '../../../src/geometry/index.js';
import { ahead, arc, clothoid, corner, errorOf, expectNear, routeNamed } from '../../support/geometry.js';
import { reportOn, routeTrack, rowsOf, withCant } from './support.js';

const refusal = (error) =>
  errorOf(() => {
    throw error;
  });

describe('the setting-out table', () => {
  const route = withCant(routeNamed('double-track-900'), 80);
  const table = (settings, track = routeTrack(route)) => reportOn([track], { kind: 'settingOut', ...settings });
  const rows = (...args) => rowsOf(table(...args), 'Main');

  test('has the points that Koc published', () => {
    const listed = rows({ step: 300 });
    for (const [chainage, name, east, north] of [
      [28.284, 'TS', 6512649.089, 6015890.103],
      [100, 'hm', 6512651.436, 6015961.779],
      [143.284, 'SC', 6512654.347, 6016004.962],
      [300, 'hm', 6512681.661, 6016159.078],
      [600, 'hm', 6512805.91, 6016430.614],
      [792.642, 'MC', 6512930.193, 6016577.323],
      [900, 'hm', 6513012.166, 6016646.551],
      [1200, 'hm', 6513277.721, 6016783.116],
      [1442.001, 'CS', 6513515.355, 6016824.857],
      [1500, 'hm', 6513573.344, 6016825.59],
      [1557.001, 'ST', 6513630.334, 6016824.494],
      [1585.285, 'End', 6513658.609, 6016823.802],
    ]) {
      const found = listed.filter((row) => Math.abs(row.Chainage - chainage) < 0.002);
      expect(found.map((row) => row.Point)).toEqual([name]);
      expectNear([found[0]['Y [m]'], found[0]['X [m]']], [east, north], 0.002);
    }
  });

  test('gives the clothoid’s azimuth and cant, and local coordinates from either origin', () => {
    const [start, hectometre] = rows({ step: 100, curve: 1 });
    const along = 100 - 28.284272;
    expectNear(
      hectometre['Azimuth [g]'] - start['Azimuth [g]'],
      ((along ** 2 / (2 * 900 * 115)) * 200) / Math.PI,
      1e-4,
    );
    expectNear(hectometre['Cant [mm]'], (80 * along) / 115, 1e-5);
    expectNear([start['x [m]'], start['y [m]']], [0, 0], 1e-9);
    const [fromVertex] = rows({ step: 100, curve: 1, origin: 'W' });
    const tangent = Math.hypot(6512672.516 - 6512649.089097, 6016847.921 - 6015890.103095);
    expectNear([fromVertex['x [m]'], fromVertex['y [m]']], [-tangent / Math.SQRT2, -tangent / Math.SQRT2], 1e-5);
  });

  test('changes frame half-way between two curves, and lists only the frames that it uses', () => {
    const legs = [
      [0, 0],
      [1000, 0],
      [1000, 2000],
      [2000, 2000],
    ];
    const track = routeTrack({
      legs: legs.slice(1).map((to, i) => ({ from: legs[i], to })),
      curves: [[arc(500)], [arc(500)]],
    });
    const middle = 500 + 250 * Math.PI + 500;
    for (const row of rows({}, track)) expect(row.Curve).toBe(row.Chainage < middle ? 1 : 2);
    const frames = (settings) => rowsOf(table(settings, track), 'Local').map((row) => row.Curve);
    expect([frames({}), frames({ first: 1800 }), frames({ last: 1700 }), frames({ curve: 2 })]).toEqual([
      [1, 2],
      [2],
      [1],
      [2],
    ]);
  });

  test('measures a straight track from its start', () => {
    const last = rows({}, routeTrack({ legs: [{ from: [5, 5], to: [5, 255] }], curves: [] })).at(-1);
    expectNear([last['x [m]'], last['y [m]']], [250, 0], 1e-9);
    expect(last['Azimuth [g]']).toBe(0);
  });

  test('keeps to the chainages that are asked for, and names the nearest if the track has no such', () => {
    expect(rows({ first: 95, last: 130 }).map((row) => row.Chainage)).toEqual([100, 110, 120, 130]);
    const error = refusal(table({ last: 2000 }));
    expect(error.message).toContain('km 1+585.285');
    expect(error.messageIn('pl')).toContain('km 1+585,285');
    expect(rows({ last: 1585.285 }).at(-2).Chainage).toBe(1570);
    expect(refusal(table({ first: 500, last: 400 })).code).toBe('range-reversed');
    expect(refusal(table({ first: NaN })).code).toBe('not-a-number');
  });
});

describe('the slew table', () => {
  const route = corner(0.5, [clothoid(100), arc(1000, { cant: 100 }), clothoid(100)]);
  const alignment = alignRoute(route);
  const offsetAt = (distance) => 0.02 * Math.sin(distance / 50) + (distance === 1005 ? 0.1 : 0);
  // Surveyed against the chainage, with a last point that is far from the track.
  const distances = Array.from({ length: 380 }, (_, i) => 1900 - 5 * i);
  const points = distances.map((distance) => {
    const { point, heading } = alignment.poseAt(distance);
    return ahead(point, heading + Math.PI / 2, offsetAt(distance));
  });
  const survey = {
    id: '9',
    name: 'Run',
    points: [...points, [6500000, 5800000]],
    names: distances.map((at) => `P${at}`),
  };
  const table = (settings, more) =>
    reportOn([routeTrack(route, { chainage: { value: 5000, breaks: [] } })], {
      kind: 'slews',
      survey: { ...survey, ...more },
      ...settings,
    });

  test('lists each point in the order of the chainage, with how far and which way it has to move', () => {
    const rows = rowsOf(table(), 'Main');
    expect(rows.map((row) => row.Point)).toEqual(survey.names.toReversed());
    distances.toReversed().forEach((distance, i) => {
      const slew = 1000 * offsetAt(distance);
      expectNear(rows[i].Chainage, 5000 + distance, 0.001);
      expectNear(rows[i]['Slew [mm]'], slew, 0.05);
      if (Math.abs(slew) > 1) expect(rows[i]['Move the track']).toBe(slew > 0 ? 'Right' : 'Left');
    });
  });

  test('sums up the points that are not excluded', () => {
    const [all] = rowsOf(table(), 'Summary');
    expectNear(all['RMS [mm]'], (1000 * Math.hypot(...distances.map(offsetAt))) / Math.sqrt(380), 0.01);
    expectNear(all['Largest move right [mm]'], 1000 * offsetAt(1005), 0.05);
    expectNear(all['Largest move left [mm]'], 20, 0.05);
    const [some] = rowsOf(table({}, { excluded: [[175, 184]] }), 'Summary');
    expect([all.Points, some.Points, some.Excluded]).toEqual([380, 370, 10]);
    expectNear(some['Largest move right [mm]'], 20, 0.05);
  });

  test('keeps the largest slew when it is thinned, and can cover one curve', () => {
    const thinned = rowsOf(table({ slewStep: 200 }), 'Main').map((row) => row.Point);
    expect(thinned).toContain('P1005');
    expect(thinned.length).toBeLessThanOrEqual(12);
    expect(new Set(rowsOf(table({ curve: 1 }), 'Main').map((row) => row.Element))).toEqual(
      new Set(['Clothoid', 'Arc']),
    );
  });

  test('takes out the antenna’s lean on the cant', () => {
    const slew = (report) => rowsOf(report, 'Main').find((row) => row.Point === 'P1000')['Slew [mm]'];
    const lean = 750 * (1 - Math.sqrt(1 - (100 / 1500) ** 2)) + (100 * 2000) / 1500;
    expectNear(slew(table()) - slew(table({}, { antennaHeight: 2 })), lean, 0.01);
  });

  const aboutOf = (report) => [...report.sheets()][0].about.join('\n');
  const besideAt = (distance, offset) => {
    const { point, heading } = alignment.poseAt(distance);
    return ahead(point, heading + Math.PI / 2, offset);
  };

  test('lists and marks a far point, and keeps it out of the summary', () => {
    const signals = { points: [besideAt(900, 3), besideAt(300, -35), besideAt(100, -2)], names: ['A', 'B', 'C'] };
    const report = table({}, signals);
    expect(
      rowsOf(report, 'Main').map((row) => [row.Point, Math.round(row['Slew [mm]']), row['Move the track']]),
    ).toEqual([
      ['C', -2000, 'Left'],
      ['B', -35000, 'Far point'],
      ['A', 3000, 'Right'],
    ]);
    expectNear(rowsOf(report, 'Summary')[0]['Largest move left [mm]'], 2000, 0.1);
    expect(aboutOf(report)).toMatch(/Points in the table: 3 of 3\.\nPoints too far away .*: 1\./);
    const allFar = table({}, { points: [besideAt(300, -35)] });
    expect(rowsOf(allFar, 'Summary')[0]).toMatchObject({ Points: 0, 'RMS [mm]': '' });
  });

  test('counts what it leaves out, for each reason', () => {
    const start = alignment.poseAt(0);
    const kept = [100, 110, 120].map((distance) => besideAt(distance, 0.01));
    const lost = [besideAt(130, 0), besideAt(1500, 0), besideAt(1510, 0), ahead(start.point, start.heading, -5)];
    const report = table(
      { last: 6000, slewStep: 1000 },
      { points: [besideAt(90, 0.02), ...kept, ...lost, besideAt(50, -600)], excluded: [[4, 4]] },
    );
    expect(aboutOf(report)).toContain(
      'Points in the table: 1 of 9. Left out: 2 beyond the ends of the track or over 500 m from it, ' +
        '2 outside this stretch, 1 excluded, 3 between the steps.',
    );
    expect(refusal(table({}, { points: kept, excluded: [[0, 2]] })).message).toContain('Left out: 3 excluded.');
  });

  test('has a row or a count for every point of any survey', () => {
    const point = fc.tuple(fc.integer({ min: -300, max: 2300 }), fc.integer({ min: -700, max: 700 }));
    const settings = fc.record(
      { curve: fc.constant(1), slewStep: fc.integer({ min: 1, max: 300 }) },
      { requiredKeys: [] },
    );
    const start = alignment.poseAt(0);
    fc.assert(
      fc.property(fc.array(point, { maxLength: 40 }), settings, (places, chosen) => {
        const others = places.map(([x, y]) =>
          ahead(ahead(start.point, start.heading, x), start.heading + Math.PI / 2, y),
        );
        const report = table(chosen, { points: [besideAt(1000, 1), ...others], excluded: [[3, 5]] });
        const leftOut = /Left out: (.*)/.exec(aboutOf(report))?.[1].split(', ') ?? [];
        const counted = leftOut.reduce((sum, reason) => sum + parseInt(reason), 0);
        expect(rowsOf(report, 'Main').length + counted).toBe(others.length + 1);
      }),
    );
  });

  test('says why there is none', () => {
    expect(refusal(table({ survey: undefined })).code).toBe('no-survey');
    expect(
      refusal(
        table(
          {},
          {
            points: [
              [0, 0],
              [1, 1],
            ],
          },
        ),
      ).code,
    ).toBe('no-slews');
    expect(refusal(table({ slewStep: 0 })).code).toBe('not-positive');
  });
});
