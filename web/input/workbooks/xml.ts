// As much of XML as workbooks use. Workers and Node have no `DOMParser`.

/** Names come without their prefix. */
export interface XmlVisitor {
  open(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string): void;
  text?(text: string): void;
}

const TOKEN =
  /<!\[CDATA\[(.*?)(?:\]\]>|$)|<(\/?)(?:[\w.-]+:)?([\w.-]+)(?![\w.:-])([^<>"]*(?:"[^<"]*"[^<>"]*)*)>|([^<]+)|<[^<>]*>?/gs;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const patterns = new Map<string, RegExp>();

function unescaped(text: string): string {
  return text.replace(/&(#?)(\w+);/g, (whole, numeric, name) =>
    numeric ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? whole),
  );
}

function attributeIn(attributes: string, name: string): string | undefined {
  const pattern = patterns.get(name) ?? new RegExp(`[\\s:]${name}\\s*=\\s*(["'])(.*?)\\1`, 's');
  patterns.set(name, pattern);
  const value = pattern.exec(attributes)?.[2];
  return value && unescaped(value);
}

/** Passes over the elements named in `ignored`, with all that is in them. */
export function visitXml(xml: string, visitor: XmlVisitor, ignored: string[] = []): void {
  let hidden = 0;
  for (const [, raw, closing, name, attributes = '', text] of xml.matchAll(TOKEN)) {
    if (!name) {
      if (!hidden && (raw || text)) visitor.text?.(raw ?? unescaped(text ?? ''));
      continue;
    }
    const hides = Number(ignored.includes(name));
    if (!closing) hidden += hides;
    if (!closing && !hidden) visitor.open(name, (key) => attributeIn(attributes, key));
    if (!closing && !attributes.endsWith('/')) continue;
    if (!hidden) visitor.close?.(name);
    hidden -= hides;
  }
}
