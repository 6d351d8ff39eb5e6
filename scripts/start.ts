import { chooseElectron, launch } from './launch';

launch(chooseElectron('start')).on('exit', (code) => (process.exitCode = code ?? 1));
