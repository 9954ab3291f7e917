// Walks through the XML of a workbook. Workers and Node have no `DOMParser`.

import { Parser } from 'saxen';

export type Attribute = (name: string) => string | undefined;

/** Names come without their prefix. `text` is the text since the previous tag. */
interface XmlVisitor {
  open?(name: string, attribute: Attribute, text: string): void;
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** No declared entity is ever expanded. The function of saxen would cut off characters past U+FFFF. */
function unescaped(text: string): string {
  return text.replace(/&(?:#(\w+)|(amp|lt|gt|quot|apos));/g, (_, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? ''),
  );
}

/** Passes over the elements named in `ignored`, with all that is in them. Throws on broken XML. */
export function visitXml(xml: string, visitor: XmlVisitor, ignored: string[] = []): void {
  let [text, ignoring] = ['', 0];
  const parser = new Parser();
  parser.on('text', (piece) => (text += ignoring ? '' : unescaped(piece)));
  parser.on('cdata', (piece) => (text += ignoring ? '' : piece));
  parser.on('openTag', (tag, attributes) => {
    const attribute: Attribute = (name) => {
      const all = attributes();
      for (const key in all) if (localName(key) === name) return unescaped(all[key] ?? '');
    };
    if (ignoring || ignored.includes(localName(tag))) ignoring++;
    if (ignoring) return;
    visitor.open?.(localName(tag), attribute, text);
    text = '';
  });
  parser.on('closeTag', (tag) => {
    if (ignoring) return void ignoring--;
    visitor.close?.(localName(tag), text);
    text = '';
  });
  // In XML, every line end that is not escaped stands for a line feed.
  if (xml) parser.parse(xml.trim().replace(/\r\n?/g, '\n'));
}
