import type { GenericSchema } from 'valibot';
import { nearest } from '../nearest';
import { FieldError, within } from './field-error';
import type { Json, JsonObject } from './parse';

/** The parts of a schema that say how a value nests. */
interface Shape {
  type: string;
  entries?: Record<string, Shape>;
  item?: Shape;
  wrapped?: Shape;
  /** Turns another way of writing a value into the usual one. */
  respell?: (text: string) => string;
}

type Fields = Record<string, unknown>;

/** `weeklyMin` in the domain is `weekly_min` in files. The returns `I`, `Y`, `K` and `O` stay as they are. */
export function snakeCase(name: string): string {
  return name.replace(
    /([a-z])([A-Z])/g,
    (_, last: string, first: string) => `${last}_${first.toLowerCase()}`,
  );
}

export function expectObject(value: Json | undefined): JsonObject {
  if (value instanceof Map) return value;
  throw new FieldError([], value === undefined ? 'is missing.' : 'must be a set of fields in { }.');
}

export function refuseUnknown(object: JsonObject, known: string[]): void {
  for (const name of object.keys()) {
    if (known.includes(name)) continue;
    throw new FieldError([name], `is not a known field. Did you mean "${nearest(name, known)}"?`);
  }
}

function readObject(object: JsonObject, entries: Record<string, Shape>, defaults?: Fields): Fields {
  const names = Object.keys(entries);
  const spelt = names.map(snakeCase);
  refuseUnknown(object, spelt);
  const fields: Fields = {};
  names.forEach((name, index) => {
    const given = object.get(spelt[index]);
    const value =
      given === undefined
        ? copyOf(defaults?.[name])
        : within([spelt[index]], () => fromJson(given, entries[name], defaults?.[name]));
    if (value !== undefined) fields[name] = value;
  });
  return fields;
}

function copyOf(value: unknown): unknown {
  return typeof value === 'object' ? structuredClone(value) : value;
}

/** A file's value under the domain's names, with `defaults` for what it leaves out. It is not yet checked. */
export function fromJson(value: Json, schema: GenericSchema | Shape, defaults?: unknown): unknown {
  const { type, entries, item, wrapped, respell } = schema as Shape;
  if (respell && typeof value === 'string') return respell(value);
  if (wrapped) return value === null ? undefined : fromJson(value, wrapped, defaults);
  if (entries) return readObject(expectObject(value), entries, defaults as Fields | undefined);
  if (type === 'custom') return Object.fromEntries(expectObject(value));
  if (!item || !Array.isArray(value)) return value;
  return value.map((element, index) => within([index], () => fromJson(element, item)));
}

/** The reverse of `fromJson`. */
export function toJson(value: unknown, schema: GenericSchema | Shape): Json {
  const { type, entries, item, wrapped } = schema as Shape;
  if (wrapped) return toJson(value, wrapped);
  if (item) return (value as unknown[]).map((element) => toJson(element, item));
  if (type === 'custom') return new Map(Object.entries(value as Record<string, Json>));
  if (!entries) return value as Json;
  const given = Object.keys(entries).filter((name) => (value as Fields)[name] !== undefined);
  return new Map(given.map((name) => [snakeCase(name), toJson((value as Fields)[name], entries[name])]));
}
