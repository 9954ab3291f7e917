import { attributeValue } from '../../links/attributes.js';

/** Gives each attribute a property that reads and writes it. */
export function reflect(prototype: HTMLElement, names: string[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: HTMLElement): string | null {
        return this.getAttribute(name);
      },
      set(this: HTMLElement, value: unknown): void {
        if (value === undefined || value === null || value === false) this.removeAttribute(name);
        else this.setAttribute(name, value === true ? '' : attributeValue(value));
      },
    });
  }
}

/** A property that was set before the script loaded hides the one that reflects. */
export function adoptEarlyProperties(element: HTMLElement, names: string[]): void {
  for (const name of names.filter((each) => Object.hasOwn(element, each))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
