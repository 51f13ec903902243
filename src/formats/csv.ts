import Papa from 'papaparse';
import { InputError } from '../domain/input-error';

export const SEPARATORS = [',', ';', '\t', '|'];

export interface Row {
  line: number;
  /** Trimmed. */
  cells: string[];
}

const LONGEST_HEADER = 20_000;
const USUAL_ROW = 300;

/** Papa Parse takes a quote after a space for text. Each quoted cell is matched whole, so its inside is safe. */
function withoutSpaceBeforeQuotes(text: string, separator: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[${separator}]) *((?:"[^"]*"){1,9999})`, 'gm'), '$1$2');
}

/** The cells of the first `count` rows of `text`, whatever is wrong with them. */
export function firstRows(text: string, separator: string, count: number): string[][] {
  const start = withoutSpaceBeforeQuotes(text.slice(0, LONGEST_HEADER + count * USUAL_ROW), separator);
  const { data } = Papa.parse<string[]>(start, { delimiter: separator, newline: '\n', preview: count });
  return data.map((cells) => cells.map((cell) => cell.trim()));
}

/** Visits the rows that hold something, each with the line on which it starts and the share read so far. */
export function forEachRow(
  text: string,
  separator: string,
  firstLine: number,
  visit: (row: Row, share: number) => void,
): void {
  let line = firstLine;
  Papa.parse<string[]>(withoutSpaceBeforeQuotes(text.trimEnd(), separator), {
    delimiter: separator,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        throw new InputError(`Line ${line}: a quotation mark is not closed, or has more text after it.`);
      }
      const cells = data.map((cell) => cell.trim());
      if (cells.some(Boolean)) visit({ line, cells }, meta.cursor / text.length);
      line++;
      for (const cell of data) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    },
  });
}

/** A spreadsheet would run these as formulas. Apostrophes count too, so that the guard can be taken off again. */
const FORMULA = /^['\s]*[=+\-@]/;

function guarded(cell: string | number): string | number {
  return typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell;
}

/** The text that `writeCsv` was given. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1).trim() : cell;
}

export function writeCsv(rows: (string | number)[][]): string {
  const text = Papa.unparse(
    rows.map((row) => row.map(guarded)),
    // Some spreadsheets split at semicolons and tabs, which could leave a formula at the start of a cell.
    { newline: '\n', quotes: (cell) => /[;\t]/.test(String(cell)) },
  );
  // Excel reads UTF-8 only when it is marked.
  return `${/\P{ASCII}/u.test(text) ? '\uFEFF' : ''}${text}\n`;
}
