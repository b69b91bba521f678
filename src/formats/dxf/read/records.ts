import { checkLimit } from '../../limits.js';
import { dxfError } from './messages.js';

// The `dxf` package is not used here: it holds every line of a file in memory, reads a damaged number as far as it
// goes, and expands blocks without bound.

/** The groups from one code 0 to the next: an entity, a table entry, or the start of a section. */
export interface DxfRecord {
  type: string;
  line: number;
  codes: number[];
  values: string[];
}

const GROUP = /[ \t]*(-?\d{1,4})[ \t]*(?:\r\r?\n|[\r\n])([^\r\n]*)(?:\r\r?\n|[\r\n]|$)/y;

/** Refuses an oversized drawing before any of it is kept. Every point has a group 10. */
function checkPointCount(text: string): void {
  const pointGroup = /^[ \t]*10[ \t]*[\r\n]+[^\r\n]+[\r\n]+[ \t]*20[ \t]*$/gm;
  for (let count = 1; pointGroup.test(text); count++) checkLimit('too-many-points', count);
}

/** Up to the end of the entities, after which a drawing has nothing to show. */
export function* recordsOf(text: string, onProgress?: (share: number) => void): Generator<DxfRecord> {
  checkPointCount(text);
  let at = text.search(/\S/);
  let line = text.slice(0, at).split('\n').length;
  let record: DxfRecord | undefined;
  let inEntities = false;
  for (; ; line += 2) {
    GROUP.lastIndex = at;
    const group = GROUP.exec(text);
    if (!group)
      throw dxfError(/\S\s*[\r\n]\s*\S/.test(text.slice(at, at + 1000)) ? 'bad-dxf' : 'dxf-cut-short', { line });
    at = GROUP.lastIndex;
    const [code, value] = [Number(group[1]), group[2].trim()];
    if (code !== 0) {
      if (record?.type === 'SECTION' && record.codes.length === 0) inEntities = value === 'ENTITIES';
      // A vertex has up to six groups.
      checkLimit('too-many-points', (record?.codes.push(code) ?? 0) / 6);
      record?.values.push(value);
      continue;
    }
    if (record) yield record;
    if (value === 'EOF' || (value === 'ENDSEC' && inEntities)) return;
    record = { type: value, line: line + 1, codes: [], values: [] };
    onProgress?.(at / text.length);
  }
}

export function textOf({ codes, values }: DxfRecord, code: number): string | undefined {
  const value = values[codes.indexOf(code)] as string | undefined;
  return value?.replace(/\\U\+([\dA-F]{4})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

/** NaN for anything but a plain number. A script run in a Polish locale writes a decimal comma. */
export function toNumber(value: string | undefined): number {
  return value && !/[xob]/i.test(value) ? Number(value.replace(',', '.')) : NaN;
}

export function numberOf({ codes, values }: DxfRecord, code: number, fallback = NaN): number {
  const index = codes.indexOf(code);
  return index < 0 ? fallback : toNumber(values[index]);
}

export function numbersOf({ codes, values }: DxfRecord, code: number): number[] {
  return values.filter((_, i) => codes[i] === code).map(toNumber);
}
