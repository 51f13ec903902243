import stringWidth from 'string-width';
import { plainSpaces } from '../domain/hours';
import { printable } from '../formats/text';

const GAP = '  ';

/** The columns that text takes in a terminal, where a CJK character or an emoji takes two. */
export function widthOf(text: string): number {
  // The library looks at every grapheme, which plain text has no need of.
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

export function shortened(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (widthOf(kept + segment) >= width) break;
    kept += segment;
  }
  return `${kept}…`;
}

/** Indented lines whose cells line up. Columns from `firstNumeric` on are set to the right. */
export function table(rows: readonly string[][], firstNumeric = Infinity): string[] {
  const cells = rows.map((row) => row.map((cell) => plainSpaces(printable(cell))));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  const padded = (cell: string, column: number): string => {
    const padding = ' '.repeat(widths[column] - widthOf(cell));
    return column >= firstNumeric ? padding + cell : cell + padding;
  };
  return cells.map((row) => (GAP + row.map(padded).join(GAP)).trimEnd());
}

/** A table under its title, or nothing if it has no rows. */
export function section(title: string, rows: string[][]): string[] {
  return rows.length === 0 ? [] : [title, ...table(rows)];
}
