export interface Message {
  readonly id: number;
  readonly tone: 'done' | 'error';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

const CONFIRMATION_MS = 6000;

/** The passing messages at the foot of the window. A confirmation fades; an error stays until it is dismissed. */
class Messages {
  list = $state.raw<readonly Message[]>([]);
  #next = 0;

  confirm(text: string, action?: Message['action']): void {
    const id = this.#show({ tone: 'done', text, action });
    setTimeout(() => this.dismiss(id), CONFIRMATION_MS);
  }

  fail(text: string): void {
    this.#show({ tone: 'error', text });
  }

  dismiss(id: number): void {
    this.list = this.list.filter((message) => message.id !== id);
  }

  dismissErrors(): void {
    this.list = this.list.filter(({ tone }) => tone !== 'error');
  }

  #show(message: Omit<Message, 'id'>): number {
    const id = this.#next++;
    this.list = [...this.list.filter(({ tone }) => tone !== message.tone), { ...message, id }];
    return id;
  }
}

export const messages = new Messages();
