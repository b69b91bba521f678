import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSurvey } from '../../src/formats/index.ts';
import { report } from './support/report.js';

const COUNT = 1e6;

const grid = (i) => [6480000 + i * 0.05, 5950000 + i * 0.03].map((value) => value.toFixed(3));
const degrees = (i) => [18 + i * 1e-6, 54 + i * 3e-7].map((value) => value.toFixed(9));

/** Synthetic files: a head, the text of point i, and a tail. */
const FILES = {
  list: ['Nr X Y H\n', (i) => `${i + 1} ${grid(i).reverse().join(' ')} 100.123\n`, ''],
  GeoJSON: [
    '{"type":"FeatureCollection","features":[',
    (i) =>
      `${i ? ',' : ''}{"type":"Feature","properties":{"name":"${i}"},"geometry":{"type":"Point","coordinates":[${degrees(i)}]}}\n`,
    ']}',
  ],
  GPX: ['<gpx><trk><trkseg>', (i) => `<trkpt lon="${degrees(i).join('" lat="')}"/>\n`, '</trkseg></trk></gpx>'],
  NMEA: ['', (i) => `$GPGGA,101500,54${(10 + i * 1e-5).toFixed(7)},N,01810.0000000,E,4,12,0.7,101.5,M,31.2,M,,\n`, ''],
  DXF: ['0\nSECTION\n2\nENTITIES\n', (i) => `0\nPOINT\n10\n${grid(i).join('\n20\n')}\n`, '0\nENDSEC\n0\nEOF\n'],
};

function measure(path) {
  const bytes = readFileSync(path);
  const start = process.cpuUsage();
  if (readSurvey(bytes).points.length !== COUNT) throw new Error('Points were lost.');
  const { user, system } = process.cpuUsage(start);
  console.log(JSON.stringify([(user + system) / 1e6, process.resourceUsage().maxRSS / 1024]));
}

/** Each file is read in a process of its own, so that the peak of memory is that file's. */
export function run() {
  if (process.argv[2]) return measure(process.argv[2]);
  const folder = mkdtempSync(join(tmpdir(), 'reading-'));
  const path = join(folder, 'points');
  for (const [name, [head, point, tail]] of Object.entries(FILES)) {
    // In parts, since a child's peak of memory starts from its parent's.
    writeFileSync(path, head);
    for (let first = 0; first < COUNT; first += 1e4)
      writeFileSync(path, Array.from({ length: 1e4 }, (_, i) => point(first + i)).join(''), { flag: 'a' });
    writeFileSync(path, tail, { flag: 'a' });
    const [seconds, megabytes] = JSON.parse(execFileSync(process.execPath, [process.argv[1], path]));
    const figure = `${seconds.toFixed(1)} s of CPU, ${megabytes.toFixed(0)} MB`;
    report(`A million points: ${name}`, figure, name === 'list' && '500 MB', megabytes < 500);
  }
  rmSync(folder, { recursive: true });
}
