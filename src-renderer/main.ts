import './jitless';
import './styles/base.css';
import './styles/fonts.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { connect } from './state/connect';
import { watchTyping } from './state/typing';

const target = document.getElementById('app');
if (!target) throw new Error('The page has no place for the app.');

watchTyping();
void connect();
mount(App, { target });
