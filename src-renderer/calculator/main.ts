// The script of an exported calculator. It runs in any browser, with nothing of the app around it.
import { mount } from 'svelte';
import type { Calculator } from '../../src-core/report/patient-form';
import '../styles/base.css';
import CalculatorPage from './CalculatorPage.svelte';

const calculator: Calculator = JSON.parse(document.getElementById('model')?.textContent ?? '', (_, value) =>
  value?.float64 ? Float64Array.from(value.float64) : value?.infinite ? Infinity : value,
);

mount(CalculatorPage, { target: document.body, props: { calculator } });
