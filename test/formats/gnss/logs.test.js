import { describe, expect, it } from 'vitest';
import { readFile, readSurvey } from '../../../src/formats/index.js';
import { bytesOf, codesOf, errorOf, expectNear, expectSurvivesDamage, WARSAW } from '../support.js';

const read = (text, options) => readSurvey(bytesOf(text), options);

describe('NMEA', () => {
  const sentence = (body) =>
    `$${body}*${[...bytesOf(body)]
      .reduce((sum, byte) => sum ^ byte)
      .toString(16)
      .padStart(2, '0')}`;
  const gga = (quality, position = '5200.0000,N,02100.0000,E') =>
    sentence(`GNGGA,101500.20,${position},${quality},12,0.7,101.5,M,31.2,M,1.0,0001`);
  const RMC = sentence('GPRMC,101500,A,5200.0000,N,02100.0000,E,22.4,84.4,230326,,,R');
  const LOG = [RMC, gga(4), gga(0), gga(5), gga(0, ',,,'), gga(9)].join('\r\n');

  it('reads the sentence that the standard’s readers are tried on', () => {
    const { points } = read('$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47', { crs: 'EPSG:4326' });
    expectNear(points[0], [11 + 31 / 60, 48 + 7.038 / 60], 1e-12);
  });

  it('keeps times, heights and fixes, and names the lines without a fix', () => {
    const survey = read(LOG);
    expectNear(survey.points[0], WARSAW.zone7, 0.001);
    expect(survey).toMatchObject({
      crs: 'EPSG:2178',
      quality: ['rtk', 'rtk-float', 'dgps-fix'],
      heights: [101.5, 101.5, 101.5],
    });
    expect(survey.names[0]).toBe('10:15:00.20');
    expect(survey.notices.at(-1)).toMatchObject({ code: 'no-fix', values: { lines: '3, 5' } });
  });

  it.each([
    ['only RMC', RMC],
    ['no checksums', gga(4).slice(0, -3)],
    ['a logger’s columns', `NMEA,${gga(4)},1774260900`],
    ['a cut at both ends', `00,E,4*7F\n${gga(4)}\n${gga(4).slice(0, 30)}`],
    ['binary messages between', `\xb5b\x01\x07\0${gga(4)}\r\n\xb5b\x01`],
  ])('takes a log with %s', (_, text) => {
    const { format, survey } = readFile(bytesOf(text));
    expect([format, survey.points.length]).toEqual(['nmea', 1]);
    expectNear(survey.points[0], WARSAW.zone7, 0.001);
  });

  it.each([
    ['a wrong checksum', gga(4).replace('5200.0', '5200.1')],
    ['a lost end', gga(4).slice(0, 50)],
    ['seventy minutes', gga(4, '5270.0000,N,02100.0000,E')],
  ])('names the line with %s, or goes on without it', (_, bad) => {
    const text = [gga(4), bad, gga(4)].join('\n');
    expect(errorOf(() => read(text))).toMatchObject({ code: 'bad-position', values: { line: 2 } });
    expect(read(text, { skipBadRows: true }).points).toHaveLength(2);
  });

  it('refuses a log without a fix', () => {
    expect(errorOf(() => read(gga(0))).code).toBe('no-positions');
  });

  it('ends in points or its own error however it is damaged', () => {
    expectSurvivesDamage(LOG.replace(/\*\w\w/g, ''));
    expectSurvivesDamage(LOG);
  });
});

describe('GPX', () => {
  const WAYPOINT = '<wpt lat="53" lon="21"><name>Słup</name></wpt>';
  const gpx = (body) =>
    `<?xml version="1.0"?>\n<!-- <kml> -->\n<gpx xmlns="http://www.topografix.com/GPX/1/1">${body}</gpx>`;
  const RUN = gpx(`${WAYPOINT}<trk><trkseg>
    <trkpt lon='21' lat="52"><ele>101.5</ele><name><![CDATA[a&amp;<b>]]></name><fix>dgps</fix></trkpt>
    </trkseg><trkseg><trkpt lat="52.001" lon="21"/></trkseg></trk>`);

  it('reads the recorded run, and says that it left the waypoints out', () => {
    const survey = read(RUN);
    expectNear(survey.points[0], WARSAW.zone7, 0.001);
    expect(survey).toMatchObject({ names: ['a&amp;<b>', ''], heights: [101.5, undefined], quality: ['dgps', ''] });
    expect(codesOf(survey)).toEqual(['waypoints-skipped', 'transformed']);
  });

  it('reads waypoints where there is no run', () => {
    expect(readFile(bytesOf(gpx(WAYPOINT)))).toMatchObject({ format: 'gpx', survey: { names: ['Słup'] } });
  });

  it('names the line of a damaged point, or goes on without it', () => {
    const text = RUN.replace('52.001', '520.01');
    expect(errorOf(() => read(text))).toMatchObject({ code: 'bad-position', values: { line: 5 } });
    expect(read(text, { skipBadRows: true }).points).toHaveLength(1);
  });

  it('ends in points or its own error however it is damaged', () => {
    expectSurvivesDamage(RUN);
  });
});
