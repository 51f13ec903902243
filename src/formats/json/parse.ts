import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../../domain/input-error';
import { LIMITS } from '../../domain/limits';
import { quote } from '../text';

/** Objects are maps, which keep the order of keys such as `12` and hold `__proto__` like any other. */
export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = Map<string, Json>;
export type Path = (string | number)[];

const OPTIONS = { allowTrailingComma: true };
const CHARACTERS_A_REPORT = 200_000;

const SYNTAX_CAUSES: Record<string, string> = {
  CommaExpected: 'a comma is missing before',
  ColonExpected: 'a colon is missing before',
  PropertyNameExpected: 'a field name in double quotes is needed in place of',
  ValueExpected: 'a value is needed before',
  EndOfFileExpected: 'there is more after the closing brace:',
  UnexpectedEndOfString: 'the closing quote is missing from',
  UnexpectedEndOfComment: 'this comment is never closed:',
  InvalidEscapeCharacter: 'a backslash must be written twice in',
};

function syntaxCause(code: string, token: string, atEnd: boolean): string {
  if (atEnd) return 'the file ends too soon. It was cut short, or a closing bracket is missing.';
  if (/^(\.\.\.|…)/.test(token))
    return '"..." stands for something left out. Write it in, or remove the dots.';
  if (/^['‘’“”„]/.test(token)) return `${quote(token)} needs straight double quotes.`;
  const shown = quote(token.replace(/^"|"$/g, ''));
  return code in SYNTAX_CAUSES ? `${SYNTAX_CAUSES[code]} ${shown}.` : `${shown} is not valid JSON.`;
}

/** Reads JSON with comments and trailing commas, and stops at the first fault. */
export function parseJson(text: string, onProgress?: (share: number) => void): Json {
  const root: Json[] = [];
  const open: (Json[] | JsonObject)[] = [root];
  let key = '';
  let reported = 0;

  const fail = (line: number, cause: string): never => {
    throw new InputError(`Line ${line + 1}: ${cause}`);
  };
  const add = (value: Json): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
  };
  const begin = (container: Json[] | JsonObject, line: number): void => {
    if (open.length > LIMITS.nesting) fail(line, `nesting is deeper than the limit of ${LIMITS.nesting}.`);
    add(container);
    open.push(container);
  };
  const end = (offset: number): void => {
    open.pop();
    if (offset - reported < CHARACTERS_A_REPORT) return;
    reported = offset;
    onProgress?.(offset / text.length);
  };

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(new Map(), line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line) {
        if ((open[open.length - 1] as JsonObject).has(name)) fail(line, `${quote(name)} is given twice.`);
        key = name;
      },
      onError(code, offset, length, line) {
        const token = text.slice(offset, offset + length);
        const cutShort = offset + length >= text.length && open.length > 1;
        fail(line, syntaxCause(printParseErrorCode(code), token, cutShort || token === ''));
      },
    },
    OPTIONS,
  );
  return root[0];
}

/** The line of the value at `path`, or of its nearest parent if it is missing. */
export function lineOf(text: string, path: Path): number {
  let found = { depth: 0, line: 0 };
  const consider = (line: number, pathHere: () => Path): void => {
    const here = pathHere();
    if (here.length > found.depth && here.every((key, index) => key === path[index])) {
      found = { depth: here.length, line };
    }
  };
  const onBegin = (_offset: number, _length: number, line: number, _column: number, here: () => Path): void =>
    consider(line, here);
  visit(
    text,
    {
      onObjectBegin: onBegin,
      onArrayBegin: onBegin,
      onLiteralValue: (_value, ...place) => onBegin(...place),
    },
    OPTIONS,
  );
  return found.line + 1;
}
