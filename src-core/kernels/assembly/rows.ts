// Row numbers are stored in the smallest type that can number the n rows.

export function rowBytes(n: usize): usize {
  return n <= 256 ? 1 : n <= 65536 ? 2 : 4;
}

export function rowAt<Row>(order: usize, i: usize): usize {
  return <usize>load<Row>(order + i * sizeof<Row>());
}

export function readRow(order: usize, n: usize, i: usize): usize {
  return n <= 256 ? rowAt<u8>(order, i) : n <= 65536 ? rowAt<u16>(order, i) : rowAt<u32>(order, i);
}

export function writeRow(order: usize, n: usize, i: usize, row: usize): void {
  if (n <= 256) store<u8>(order + i, row);
  else if (n <= 65536) store<u16>(order + (i << 1), row);
  else store<u32>(order + (i << 2), row);
}

function gatherAs<Row>(x: usize, order: usize, n: usize, sorted: usize): void {
  for (const end = sorted + ((n & ~3) << 3); sorted < end; sorted += 32, order += 4 * sizeof<Row>()) {
    store<f64>(sorted, load<f64>(x + ((<usize>load<Row>(order)) << 3)));
    store<f64>(sorted, load<f64>(x + ((<usize>load<Row>(order, sizeof<Row>())) << 3)), 8);
    store<f64>(sorted, load<f64>(x + ((<usize>load<Row>(order, 2 * sizeof<Row>())) << 3)), 16);
    store<f64>(sorted, load<f64>(x + ((<usize>load<Row>(order, 3 * sizeof<Row>())) << 3)), 24);
  }
  for (let i: usize = 0; i < (n & 3); i++) {
    store<f64>(sorted + (i << 3), load<f64>(x + (rowAt<Row>(order, i) << 3)));
  }
}

/** sorted[i] = x[order[i]] */
export function gather(x: usize, order: usize, n: usize, sorted: usize): void {
  if (n <= 256) gatherAs<u8>(x, order, n, sorted);
  else if (n <= 65536) gatherAs<u16>(x, order, n, sorted);
  else gatherAs<u32>(x, order, n, sorted);
}
