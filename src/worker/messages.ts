import type { COMMANDS } from './commands';
import type { READERS } from './files.worker';

/** A command's second argument. It takes the share of the work that is done, from 0 to 1. */
export type OnProgress = (share: number) => void;
/** A command's third argument. It takes what can be shown before the command ends. */
export type OnPartial<Value> = (soFar: Value) => void;

type Commands = typeof COMMANDS & typeof READERS;

export type CommandName = keyof Commands;
export type InputOf<Name extends CommandName> = Parameters<Commands[Name]>[0];
export type OutputOf<Name extends CommandName> = Awaited<ReturnType<Commands[Name]>>;
export type PartialOf<Name extends CommandName> =
  Parameters<Commands[Name]> extends [unknown, unknown, OnPartial<infer Value>] ? Value : never;

export interface Request {
  name: CommandName;
  input: unknown;
}

export type Reply =
  | { kind: 'progress'; share: number }
  | { kind: 'partial'; soFar: unknown }
  | { kind: 'done'; output: unknown }
  /** The input was at fault, and the message is fit to show. */
  | { kind: 'refused'; message: string }
  | { kind: 'failed'; message: string };
