import type { Project } from '../../../formats/project/project.js';
import type { Locale, Phrase } from '../../../geometry/language/phrase.js';

export const CREDIT_NAMES = {
  name: { en: 'Project', pl: 'Projekt' },
  author: { en: 'Author', pl: 'Autor' },
  date: { en: 'Date', pl: 'Data' },
} satisfies Record<string, Phrase>;

/** The local day as 2026-03-09, which reads the same in both languages. */
function dayOf(date: Date): string {
  const parts = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

/** The project's name and author, where it has them, and the date. */
export function creditsOf({ name, author }: Project, date: Date, locale: Locale): string[] {
  const values = { name: name?.trim(), author: author?.trim(), date: dayOf(date) };
  return (['name', 'author', 'date'] as const).flatMap((key) =>
    values[key] ? `${CREDIT_NAMES[key][locale]}: ${values[key]}` : [],
  );
}
