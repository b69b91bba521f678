import { errorFactory } from '../../geometry/language/error.js';
import { noticeFactory } from '../notice.js';

export const listError = errorFactory({
  'no-coordinates': {
    en: 'No coordinates were found in the file. A point list has one point on each line, such as “1 6015427.001 6511011.325”.',
    pl: 'W pliku nie znaleziono współrzędnych. W wykazie każdy punkt zajmuje osobny wiersz, np. „1 6015427.001 6511011.325”.',
  },
  'split-decimals': {
    en: 'In line {line} commas seem to separate both columns and decimals. Save the list with semicolons, or name the columns with the option “{option}”.',
    pl: 'W wierszu {line} przecinki zdają się oddzielać i kolumny, i części dziesiętne. Zapisz wykaz ze średnikami albo wskaż kolumny w opcji „{option}”.',
  },
  'ambiguous-columns': {
    en: 'Both columns {first} and columns {second} could hold the coordinates. Choose with the option “{option}”.',
    pl: 'Współrzędne mogą być zarówno w kolumnach {first}, jak i {second}. Wybierz je w opcji „{option}”.',
  },
  'ambiguous-decimal-mark': {
    en: 'In “{value}” in line {line} the mark could separate decimals or thousands. Name the decimal mark with the option “{option}”.',
    pl: 'W liczbie „{value}” w wierszu {line} znak może oddzielać część dziesiętną albo tysiące. Podaj separator dziesiętny w opcji „{option}”.',
  },
  'ambiguous-axis-order': {
    en: 'Either of {first} and {second} could be the northing. Set the option “{option}” to “north-east” (a surveyor’s X Y) or “east-north” (as in GIS).',
    pl: 'Współrzędną północną może być zarówno {first}, jak i {second}. Ustaw opcję „{option}” na „north-east” (geodezyjne X Y) albo „east-north” (jak w GIS).',
  },
  'bad-coordinate': {
    en: 'Line {line}: “{value}” in column {column} is not a coordinate. Correct it, or leave such rows out with the option “{option}”.',
    pl: 'Wiersz {line}: „{value}” w kolumnie {column} nie jest współrzędną. Popraw go albo pomiń takie wiersze opcją „{option}”.',
  },
  'missing-coordinate': {
    en: 'Line {line} has no coordinate in column {column}. Correct it, or leave such rows out with the option “{option}”.',
    pl: 'W wierszu {line} brakuje współrzędnej w kolumnie {column}. Popraw go albo pomiń takie wiersze opcją „{option}”.',
  },
  'split-coordinate': {
    en: 'Line {line}: a separator seems to cut the coordinate “{value}” in two. Correct it, or leave such rows out with the option “{option}”.',
    pl: 'Wiersz {line}: separator zdaje się rozcinać współrzędną „{value}”. Popraw go albo pomiń takie wiersze opcją „{option}”.',
  },
  'stray-point': {
    en: 'Line {line}: the point “{value}” lies far from the others, or in another system. Correct it, or leave such rows out with the option “{option}”.',
    pl: 'Wiersz {line}: punkt „{value}” leży daleko od pozostałych albo w innym układzie. Popraw go albo pomiń takie wiersze opcją „{option}”.',
  },
});

export const listNotice = noticeFactory({
  'axis-order-assumed': {
    en: 'The numbers fit either axis order. X was taken as the northing, as surveyors write it.',
    pl: 'Liczby pasują do obu kolejności osi. Przyjęto, że X to współrzędna północna, jak w geodezji.',
  },
});
