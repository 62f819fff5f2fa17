import { css, html, type TemplateResult } from 'lit';
import { type Declaration, parameterAt } from '../../../formula/declaration.js';
import { FUNCTIONS } from '../../../formula/functions/index.js';
import type { Model } from '../../../sheet/model.js';
import type { Feature } from '../../core/feature.js';
import { openCalls, wordAtEnd } from '../../editing/formula-text.js';
import type { Draft, Suggestions } from '../../editing/suggestion.js';
import type { FormulaHelpWords } from './words.js';

const MOST_SUGGESTIONS = 8;

function suggestFunctions(model: Model, { text, caret }: Draft, label: string): Suggestions | undefined {
  const typed = text.slice(0, caret);
  const word = wordAtEnd(typed).toUpperCase();
  if (!word || /^[\w.:$]/.test(text.slice(caret))) return undefined;
  const matches = [...model.customFunctions.values(), ...FUNCTIONS.values()].filter(({ name }) =>
    name.startsWith(word),
  );
  // The everyday functions have the most variants: AVERAGE comes before AVEDEV, and COUNT before COS.
  const rank = ({ name }: Declaration): number =>
    name === word
      ? -Infinity
      : name.length - 3 * matches.filter((other) => other.name.startsWith(name)).length;
  const items = [...matches]
    .sort((first, second) => rank(first) - rank(second))
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name, signature, help }) => ({
      label: name,
      text: `${name}(`,
      detail: html`<code>${signature}</code> ${help}`,
    }));
  return {
    label,
    items,
    start: caret - word.length,
    end: text[caret] === '(' ? caret + 1 : caret,
    takesEnter: !/^(TRUE|FALSE)$|\d$/.test(word) && !/\bLET\(/i.test(typed),
  };
}

/** The function that the caret is in, with the current parameter marked. */
function signatureAt(model: Model, { text, caret }: Draft): TemplateResult | undefined {
  const call = openCalls(text.slice(0, caret)).findLast(({ name }) => name);
  const declaration = call && model.declarationOf(call.name);
  if (!declaration) return undefined;
  const current = declaration.parameters.indexOf(parameterAt(declaration, call.argument)!);
  // The parameters land at every second place, after the name and a bracket.
  const parts = declaration.signature.split(/(\(|, |\))/);
  return html`<code
    >${parts.map((part, index) => (index === current * 2 + 2 && index ? html`<b>${part}</b>` : part))}</code
  >`;
}

/** Help while a formula is typed. */
export const FORMULA_HELP: Feature<FormulaHelpWords> = {
  styles: css`
    #note code {
      display: block;
      font: inherit;
    }
    #note code b {
      color: var(--accent);
    }
  `,
  create: ({ widget }, words) => ({
    suggest: (draft) => suggestFunctions(widget.model, draft, words.functions),
    tip: (_, draft) => draft && signatureAt(widget.model, draft),
  }),
};
