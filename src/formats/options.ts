import { errorFactory } from '../geometry/language/error.js';

const optionError = errorFactory({
  'bad-option': {
    en: 'The option “{option}” is not valid. It takes: {allowed}.',
    pl: 'Opcja „{option}” ma błędną wartość. Przyjmuje: {allowed}.',
  },
});

/** `allowed` is written as code, which reads the same in both languages. */
export function checkOption(option: string, valid: boolean, allowed: string): void {
  if (!valid) throw optionError('bad-option', { option, allowed });
}

export function checkChoice<Value>(option: string, value: Value | undefined, choices: readonly Value[]): void {
  const allowed = choices.map((choice) => JSON.stringify(choice)).join(', ');
  checkOption(option, value === undefined || choices.includes(value), allowed);
}

export function checkCrsOption(option: string, crs: string | undefined): void {
  checkOption(option, crs === undefined || (typeof crs === 'string' && crs.includes(':')), '"EPSG:2177", …');
}
