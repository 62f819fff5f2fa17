// Each workload gives its `rows`, any `more` sheets and names, the `edit` to time, and the cells whose `results` the
// engines must agree on. One that `searches` is also run on HyperFormula with its column index, and the faster counts.
import { BASIC } from './workloads/basic.mjs';
import { IRREGULAR } from './workloads/irregular.mjs';
import { REAL } from './workloads/real.mjs';
import { WHOLE_RANGE } from './workloads/whole-range.mjs';

export const WORKLOADS = { ...BASIC, ...IRREGULAR, ...REAL, ...WHOLE_RANGE };
