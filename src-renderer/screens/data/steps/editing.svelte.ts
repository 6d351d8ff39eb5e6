import type { Step } from '../../../../src-core/table/step';
import type { Editor } from './editors';

/** The form for a step that is open, if one is. */
class Editing {
  editor = $state.raw<Editor>();
  /** The step that was last taken from a form, for the screen to bring into view. */
  taken = $state.raw<Step>();

  open(editor: Editor): void {
    this.editor = editor;
  }

  close(): void {
    this.editor = undefined;
  }

  finish(step: Step): void {
    this.taken = step;
    this.close();
  }
}

export const editing = new Editing();
