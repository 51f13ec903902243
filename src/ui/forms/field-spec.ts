import type { Settings } from '../../domain/settings';
import type { FieldProblem } from '../../formats/config';
import type { Codec } from './codecs';

type Path = FieldProblem['path'];
type Node = Record<string | number, unknown> | { id: string }[];

/** One value of the settings, as a form shows it. */
export interface FieldSpec {
  /** As in `checkSettings`: a task is found by its id. */
  path: Path;
  label: string;
  codec: Codec;
  hint?: string;
  placeholder?: string;
  /** For a field that only some settings call for. */
  isAsked?(settings: Settings): boolean;
  /** For a value that is not simply what lies at `path`. */
  get?(settings: Settings): unknown;
  set?(settings: Settings, value: unknown): Settings;
}

/** Fields that are edited and saved together. */
export interface FieldGroup {
  title: string;
  subtitle?: string;
  fields: FieldSpec[];
  /** Gives each field the full width. */
  stacked?: boolean;
}

function childOf(node: Node | undefined, key: Path[number]): Node | undefined {
  return (Array.isArray(node) ? node.find(({ id }) => id === key) : node?.[key]) as Node | undefined;
}

function replaced(node: Node, [key, ...rest]: Path, value: unknown): unknown {
  const child = rest.length === 0 ? value : replaced(childOf(node, key) ?? {}, rest, value);
  return Array.isArray(node)
    ? node.map((item) => (item.id === key ? child : item))
    : { ...node, [key]: child };
}

export function valueOf(settings: Settings, { path, get }: FieldSpec): unknown {
  return get ? get(settings) : path.reduce(childOf, { ...settings });
}

export function withValue(settings: Settings, { path, set }: FieldSpec, value: unknown): Settings {
  return set ? set(settings, value) : (replaced({ ...settings }, path, value) as Settings);
}

export function isAbout(problem: FieldProblem, { path }: FieldSpec): boolean {
  return path.every((key, depth) => problem.path[depth] === key);
}
