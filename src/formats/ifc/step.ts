/** A value that is already written, such as `#12`, `.METRE.` or `3`. A plain number is always written as a real. */
export interface Token {
  token: string;
}

export type Value = Token | string | number | null | readonly Value[];

export const enumerated = (name: string): Token => ({ token: `.${name}.` });
export const integer = (value: number): Token => ({ token: String(value) });
export const typed = (type: string, value: Value): Token => ({ token: `${type}(${write(value)})` });

/** An attribute that a subtype derives. */
export const DERIVED: Token = { token: '*' };

const hex = (character: string, digits: number): string =>
  character.codePointAt(0)!.toString(16).toUpperCase().padStart(digits, '0');

/** ISO 10303-21 files are ASCII. Everything else, line breaks included, is spelt as code points. */
function quoted(text: string): string {
  const escaped = text
    .replace(/['\\]/g, '$&$&')
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(/[^ -~]/gu, (letter) =>
      letter.length > 1 ? `\\X4\\${hex(letter, 8)}\\X0\\` : `\\X2\\${hex(letter, 4)}\\X0\\`,
    );
  return `'${escaped}'`;
}

/** A real must have a point, also before an exponent. */
function real(value: number): string {
  return String(value)
    .toUpperCase()
    .replace(/^(-?\d+)(?=E|$)/, '$1.');
}

function write(value: Value): string {
  if (value === null) return '$';
  if (typeof value === 'number') return real(value);
  if (typeof value === 'string') return quoted(value);
  return 'token' in value ? value.token : `(${value.map(write).join(',')})`;
}

const GUID_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

/** 128 random bits in IFC's own base 64. */
function newGuid(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(22)), (byte, i) => GUID_DIGITS[byte % (i ? 64 : 4)]).join('');
}

/** The entities of an IFC file, numbered as they are added. */
export class StepFile {
  readonly #lines: string[] = [];

  add(type: string, ...attributes: Value[]): Token {
    const token = `#${this.#lines.length + 1}`;
    this.#lines.push(`${token}=${type}${write(attributes)};`);
    return { token };
  }

  /** For the kinds that begin with an id and an owner's history. */
  addRooted(type: string, ...attributes: Value[]): Token {
    return this.add(type, newGuid(), null, ...attributes);
  }

  text(): string {
    const program = 'ol-rail-alignment';
    return [
      'ISO-10303-21;',
      'HEADER;',
      `FILE_DESCRIPTION${write([['ViewDefinition [Alignment-basedView]'], '2;1'])};`,
      `FILE_NAME${write(['', new Date().toISOString().slice(0, 19), [''], [''], program, program, ''])};`,
      `FILE_SCHEMA${write([['IFC4X3_ADD2']])};`,
      'ENDSEC;',
      'DATA;',
      ...this.#lines,
      'ENDSEC;',
      'END-ISO-10303-21;\n',
    ].join('\n');
  }
}
