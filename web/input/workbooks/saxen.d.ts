// The part of saxen that we use. The library comes without types.
declare module 'saxen' {
  type Attributes = () => Record<string, string>;
  export class Parser {
    on(event: 'openTag', handle: (name: string, attributes: Attributes) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', handle: (nameOrText: string) => void): this;
    parse(xml: string): void;
  }
}
