import ICAL from 'ical.js';
import { InputError } from '../../domain/input-error';
import { LIMITS } from '../../domain/limits';
import { quote } from '../text';

/** A `BEGIN:`…`END:` block. Its lines stay unparsed until asked for, so a damaged one harms only its event. */
export interface Component {
  name: string;
  line: number;
  lines: Map<string, string[]>;
  children: Component[];
}

export interface Property {
  value: string;
  parameters: Record<string, string | undefined>;
}

/** With no types declared, ical.js splits a line and leaves its value as written. */
const UNTYPED = { ...ICAL.design.icalendar, value: {}, param: {}, property: {} };
const LONGEST_LINE = 1_000_000;

function* unfolded(text: string): Generator<[line: number, content: string]> {
  const lines = text.split('\n');
  for (let index = 0; index < lines.length;) {
    const first = index;
    let content = lines[index++];
    for (; index < lines.length && /^[ \t]|^$/.test(lines[index]); index++) content += lines[index].slice(1);
    yield [first + 1, content.trim()];
  }
}

/** The `VCALENDAR` blocks of a file. One that is cut short or whose blocks do not pair up is refused. */
export function readComponents(text: string): Component[] {
  const open: Component[] = [{ name: '', line: 0, lines: new Map(), children: [] }];
  for (const [line, content] of unfolded(text)) {
    const current = open[open.length - 1];
    const key = /^[\w-]+(?=[:;])/.exec(content)?.[0].toUpperCase();
    if (key === 'BEGIN') {
      const child = { name: content.slice(6).trim().toUpperCase(), line, lines: new Map(), children: [] };
      if (open.length > LIMITS.nesting) {
        throw new InputError(`Line ${line}: nesting is deeper than the limit of ${LIMITS.nesting}.`);
      }
      if (open.length === 1 && child.name !== 'VCALENDAR') {
        throw new InputError(`Line ${line}: ${quote(content)} is outside BEGIN:VCALENDAR and END:VCALENDAR.`);
      }
      current.children.push(child);
      open.push(child);
    } else if (key === 'END') {
      if (open.length === 1) throw new InputError(`Line ${line}: ${quote(content)} has no BEGIN.`);
      if (content.slice(4).trim().toUpperCase() !== current.name) {
        throw new InputError(
          `Line ${line}: ${quote(content)} does not end the block begun on line ${current.line}.`,
        );
      }
      open.pop();
    } else if (key) {
      const earlier = current.lines.get(key);
      if (earlier) earlier.push(content);
      else current.lines.set(key, [content]);
    }
  }
  if (open.length > 1) {
    throw new InputError(
      `Line ${open[open.length - 1].line}: the block begun here never ends. The file was cut short.`,
    );
  }
  if (open[0].children.length === 0) {
    throw new InputError('Line 1: this is not a calendar. An .ics file starts with BEGIN:VCALENDAR.');
  }
  return open[0].children;
}

function parseLine(content: string): Property {
  if (content.length > LONGEST_LINE) throw new InputError(`a line is over ${LONGEST_LINE} characters long`);
  // Outlook leaves "(UTC+01:00) Berlin" unquoted, though its colon would end the parameter.
  const quoted = content.replace(/;TZID=(\((?:UTC|GMT)[^":;]*:\d\d\)[^":;]*)/i, ';TZID="$1"');
  try {
    const [, parameters, , value] = ICAL.parse.property(quoted, UNTYPED) as [
      string,
      Property['parameters'],
      string,
      string,
    ];
    return { value: value.trim(), parameters };
  } catch {
    throw new InputError(`${quote(content)} cannot be read`);
  }
}

export function propertiesOf({ lines }: Component, name: string): Property[] {
  return (lines.get(name) ?? []).map(parseLine);
}

export function propertyOf({ lines }: Component, name: string): Property | undefined {
  const content = lines.get(name)?.[0];
  return content === undefined ? undefined : parseLine(content);
}

/** A property's text with its escapes undone, or '' if it is missing. */
export function textOf({ lines }: Component, name: string): string {
  const content = lines.get(name)?.[0];
  if (content === undefined) return '';
  // A quoted parameter may have a colon in it.
  return content
    .slice(/^[^":]*(?:"[^"]*"[^":]*){0,20}:/.exec(content)?.[0].length ?? content.indexOf(':') + 1)
    .replace(/\\([\\,;])/g, '$1')
    .trim();
}
