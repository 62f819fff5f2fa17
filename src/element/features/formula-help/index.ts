import { css, html, type TemplateResult } from 'lit';
import { parameterAt } from '../../../formula/declaration.js';
import type { SheetModel } from '../../../sheet/sheet-model.js';
import type { Feature } from '../../core/feature.js';
import { openCalls } from '../../editing/formula-text.js';
import type { Draft } from '../../editing/suggestion.js';
import type { FormulaHelpStrings } from './strings.js';
import { suggestionsAt } from './suggestions.js';

/** The signature of the function around the caret, with the current parameter in bold. */
function signatureAt(model: SheetModel, { text, caret }: Draft): TemplateResult | undefined {
  const call = openCalls(text.slice(0, caret)).findLast(({ name }) => name);
  const declaration = call && model.declarationOf(call.name);
  if (!declaration) return undefined;
  const current = declaration.parameters.indexOf(parameterAt(declaration, call.argument)!);
  // The split keeps its separators, so parameter n is at index 2n + 2.
  const parts = declaration.signature.split(/(\(|, |\))/);
  return html`<code
    >${parts.map((part, index) => (index === current * 2 + 2 && index ? html`<b>${part}</b>` : part))}</code
  >`;
}

/** Autocomplete and signature help while a formula is typed. */
export const FORMULA_HELP: Feature<FormulaHelpStrings> = {
  styles: css`
    #note code {
      display: block;
      font: inherit;
    }
    #note code b {
      color: var(--accent);
    }
  `,
  create: ({ widget, editor }, strings) => ({
    suggest: (draft) => suggestionsAt(editor.model!, draft, strings),
    tip: (_, draft) => draft && signatureAt(widget.model, draft),
  }),
};
