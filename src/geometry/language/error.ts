import type { CurvePart } from '../curves/parts.js';
import { QUANTITIES, REMEDIES } from './messages.js';
import { translate, type Locale, type Phrase, type PhraseValues } from './phrase.js';

/** The nearest value that works in place of the one that did not. */
export interface Remedy {
  quantity: keyof typeof REMEDIES;
  value: number;
  /** For a curve: its index in the route, and its parts with the value put in. */
  curve?: number;
  parts?: CurvePart[];
  /** For a widening: the arcs that it concerns, counted along the base from 0. */
  arcs?: number[];
}

/** Whatever cannot be built, read or written. `message` is in English. */
export class AlignmentError extends Error {
  override readonly name = 'AlignmentError';
  readonly #phrase: Phrase;

  constructor(
    /** Names the cause, and is stable across releases. */
    readonly code: string,
    phrase: Phrase,
    /** The numbers and names involved. */
    readonly values: PhraseValues = {},
    readonly remedy?: Remedy,
  ) {
    super();
    this.#phrase = phrase;
    this.message = this.messageIn('en');
  }

  messageIn(locale: Locale): string {
    const { quantity } = this.values;
    const named = typeof quantity === 'string' ? { ...this.values, quantity: QUANTITIES[quantity] } : this.values;
    const cause = translate(this.#phrase, locale, named);
    if (!this.remedy) return cause;
    return `${cause} ${translate(REMEDIES[this.remedy.quantity], locale, { value: this.remedy.value })}`;
  }
}

/** Makes errors from a table of messages, so that each code has its text in both languages. */
export function errorFactory<Code extends string>(
  messages: Readonly<Record<Code, Phrase>>,
): (code: Code, values?: PhraseValues, remedy?: Remedy) => AlignmentError {
  return (code, values, remedy) => new AlignmentError(code, messages[code], values, remedy);
}

/** The result of an action, or the product's own error that it ends in. Any other error is a fault, and is thrown. */
export function resultOrError<Result>(action: () => Result): Result | AlignmentError {
  try {
    return action();
  } catch (error) {
    if (error instanceof AlignmentError) return error;
    throw error;
  }
}
