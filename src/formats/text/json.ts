import { errorFactory } from '../../geometry/language/error.js';
import { checkLimit } from '../limits.js';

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

/** Checks the limits before the parser spends memory. Returns whether every bracket was closed. */
function scan(text: string): boolean {
  let [depth, positions, inString, opened] = [0, 0, false, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (inString) {
      if (character === '\\') i++;
      else inString = character !== '"';
    } else if (character > ' ') {
      if (opened && /[-\d]/.test(character)) checkLimit('too-many-points', ++positions);
      opened = character === '[';
      if (character === '"') inString = true;
      else if (opened || character === '{') checkLimit('nested-too-deep', ++depth);
      else if (character === ']' || character === '}') depth--;
    }
  }
  return depth <= 0;
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export function parseJson(text: string): unknown {
  const closed = scan(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = (error as Error).message;
    // Engines word the place differently, and some leave it out.
    const position = Number(/position (\d+)/.exec(detail)?.[1] ?? Infinity);
    const line = countLines(text.trimEnd().slice(0, position));
    if (!closed && position >= text.trimEnd().length) throw jsonError('json-cut-short', { line });
    throw position < Infinity ? jsonError('bad-json-line', { line }) : jsonError('bad-json', { detail });
  }
}
