import { errorFactory } from '../../geometry/language/error.js';

/**
 * From a column and a row, counted from the image's outer corner, to x = a·column + c·row + e and
 * y = b·column + d·row + f. The order is that of a canvas, and of a world file.
 */
export type Affine = [a: number, b: number, c: number, d: number, e: number, f: number];

const worldError = errorFactory({
  'world-file-length': {
    en: 'A world file has six numbers, one on each line, and this one has {count} lines.',
    pl: 'Plik georeferencji ma sześć liczb, po jednej w wierszu, a liczba wierszy w tym pliku to {count}.',
  },
  'world-file-number': {
    en: 'Line {line} of the world file, “{text}”, is not a number.',
    pl: 'Wiersz {line} pliku georeferencji („{text}”) nie jest liczbą.',
  },
  'flat-pixel': {
    en: 'The pixels have no area. A world file’s first and fourth numbers are their size, such as 0.25 and −0.25.',
    pl: 'Piksele mają zerowe pole. Pierwsza i czwarta liczba pliku georeferencji to ich rozmiar, np. 0.25 i −0.25.',
  },
});

function linesOf(text: string): { line: number; text: string; value: number }[] {
  return text
    .split(/\r\n?|\n/)
    .map((row, i) => {
      const plain = row.trim().replaceAll('−', '-').replace(',', '.');
      const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
      return { line: i + 1, text: row.trim(), value };
    })
    .filter((row) => row.text);
}

/** Also true for one with a line too few, too many or mistyped, so that its fault can be named. */
export function isWorldFile(text: string): boolean {
  const lines = linesOf(text);
  const values = lines.map(({ value }) => value).filter(Number.isFinite);
  if (values.length < 5 || lines.length > 7) return false;
  if (!text.includes(',')) return true;
  // `100,200` may as well be a point of a list. The terms of roughly square pixels settle it.
  const [a, b, c, d] = values;
  return Math.hypot(a + d, b - c) < Math.hypot(a, b) / 2;
}

export function checkAffine(affine: Affine): Affine {
  const [a, b, c, d, e, f] = affine;
  const area = a * d - b * c;
  if (area === 0 || !Number.isFinite(area + e + f)) throw worldError('flat-pixel');
  return affine;
}

/** For terms that give the middle of the first pixel. */
export function fromPixelCentre([a, b, c, d, e, f]: readonly number[]): Affine {
  return [a, b, c, d, e - (a + c) / 2, f - (b + d) / 2];
}

export function readWorldFile(text: string): Affine {
  const lines = linesOf(text);
  const bad = lines.find(({ value }) => !Number.isFinite(value));
  if (bad) throw worldError('world-file-number', { line: bad.line, text: bad.text.slice(0, 40) });
  if (lines.length !== 6) throw worldError('world-file-length', { count: lines.length });
  return checkAffine(fromPixelCentre(lines.map(({ value }) => value)));
}
