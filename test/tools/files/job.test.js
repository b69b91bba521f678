import proj4 from 'proj4';
import { describe, expect, it } from 'vitest';
import { writeLandXML } from '../../../src/formats/index.js';
import { chainElements } from '../../../src/geometry/index.js';
import { readJob } from '../../../src/tools/files/opening/job.js';
import { expectNear, RIGHT_CURVE, START, trackOf, WARSAW } from '../../formats/support.js';

const crs = 'EPSG:2177';
const run = (text, options, systems = {}, onProgress = () => {}) =>
  readJob({ file: new File([text], 'plik'), options: { crs, ...options }, systems }, onProgress);

describe('readJob', () => {
  it('keeps the details of a list, and reports progress', async () => {
    const shares = [];
    const rows = Array.from({ length: 30_000 }, (_, i) => `P${i};6015427,5;${6511011 + i};101,5;OS;RTK`);
    const { part } = await run(['Nr;X;Y;H;Kod;Fix', ...rows].join('\n'), {}, {}, (share) => shares.push(share));
    const [{ names, heights, codes, quality, points }] = part.surveys;
    expect([names, heights, codes, quality, points].map((list) => list[7])).toEqual([
      'P7',
      101.5,
      'OS',
      'RTK',
      [6511018, 6015427.5],
    ]);
    expect(shares).toEqual([1 / 3, 2 / 3, 1].map((share) => expect.closeTo(share, 1)));
  });

  it.each([
    [false, crs],
    [true, 'EPSG:2178'],
  ])('with ownZone %s takes PL-1992 in Warsaw to %s', async (ownZone, zone) => {
    const { part } = await run(`E N\n${WARSAW.pl1992.join(' ')}`, { ownZone });
    expect(part.crs).toBe(zone);
  });

  it('knows the systems that the host has registered', async () => {
    proj4.defs('HOST:1', '+proj=tmerc +lon_0=21 +k=0.999923 +x_0=500 +y_0=0 +ellps=GRS80 +units=m');
    const systems = { 'HOST:2': JSON.parse(JSON.stringify(proj4.defs('HOST:1'))) };
    const { part } = await run('lon,lat\n21.0,52.0', { crs: 'HOST:2' }, systems);
    expectNear(part.surveys[0].points[0], [500, WARSAW.zone7[1]], 0.001);
  });

  it('turns an error that a setting can mend into a question, with the first rows', async () => {
    const { error, glance } = await run('Wykaz\n5600001.5;5590002.5\n5600011.5;5590012.5');
    expect(error.values.option).toBe('axisOrder');
    expect(glance).toEqual({
      separator: ';',
      rows: [
        ['5600001.5', '5590002.5'],
        ['5600011.5', '5590012.5'],
      ],
    });
    await expect(run('\0\0\0')).rejects.toMatchObject({ code: 'binary-file' });
  });

  it('makes routes of LandXML, also from inside a transition, with the arcs’ speed as the track’s', async () => {
    const shapes = trackOf(RIGHT_CURVE).alignment.elements.map((shape) =>
      shape.type === 'arc' ? { ...shape, cant: 90, speed: 100 } : shape,
    );
    const tracks = [shapes, shapes.slice(3)].map((some, i) => ({
      name: `${i}`,
      alignment: chainElements({ point: START, heading: 1 }, some),
    }));
    const [route, cut] = (await run(writeLandXML(tracks, { crs }))).part.tracks;
    expect(route).toMatchObject({
      kind: 'route',
      speed: 100,
      route: { curves: [[{ length: 100 }, { radius: 800, cant: 90 }, {}]] },
    });
    expect(route.route.curves[0][1].speed).toBeUndefined();
    expect(cut.route.curves[0]).toMatchObject([{ radius: 800, cutOff: true }, { type: 'clothoid' }]);
  });
});
