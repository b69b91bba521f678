/** DXF allows 255 characters in a layer's name, and the kind and a number come after this. */
const LONGEST_NAME = 200;

let codePage: Map<string, number> | undefined;

/** The platform decodes cp1250 but cannot encode it, so its table is turned round. */
function byteOf(character: string): number | undefined {
  if (!codePage) {
    const upper = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 128 }, (_, i) => 128 + i));
    codePage = new Map([...upper].flatMap((letter, i) => (/\p{Cc}/u.test(letter) ? [] : [[letter, 128 + i] as const])));
  }
  return codePage.get(character);
}

function unicodeNumber(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function spellForeign(text: string, prefix: string): string {
  return text.replace(/[^ -~]/g, (character) => (byteOf(character) ? character : prefix + unicodeNumber(character)));
}

/** As much of a track's name as a drawing shows. */
export function shortName(name: string): string {
  return name.normalize().slice(0, LONGEST_NAME);
}

/** The value of an MTEXT that shows as `text`, and sets off none of DXF's codes: `%%c`, `^J`, `\P`, `{`. */
export function escapeMText(text: string): string {
  const escaped = text
    .replace(/[\\{}]/g, '\\$&')
    // AutoCAD's own `%%%` is unknown to GDAL and ezdxf, so a group parts the signs instead.
    .replace(/(?<=%)%/g, '{%}')
    .replaceAll('^', '^ ')
    .replace(/\r\n?|\n/g, '\\P')
    .replace(/[^ -\uffff]/g, (control) => `^${String.fromCharCode(control.charCodeAt(0) + 64)}`);
  return spellForeign(escaped, '\\');
}

/** Gives each track a stem for its layers' names that CAD accepts, and that differs from the others in any case. */
export function layerStems(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return names.map((name) => {
    // A backslash is forbidden here, even in an escape.
    const allowed = spellForeign(shortName(name).replace(/[<>/\\":;?*|=,`^%\p{Cc}]/gu, '_'), '');
    const stem = allowed.slice(0, LONGEST_NAME).trim() || '_';
    let [unique, count] = [stem, repeats.get(stem.toUpperCase()) ?? 1];
    while (taken.has(unique.toUpperCase())) unique = `${stem} (${++count})`;
    taken.add(unique.toUpperCase());
    repeats.set(stem.toUpperCase(), count);
    return unique;
  });
}

/** For a drawing whose texts and names have been through the functions above. */
export function encodeCp1250(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i) < 128 ? text.charCodeAt(i) : byteOf(text[i])!;
  return bytes;
}
