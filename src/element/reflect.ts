import type { LitElement } from 'lit';
import { attributeOf, READERS, SETTING_NAMES, type Settings } from './core/settings.js';

/**
 * Gives a class a property for each setting. As on native controls the attributes hold the state. Lit's own properties
 * cannot serve: they reflect, and take what was set before the tag was defined, only at the next update, by when the
 * child content has been read in the wrong locale. Lit is still told of each change, for a subclass's `updated()`.
 */
export function reflectSettings<Host extends LitElement>(
  prototype: Host,
  read: (host: Host, name: keyof Settings) => unknown,
): void {
  for (const name of SETTING_NAMES) {
    const attribute = attributeOf(name);
    const { fallback, keepsEmpty } = READERS[name];
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Host): unknown {
        return read(this, name);
      },
      set(this: Host, value: unknown): void {
        if (fallback === false) this.toggleAttribute(attribute, !!value);
        else if (value === undefined || value === null || (value === '' && !keepsEmpty))
          this.removeAttribute(attribute);
        else this.setAttribute(attribute, `${value}`);
      },
    });
  }
}

/** Assigns again the properties that were set before the tag was defined, which hide the accessors. */
export function upgradeProperties<Host extends object>(host: Host, names: readonly (keyof Host)[]): void {
  for (const name of names.filter((name) => Object.hasOwn(host, name))) {
    const value = host[name];
    delete host[name];
    host[name] = value;
  }
}
