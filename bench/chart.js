import { figure } from './table.js';

const [LEFT, WIDTH, ROW, TOP] = [430, 960, 24, 48];
const LABEL = 170;

/**
 * A bar chart, as SVG text, of how many times faster keytrail is than the fastest peer. The scale is
 * logarithmic, so that a loss is as long as a win by the same factor.
 */
export function drawChart(results) {
  const logs = results.map(({ ratio }) => Math.log(ratio));
  const [lowest, highest] = [Math.min(0, ...logs), Math.max(0, ...logs)];
  const scale = (WIDTH - LEFT - LABEL) / (highest - lowest);
  const even = Math.round(LEFT - lowest * scale);
  const height = TOP + results.length * ROW + 32;
  const bars = results.map(({ name, ratio, peer }, row) => {
    const y = TOP + row * ROW;
    const end = Math.round(even + logs[row] * scale);
    return `<text x="${LEFT - 10}" y="${y + 13}" text-anchor="end">${name.replaceAll('`', '')}</text>
<rect x="${Math.min(even, end)}" y="${y}" width="${Math.abs(end - even)}" height="17" fill="${ratio >= 1 ? '#2a7f62' : '#c0572f'}"/>
<text x="${Math.max(even, end) + 8}" y="${y + 13}">${figure(ratio)}× ${peer}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222">
<title>Times faster than the fastest peer</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="${WIDTH / 2}" y="26" text-anchor="middle" font-size="15" font-weight="bold">Times faster than the fastest peer, on a log scale</text>
${bars.join('\n')}
<path d="M${even} ${TOP - 6}V${height - 30}" stroke="#222"/>
<text x="${even - 8}" y="${height - 14}" text-anchor="end">slower</text>
<text x="${even + 8}" y="${height - 14}">faster</text>
</svg>
`;
}
