import { XMLParser } from 'fast-xml-parser';
import { errorFactory } from '../../geometry/language/error.js';
import { checkLimit } from '../limits.js';
import { lineCounter } from './lines.js';

/** Names are without their namespace prefix. */
export interface XmlElement {
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: XmlElement[];
  text: string;
}

/** Where an element stands in the text. */
export interface XmlSpan {
  name: string;
  from: number;
  /** Where its start tag ends. */
  inner: number;
  to: number;
}

const xmlError = errorFactory({
  'bad-xml': {
    en: 'The XML has a syntax error in line {line}. Correct it or export the file again.',
    pl: 'XML ma błąd składni w wierszu {line}. Popraw go lub wyeksportuj plik ponownie.',
  },
  'xml-cut-short': {
    en: 'The XML breaks off in line {line}. Copy or export the file again.',
    pl: 'XML urywa się w wierszu {line}. Skopiuj lub wyeksportuj plik ponownie.',
  },
  'xml-entities': {
    en: 'The XML declares entities, which is not allowed: they can swell without limit. Export it without a DOCTYPE.',
    pl: 'XML deklaruje encje, co jest niedozwolone: mogą rozrastać się bez ograniczeń. Wyeksportuj go bez DOCTYPE.',
  },
});

const TAG = /<(\/?)((?:[\w.-]+:)?([^\s<>/"':]+))(?=[\s/>])[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*){0,500}>/y;

/** How whatever is not a tag begins and ends. */
const ASIDES = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['<!DOCTYPE', '>'],
];

/**
 * Calls `visit` at the end of every element, with the names of those around it. This checks the nesting and the limits
 * without building a tree, which for a terrain model or a long log would take twenty times the file's size.
 */
export function scanXml(text: string, visit: (span: XmlSpan, path: readonly string[]) => void): void {
  const fail = (code: Parameters<typeof xmlError>[0], at: number): never => {
    throw xmlError(code, { line: lineCounter(text)(at) });
  };
  const open: { tag: string; from: number; inner: number }[] = [];
  const path: string[] = [];
  for (let at = text.indexOf('<'), end: number; at >= 0; at = text.indexOf('<', end)) {
    if (text[at + 1] === '!' || text[at + 1] === '?') {
      const [opening, closing] = ASIDES.find(([start]) => text.startsWith(start, at)) ?? fail('bad-xml', at);
      end = text.indexOf(closing, at + opening.length);
      if (end < 0) fail('xml-cut-short', text.length);
      if (opening === '<!DOCTYPE' && text.slice(at, end).includes('[')) throw xmlError('xml-entities');
      continue;
    }
    TAG.lastIndex = at;
    const [, isEnd, tag, name] = TAG.exec(text) ?? fail(text.includes('>', at) ? 'bad-xml' : 'xml-cut-short', at);
    end = TAG.lastIndex;
    if (!isEnd) {
      checkLimit('nested-too-deep', open.push({ tag, from: at, inner: end }));
      path.push(name);
    }
    if (isEnd || text[end - 2] === '/') {
      const start = open.pop();
      if (start?.tag !== tag) fail('bad-xml', at);
      path.pop();
      visit({ name, from: start!.from, inner: start!.inner, to: end }, path);
    }
  }
  if (open.length > 0) fail('xml-cut-short', text.trimEnd().length);
}

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The parser's own decoding knows either no character references, or HTML's names too. */
function unescape(text: string): string {
  return text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (whole, name?: string, number?: string) => {
    const code = Number(`0${number}`);
    return name ? ENTITIES[name] : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const PARSER_OPTIONS = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  parseTagValue: false,
  processEntities: false,
  trimValues: false,
  cdataPropName: '#cdata',
};

type ParsedNode = { ':@'?: Record<string, string>; '#text'?: string } & Record<string, ParsedNode[]>;

function elementOf(name: string, nodes: ParsedNode[], attributes: Record<string, string> = {}): XmlElement {
  const element: XmlElement = { name, attributes, children: [], text: '' };
  for (const key in attributes) attributes[key] = unescape(attributes[key]);
  for (const node of nodes) {
    const key = Object.keys(node).find((candidate) => candidate !== ':@')!;
    if (key === '#text') element.text += unescape(node['#text']!);
    else if (key === '#cdata') element.text += node[key][0]?.['#text'] ?? '';
    else element.children.push(elementOf(key, node[key], node[':@']));
  }
  element.text = element.text.trim();
  return element;
}

const BATCH_SIZE = 500;

/** The elements at some spans, parsed a few at a time. With `bare`, only their attributes are read. */
export function* elementsAt(text: string, spans: readonly XmlSpan[], bare = false): Generator<[XmlElement, XmlSpan]> {
  const sourceOf = ({ from, inner, to }: XmlSpan): string =>
    bare && inner < to ? `${text.slice(from, inner - 1)}/>` : text.slice(from, to);
  const parser = new XMLParser(PARSER_OPTIONS);
  const parse = (some: readonly XmlSpan[]): XmlElement[] => {
    try {
      const source = some.map(sourceOf).join('');
      const { children } = elementOf('', (parser.parse(`<x>${source}</x>`, true) as ParsedNode[])[0].x);
      if (children.length === some.length) return children;
    } catch {
      // Parsing them one by one, below, finds the line.
    }
    if (some.length === 1) throw xmlError('bad-xml', { line: lineCounter(text)(some[0].from) });
    return some.flatMap((span) => parse([span]));
  };
  for (let first = 0; first < spans.length; first += BATCH_SIZE) {
    const batch = spans.slice(first, first + BATCH_SIZE);
    yield* parse(batch).map((element, i): [XmlElement, XmlSpan] => [element, batch[i]]);
  }
}

export function childOf({ children }: XmlElement, name: string): XmlElement | undefined {
  return children.find((child) => child.name === name);
}

/** An `xs:double` without its special values, or NaN. A program in a Polish locale may write a decimal comma. */
export function xmlNumber(text: string | undefined): number {
  const value = text && /^\s*[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
