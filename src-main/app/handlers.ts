import { nativeTheme, shell } from 'electron';
import * as editing from './actions/editing';
import * as exporting from './actions/exporting';
import * as opening from './actions/opening';
import * as predicting from './actions/predicting';
import * as preparing from './actions/preparing';
import * as running from './actions/running';
import * as saving from './actions/saving';
import { EXAMPLES } from './examples';
import type { Handlers } from './ipc';
import type { Session } from './session';

/** What each channel does. The menu calls the same handlers. */
export function createHandlers(session: Session, onListening: () => void): Handlers {
  const { lanes, preferences } = session;
  return {
    'app:state': () => {
      setImmediate(onListening);
      return session.state();
    },
    'app:examples': () => [...EXAMPLES],
    'app:set-theme': ({ theme }) => {
      nativeTheme.themeSource = theme;
      preferences.change({ theme });
      session.changed();
    },

    'open:dialog': () => opening.openByDialog(session),
    'open:example': ({ id }) => opening.openExample(session, id),
    'open:recent': ({ id }) => opening.openRecent(session, id),
    'open:pasted': ({ text }) => opening.openPasted(session, text),
    'open:recovered': ({ id }) => opening.recover(session, id),
    'open:dropped': ({ path, role }) =>
      role ? editing.attachFile(session, role, path) : opening.openPath(session, path),
    'recovered:discard': ({ id }) => opening.discardAbandoned(session, id),
    'recent:forget': ({ id }) => {
      preferences.forget(id);
      session.changed();
    },
    'busy:cancel': () => session.busy?.cancel?.(),

    'project:save': () => saving.save(session),
    'project:save-as': () => saving.saveAs(session),
    'project:close': () => saving.closeProject(session),
    'history:undo': () => editing.travel(session, 'undo'),
    'history:redo': () => editing.travel(session, 'redo'),

    'data:choose-file': ({ role }) => editing.chooseAttachment(session, role),
    'data:remove-file': ({ role }) => editing.removeFile(session, role),
    'data:change-options': ({ options, replace }) => editing.changeOptions(session, options, replace),
    'data:headings': () => lanes.table.call('headings', session.current.readableTable),
    'data:profiles': (page) => lanes.table.call('profiles', { ...session.current.readableTable, ...page }),
    'data:cells': (page) => lanes.table.call('cells', { ...session.current.readableTable, ...page }),
    'data:rows': (page) => lanes.table.call('rowMarks', { ...session.current.readableTable, ...page }),

    'steps:change': (change) => preparing.changeSteps(session, change),
    'steps:preview': (asked) => lanes.table.call('tryStep', { ...session.current.readableTable, ...asked }),
    'steps:column': (asked) =>
      lanes.table.call('columnValues', { ...session.current.readableTable, ...asked }),
    'steps:correction': (cell) =>
      lanes.table.call('correctionOf', { ...session.current.readableTable, ...cell }),
    'steps:import': ({ what }) => preparing.importSteps(session, what),
    'steps:export': ({ what }) => preparing.exportPrepared(session, what),

    'settings:change': (patch) => editing.changeSettings(session, patch),
    'settings:plan': (patch) => running.plan(session, patch),
    'settings:read-outcome': ({ outcome }) =>
      lanes.table.call('readOutcome', { ...session.current.readableTable, outcome }),

    'job:analyse': () => running.analyse(session),
    'job:repeat': ({ runId }) => running.repeat(session, runId),
    'job:compare': ({ runId }) => running.compare(session, runId),
    'job:modules': ({ settings, geneSetsId }) =>
      running.findModules(session, settings, running.chosenGeneSets(session, geneSetsId)),
    'job:plan-study': (design) => running.planStudy(session, design),
    'job:cancel': () => running.cancelJob(session),
    'gene-sets:choose': () => running.chooseGeneSets(session),

    'run:get': ({ runId }) => lanes.table.call('getRun', session.current.locate(runId)),
    'run:rename': ({ runId, name }) => running.changeRun(session, runId, { name }),
    'run:delete': ({ runId }) => running.deleteRun(session, runId),
    'run:restore': ({ runId }) => editing.restoreRun(session, runId),

    'report:change': (changes) => {
      const { title, author, notes, leaveOut: before = [] } = session.current.project.report;
      const { leaveOut = before } = changes;
      session.update({
        report: {
          title: changes.title ?? title,
          author: changes.author ?? author,
          notes: changes.notes ?? notes,
          ...(leaveOut.length > 0 && { leaveOut }),
        },
      });
    },
    'report:export': (request) => exporting.exportReport(session, request),
    'report:export-rows': ({ runId }) => exporting.exportRows(session, runId),
    'figure:save': (request) => exporting.saveFigure(session, request),
    'file:reveal': () => session.lastWritten && shell.showItemInFolder(session.lastWritten),

    'predict:choose-file': ({ runId, model }) => predicting.predictChosenFile(session, runId, model),
    'predict:save': () => predicting.savePredictions(session),
    'predict:export-calculator': ({ runId }) => predicting.exportCalculator(session, runId),
  };
}
