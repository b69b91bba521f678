export type Locale = 'en' | 'pl';

/** A text in both languages. `{name}` stands for a value. */
export type Phrase = Readonly<Record<Locale, string>>;

export type PhraseValues = Readonly<Record<string, number | string | Phrase>>;

/** A number with the language's decimal mark, and never a negative zero. */
export function formatNumber(value: number, locale: Locale, decimals: number): string {
  const text = value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '');
  return locale === 'pl' ? text.replace('.', ',') : text;
}

/** As `formatNumber`, without trailing zeros. */
export function formatShortNumber(value: number, locale: Locale, decimals = 3): string {
  return formatNumber(value, locale, decimals).replace(/[.,]0+$|([.,]\d*[1-9])0+$/, '$1');
}

export function translate(phrase: Phrase | string, locale: Locale, values: PhraseValues = {}): string {
  if (typeof phrase === 'string') return phrase;
  return phrase[locale].replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder;
    return typeof value === 'number' ? formatShortNumber(value, locale) : translate(value, locale);
  });
}
