import { createComponent } from '@lit/react';
import * as React from 'react';
import { attributeOf, DEFAULTS } from './element/core/settings.js';
import './index.js';
import type { NumberSheet as NumberSheetElement, NumberSheetEventMap, Strings } from './element.js';

/** Types `target` as the element, so that `event.target.value` needs no cast. */
type Handler<Type extends Event> = (event: Type & { target: NumberSheetElement }) => void;

type Property =
  | 'rows'
  | 'columns'
  | 'maxDisplayWidth'
  | 'fixedSize'
  | 'locale'
  | 'readonly'
  | 'disabled'
  | 'name'
  | 'src'
  | 'frozenRows'
  | 'frozenColumns'
  | 'label'
  | 'arithmetic'
  | 'controls'
  | 'editable'
  | 'columnTitles'
  | 'spareRows'
  | 'workbook'
  | 'sheet'
  | 'value';

export interface NumberSheetProps
  extends
    Partial<Pick<NumberSheetElement, Property>>,
    Omit<React.HTMLAttributes<NumberSheetElement>, 'onChange' | 'defaultValue'> {
  strings?: Partial<Strings>;
  onCellChange?: Handler<NumberSheetEventMap['cell-change']>;
  onChange?: Handler<Event>;
  onBeforeCellChange?: Handler<NumberSheetEventMap['before-cell-change']>;
  onSelectionChange?: Handler<NumberSheetEventMap['selection-change']>;
  onSheetError?: Handler<NumberSheetEventMap['sheet-error']>;
}

/** HTML's boolean attributes, which are on whenever present, whatever their text. */
const HTML_FLAGS = ['hidden', 'inert', 'autoFocus', 'itemScope'];

const LitWrapper = createComponent({
  react: React,
  tagName: 'number-sheet',
  displayName: 'number-sheet',
  // @lit/react assigns every prop on this prototype at every render, which would undo the rows that a paste added.
  // So this lists only properties with no attribute. React sets attributes when they change, also on the server.
  elementClass: {
    prototype: { workbook: null, sheet: null, value: null, strings: null },
  } as unknown as typeof NumberSheetElement,
  events: {
    onCellChange: 'cell-change',
    onChange: 'change',
    onBeforeCellChange: 'before-cell-change',
    onSelectionChange: 'selection-change',
    onSheetError: 'sheet-error',
  },
});

/** `<number-sheet>` as a React component. Its props are the element's properties, and its ref is the element. */
export const NumberSheet: React.ForwardRefExoticComponent<
  NumberSheetProps & React.RefAttributes<NumberSheetElement>
> = React.forwardRef(function NumberSheet(
  props: NumberSheetProps,
  ref: React.Ref<NumberSheetElement>,
): React.ReactElement {
  // Assigning the same sheet at every render would switch back from the tab that the user chose.
  const assigned = React.useRef<unknown>(undefined);
  React.useEffect(() => void (assigned.current = props.sheet));
  const passed: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    const isSetting = Object.hasOwn(DEFAULTS, name);
    // An undefined `value` would empty the sheet, and React 18 would write readonly="false".
    if (value === undefined || (value === false && (isSetting || HTML_FLAGS.includes(name)))) continue;
    if (name === 'sheet' && value === assigned.current) continue;
    passed[isSetting ? attributeOf(name) : name] = value;
  }
  return React.createElement(LitWrapper, { ...passed, ref });
});
