import type { Phrase } from '../../../geometry/language/phrase.js';

export const TEXTS = {
  hint: { en: 'Click a project to go back to it.', pl: 'Kliknij projekt, aby do niego wrócić.' },
  name: { en: 'This project’s name', pl: 'Nazwa tego projektu' },
  unnamed: { en: 'Unnamed project', pl: 'Projekt bez nazwy' },
  damaged: { en: 'Damaged project', pl: 'Uszkodzony projekt' },
  fresh: { en: 'New project', pl: 'Nowy projekt' },
  save: { en: 'Save a project file', pl: 'Zapisz plik projektu' },
  list: { en: 'Kept in this browser', pl: 'Zachowane w tej przeglądarce' },
  none: { en: 'A project is listed here after its first edit.', pl: 'Projekt pojawi się tu po pierwszej zmianie.' },
  about: {
    en: 'Clearing the browser’s data removes these, so also save a project file of what matters.',
    pl: 'Wyczyszczenie danych przeglądarki usuwa te projekty, więc ważne zapisuj też do pliku.',
  },
  tracks: { en: 'tracks: {count}', pl: 'tory: {count}' },
  current: { en: 'open now', pl: 'teraz otwarty' },
  elsewhere: { en: 'open in another tab', pl: 'otwarty w innej karcie' },
  copied: {
    en: 'That project is open in another tab, so your edits here go to a copy.',
    pl: 'Ten projekt jest otwarty w innej karcie, więc zmiany wprowadzone tutaj trafią do kopii.',
  },
  rename: { en: 'Rename {name}', pl: 'Zmień nazwę: {name}' },
  newName: { en: 'New name', pl: 'Nowa nazwa' },
  remove: { en: 'Delete {name}', pl: 'Usuń: {name}' },
  confirm: {
    en: 'Delete “{name}” for good?',
    pl: 'Usunąć „{name}” na stałe?',
  },
  failed: {
    en: 'The browser’s storage is full or not available.',
    pl: 'Pamięć przeglądarki jest pełna lub niedostępna.',
  },
} satisfies Record<string, Phrase>;
