// Undo belongs to a text field while something typed in it has not yet been passed on, and otherwise to the project.
let typedIn: EventTarget | null = null;

export function isTextField(element: EventTarget | null): element is HTMLElement {
  return (
    element instanceof HTMLElement && element.matches('textarea, input:not([type=checkbox], [type=radio])')
  );
}

export function watchTyping(): void {
  addEventListener('input', ({ target }) => (typedIn = target));
  for (const name of ['change', 'focusout']) addEventListener(name, () => (typedIn = null));
}

export function isTyping(): boolean {
  const field = document.activeElement;
  // A list that has closed has passed on its choice.
  return isTextField(field) && field === typedIn && field.getAttribute('aria-expanded') !== 'false';
}
