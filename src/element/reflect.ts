import type { LitElement } from 'lit';
import { attributeOf, READERS, SETTING_NAMES, type Settings } from './core/settings.js';

/**
 * Defines a property for each setting, backed by its attribute as on native controls. Lit's reactive properties would
 * reflect, and pick up values set before the tag was defined, only at the next update: after the child content has
 * been read in the wrong locale. Lit is still notified of each change, for a subclass's `updated()`.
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

/** Reassigns the properties that were set before the tag was defined, which shadow the accessors. */
export function upgradeProperties<Host extends object>(host: Host, names: readonly (keyof Host)[]): void {
  for (const name of names.filter((name) => Object.hasOwn(host, name))) {
    const value = host[name];
    delete host[name];
    host[name] = value;
  }
}
