// All that the specialist families use of the engine; they import nothing else from outside their folders. Their
// script leaves this module out and is handed the main script's, so the two share every class and all state.
export { fail } from '../value.js';
export { provideSpecialist } from './registry.js';
