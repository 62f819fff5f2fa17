import type { Definition } from '../toolkit.js';
import { ACCRUAL } from './accrual.js';
import { BONDS } from './bonds.js';
import { COUPONS } from './coupons.js';
import { DEPRECIATION } from './depreciation.js';
import { INTEREST } from './interest.js';
import { SINGLE_PAYMENT } from './single-payment.js';

export const FINANCE: Definition[] = [
  ...ACCRUAL,
  ...BONDS,
  ...COUPONS,
  ...DEPRECIATION,
  ...INTEREST,
  ...SINGLE_PAYMENT,
];
