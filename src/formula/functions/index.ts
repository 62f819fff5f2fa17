import { type Declaration, declareFunction, type Definition } from '../declaration.js';
import { SPECIAL_FORMS } from '../evaluation/special-forms.js';
import { ARRAYS } from './arrays/index.js';
import { BASES } from './bases/index.js';
import { CRITERIA } from './criteria/index.js';
import { DATES } from './dates/index.js';
import { FINANCE } from './finance/index.js';
import { INFORMATION } from './information/index.js';
import { LAMBDA_HELPERS } from './lambda/index.js';
import { LOGIC } from './logic/index.js';
import { LOOKUP } from './lookup/index.js';
import { MATH } from './math/index.js';
import { STATISTICS } from './statistics/index.js';
import { TEXT } from './text/index.js';

export const FUNCTION_GROUPS: Readonly<Record<string, readonly Definition[]>> = {
  Math: MATH,
  Statistics: STATISTICS,
  Criteria: CRITERIA,
  Logic: LOGIC,
  Lambda: [...SPECIAL_FORMS, ...LAMBDA_HELPERS],
  Information: INFORMATION,
  Lookup: LOOKUP,
  Arrays: ARRAYS,
  Text: TEXT,
  Dates: DATES,
  Finance: FINANCE,
  Bases: BASES,
};

export const FUNCTIONS: ReadonlyMap<string, Declaration> = new Map(
  Object.values(FUNCTION_GROUPS)
    .flat()
    .map(declareFunction)
    .map((declaration) => [declaration.name, declaration]),
);
