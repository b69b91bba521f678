import { errorFactory } from '../../geometry/language/error.js';
import { checkLimit } from '../limits.js';
import { noticeFactory, type Notice } from '../notice.js';
import { checkOption } from '../options.js';
import { NMEA_SENTENCE } from './format.js';

export interface DecodedText {
  text: string;
  encoding: string;
  notices: Notice[];
}

/** How much of a file's start is looked at to tell its kind. */
const PROBE = 4096;

const textError = errorFactory({
  'not-bytes': {
    en: 'Pass the file’s content as a Uint8Array.',
    pl: 'Przekaż zawartość pliku jako Uint8Array.',
  },
  'empty-file': { en: 'The file is empty.', pl: 'Plik jest pusty.' },
  'binary-drawing': {
    en: 'This is a binary CAD drawing. Save it from the CAD program as an ASCII DXF.',
    pl: 'To binarny rysunek CAD. Zapisz go w programie CAD jako tekstowy plik DXF (ASCII).',
  },
  'binary-file': {
    en: 'This is not a text file. Save a spreadsheet as CSV, export a map layer as GeoJSON, or unpack an archive first.',
    pl: 'To nie jest plik tekstowy. Arkusz zapisz jako CSV, warstwę mapy wyeksportuj do GeoJSON, a archiwum najpierw rozpakuj.',
  },
});

const textNotice = noticeFactory({
  'stray-bytes': {
    en: 'The file is in UTF-8, but some of its bytes are not. They were read as “\ufffd”.',
    pl: 'Plik jest zapisany w UTF-8, ale część bajtów do niego nie należy. Odczytano je jako „\ufffd”.',
  },
  'encoding-assumed': {
    en: 'The file is not in UTF-8, so it was read as Windows-1250. If letters look wrong, choose another encoding.',
    pl: 'Plik nie jest zapisany w UTF-8, więc odczytano go jako Windows-1250. Jeśli litery są błędne, wybierz inne kodowanie.',
  },
});

/** By a byte-order mark, or by the zero byte that UTF-16 puts beside every digit. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, PROBE);
  const zerosAt = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zerosAt(1) > start.length / 4) return 'utf-16le';
  return zerosAt(0) > start.length / 4 ? 'utf-16be' : undefined;
}

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

function decodeAs(bytes: Uint8Array, label: string, fatal = false): DecodedText {
  const decoder = new TextDecoder(label, { fatal });
  return { text: decoder.decode(bytes), encoding: decoder.encoding, notices: [] };
}

/** The code page that an XML declaration names, or a DXF header from before AutoCAD 2007 took to UTF-8. */
function declaredCodePage(bytes: Uint8Array): string | undefined {
  const start = new TextDecoder('windows-1252').decode(bytes.subarray(0, PROBE));
  const page = /\$ACADVER\s+1\s+AC10[01]\d\s[^]*?\$DWGCODEPAGE\s+3\s+ANSI_(\d+)/i.exec(start)?.[1];
  const label = page ? `windows-${page}` : /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  return label && isEncoding(label) && !new TextDecoder(label).encoding.startsWith('utf') ? label : undefined;
}

/** In a code page's text hardly any pair of bytes is a Latin letter of UTF-8, and nearly every letter is a fault. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 64 * PROBE));
  const count = (pattern: RegExp): number => start.match(pattern)?.length ?? 0;
  return count(/[\xc0-\u017f]/g) > count(/\ufffd/g);
}

function decodeUnmarked(bytes: Uint8Array): DecodedText {
  const declared = declaredCodePage(bytes);
  try {
    // Editors save as UTF-8 and leave the declaration. But a code page's “ÓŁ” is valid UTF-8 too, for another alphabet.
    const decoded = decodeAs(bytes, 'utf-8', true);
    return declared && /[\u0250-\u07ff]/.test(decoded.text) ? decodeAs(bytes, declared) : decoded;
  } catch {
    if (isMostlyUtf8(bytes)) return { ...decodeAs(bytes, 'utf-8'), notices: [textNotice('stray-bytes')] };
    if (declared) return decodeAs(bytes, declared);
    return { ...decodeAs(bytes, 'windows-1250'), notices: [textNotice('encoding-assumed')] };
  }
}

/** Text has no control characters but white space. A receiver's log may have its own messages between the sentences. */
function isBinary(text: string): boolean {
  const start = text.slice(0, PROBE);
  return /[^\P{Cc}\s\x7f-\x9f]/u.test(start) && !NMEA_SENTENCE.test(start);
}

function bytesOf(content: unknown): Uint8Array {
  if (ArrayBuffer.isView(content)) return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  if (content instanceof ArrayBuffer) return new Uint8Array(content);
  throw textError('not-bytes');
}

/** The one place where a file's bytes become text. */
export function decodeText(content: Uint8Array | ArrayBuffer, encoding?: string): DecodedText {
  const bytes = bytesOf(content);
  checkLimit('file-too-large', bytes.byteLength / 2 ** 20);
  checkOption('encoding', encoding === undefined || isEncoding(encoding), '"utf-8", "utf-16le", "windows-1250", …');
  const label = encoding ?? markedEncoding(bytes);
  const decoded = label ? decodeAs(bytes, label) : decodeUnmarked(bytes);
  // DOS programs, and instruments of their age, end a file with Ctrl+Z.
  const text = decoded.text.endsWith('\x1a') ? decoded.text.slice(0, -1) : decoded.text;
  if (isBinary(text)) throw textError(/^(AC10\d\d|AutoCAD Binary DXF)/.test(text) ? 'binary-drawing' : 'binary-file');
  if (!/\S/.test(text)) throw textError('empty-file');
  return { ...decoded, text };
}
