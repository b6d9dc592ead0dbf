export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The median, then the least and the greatest. */
export function spread(values, digits) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map(
    (value) => value.toFixed(digits),
  );
  return `${middle} (${least}–${most})`;
}

export function printTable(head, rows) {
  console.log(
    ['', head, head.map(() => '---'), ...rows]
      .map((cells) => cells && `| ${cells.join(' | ')} |`)
      .join('\n'),
  );
}
