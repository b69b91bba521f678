import { noticeFactory, type Notice } from '../notice.js';

const omissionNotice = noticeFactory({
  'rows-skipped': {
    en: 'Rows left out because they cannot be read: {count} (lines: {lines}).',
    pl: 'Pominięte błędne wiersze: {count} (numery: {lines}).',
  },
  'no-fix': {
    en: 'Positions left out because the receiver had no fix: {count} (lines: {lines}).',
    pl: 'Pozycje pominięte, bo odbiornik nie miał rozwiązania: {count} (wiersze: {lines}).',
  },
  'text-skipped': {
    en: 'Lines left out as a title or a footer: {count} (lines: {lines}).',
    pl: 'Wiersze pominięte jako tytuł lub stopka: {count} (numery: {lines}).',
  },
  'comments-skipped': {
    en: 'Points left out because they are marked as comments: {count} (lines: {lines}).',
    pl: 'Punkty pominięte, bo oznaczono je jako komentarz: {count} (wiersze: {lines}).',
  },
  'heights-skipped': {
    en: 'Heights left out because they are not numbers: {count} (lines: {lines}).',
    pl: 'Wysokości pominięte, bo nie są liczbami: {count} (wiersze: {lines}).',
  },
});

type Reason = Parameters<typeof omissionNotice>[0];

const LINES_NAMED = 10;

/** Counts the lines left out for each reason, and remembers the first few. */
export class Omissions {
  readonly #tallies = new Map<Reason, { count: number; lines: number[] }>();

  add(code: Reason, line: number): void {
    const tally = this.#tallies.get(code) ?? { count: 0, lines: [] };
    if (++tally.count <= LINES_NAMED) tally.lines.push(line);
    this.#tallies.set(code, tally);
  }

  notices(): Notice[] {
    return [...this.#tallies].map(([code, { count, lines }]) =>
      omissionNotice(code, { count, line: lines[0], lines: lines.join(', ') + (count > LINES_NAMED ? ', …' : '') }),
    );
  }
}
