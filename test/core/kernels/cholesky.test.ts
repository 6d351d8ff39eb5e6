import { expect, test } from 'vitest';
import { fastCholesky, fastInverse } from '../../../src-core/kernels/cholesky';
import { gramMatrix } from '../../../src-core/kernels/gram';
import { cholesky, inverse } from '../../../src-core/math/cholesky';
import { draws } from '../../support/plain-table';

const close = (expected) => Array.from(expected, (value) => expect.closeTo(value, 11));

test.each([0, 1, 2, 9, 19])(
  'the kernels factor and invert a matrix of size %i as plain code does',
  (size) => {
    const { uniform } = draws(size, 60);
    const columns = Array.from({ length: size }, () => Float64Array.from(uniform()));
    if (size > 5) columns[4] = columns[1].map((x, i) => x - 2 * columns[2][i]);
    const gram = gramMatrix(columns);
    const factor = cholesky(gram, size);
    expect(factor.filter((_, i) => i % (size + 1) === 0).includes(0)).toBe(size > 5);
    expect([...fastCholesky(gram, size)]).toEqual(close(factor));
    expect([...fastInverse(factor, size)]).toEqual(close(inverse(factor, size)));
  },
);
