import { writeDXF } from '../../../src/formats/index.js';

/** A drawing as records and header variables, each with its values by group code. */
export function write(tracks, options) {
  const lines = new TextDecoder('windows-1250').decode(writeDXF(tracks, { crs: 'EPSG:2177', ...options })).split('\n');
  const records = [];
  for (let i = 0; i < lines.length - 1; i += 2) {
    if (!/^\d+$/.test(lines[i])) throw new Error(`Line ${i + 1} is no group code: ${lines[i]}`);
    if (lines[i] === '0' || lines[i] === '9') records.push({ type: lines[i + 1] });
    else (records.at(-1)[lines[i]] ??= []).push(lines[i + 1]);
  }
  return (type, layer = '') =>
    records.filter((record) => record.type === type && (record[8]?.[0] ?? '').endsWith(layer));
}

export const pointOf = (record, code = 10, i = 0) => [Number(record[code][i]), Number(record[code + 10][i])];

/** The lines of a TEXT or an MTEXT. */
export const linesOf = (record) => [...(record[3] ?? []), ...record[1]].join('').split('\\P');
