import * as v from 'valibot';
import { errorFactory } from '../../geometry/language/error.js';
import { BOUNDS, UNITS, type LimitName, type LimitTable } from '../../geometry/rules/limits.js';
import { decodeText } from '../text/decode.js';
import { isObject, parseJson } from '../text/json.js';
import { LIMIT_TABLE_SCHEMA } from './schema.js';

/** In bytes. A table is kept in the project, and so in every autosave. */
const LARGEST_FILE = 100_000;

const NAMES = [...Object.keys(BOUNDS), 'sharpCurveCant'];

const MESSAGES = {
  'not-a-limit-table': {
    en: 'This is not a table of limits: it has no “limits” with a limit in it. Save a built-in table to see the form.',
    pl: 'To nie jest tabela wartości granicznych: brak w niej pola „limits” z choćby jedną wartością. Zapisz wbudowaną tabelę, aby zobaczyć wzór.',
  },
  'limit-table-too-large': {
    en: 'A table of limits has at most {most} kB, so this is another kind of file.',
    pl: 'Tabela wartości granicznych ma najwyżej {most} kB, więc to plik innego rodzaju.',
  },
  'unknown-limit': {
    en: '“{path}” is not a known limit. The names are: {names}.',
    pl: '„{path}” nie jest znaną wartością graniczną. Dozwolone nazwy: {names}.',
  },
  'misplaced-limit': {
    en: '“{path}” stands outside “limits”, where it would not be checked. Move it inside.',
    pl: '„{path}” stoi poza polem „limits”, więc nie byłoby sprawdzane. Przenieś je do środka.',
  },
  'limit-not-a-number': {
    en: '“{path}” must be a number from 0 to 1000000, with a decimal point and no quotes, such as 1.6.',
    pl: '„{path}” musi być liczbą od 0 do 1000000, z kropką dziesiętną i bez cudzysłowu, np. 1.6.',
  },
  'bad-limit-bands': {
    en: '“{path}” is wrong. Speed bands have a rising “upTo” and the numbers “value”, “perSpeed” or “least”, such as [{ "upTo": 200, "value": 70 }, { "value": 55 }].',
    pl: '„{path}” jest błędne. Przedziały prędkości mają rosnące „upTo” oraz liczby „value”, „perSpeed” lub „least”, np. [{ "upTo": 200, "value": 70 }, { "value": 55 }].',
  },
  'bad-sharp-curve-cant': {
    en: '“{path}” is wrong. The form is { "under": 300, "minus": 50, "divisor": 1.5 }.',
    pl: '„{path}” jest błędne. Wzór: { "under": 300, "minus": 50, "divisor": 1.5 }.',
  },
  'limit-not-text': {
    en: '“{path}” must be a text in quotes.',
    pl: '„{path}” musi być tekstem w cudzysłowie.',
  },
};
const tableError = errorFactory(MESSAGES);

/** A user's table of limits. `name` is for a file that gives none. A misspelt limit is refused, not left unchecked. */
export function readLimitTable(bytes: Uint8Array, name: string): LimitTable {
  if (bytes.byteLength > LARGEST_FILE) throw tableError('limit-table-too-large', { most: LARGEST_FILE / 1000 });
  const file = parseJson(decodeText(bytes).text).root;
  if (!isObject(file) || !isObject(file.limits) || Object.keys(file.limits).length === 0)
    throw tableError('not-a-limit-table');
  const misplaced = NAMES.find((key) => key in file);
  if (misplaced) throw tableError('misplaced-limit', { path: misplaced });
  const result = v.safeParse(LIMIT_TABLE_SCHEMA, { ...file, name: file.name || name }, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw tableError(issue.message as keyof typeof MESSAGES, {
    path: v.getDotPath(issue) ?? '',
    names: NAMES.join(', '),
  });
}

/** One limit to a line, for editing. `units` is only a reminder, and is not read. */
export function writeLimitTable({ name, source, caveat, limits }: LimitTable): string {
  const block = (entries: [string, unknown][]): string =>
    `{\n${entries.map(([key, value]) => `    "${key}": ${JSON.stringify(value).replace(/[:,]/g, '$& ')}`).join(',\n')}\n  }`;
  const units = Object.entries(BOUNDS).map(([key, bound]): [string, string] => [
    key,
    `at ${bound} (${UNITS[key as LimitName]})`,
  ]);
  const head = JSON.stringify({ name, source, caveat }, null, 2).slice(0, -2);
  return `${head},\n  "limits": ${block(Object.entries(limits))},\n  "units": ${block(units)}\n}\n`;
}
