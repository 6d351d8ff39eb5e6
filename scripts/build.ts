// Builds what is out of date in dist/. With arguments, only those products: `npm run build -- cli`.
import { buildProducts } from './build/products';

try {
  await buildProducts(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
