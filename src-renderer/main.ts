import './jitless';
import './styles/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { connect } from './state/connect';

const target = document.getElementById('app');
if (!target) throw new Error('The page has no place for the app.');

void connect();
mount(App, { target });
