import type { Definition } from '../../declaration.js';
import { CALENDAR } from './calendar.js';
import { SPANS } from './spans.js';
import { WEEKS } from './weeks.js';
import { WORKDAYS } from './workdays.js';

export const DATES: Definition[] = [...CALENDAR, ...SPANS, ...WEEKS, ...WORKDAYS];
