import { booleanIntersects, lineString, polygon } from '@turf/turf';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chainElements, parallelTrack } from '../../../src/geometry/index.js';
import { errorOf, expectNear, RIGHT_CURVE, START, trackOf } from '../support.js';
import { linesOf, pointOf, write } from './support.js';

/** The track with more fields on some of its elements, by their indexes. */
function changed(track, changes) {
  const shapes = track.alignment.elements.map((element, i) => ({ ...element, ...changes[i] }));
  return { ...track, alignment: chainElements({ point: START, heading: 0 }, shapes) };
}

const textsOf = (records) => records.flatMap(linesOf);

describe('a curve', () => {
  // Koc's example: 40° to the left, R 850, clothoids of 135 m. From W its start is at (−354.439, 129.005).
  const arcLength = (850 * 40 * Math.PI) / 180 - 135;
  const tangent = Math.hypot(354.439, 129.005);
  const rows = [
    ['clothoid', 135, Infinity, 850],
    ['arc', arcLength, 850],
    ['clothoid', 135, 850, Infinity],
  ];
  const track = changed(trackOf(rows), { 1: { cant: 110 }, 2: { assumed: true } });

  it('has its angle, tangent, lengths, radius and cant', () => {
    expect(textsOf(write([track], { locale: 'en' })('MTEXT', '_curve_data'))).toEqual([
      'PI1 – Tor 1',
      'Angle 44.4444 g (40.0000°) left',
      `T = ${tangent.toFixed(3)} m`,
      'Transition L = 135 m',
      'Arc R = 850 m, L = 458.412 m',
      'Cant h = 110 mm',
      'Transition L = 135 m (assumed)',
    ]);
  });

  it('has tangents from its ends to its vertex', () => {
    const [entry, exit] = write([track])('LINE', '_styczne');
    const vertex = [START[0] + tangent, START[1]];
    expectNear([pointOf(entry), pointOf(entry, 11), pointOf(exit)].flat(), [START, vertex, vertex].flat(), 0.001);
    expectNear(pointOf(exit, 11), track.alignment.elements[2].end, 1e-6);
  });

  it('has an assumed transition dashed, and a note that says what this means', () => {
    const all = write([track]);
    expect(all('LWPOLYLINE').map((line) => line[6]?.[0])).toEqual([undefined, 'ASSUMED']);
    expect(all('LTYPE').map((type) => type[2][0])).toContain('ASSUMED');
    expect(textsOf(all('MTEXT', 'Opis_rysunku')).join()).toContain('długość przyjętą');
    expect(textsOf(write([trackOf(rows)])('MTEXT')).join()).not.toContain('przyjęt');
  });

  it('does not pass off an unknown cant as none', () => {
    const cantOf = (changes) => textsOf(write([changed(trackOf(rows), changes)])('MTEXT', '_łuków'))[5];
    expect([cantOf({}), cantOf({ 1: { cant: 0 } })]).toEqual(['Przechyłki nie podano', 'Przechyłka h = 0 mm']);
  });

  it('has no vertex and no tangents if it is a loop', () => {
    const all = write([trackOf([['arc', 300 * Math.PI, -200]])]);
    expect(textsOf(all('MTEXT', '_łuków')).slice(0, 2)).toEqual(['Tor 1', 'Kąt 300,0000 g (270,0000°) w prawo']);
    expect(all('LINE', '_styczne')).toEqual([]);
  });

  it('lists every arc, however many it has', () => {
    const radii = Array.from({ length: 20 }, (_, i) => 2000 + i);
    const lines = textsOf(write([trackOf(radii.map((radius) => ['arc', 50, radius]))])('MTEXT', '_łuków'));
    expect(lines.flatMap((line) => /R = (\d+)/.exec(line)?.[1] ?? []).map(Number)).toEqual(radii);
  });
});

it('labels both ends with their chainage, across a break', () => {
  const chainage = { start: 12000, equations: [{ distance: 650, ahead: 13010 }] };
  expect(textsOf(write([trackOf(RIGHT_CURVE, { chainage })])('TEXT', '_początek_i_koniec'))).toEqual([
    'Początek km 12+000,000',
    'Koniec km 13+160,000',
  ]);
});

describe('the plotting scale', () => {
  it.each([
    [undefined, 2.5],
    [500, 1.25],
    [5000, 12.5],
  ])('of %s gives texts %d m high', (scale, height) => {
    const all = write([trackOf(RIGHT_CURVE)], { scale });
    expect(new Set([...all('TEXT'), ...all('MTEXT')].map((text) => Number(text[40])))).toEqual(new Set([height]));
    expect(linesOf(all('MTEXT', 'Opis_rysunku')[0])[0]).toBe(`Skala 1:${scale ?? 1000}`);
  });

  it.each([0, 0.001, NaN, '1000', 1e6])('cannot be %j', (scale) => {
    expect(errorOf(() => write([trackOf(RIGHT_CURVE)], { scale })).values.option).toBe('scale');
  });
});

describe('the grid crosses', () => {
  const crossesOf = (all) =>
    all('LINE', 'Siatka_krzyży')
      .filter((_, i) => i % 2 === 0)
      .map((arm) => pointOf(arm).map((value, axis) => Math.round((value + pointOf(arm, 11)[axis]) / 2)));

  it.each([
    [1000, 100],
    [2000, 200],
    [2500, 500],
  ])('at 1:%i stand every %i m near the track, with X north and Y east', (scale, spacing) => {
    const track = trackOf([['straight', 5000]], { heading: 0.7 });
    const all = write([track], { scale });
    const crosses = crossesOf(all);
    expect(crosses.length).toBeGreaterThan(5000 / spacing);
    expect(crosses.flat().filter((value) => value % spacing !== 0)).toEqual([]);
    for (const cross of crosses) expect(Math.abs(track.alignment.locate(cross).offset)).toBeLessThan(1.51 * spacing);
    expect(textsOf(all('TEXT', 'Siatka_krzyży'))).toEqual(crosses.flatMap(([x, y]) => [`X ${y}`, `Y ${x}`]));
  });

  it('are bounded in number on 1000 km, and still reach its far end', () => {
    const crosses = crossesOf(write([trackOf([['straight', 1e6]], { heading: 1.5 })], { scale: 500 }));
    expect(crosses.length).toBeLessThanOrEqual(10_000);
    expect(Math.max(...crosses.map(([, north]) => north))).toBeGreaterThan(START[1] + 996_000);
  });
});

describe('the texts', () => {
  /** The rectangle that a text covers in Arial, whose digits are 0.78 and whose spaces are 0.39 of its height wide. */
  function outlineOf(text) {
    const [lines, height, angle] = [linesOf(text), Number(text[40]), (text[50][0] * Math.PI) / 180];
    const widths = lines.map((line) =>
      [...line].reduce((sum, c) => sum + (/[ ,.:;()ijlłrt]/.test(c) ? 0.39 : 0.78), 0),
    );
    const isText = text.type === 'TEXT';
    const [x, y] = pointOf(text, isText ? 11 : 10);
    const width = height * Math.max(...widths) * ((isText ? text[72][0] === '2' : text[71][0] === '6') ? -1 : 1);
    const half = (height * (1 + ((lines.length - 1) * 5) / 3)) / 2;
    const corner = (u, v) => [
      x + u * Math.cos(angle) - v * Math.sin(angle),
      y + u * Math.sin(angle) + v * Math.cos(angle),
    ];
    return polygon([[corner(0, -half), corner(width, -half), corner(width, half), corner(0, half), corner(0, -half)]]);
  }

  const curve = fc
    .tuple(fc.integer({ min: 5, max: 200 }), fc.integer({ min: 30, max: 300 }), fc.constantFrom(300, -400, 900, -2000))
    .map(([straight, length, radius]) => [
      ['straight', straight],
      ['clothoid', 60, Infinity, radius],
      ['arc', length, radius],
      ['clothoid', 60, radius, Infinity],
    ]);
  const doubleTrack = (curves, heading) => {
    const base = trackOf(curves.flat(), { heading });
    return [base, { name: 'Tor 2', alignment: parallelTrack(base.alignment, { offset: 4 }) }];
  };
  const isShown = (record) => !record[8][0].endsWith('_brak_miejsca');

  it('print over no text, track or tangent of any double track, at any scale', () => {
    const scale = fc.constantFrom(250, 1000, 2000, 5000, 25_000);
    fc.assert(
      fc.property(fc.array(curve, { minLength: 1, maxLength: 2 }), fc.nat(6), scale, (curves, heading, chosen) => {
        const tracks = doubleTrack(curves, heading);
        const all = write(tracks, { scale: chosen });
        const outlines = [...all('TEXT'), ...all('MTEXT')].filter(isShown).map(outlineOf);
        const lines = [
          ...all('LINE', '_styczne').map((line) => [pointOf(line), pointOf(line, 11)]),
          ...tracks.map(({ alignment }) =>
            Array.from({ length: 61 }, (_, i) => alignment.poseAt((alignment.length * i) / 60).point),
          ),
        ].map((points) => lineString(points));
        const covers = (outline, i) =>
          [...outlines.slice(0, i), ...lines].some((other) => booleanIntersects(outline, other));
        expect(outlines.filter(covers)).toEqual([]);
      }),
      { numRuns: 10 },
    );
  });

  it('that have no room go to layers that are switched off, and the note counts them', () => {
    const tracks = doubleTrack(Array(6).fill(RIGHT_CURVE), 0).map((track) => ({ ...track, name: 'Tor' }));
    const all = write(tracks, { scale: 100_000 });
    const hidden = [...all('TEXT'), ...all('MTEXT')].filter((text) => !isShown(text));
    expect(hidden.length).toBeGreaterThan(0);
    expect(textsOf(all('MTEXT', 'Opis_rysunku')).join()).toContain(`w tej skali: ${hidden.length}.`);
    expect(all('LAYER').find((layer) => layer[2][0] === 'Tor_punkty_główne_brak_miejsca')[62]).toEqual(['-7']);
    expect(textsOf(all('TEXT')).filter((text) => /^(PKP|KKP|ŚŁK)/.test(text))).toHaveLength(2 * 6 * 5);
  });
});
