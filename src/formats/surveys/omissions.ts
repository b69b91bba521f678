import type { Notice } from '../notice.js';
import { listNotice } from '../lists/messages.js';

const LINES_NAMED = 10;

/** Counts the lines left out for each reason, and remembers the first few. */
export class Omissions {
  readonly #tallies = new Map<Parameters<typeof listNotice>[0], { count: number; lines: number[] }>();

  add(code: Parameters<typeof listNotice>[0], line: number): void {
    const tally = this.#tallies.get(code) ?? { count: 0, lines: [] };
    if (++tally.count <= LINES_NAMED) tally.lines.push(line);
    this.#tallies.set(code, tally);
  }

  notices(): Notice[] {
    return [...this.#tallies].map(([code, { count, lines }]) =>
      listNotice(code, { count, line: lines[0], lines: lines.join(', ') + (count > LINES_NAMED ? ', …' : '') }),
    );
  }
}
