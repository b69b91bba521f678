import type { Phrase } from '../../geometry/language/phrase.js';

export const STEPS = {
  goOn: {
    en: 'Click the next straight to go on with this track. Esc lets you start elsewhere.',
    pl: 'Kliknij następną prostą, aby przedłużyć ten tor. Esc pozwala zacząć w innym miejscu.',
  },
  fitting: {
    en: 'Fitting the curve to the points. Esc cancels.',
    pl: 'Trwa dopasowywanie łuku do punktów. Esc przerywa.',
  },
  several: {
    en: 'There are {count} curves between these legs. The panel shows the first, and Enter keeps them all.',
    pl: 'Między tymi bokami leży kilka łuków ({count}). Panel pokazuje pierwszy, a Enter zatwierdza wszystkie.',
  },
  branch: {
    en: 'This starts a new track, “{name}”, since it does not go on from an end of “{other}”.',
    pl: 'Powstaje nowy tor „{name}”, bo ten łuk nie przedłuża żadnego końca toru „{other}”.',
  },
  merged: {
    en: '“{other}” becomes a part of “{name}”, and takes its name, direction and chainage.',
    pl: 'Tor „{other}” staje się częścią toru „{name}” i przejmuje jego nazwę, kierunek i kilometraż.',
  },
} satisfies Record<string, Phrase>;
