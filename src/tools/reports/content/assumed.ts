import type { Table } from '../../../formats/reports/report.js';
import { chainageAt } from '../../../geometry/chainage/chainage.js';
import type { Stretch } from '../../../geometry/chainage/marks.js';
import type { Element } from '../../../geometry/elements/element.js';
import { translate, type Locale } from '../../../geometry/language/phrase.js';
import { ELEMENT_NAMES, WORDS } from '../../ui/words.js';
import { columns, number } from './cells.js';
import type { Subject } from './subject.js';
import { TEXTS } from './texts.js';

const OWN = {
  marked: { en: '{name} (assumed)', pl: '{name} (przyjęta)' },
  line: {
    en: 'Assumed transitions: {count}. Their lengths are the usual ones for the radius, and were not measured.',
    pl: 'Przyjęte krzywe przejściowe: {count}. Ich długości są typowe dla promienia i nie pochodzą z pomiaru.',
  },
  title: { en: 'Assumed transitions', pl: 'Przyjęte krzywe przejściowe' },
  from: { en: 'From', pl: 'Od' },
  to: { en: 'To', pl: 'Do' },
};

/** A name that says so if its transition is assumed. */
export function markAssumed(name: string, assumed: boolean | undefined, locale: Locale): string {
  return assumed ? translate(OWN.marked, locale, { name }) : name;
}

export function elementName({ type, assumed }: Element, locale: Locale): string {
  return markAssumed(translate(ELEMENT_NAMES[type] ?? type, locale), assumed, locale);
}

/** The assumed transitions that lie at least partly in a stretch of the track. */
export function assumedWithin({ track }: Subject, { from, to }: Stretch): Element[] {
  return track.alignment.elements.filter(
    ({ assumed, distance, length }) => assumed && distance < to && distance + length > from,
  );
}

/** A line for the head of a sheet, if any of the elements is assumed. */
export function assumedLines(elements: readonly Element[], locale: Locale): string[] {
  const count = elements.filter(({ assumed }) => assumed).length;
  return count === 0 ? [] : [translate(OWN.line, locale, { count })];
}

/** A table of where the assumed transitions lie, if there are any. */
export function assumedTables({ track: { chainage }, locale }: Subject, assumed: readonly Element[]): Table[] {
  const plan = columns(locale, [
    [TEXTS.element, 3, 'text'],
    [OWN.from, 2, 'chainage'],
    [OWN.to, 2, 'chainage'],
    [`${WORDS.length[locale]} [m]`, 2],
  ]);
  const rows = assumed.map((element) => ({
    cells: [
      elementName(element, locale),
      { chainage: chainageAt(chainage, element.distance) },
      { chainage: chainageAt(chainage, element.distance + element.length, 'back') },
      number(element.length),
    ],
  }));
  return rows.length === 0 ? [] : [{ title: OWN.title[locale], columns: plan, rows }];
}
