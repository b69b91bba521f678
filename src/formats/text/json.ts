import { errorFactory } from '../../geometry/language/error.js';
import { checkLimit } from '../limits.js';
import { lineCounter } from './lines.js';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export interface ParsedJson {
  /** With its list of features emptied. */
  root: unknown;
  /** The items of that list, parsed a few at a time, so that they are never all in memory. */
  features: Iterable<unknown>;
}

/** In characters. */
const BATCH_SIZE = 30_000;

/** A point of a project has at most this many values: coordinates, name, height, code and fix, with one to spare. */
const VALUES_PER_POINT = 7;

const jsonError = errorFactory({
  'json-cut-short': {
    en: 'The JSON breaks off in line {line}. Copy or export the file again.',
    pl: 'JSON urywa się w wierszu {line}. Skopiuj lub wyeksportuj plik ponownie.',
  },
  'bad-json-line': {
    en: 'The JSON has a syntax error in line {line}. Correct it or export the file again.',
    pl: 'JSON ma błąd składni w wierszu {line}. Popraw go lub wyeksportuj plik ponownie.',
  },
  'bad-json': {
    en: 'The file is not valid JSON. Correct it or export it again. The parser says: {detail}',
    pl: 'Plik nie jest poprawnym JSON-em. Popraw go lub wyeksportuj ponownie. Komunikat parsera: {detail}',
  },
});

/**
 * Checks the limits before the parser spends memory. Returns whether every bracket was closed, and where the root's
 * list of features can be cut: at its brackets, and at some of its commas.
 */
function scan(text: string): { closed: boolean; cuts: number[] } {
  const cuts: number[] = [];
  let [depth, positions, containers, commas] = [0, 0, 0, 0];
  let [opened, inFeatures, key] = [false, false, 0];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character <= ' ') continue;
    if (opened && (character === '-' || (character >= '0' && character <= '9'))) {
      checkLimit('too-many-points', ++positions);
      containers--;
    }
    opened = character === '[';
    if (character === '"') {
      for (key = i++; i < text.length && text[i] !== '"'; i++) if (text[i] === '\\') i++;
    } else if (opened || character === '{') {
      checkLimit('nested-too-deep', ++depth);
      checkLimit('too-many-points', ++containers);
      if (opened && depth === 2 && cuts.length === 0 && text.startsWith('"features"', key)) {
        inFeatures = true;
        cuts.push(i);
      }
    } else if (character === ']' || character === '}') {
      if (--depth === 1 && inFeatures) {
        inFeatures = false;
        cuts.push(i);
      }
    } else if (character === ',') {
      checkLimit('too-many-points', ++commas / VALUES_PER_POINT);
      if (inFeatures && depth === 2 && i - cuts.at(-1)! > BATCH_SIZE) {
        containers = commas = 0;
        cuts.push(i);
      }
    }
  }
  return { closed: depth <= 0, cuts };
}

export function parseJson(text: string, onProgress?: (share: number) => void): ParsedJson {
  const { closed, cuts } = scan(text);
  if (!closed) throw jsonError('json-cut-short', { line: lineCounter(text)(text.trimEnd().length) });

  const parse = (part: string, placeOf: (position: number) => number): unknown => {
    try {
      return JSON.parse(part);
    } catch (error) {
      const detail = (error as Error).message;
      // Engines word the place differently, and some leave it out.
      const position = /position (\d+)/.exec(detail)?.[1];
      if (position === undefined) throw jsonError('bad-json', { detail });
      throw jsonError('bad-json-line', { line: lineCounter(text)(placeOf(Number(position))) });
    }
  };
  function* features(): Generator<unknown> {
    for (let i = 1; i < cuts.length; i++) {
      yield* parse(`[${text.slice(cuts[i - 1] + 1, cuts[i])}]`, (position) => cuts[i - 1] + position) as unknown[];
      onProgress?.(cuts[i] / text.length);
    }
  }
  const [from, to] = cuts.length > 0 ? [cuts[0] + 1, cuts.at(-1)!] : [0, 0];
  const root = parse(text.slice(0, from) + text.slice(to), (position) => position + (position < from ? 0 : to - from));
  return { root, features: features() };
}
