// The `number-sheet/functions` entry. Importing it gives every workbook the specialist functions.
import { matchesRegex } from './formula/specialist/regex/pattern.js';
import { provideSpecialist } from './formula/specialist/toolkit.js';

provideSpecialist([], matchesRegex);
