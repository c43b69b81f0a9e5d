/** Prints rows of cells as a Markdown table under a heading, as docs/reference/performance.md has them. */
export function printTable(title, header, rows) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((cells) => cells[column].length)),
  );
  const line = (cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log([`\n### ${title}\n`, ...[header, rule, ...rows].map(line)].join('\n'));
}

/** A number to three figures or to the unit, with separators. */
export function figure(value) {
  return value.toLocaleString(
    'en',
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}
