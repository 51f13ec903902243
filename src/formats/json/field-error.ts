import { InputError } from '../../domain/input-error';
import { printable, quote } from '../text';
import { lineOf, parseJson, type Json, type JsonObject, type Path } from './parse';

/** A fault at a place in a JSON file, before its line is known. */
export class FieldError extends Error {
  constructor(
    readonly path: Path,
    readonly complaint: string,
  ) {
    super(complaint);
  }
}

function valueAt(root: Json, path: Path): Json | undefined {
  return path.reduce<Json | undefined>((value, key) => {
    if (value instanceof Map) return value.get(String(key));
    return Array.isArray(value) ? value[Number(key)] : undefined;
  }, root);
}

/** The error for a value that breaks a rule. `path` starts at `root`; `byDefault` applies if nothing is there. */
export function brokenRule(root: Json, path: Path, cause: string, byDefault?: unknown): FieldError {
  const value = valueAt(root, path);
  if (value === undefined && byDefault !== undefined) {
    return new FieldError(path, `is left out, so it is ${JSON.stringify(byDefault)}. ${cause}`);
  }
  if (value === undefined) return new FieldError(path, `is missing. ${cause}`);
  if (value !== null && typeof value === 'object') return new FieldError(path, `is not valid. ${cause}`);
  return new FieldError(path, `is ${typeof value === 'string' ? quote(value) : value}. ${cause}`);
}

/** Runs `read` on a part of a file, so that its faults are placed from the top. */
export function within<Value>(path: Path, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof FieldError ? new FieldError([...path, ...error.path], error.complaint) : error;
  }
}

function nameOf(path: Path): string {
  const steps = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${printable(key.slice(0, 60))}`));
  return steps.join('').slice(1) || 'the file';
}

/** Parses `text` and hands it to `read`, whose faults come back with their line and field. */
export function readJson<Value>(
  text: string,
  read: (root: Json) => Value,
  onProgress?: (share: number) => void,
): Value {
  try {
    return read(parseJson(text, onProgress));
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    throw new InputError(`Line ${lineOf(text, error.path)}: ${nameOf(error.path)} ${error.complaint}`);
  }
}

/** Comes before every other check, since a newer file is bound to have fields that are unknown here. */
export function checkVersion(file: JsonObject, newest: number): void {
  const version = file.get('version');
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw brokenRule(file, ['version'], `Must be the number ${newest}.`);
  }
  if (version > newest) {
    throw new InputError(
      `This file is from a newer Allot (its format is version ${version}). Update Allot, then try again.`,
    );
  }
}
