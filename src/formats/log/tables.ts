// The ways in which the top of a file could be a table, before anything is known about its columns.
import { firstRows, SEPARATORS } from '../csv';
import { isBlank } from './amounts';
import { meaningOf, type Meaning } from './column-names';
import { hasDate, type DateReader } from './dates';

export interface Column extends Meaning {
  index: number;
  name: string;
  /** What it holds in the first rows, without the blanks. */
  sample: string[];
}

/** A line that may be the header, read with one separator. */
export interface Table {
  line: number;
  /** Where that line starts in the text. */
  offset: number;
  separator: string;
  columns: Column[];
  firstRows: string[][];
  /** The line is the first row of hours, in a file that has no header. */
  isHeadless?: boolean;
}

const LINES_SEARCHED = 50;
const ROWS_SAMPLED = 200;
const MOST_COLUMNS = 2000;

function isUnitOrBlank(cell: string): boolean {
  return isBlank(cell) || meaningOf(cell).unit !== undefined;
}

export function* tablesIn(text: string): Generator<Table> {
  let offset = 0;
  for (const [index, lineText] of text.split('\n', LINES_SEARCHED).entries()) {
    for (const separator of SEPARATORS.filter((each) => lineText.includes(each))) {
      const [names = [], ...rows] = firstRows(text.slice(offset), separator, ROWS_SAMPLED);
      if (names.length < 2 || names.every(isBlank)) continue;
      // A row of units may come between the header and the hours.
      const units = rows[0]?.every(isUnitOrBlank) ? rows.shift()! : [];
      const columns = names.slice(0, MOST_COLUMNS).map((name, place) => ({
        ...meaningOf(name),
        ...(!isBlank(units[place] ?? '') && { unit: meaningOf(units[place]).unit }),
        index: place,
        name,
        sample: rows.map((cells) => cells[place] ?? '').filter((cell) => !isBlank(cell) && cell !== name),
      }));
      yield {
        line: index + 1,
        offset,
        separator,
        columns,
        firstRows: rows.filter((row) => row.some(Boolean)),
      };
    }
    offset += lineText.length + 1;
  }
}

export function mostly({ sample }: Column, test: (cell: string) => boolean): boolean {
  return sample.filter(test).length > sample.length / 2;
}

/** The first of the widest lines, which is the header unless it has a date in it. */
export function likeliestTable(tables: Table[], readDate: DateReader): Table | undefined {
  const filled = ({ columns }: Table): number =>
    columns.filter(({ name, sample }) => name || sample.length).length;
  const isDate = (cell: string): boolean => hasDate(readDate(cell));
  const dated = tables.filter(({ firstRows: [next] }) => next?.some(isDate));
  const [table] = (dated.length > 0 ? dated : tables).toSorted((a, b) => filled(b) - filled(a));
  const names = table?.columns.map(({ name }) => name);
  if (!names?.some(isDate)) return table;
  const columns = names.map((cell, index) => ({
    key: '',
    rank: 0,
    index,
    name: '',
    sample: [cell, ...table.columns[index].sample],
  }));
  return { ...table, columns, firstRows: [names, ...table.firstRows], isHeadless: true };
}
