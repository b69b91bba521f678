import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parallelTrack } from '../../../src/geometry/index.js';
import { pointOf, write } from './support.js';
import { anyTransition, expectNear, RIGHT_CURVE, START, trackOf } from '../support.js';

const radians = (degrees) => (degrees * Math.PI) / 180;

describe('the drawing', () => {
  const all = write([trackOf(RIGHT_CURVE)]);

  it('is in metres and cp1250', () => {
    expect([all('$ACADVER')[0][1], all('$DWGCODEPAGE')[0][3], all('$INSUNITS')[0][70]].flat()).toEqual([
      'AC1018',
      'ANSI_1250',
      '6',
    ]);
    expect(all('TEXT').map((text) => text[1][0])).toContain('ŚŁK km 0+400,000');
    expect(all('VPORT')[0][348]).toBeUndefined();
  });

  it('has a layer for each kind, in its colour', () => {
    expect(Object.fromEntries(all('LAYER').map((layer) => [layer[2][0], Number(layer[62])]))).toMatchObject({
      'Tor 1_proste': 3,
      'Tor 1_krzywe_przejściowe': 200,
      'Tor 1_łuki': 1,
      'Tor 1_hektometry': 7,
    });
    const bare = write([trackOf(RIGHT_CURVE)], { labels: false, locale: 'en' });
    expect(bare('LAYER').map((layer) => layer[2][0])).toEqual([
      '0',
      'Tor 1_straights',
      'Tor 1_transitions',
      'Tor 1_arcs',
    ]);
  });

  it('opens on the track, not on the circle of its arc', () => {
    const flat = write([trackOf([['arc', 1000, 50000]])], { labels: false });
    expectNear(pointOf(flat('$EXTMIN')[0]), START, 3);
    expectNear(pointOf(flat('$EXTMAX')[0]), [START[0] + 1000, START[1] + 10], 3);
    expectNear(pointOf(flat('VPORT')[0], 12), [START[0] + 500, START[1] + 5], 1);
    expect(Number(flat('VPORT')[0][40])).toBeLessThan(1000);
  });

  it('gives any names valid layers of their own', () => {
    const name = fc.oneof(
      fc.constantFrom('a', 'A', 'a (2)', 'a/', 'a?', '', 'Ж'.repeat(300)),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(fc.array(name, { minLength: 1, maxLength: 6 }), (names) => {
        const drawing = write(names.map((text) => trackOf([['straight', 10]], { name: text })));
        const layers = drawing('LAYER').map((layer) => layer[2][0].toUpperCase());
        expect(new Set(layers).size).toBe(layers.length);
        expect(layers.filter((layer) => layer.endsWith('_PROSTE'))).toHaveLength(names.length);
        for (const layer of layers) expect(layer).toMatch(/^[^<>/\\":;?*|=,`\p{Cc}]{1,255}$/u);
      }),
      { numRuns: 30 },
    );
  });
});

describe('the elements', () => {
  it.each([
    [1, 90, [[270, 0]]],
    [-1, 90, [[0, 90]]],
    [1, 300, [[270, 210]]],
    [
      1,
      360,
      [
        [270, 90],
        [90, 270],
      ],
    ],
    [
      -1,
      500,
      [
        [200, 90],
        [310, 200],
      ],
    ],
  ])('turning %i by %i° are anticlockwise arcs', (side, degrees, angles) => {
    const arcs = write([trackOf([['arc', 100 * radians(degrees), 100 * side]])], { labels: false })('ARC');
    expect(arcs.map((arc) => [50, 51].map((code) => (Math.round(arc[code][0] * 1e6) / 1e6) % 360))).toEqual(angles);
    for (const arc of arcs) expectNear(pointOf(arc), [START[0], START[1] + 100 * side], 1e-9);
  });

  it('keep the bulges of any transition within the tolerance', () => {
    fc.assert(
      fc.property(anyTransition, fc.constantFrom(undefined, 1e-4, 0.05), (track, tolerance) => {
        const [polyline] = write([track], { labels: false, tolerance })('LWPOLYLINE');
        expectNear(pointOf(polyline, 10, polyline[10].length - 1), track.alignment.elements[0].end, 1e-8);
        for (let i = 1; i < polyline[10].length; i++) {
          const [from, to] = [pointOf(polyline, 10, i - 1), pointOf(polyline, 10, i)];
          const half = 2 * Math.atan(polyline[42][i - 1]);
          for (const share of [0.2, 0.35, 0.5, 0.65, 0.8]) {
            // The chord to a point of an arc, from the inscribed angle.
            const reach =
              Math.hypot(to[0] - from[0], to[1] - from[1]) * (half ? Math.sin(share * half) / Math.sin(half) : share);
            const angle = Math.atan2(to[1] - from[1], to[0] - from[0]) - (1 - share) * half;
            const { offset } = track.alignment.locate([
              from[0] + reach * Math.cos(angle),
              from[1] + reach * Math.sin(angle),
            ]);
            expect(Math.abs(offset)).toBeLessThanOrEqual(tolerance ?? 0.001);
          }
        }
      }),
      { numRuns: 200 },
    );
  });
});

describe('the labels', () => {
  /** Points every half metre along the middle of a text 2.5 m high. */
  function spineOf(text) {
    const [[x, y], angle] = [pointOf(text, 11), radians(text[50][0])];
    const step = text[72][0] === '2' ? -0.5 : 0.5;
    return Array.from({ length: text[1][0].length * 4 }, (_, i) => [
      x + i * step * Math.cos(angle),
      y + i * step * Math.sin(angle),
    ]);
  }

  it.each([[[4]], [[-4]], [[4, -4.5]]])('stand upright, clear of each other and of tracks at %j m', (offsets) => {
    for (const heading of [0, 2, 4]) {
      const base = trackOf(RIGHT_CURVE, { heading });
      const tracks = [
        base,
        ...offsets.map((offset) => ({ name: 'Tor', alignment: parallelTrack(base.alignment, { offset }) })),
      ];
      const texts = write(tracks)('TEXT');
      const spines = texts.map(spineOf);
      expect(texts.every((text) => Math.cos(radians(text[50][0])) > -1e-9)).toBe(true);
      const clearances = spines
        .flat()
        .flatMap((point) => tracks.map(({ alignment }) => Math.abs(alignment.locate(point).offset)));
      expect(Math.min(...clearances)).toBeGreaterThan(2);
      const touch = (a, b) => a.some(([x, y]) => b.some((other) => Math.hypot(other[0] - x, other[1] - y) < 2.5));
      expect(spines.filter((spine, i) => spines.slice(0, i).some((other) => touch(spine, other)))).toEqual([]);
    }
  });
});
