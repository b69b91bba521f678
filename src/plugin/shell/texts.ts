import type { Phrase } from '../../geometry/language/phrase.js';

export const TEXTS = {
  tools: { en: 'Alignment tools', pl: 'Narzędzia trasowania' },
  undo: { en: 'Undo', pl: 'Cofnij' },
  redo: { en: 'Redo', pl: 'Ponów' },
  otherLanguage: { en: 'Polski', pl: 'English' },
  close: { en: 'Close', pl: 'Zamknij' },
  fold: { en: 'Fold the panel', pl: 'Zwiń panel' },
  unfold: { en: 'Unfold the panel', pl: 'Rozwiń panel' },
  drop: { en: 'Drop the file to open it', pl: 'Upuść plik, aby go otworzyć' },
  left: { en: '{offset} m left', pl: '{offset} m w lewo' },
  right: { en: '{offset} m right', pl: '{offset} m w prawo' },
} satisfies Record<string, Phrase>;
