export type { Diagnosis as Findings } from './diagnosis.js';
