// The `number-sheet/functions` entry. Importing it gives every workbook the specialist functions.
import { SPECIALIST_GROUPS } from './formula/specialist/index.js';
import { matchesRegex } from './formula/specialist/regex/pattern.js';
import { provideSpecialist } from './formula/specialist/toolkit.js';

provideSpecialist(Object.values(SPECIALIST_GROUPS).flat(), matchesRegex);
