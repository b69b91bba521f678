import { translate, type Locale, type Phrase, type PhraseValues } from '../geometry/language/phrase.js';

/** Something that a reader assumed or left out. `message` is in English. */
export interface Notice {
  /** Stable across releases. */
  readonly code: string;
  readonly message: string;
  readonly values: PhraseValues;
  messageIn(locale: Locale): string;
}

/** A class, so that a reader's result holds no function of its own and can be posted from a worker. */
class PhrasedNotice implements Notice {
  readonly message: string;
  readonly #phrase: Phrase;

  constructor(
    readonly code: string,
    phrase: Phrase,
    readonly values: PhraseValues,
  ) {
    this.#phrase = phrase;
    this.message = this.messageIn('en');
  }

  messageIn(locale: Locale): string {
    return translate(this.#phrase, locale, this.values);
  }
}

/** Makes notices from a table of messages, so that each code has its text in both languages. */
export function noticeFactory<Code extends string>(
  messages: Readonly<Record<Code, Phrase>>,
): (code: Code, values?: PhraseValues) => Notice {
  return (code, values = {}) => new PhrasedNotice(code, messages[code], values);
}
