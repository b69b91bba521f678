import { translate, type Locale, type Phrase, type PhraseValues } from '../geometry/language/phrase.js';

/** Something that a reader assumed or left out. `message` is in English. */
export interface Notice {
  /** Stable across releases. */
  readonly code: string;
  readonly message: string;
  readonly values: PhraseValues;
  messageIn(locale: Locale): string;
}

/** Makes notices from a table of messages, so that each code has its text in both languages. */
export function noticeFactory<Code extends string>(
  messages: Readonly<Record<Code, Phrase>>,
): (code: Code, values?: PhraseValues) => Notice {
  return (code, values = {}) => {
    const messageIn = (locale: Locale): string => translate(messages[code], locale, values);
    return { code, message: messageIn('en'), values, messageIn };
  };
}
