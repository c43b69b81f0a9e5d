import { figure } from './table.js';

const [LEFT, WIDTH, ROW, TOP] = [290, 860, 28, 48];

/** A bar chart, as SVG text, of how many times faster keytrail is than the fastest peer. */
export function drawChart(results) {
  const scale = (WIDTH - LEFT - 200) / Math.max(...results.map(({ ratio }) => ratio));
  const height = TOP + results.length * ROW + 32;
  const bars = results.map(({ name, ratio, peer }, row) => {
    const y = TOP + row * ROW;
    const length = Math.round(ratio * scale);
    return `<text x="${LEFT - 10}" y="${y + 14}" text-anchor="end">${name.replaceAll('`', '')}</text>
<rect x="${LEFT}" y="${y}" width="${length}" height="19" fill="${ratio >= 1 ? '#2a7f62' : '#c0572f'}"/>
<text x="${LEFT + Math.max(length, scale) + 8}" y="${y + 14}">${figure(ratio)}× ${peer}</text>`;
  });
  const even = Math.round(LEFT + scale);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13" fill="#222">
<title>Times faster than the fastest peer</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="${LEFT}" y="26" font-size="15" font-weight="bold">Times faster than the fastest peer</text>
${bars.join('\n')}
<path d="M${even} ${TOP - 6}V${height - 30}" stroke="#222" stroke-dasharray="3"/>
<text x="${even}" y="${height - 14}" text-anchor="middle">as fast</text>
</svg>
`;
}
