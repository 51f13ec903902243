export type { Arguments } from './command';
