export type { Backtracer as Watch } from '../analysis/backtracer.js';
