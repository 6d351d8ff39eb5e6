// One HTML file that holds a model, and the window's own form for one patient.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { AnalysisResult } from '../../src-core/analysis/result';
import { type Calculator, calculatorOf } from '../../src-core/report/patient-form';
import { builtPath } from '../assets';
import { escapeMarkup } from './markup';

/** With no `<` in it, no name can end the element that holds it. */
function asJson(calculator: Calculator): string {
  return JSON.stringify(calculator, (_, value: unknown) => {
    if (value instanceof Float64Array) return { float64: [...value] };
    return value === Infinity ? { infinite: true } : value;
  }).replaceAll('<', '\\u003c');
}

export async function renderCalculator(result: AnalysisResult, title?: string): Promise<Uint8Array> {
  const calculator = calculatorOf(result, title);
  const [code, style] = await Promise.all(
    ['js', 'css'].map((ending) => readFile(builtPath(`calculator/calculator.${ending}`), 'utf8')),
  );
  const script = code.replace(/<(?=\/script|!--)/gi, '\\x3c');
  const hash = createHash('sha256').update(script).digest('base64');
  return Buffer.from(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(calculator.title)}</title>
<style>${style}</style>
</head>
<body>
<noscript>This calculator needs JavaScript.</noscript>
<script type="application/json" id="model">${asJson(calculator)}</script>
<script>${script}</script>
</body>
</html>
`);
}
