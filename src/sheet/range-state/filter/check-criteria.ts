import { LAST_COLUMN } from '../../../formula/area.js';
import { MAX_COLUMNS, MAX_ROWS } from '../../../formula/limits.js';
import {
  byType,
  type Check,
  constant,
  flag,
  listOf,
  objectOf,
  oneOf,
  type Schema,
  wholeNumber,
} from '../checks.js';
import { COMPARISONS, TEXT_TESTS } from '../conditional/types.js';
import type { Criterion } from './types.js';

const column = wholeNumber(0, LAST_COLUMN);
const condition = objectOf({ operator: oneOf<string>(...COMPARISONS, ...TEXT_TESTS), value: constant });
const ranking: [Schema, Schema] = [{ column, count: wholeNumber(1, MAX_ROWS) }, { percent: flag }];

export const checkCriteria: Check<readonly Criterion[]> = listOf(
  byType<Criterion>({
    values: [{ column, values: listOf(constant, 0, MAX_ROWS) }],
    conditions: [{ column, conditions: listOf(condition, 1, 2) }, { any: flag }],
    top: ranking,
    bottom: ranking,
  }),
  0,
  MAX_COLUMNS,
);
